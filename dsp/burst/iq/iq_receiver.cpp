// band -> timeline -> new lines -> wait -> baseband -> carrier -> soft bits -> frame -> event

#include "dsp/burst/iq/iq_receiver.h"

#include "dsp/burst/iq/demodulator.h"
#include "dsp/burst/iq/gap_mender.h"
#include "dsp/burst/iq/impulse_blanker.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

constexpr double bandRateHz = 128e3;
constexpr double bandReachHz = 51e3;
/// With no centre known, the radio may have been tuned anywhere in the band.
constexpr double blindRateHz = 256e3;
constexpr double blindReachHz = 112e3;
/// A burst's main lobe, which must fit into the channel beside the furthest carrier.
constexpr double burstHalfWidthHz = 2e3;
constexpr double lowestInputRateHz = 4e3;

constexpr double timelineKeepS = 2.4;
constexpr double timelineDrainS = 1.6;

/// A line seen again within this time and distance is the same candidate.
constexpr double sameLineS = 0.4;
constexpr double sameLineHz = 50;
/// The preamble's middle is where its line last grew by this much, in its first moments.
constexpr double growingLine = 1.2;
constexpr double growingS = 0.2;
/// A line that leaps by this much begins anew. A preamble has 3.4 times the carrier of the data
/// of a burst before it, or more.
constexpr double leapingLine = 2.2;
/// A burst's images appear with it, to within this.
constexpr double sameOnsetS = 0.15;
/// A line this much before a burst was something else on its frequency. The carrier was then fitted
/// to the wrong stretch, so a doubtful result is tried again.
constexpr double misplacedS = 0.25;
/// Speech makes dozens of lines a second. Where this many stronger ones nearby have just given
/// nothing, a line is passed over, so that the receiver keeps up with the rest of the band.
constexpr int barrenLines = 3;
constexpr double barrenS = 2;
constexpr double barrenHz = 2500;
/// Where this many of any strength have, over a wider span, less is tried on it.
constexpr int busyLines = 2;
constexpr double busyHz = 6000;
constexpr double busyS = 4;
constexpr double longestBurstS = 0.6;
constexpr std::size_t mostBarren = 64;
/// A line this far above the noise density may be the sideband of a burst with no carrier.
constexpr double sidebandSearchSnrHz = 300;
/// From here up each bit is clear enough to show a gap. One in the preamble weakens the line.
constexpr double mendedSnrHz = 15e3;
/// A burst has lines at multiples of its bit rate. The power about the nth, times n squared, is
/// less than this many times that of its carrier's line.
constexpr double sidebandsOverCarrier = 4;
constexpr double onMultipleHz = 20;
/// Unlike a spur, its carrier has lines of this much power beside it.
constexpr double mainLobeHz = 1000;
constexpr double mainLobeShare = 0.03;

} // namespace

IqBurstReceiver::IqBurstReceiver(double bandCenterHz, EventSink sink)
    : m_bandCenterHz(bandCenterHz), m_known(sink), m_reporter(std::move(sink))
{}

void IqBurstReceiver::process(const SampleBlock &block)
{
    const Tuning &tuning = block.tuning;
    const double apartHz = std::abs(tuning.centerHz.value_or(m_bandCenterHz) - m_bandCenterHz);
    if (tuning.kind != SampleKind::Iq || block.samples.empty() || tuning.rateHz < lowestInputRateHz
        || apartHz + burstHalfWidthHz >= tuning.rateHz / 2 + bandReachHz)
        return;
    if (!m_timeline || tuning != m_tuning || !m_timeline->canTake(block))
        begin(block);
    m_meter.noteHeard(block);
    m_timeline->append(block);
}

void IqBurstReceiver::begin(const SampleBlock &block)
{
    finish();
    m_tuning = block.tuning;
    const double wantedRateHz = m_tuning.centerHz ? bandRateHz : blindRateHz;
    const double rateHz = std::min(m_tuning.rateHz, wantedRateHz);
    const bool narrowed = rateHz < m_tuning.rateHz;
    m_shiftHz = narrowed ? m_bandCenterHz - m_tuning.centerHz.value_or(m_bandCenterHz) : 0;
    const Timeline::Layout layout{
        {m_tuning.rateHz, m_shiftHz, rateHz, reachHz() + burstHalfWidthHz},
        CarrierFinder::hopSizeAt(rateHz),
        timelineKeepS,
        timelineDrainS};
    m_timeline.emplace(layout, block.startS(), [this](std::span<Sample> hop) { onHop(hop); });
}

