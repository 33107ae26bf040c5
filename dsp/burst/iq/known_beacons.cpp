// The carrier proposes a frequency and a rough start. A filter matched to the whole known burst
// then says whether anything is there, and its soft bits say whether that is this beacon.

#include "dsp/burst/iq/known_beacons.h"

#include "core/message/bch.h"
#include "dsp/estimates.h"

#include <algorithm>

namespace safet::dsp {
namespace {

constexpr std::size_t mostBeacons = 4;
constexpr double knownForS = 3600;
/// From one burst that is heard to the next.
constexpr double driftReachHz = 400;

/// The starts that one baseband is searched for, and how long after its line that is done.
constexpr int firstStart = Baseband::lineIndex - 2000;
constexpr int startCount = 5120;
constexpr double lagS = 1.7;
constexpr int startStep = 320;
constexpr int startMargin = 3 * startStep;
constexpr int startReach = 1120;
constexpr int blockSamples = 4;
constexpr int preambleSamples = 1280;

/// Over the noise. At 22 dB-Hz the carrier gives 37, and the whole burst 78.
constexpr double leastCarrierEnergy = 10.5;
constexpr double leastEnergy = 31;
/// What the data must add to that: 40 there, and 19 where only the id is as it was. The best of the
/// starts that are tried adds 7 by chance.
constexpr double leastDataEnergy = 12.5;
constexpr std::size_t mostCarriers = 2;

/// As far as the bits may be as they were: after a leap, a move to another coarse position, a
/// smaller one, and none.
constexpr std::array knownBits{64, bch1.lastDataBit(), bch1.lastBit(), longFrameBits};
/// Of the amplitude, after the baseband's filter, and the share of the noise that this leaves.
constexpr double carrierShare = 0.46;
constexpr double dataShare = 0.81;
constexpr double noiseShare = 0.92;
constexpr double preambleSlots = t001::preambleS * t001::bitRate;

/// Energies are times the noise of a bit.
struct Match
{
    BitClock clock;
    std::complex<double> gain;
    double energy = 0;
    double carrierEnergy = 0;
};

/// The output of a filter that is matched to a burst's carrier, or to some of its bits too.
struct Sum
{
    std::complex<double> value;
    double weight = 0;

