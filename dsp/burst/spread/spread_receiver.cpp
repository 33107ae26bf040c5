// The chain: downconverter, chip stream, code search, despreader, decoder. Each stretch is received
// by itself, since chip timing does not survive a gap. Every step is set off by a count of
// samples, so the cut of the input into blocks changes nothing.

#include "dsp/burst/spread/spread_receiver.h"

#include "dsp/burst/narrower.h"
#include "dsp/burst/spread/known_spread.h"
#include "dsp/burst/spread/spread_decoder.h"
#include "dsp/burst/spread/spread_gap.h"
#include "dsp/burst/spread/spread_level.h"
#include "dsp/channel/downconverter.h"
#include "dsp/measure/spread_meter.h"

#include <algorithm>
#include <utility>

namespace safet::dsp {
namespace {

using namespace spread;

/// Beyond this the chip filter passes little, so the downconverter may be a cheap one.
constexpr double chipPassbandHz = 31e3;
/// What is left of a strong neighbour is narrow, and the chip stream cuts it down.
constexpr float chipStopbandDb = 50;
/// A burst is measured at up to this rate, which keeps all of T.018's mask.
constexpr double measuredRateHz = 2 * sampleRateHz;
constexpr double widePassbandHz = BurstPlace::flatShare * measuredRateHz;
/// A faster input comes down in two steps. The first keeps that much too, with a short filter.
constexpr double wideRateHz = Narrower::rateHz;
static_assert(Narrower::passbandHz >= widePassbandHz);
/// From a little before a burst until it is read.
constexpr double wideKeptS = 1.35;
constexpr std::size_t widePiece = 4096;
constexpr double measuredMarginS = 0.15;

/// A burst can be read if its preamble and no more than this of either end were missed: 12 bits.
constexpr int losableSamples = 6 * pairSamples;
constexpr int earliestStart = -(preambleBits / 2 * pairSamples + losableSamples);
/// Times from a radio are not exact; a silence of this length is surely a gap.
constexpr double sureGapS = 0.05;
/// Each takes as much time as all the rest.
constexpr std::size_t mostKnown = 2;

double shiftOf(const Tuning &tuning, double channelHz)
{
    return channelHz - tuning.centerHz.value_or(channelHz);
}

bool holdsChannel(const Tuning &tuning, double channelHz)
{
    return tuning.kind == SampleKind::Iq && tuning.rateHz >= sampleRateHz
        && std::abs(shiftOf(tuning, channelHz)) + chipRateHz / 2 <= tuning.rateHz / 2;
}

} // namespace

class SpreadReceiver::Chain
{
public:
    Chain(double channelHz, const EventSink &sink) : m_channelHz(channelHz), m_sink(sink) {}

    void begin(const Tuning &tuning, double startS);
    void append(std::span<const Sample> samples)
    {
        takeWide(m_firstStep ? m_firstStep->process(samples) : samples);
    }
    void end();

private:
    void takeWide(std::span<const Sample> samples);
    void take(std::span<const Sample> samples);
    void measure(const DespreadBurst &burst, BurstEvent &event) const;
    void search(bool anyBurst);
    void readBurstsBefore(std::int64_t start, std::int64_t now);
    void read(const Candidate &candidate, std::int64_t now);
    void report(const DespreadBurst &burst, const Message &message, bool mended, std::int64_t now);
    void confirmBefore(std::int64_t start, std::int64_t now);
    double timeOf(double index) const { return m_startS + index / sampleRateHz; }