double IqBurstReceiver::reachHz() const
{
    if (m_tuning.centerHz)
        return m_tuning.rateHz > bandRateHz ? bandReachHz : m_tuning.rateHz / 2;
    return m_tuning.rateHz > blindRateHz ? blindReachHz : m_tuning.rateHz / 2;
}

void IqBurstReceiver::advanceTo(double nowS)
{
    if (m_timeline)
        m_timeline->advanceTo(nowS);
}

void IqBurstReceiver::finish()
{
    if (m_timeline)
        m_timeline->finish();
    m_timeline.reset();
    m_finder.reset();
    m_candidates.clear();
    m_barren.clear();
    m_reporter.forget();
}

void IqBurstReceiver::onHop(std::span<Sample> hop)
{
    if (!m_finder) {
        // What lies past the input's edge is the other edge again, and not in the band.
        m_finder.emplace(m_timeline->rateHz(),
                         std::max(-reachHz(), -m_tuning.rateHz / 2 - m_shiftHz),
                         std::min(reachHz(), m_tuning.rateHz / 2 - m_shiftHz));
    }
    if (!m_timeline->endsInGap(static_cast<int>(hop.size())))
        blankImpulses(hop);
    for (const CarrierLine &line : m_finder->look(*m_timeline))
        note(line);

    std::ranges::sort(m_candidates, std::greater(),
                      [](const Candidate &candidate) { return candidate.line.power; });
    for (auto candidate = m_candidates.begin(); candidate != m_candidates.end();) {
        if (!isDue(*candidate)) {
            ++candidate;
            continue;
        }
        if (!isHopeless(candidate->line))
            examine(candidate->line);
        candidate = m_candidates.erase(candidate);
    }
    m_candidates.insert(m_candidates.end(), m_retries.begin(), m_retries.end());
    m_retries.clear();
    m_known.listen(*m_timeline, m_tuning.centerHz.value_or(0) + m_shiftHz, dcOffsetHz(), m_cutter);
}

void IqBurstReceiver::note(const CarrierLine &line)
{
    const auto same = std::ranges::find_if(m_candidates, [&](const Candidate &candidate) {
        return std::abs(candidate.line.offsetHz - line.offsetHz) < sameLineHz
            && line.timeS - candidate.firstSeenS < sameLineS;
    });
    if (same == m_candidates.end())
        m_candidates.push_back({line, line.timeS});
    else if (line.power > leapingLine * same->line.power)
        *same = {line, line.timeS};
    else if (line.power > growingLine * same->line.power
             && line.timeS - same->firstSeenS < growingS)
        same->line = line;
}

bool IqBurstReceiver::isOutshone(const CarrierLine &line) const
{
    return std::ranges::any_of(m_candidates, [&](const Candidate &other) {
        return other.line.power > line.power
            && std::abs(other.line.timeS - line.timeS) < sameOnsetS;
    });
}

bool IqBurstReceiver::isDue(const Candidate &candidate) const
{
    const CarrierLine &line = candidate.line;
    return m_timeline->timeOf(m_timeline->end()) >= line.timeS + Baseband::afterLineS
        && !isOutshone(line);
}

bool IqBurstReceiver::isHopeless(const CarrierLine &line) const
{
    const bool busy = isBusy(line);
    const auto outdoes = [&](const CarrierLine &barren) {
        return line.timeS - barren.timeS < barrenS
            && std::abs(line.offsetHz - barren.offsetHz) < barrenHz && barren.power > line.power;
    };
    return std::ranges::count_if(m_barren, outdoes) >= (busy ? busyLines : barrenLines)
        || (busy && line.faint)
        || m_reporter.explains(
            line.timeS, m_tuning.centerHz.value_or(0) + m_shiftHz + line.offsetHz, line.power);
}

bool IqBurstReceiver::isBusy(const CarrierLine &line) const
{
    // The lines of this very burst do not count.
    return std::ranges::count_if(m_barren,
                                 [&](const CarrierLine &barren) {
                                     const double agoS = line.timeS - barren.timeS;
                                     return agoS > longestBurstS && agoS < busyS
                                         && std::abs(line.offsetHz - barren.offsetHz) < busyHz;
                                 })
        >= busyLines;
}