    std::complex<double> gain() const { return value / weight; }
    double energy() const { return std::norm(value) / weight; }
    Sum withSteps(std::complex<double> steps, int bits, std::complex<double> turn) const
    {
        return {value + steps * std::conj(turn), weight + bits * std::norm(turn)};
    }
};

/// The step of a one, for a gain of 1.
std::complex<double> turnOf(const KnownBeacons::Beacon &beacon)
{
    return {0, beacon.inverted ? -dataShare : dataShare};
}

Sum carrierOf(const BitFilter &filter, const BitClock &clock, int bits)
{
    return {preambleSlots * filter.mean(clock.start - preambleSamples, clock.start)
                + bits * carrierShare * filter.mean(clock.start, clock.at(bits)),
            preambleSlots + bits * carrierShare * carrierShare};
}

Match bestMatch(const BitFilter &filter, const KnownBeacons::Beacon &beacon, int roughStart)
{
    const Bits &frame = beacon.identity.frame();
    const double period = burstRateHz / beacon.bitRate;
    const int first = roughStart + preambleSamples - startReach;
    const auto clockOf = [&](std::size_t i) {
        return BitClock{static_cast<double>(first + i), period};
    };
    std::vector<Sample> data(2 * startReach);
    std::vector<Sum> carriers(data.size());
    for (std::size_t i = 0; i < data.size(); ++i)
        carriers[i] = carrierOf(filter, clockOf(i), frame.size());
    Match best;
    for (int bit = 1; bit <= frame.size(); ++bit) {
        const Sample *steps = &filter.steps()[first + std::lround((bit - 1) * period)];
        const float sign = frame.at(bit) ? 1 : -1;
        for (std::size_t i = 0; i < data.size(); ++i)
            data[i] += sign * steps[i];
        if (std::ranges::count(knownBits, bit) == 0)
            continue;
        for (std::size_t i = 0; i < data.size(); ++i) {
            if (const Sum sum = carriers[i].withSteps(data[i], bit, turnOf(beacon));
                sum.energy() > best.energy)
                best = {clockOf(i), sum.gain(), sum.energy(), carriers[i].energy()};
        }
    }
    return best;
}

/// By the gain of the carrier and the sync, which any beacon would give.
SoftFrame softBitsOf(const BitFilter &filter, const KnownBeacons::Beacon &beacon,
                     const BitClock &clock, double noise)
{
    const int bits = beacon.identity.frame().size();
    std::complex<double> sync;
    for (int bit = 0; bit < syncBits; ++bit)
        sync += filter.step(clock, bit) * (1.0 * t001::syncSign(bit, false));
    const std::complex<double> turn = turnOf(beacon);
    const std::complex<double> one =
        carrierOf(filter, clock, bits).withSteps(sync, syncBits, turn).gain() * turn;
    SoftFrame soft;
    for (int bit = 0; bit < bits; ++bit)
        soft.llr[bit] =
            static_cast<float>(4 * (filter.step(clock, bit) * std::conj(one)).real() / noise);
    return soft;
}

} // namespace

void KnownBeacons::note(const DecodedBurst &burst)
{
    const HeardBurst &heard = burst.heard;
    if (burst.integrity == Integrity::None || heard.frame.selfTest || !heard.frequencyHz)
        return;
    Beacon &beacon =
        entryFor(m_beacons, readFrame(burst.frame, burst.integrity).hexId, mostBeacons);
    beacon.identity.expect(burst.frame);
    beacon.heardS = heard.startS;
    beacon.frequencyHz = *heard.frequencyHz;
    beacon.bitRate = heard.bitRate;
    beacon.inverted = heard.inverted;
}

void KnownBeacons::listen(const Timeline &timeline, double centerHz, double dcOffsetHz,
                          BasebandCutter &cutter)
{
    constexpr double stepS = startCount / burstRateHz;
    const double endS = timeline.timeOf(timeline.end());
    if (std::abs(endS - lagS - m_searchedS - stepS) > stepS + 1)
        m_searchedS = endS - lagS - stepS;
    if (m_searchedS + stepS > endS - lagS)
        return;
    m_searchedS += stepS;
    // After a seek backwards, a beacon may be known from the future.
    std::erase_if(m_beacons, [&](const Beacon &beacon) {
        return endS > beacon.heardS + knownForS || endS < beacon.heardS;
    });
    for (Beacon &beacon : m_beacons) {
        const double offsetHz = beacon.frequencyHz - centerHz;
        if (m_searchedS + stepS > beacon.heardS + Beacon::shortestPeriodS
            && std::abs(offsetHz) < timeline.rateHz() / 2)
            search(cutter.cut(timeline, {m_searchedS, offsetHz}, dcOffsetHz, driftReachHz),
                   centerHz, timeline.nowS(), beacon);
    }
}

std::vector<KnownBeacons::Carrier> KnownBeacons::carriersIn(const Baseband &baseband)
{
    constexpr int preambleBlocks = preambleSamples / blockSamples;
    constexpr int burstBlocks = preambleBlocks + longFrameBits * samplesPerBit / blockSamples;
    const double binHz = burstRateHz / blockSamples / m_fft.size();
    const auto reach = static_cast<int>(driftReachHz / binHz);
    const double noise =
        baseband.noiseDensity * burstRateHz * blockSamples
        * (preambleBlocks + carrierShare * carrierShare * (burstBlocks - preambleBlocks));
    std::vector<Sample> blocks(Baseband::size / blockSamples);
    for (int i = 0; i < Baseband::size; ++i)
        blocks[i / blockSamples] += baseband.samples[i];

    std::vector<Carrier> found;
    for (int start = firstStart - startMargin; start < firstStart + startCount + startMargin;
         start += startStep) {
        for (int i = 0; i < burstBlocks; ++i)
            m_fft.input()[i] =
                blocks[start / blockSamples + i] * (i < preambleBlocks ? 1 : float{carrierShare});
        const std::span<const Sample> bins = m_fft.run();
        const auto powerAt = [&](int bin) { return std::norm(bins[bin & (m_fft.size() - 1)]); };
        for (int bin = -reach; bin <= reach; ++bin) {
            if (const float power = powerAt(bin); power > leastCarrierEnergy * noise)
                found.push_back(
                    {power,
                     binHz * (bin + powerPeakShift(powerAt(bin - 1), power, powerAt(bin + 1))),
                     start});
        }
    }
    std::vector<Carrier> best;
    while (!found.empty() && best.size() < mostCarriers) {
        best.push_back(std::ranges::max(found, {}, &Carrier::power));
        std::erase_if(
            found, [&](const Carrier &other) { return std::abs(other.hz - best.back().hz) < 8; });
    }
    // A burst that begins outside is another baseband's. Here its bits could fit only by chance.
    std::erase_if(best, [](const Carrier &carrier) {
        return carrier.start < firstStart || carrier.start >= firstStart + startCount;
    });
    return best;
}

void KnownBeacons::search(const Baseband &baseband, double centerHz, double nowS, Beacon &beacon)
{
    if (baseband.noiseDensity <= 0)
        return;
    const double noise = noiseShare * baseband.noiseDensity * t001::bitRate;
    for (const Carrier &carrier : carriersIn(baseband)) {
        const BitFilter filter(CarrierFit{carrier.hz}.removeFrom(baseband.samples));
        const Match match = bestMatch(filter, beacon, carrier.start);
        const double startS = baseband.timeOf(match.clock.start) - t001::preambleS;
        const double steadyEnergy =
            std::norm(filter.mean(0, Baseband::size)) * Baseband::size / samplesPerBit;
        const double dataEnergy = match.energy - std::max(match.carrierEnergy, steadyEnergy);
        if (match.energy < leastEnergy * noise || dataEnergy < leastDataEnergy * noise
            || startS < beacon.heardS + Beacon::shortestPeriodS
            || !beacon.identity.isOwn(softBitsOf(filter, beacon, match.clock, noise).llr, startS,
                                      identitiesOf(m_beacons)))
            continue;
        beacon.heardS = startS;
        beacon.frequencyHz = centerHz + baseband.offsetHz + carrier.hz;
        m_sink(HeardEvent{startS, nowS, beacon.hexId, beacon.frequencyHz,
                          10 * std::log10(std::norm(match.gain) / baseband.noiseDensity)});
    }
}

} // namespace safet::dsp