    double m_channelHz;
    const EventSink &m_sink;
    Tuning m_tuning;
    std::unique_ptr<Downconverter> m_firstStep;
    double m_wideRateHz = 0;
    double m_wideShiftHz = 0; ///< Where the channel lies in the wide samples.
    SampleRing m_wide;
    std::unique_ptr<Downconverter> m_converter;
    ChipStream m_stream;
    CodeSearch m_search;
    Despreader m_despreader;
    double m_startS = 0;
    std::int64_t m_unsearched = 0;    ///< The first start that has not been tried.
    std::vector<Candidate> m_pending; ///< They have a carrier, and have not ended. Earliest first.
    std::vector<BurstEvent> m_recent;
    std::vector<KnownSpread> m_known;
};

void SpreadReceiver::Chain::begin(const Tuning &tuning, double startS)
{
    if (tuning != m_tuning) {
        m_tuning = tuning;
        const bool fast = tuning.rateHz > wideRateHz;
        const double shiftHz = shiftOf(tuning, m_channelHz);
        m_firstStep = fast ? std::make_unique<Downconverter>(
                          Downconverter::Design{tuning.rateHz, shiftHz, wideRateHz, widePassbandHz})
                           : nullptr;
        m_wideRateHz = fast ? wideRateHz : tuning.rateHz;
        m_wideShiftHz = fast ? 0 : shiftHz;
        m_converter = std::make_unique<Downconverter>(Downconverter::Design{
            m_wideRateHz, m_wideShiftHz, sampleRateHz, chipPassbandHz, chipStopbandDb});
    }
    m_wide.restart(static_cast<std::size_t>(wideKeptS * m_wideRateHz));
    m_stream.restart();
    m_startS = startS;
    m_unsearched = earliestStart;
    m_pending.clear();
    std::ranges::for_each(m_known, &KnownSpread::restart);
    m_recent.clear();
}

void SpreadReceiver::Chain::takeWide(std::span<const Sample> samples)
{
    // In pieces, so that a long block does not overwrite a burst before it is read.
    while (!samples.empty()) {
        const auto part = samples.first(std::min(samples.size(), widePiece));
        m_wide.append(part);
        take(m_converter->process(part));
        samples = samples.subspan(part.size());
    }
}

void SpreadReceiver::Chain::measure(const DespreadBurst &burst, BurstEvent &event) const
{
    const double startS = burst.start / sampleRateHz;
    const auto indexAt = [&](double timeS) {
        return std::clamp<std::int64_t>(std::llround(timeS * m_wideRateHz), m_wide.begin(),
                                        m_wide.end());
    };
    const std::int64_t first = indexAt(startS - measuredMarginS);
    const std::int64_t end = indexAt(startS + 1 + static_cast<double>(quietSamples) / sampleRateHz);
    const double rateHz = std::min(m_wideRateHz, measuredRateHz);
    const double shiftHz = rateHz < m_wideRateHz ? m_wideShiftHz : 0;
    Downconverter converter({m_wideRateHz, shiftHz, rateHz, widePassbandHz});
    std::vector<Sample> samples;
    samples.reserve(std::lround((end - first) * rateHz / m_wideRateHz) + 2);
    std::vector<Sample> spare(widePiece);
    for (std::int64_t at = first; at < end; at += widePiece) {
        spare.resize(std::min<std::size_t>(widePiece, end - at));
        dsp::append(samples, converter.process(m_wide.view(at, spare)));
    }
    dsp::append(samples, converter.flush());
    const double channelHz = m_wideShiftHz - shiftHz;
    const BurstPlace place{channelHz + burst.offsetHz,
                           channelHz - shiftOf(m_tuning, m_channelHz) + m_tuning.radioOffsetHz,
                           m_tuning.radioRateHz.value_or(m_tuning.rateHz)};
    Excerpt excerpt;
    excerpt.assign(std::move(samples), first / m_wideRateHz, rateHz, place.carrierHz);
    measureSpread(excerpt, startS, chipRateHz * burstSamples / burst.samples, place, event);
}

void SpreadReceiver::Chain::take(std::span<const Sample> samples)
{
    while (!samples.empty()) {
        samples = samples.subspan(m_stream.take(samples));
        if (m_stream.output().end() >= m_unsearched + CodeSearch::windowSamples) {
            const std::int64_t lastStart = m_unsearched + CodeSearch::startsPerRun;
            const bool anyBurst = m_stream.mayHoldBurst(m_unsearched, lastStart);
            if (anyBurst || m_stream.output().end() >= lastStart + burstSamples)
                search(anyBurst);
        }
        const std::int64_t ended = m_stream.output().end() - burstSamples - quietSamples;
        readBurstsBefore(ended, m_stream.taken());
        // A burst that can be read is read first.
        confirmBefore(ended - ChipStream::hopSize, m_stream.taken());
    }
}

void SpreadReceiver::Chain::end()
{
    if (m_firstStep)
        takeWide(m_firstStep->flush());
    take(m_converter->flush());
    const std::int64_t now = m_stream.taken();
    m_stream.flush();
    // This spares a shared radio's short stretches any search.
    const std::int64_t lastStart = now + losableSamples - burstSamples;
    while (m_unsearched <= lastStart)
        search(true);
    readBurstsBefore(lastStart, now);
    confirmBefore(lastStart, now);
}

void SpreadReceiver::Chain::search(bool anyBurst)
{
    if (anyBurst || !m_known.empty())
        m_search.load(m_stream, m_unsearched);
    for (Candidate candidate : anyBurst ? m_search.run() : std::vector<Candidate>()) {
        if (const auto carrierHz = m_despreader.findCarrier(m_stream, candidate)) {
            candidate.offsetHz = *carrierHz;
            m_pending.push_back(candidate);
        }
    }
    std::ranges::stable_sort(m_pending, {}, &Candidate::start);
    std::erase_if(m_known, [&](const KnownSpread &beacon) {
        return !beacon.isExpected(timeOf(m_unsearched + burstSamples));
    });
    for (KnownSpread &beacon : m_known)
        beacon.search(m_search, timeOf(m_unsearched));
    m_unsearched += CodeSearch::startsPerRun;
}

void SpreadReceiver::Chain::readBurstsBefore(std::int64_t start, std::int64_t now)
{
    while (!m_pending.empty() && m_pending.front().start < start) {
        const Candidate candidate = m_pending.front();
        m_pending.erase(m_pending.begin());
        read(candidate, now);
    }
}

void SpreadReceiver::Chain::read(const Candidate &candidate, std::int64_t now)
{
    const DespreadBurst burst = m_despreader.despread(m_stream, candidate);
    if (const std::optional<Message> message = decodeSymbols(burst.symbols, candidate.code)) {
        report(burst, *message, false, now);
        return;
    }
    for (const DespreadBurst &whole : joinedAcrossGap(burst, candidate, m_stream, m_despreader)) {
        const std::optional<Message> message = decodeSymbols(whole.symbols, candidate.code);
        if (message && message->integrity == Integrity::Full)
            report(whole, *message, true, now);
    }
}

void SpreadReceiver::Chain::confirmBefore(std::int64_t start, std::int64_t now)
{
    for (KnownSpread &beacon : m_known) {
        while (const std::optional<Candidate> faint = beacon.takeBefore(start)) {
            if (auto heard =
                    beacon.confirm(*faint, timeOf(faint->start), m_stream, m_despreader, m_known)) {
                heard->reportedS = timeOf(now);
                heard->frequencyHz += m_tuning.centerHz ? m_channelHz : 0;
                m_sink(*heard);
            }
        }
    }
}

void SpreadReceiver::Chain::report(const DespreadBurst &burst, const Message &message, bool mended,
                                   std::int64_t now)
{
    BurstEvent event;
    // A chip peaks one sample after it begins.
    event.offsetS = std::max(0.0, timeOf(burst.start - 1));
    event.reportedS = timeOf(now);
    event.frequencyHz = burst.offsetHz + (m_tuning.centerHz ? m_channelHz : 0);
    event.cn0DbHz = cn0DbHzOf(burst, m_stream);
    event.message = message;
    event.measured.cutOff = mended;

    // An echo gives the same message again, before the beacon could have sent another.
    std::erase_if(m_recent,
                  [&](const BurstEvent &old) { return old.offsetS < event.offsetS - 0.5; });
    if (std::ranges::any_of(m_recent,
                            [&](const BurstEvent &old) { return old.message.hex == message.hex; }))
        return;
    m_recent.push_back(event);
    if (message.integrity == Integrity::Full && message.purpose != Purpose::SelfTest)
        entryFor(m_known, message.hexId, mostKnown).note(event, burst);
    if (event.cn0DbHz >= spreadMeasuredDbHz && !mended)
        measure(burst, event);
    m_sink(event);
}

SpreadReceiver::SpreadReceiver(double channelHz, EventSink sink)
    : m_channelHz(channelHz), m_sink(std::move(sink))
{}

SpreadReceiver::~SpreadReceiver() = default;

void SpreadReceiver::process(const SampleBlock &block)
{
    if (block.samples.empty() || !holdsChannel(block.tuning, m_channelHz))
        return;
    if (!m_chain)
        m_chain = std::make_unique<Chain>(m_channelHz, m_sink);
    if (!m_last || !block.follows(*m_last)) {
        finish();
        m_chain->begin(block.tuning, block.startS());
    }
    m_last = block;
    m_chain->append(block.samples);
}

void SpreadReceiver::advanceTo(double nowS)
{
    if (m_last && nowS > m_last->endS() + sureGapS)
        finish();
}

void SpreadReceiver::finish()
{
    if (std::exchange(m_last, std::nullopt))
        m_chain->end();
}

} // namespace safet::dsp