bool IqBurstReceiver::isSideband(const HeardBurst &heard, double timeS) const
{
    const double offsetHz =
        heard.frequencyHz.value_or(0) - m_tuning.centerHz.value_or(0) - m_shiftHz;
    const auto isModulated = [&](const CarrierLine &carrier) {
        return std::ranges::any_of(m_barren, [&](const CarrierLine &other) {
            return &other != &carrier && std::abs(other.offsetHz - carrier.offsetHz) < mainLobeHz
                && other.power > mainLobeShare * carrier.power;
        });
    };
    return std::ranges::any_of(m_barren, [&](const CarrierLine &carrier) {
        const double apartHz = offsetHz - carrier.offsetHz;
        const double multiple = std::round(apartHz / heard.bitRate);
        return std::abs(timeS - carrier.timeS) < Baseband::afterLineS && multiple != 0
            && std::abs(apartHz - multiple * heard.bitRate) < onMultipleHz
            && heard.power < carrier.power
            && heard.power * multiple * multiple < sidebandsOverCarrier * carrier.power
            && isModulated(carrier);
    });
}

void IqBurstReceiver::examine(const CarrierLine &line)
{
    const Baseband baseband = m_cutter.cut(*m_timeline, line, dcOffsetHz());
    const bool busy = isBusy(line);
    std::optional<DecodedBurst> burst = readAcrossGap(baseband, line, busy);
    if (!burst && !busy && line.power > sidebandSearchSnrHz * baseband.noiseDensity) {
        if (const auto shiftHz = m_fitter.suppressedCarrierHz(baseband))
            burst =
                read(m_cutter.cut(*m_timeline, {line.timeS, line.offsetHz + *shiftHz, line.power},
                                  dcOffsetHz()),
                     {});
    }
    const auto isThisLine = [&](const CarrierLine &barren) {
        return std::abs(barren.offsetHz - line.offsetHz) < sameLineHz;
    };
    if (!burst) {
        // A spur is seen anew until it has been learnt, and counts once.
        std::erase_if(m_barren, isThisLine);
        m_barren.push_front(line);
        m_barren.resize(std::min(m_barren.size(), mostBarren));
    }
    if (!burst || !m_reporter.isNew(*burst) || isSideband(burst->heard, line.timeS))
        return;
    const CarrierLine placed{burst->heard.dataStartS - t001::preambleS / 2, line.offsetHz,
                             line.power};
    const bool doubtful = burst->integrity != Integrity::Full || baseband.nearDc;
    // A chance line just before a strong burst can lead to one of its far sidebands.
    if (isOutshone(placed) || (doubtful && placed.timeS > line.timeS + misplacedS)) {
        m_retries.push_back({placed, placed.timeS});
        return;
    }
    report(*burst);
    // It is a beacon's frequency, and its next burst may come at once.
    m_finder->unlearn(line);
    std::erase_if(m_barren, isThisLine);
}

void IqBurstReceiver::report(const DecodedBurst &burst)
{
    BurstEvent event = BurstReporter::eventOf(burst, m_timeline->nowS());
    const double offsetHz = burst.heard.frequencyHz.value_or(0) - m_tuning.centerHz.value_or(0);
    if (burst.mended) {
        event.measured = {};
        event.measured.cutOff = true;
    } else {
        m_meter.measure(
            *m_timeline, burst,
            {offsetHz - m_shiftHz, dcOffsetHz(), m_tuning.radioRateHz.value_or(m_tuning.rateHz)},
            event.measured);
    }
    m_known.note(burst);
    m_reporter.report(burst, event);
}

/// Also what was read is checked: a frame that has lost one bit can pass its cyclic code.
std::optional<DecodedBurst> IqBurstReceiver::readAcrossGap(const Baseband &baseband,
                                                           const CarrierLine &line, bool busy)
{
    const CarrierFit carrier = m_fitter.fit(baseband);
    std::optional<DecodedBurst> burst = read(baseband, carrier, busy);
    if ((busy && !burst) || line.power < mendedSnrHz * baseband.noiseDensity)
        return burst;
    const std::optional<Baseband> mended = withGapMended(baseband, carrier);
    std::optional<DecodedBurst> whole =
        mended ? read(*mended, m_fitter.fit(*mended)) : std::nullopt;
    if (!mended
        || (burst && whole && burst->frame == whole->frame && burst->integrity >= whole->integrity))
        return burst;
    if (whole)
        whole->mended = true;
    return whole;
}

std::optional<DecodedBurst> IqBurstReceiver::read(const Baseband &baseband,
                                                  const CarrierFit &carrier, bool busy)
{
    std::vector<HeardBurst> readings = demodulate(baseband, carrier, busy);
    for (HeardBurst &reading : readings)
        reading.frequencyHz =
            m_tuning.centerHz.value_or(0) + m_shiftHz + reading.frequencyHz.value_or(0);
    return m_decoder.decode(readings);
}

} // namespace safet::dsp
