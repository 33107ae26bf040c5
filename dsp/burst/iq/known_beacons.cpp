// The carrier proposes a frequency and a rough start. A filter matched to the whole known burst
// then says whether anything is there, and its soft bits say whether that is this beacon.

#include "dsp/burst/iq/known_beacons.h"

#include "dsp/burst/decode/identity_check.h"
#include "dsp/estimates.h"

#include <algorithm>

namespace safet::dsp {
namespace {

constexpr std::size_t mostBeacons = 4;
constexpr double knownForS = 3600;
constexpr double shortestPeriodS = 1.5;
/// From one burst that is heard to the next.
constexpr double driftReachHz = 400;

/// The starts that one baseband is searched for, and how long after its line that is done.
constexpr int firstStart = Baseband::lineIndex - 2000;
constexpr int startCount = 5120;
constexpr double lagS = 1.7;
constexpr int startStep = 320;
constexpr int startReach = 1120;
constexpr int blockSamples = 4;
constexpr int preambleSamples = 1280;

/// Over the noise. At 22 dB-Hz the carrier gives 37, and the whole burst 68.
constexpr double leastCarrierEnergy = 10.5;
constexpr double leastEnergy = 27;
/// Of what the gain would give. A bare carrier, with the noise that fits best, has 0.6.
constexpr double leastDataStrength = 0.8;
constexpr std::size_t mostCarriers = 2;

constexpr int knownBits = 106;
/// Of the amplitude, after the baseband's filter, and the share of the noise that this leaves.
constexpr double carrierShare = 0.46;
constexpr double dataShare = 0.81;
constexpr double noiseShare = 0.92;
constexpr double preambleSlots = t001::preambleS * t001::bitRate;

struct Match
{
    BitClock clock;
    std::complex<double> gain;
    std::complex<double> dataGain; ///< Of the step of a one.
    double energy = 0;             ///< Times the noise of a bit.
};

Match bestMatch(const BitFilter &filter, const KnownBeacons::Beacon &beacon, int roughStart)
{
    const double period = burstRateHz / beacon.bitRate;
    const int first = roughStart + preambleSamples - startReach;
    std::vector<Sample> data(2 * startReach);
    for (int bit = 0; bit < knownBits; ++bit) {
        const Sample *steps = &filter.steps()[first + std::lround(bit * period)];
        const float sign = beacon.frame.at(bit + 1) ? 1 : -1;
        for (std::size_t i = 0; i < data.size(); ++i)
            data[i] += sign * steps[i];
    }
    const int bits = beacon.frame.size();
    const double weight =
        preambleSlots + bits * carrierShare * carrierShare + knownBits * dataShare * dataShare;
    const std::complex<double> turn(0, beacon.inverted ? -dataShare : dataShare);
    Match best;
    for (std::size_t i = 0; i < data.size(); ++i) {
        const BitClock clock{static_cast<double>(first + i), period};
        const std::complex<double> carrier =
            preambleSlots * filter.mean(clock.start - preambleSamples, clock.start)
            + bits * carrierShare * filter.mean(clock.start, clock.at(bits));
        const std::complex<double> steps = std::complex<double>(data[i]) * std::conj(turn);
        const std::complex<double> sum = carrier + steps;
        if (std::norm(sum) / weight > best.energy)
            best = {clock, sum / weight, sum / weight * turn, std::norm(sum) / weight};
    }
    return best;
}

double meanAgreement(const SoftFrame &soft, const KnownBeacons::Beacon &beacon)
{
    constexpr int lastIdBit = 64;
    const int bits = beacon.positionKnown ? knownBits : lastIdBit;
    double sum = 0;
    for (int bit = 1; bit <= bits; ++bit)
        sum += beacon.frame.at(bit) ? soft.llr[bit - 1] : -soft.llr[bit - 1];
    return sum / bits;
}

} // namespace

void KnownBeacons::note(const DecodedBurst &burst)
{
    const HeardBurst &heard = burst.heard;
    if (burst.integrity == Integrity::None || heard.frame.selfTest || !heard.frequencyHz)
        return;
    const Message message = readFrame(burst.frame, burst.integrity);
    std::erase_if(m_beacons, [&](const Beacon &old) { return old.hexId == message.hexId; });
    if (m_beacons.size() == mostBeacons)
        m_beacons.erase(std::ranges::min_element(m_beacons, {}, &Beacon::heardS));
    m_beacons.push_back({message.hexId, burst.frame, message.position.has_value(),
                         *heard.frequencyHz, heard.bitRate, heard.inverted, heard.startS});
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
        if (m_searchedS + stepS > beacon.heardS + shortestPeriodS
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
    for (int start = firstStart; start < firstStart + startCount; start += startStep) {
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
        if (match.energy < leastEnergy * noise

            || startS < beacon.heardS + shortestPeriodS)
            continue;
        SoftFrame soft;
        for (int bit = 0; bit < beacon.frame.size(); ++bit)
            soft.llr[bit] = static_cast<float>(
                4 * (filter.step(match.clock, bit) * std::conj(match.dataGain)).real() / noise);
        Beacon next = beacon;
        if (!isSameBeacon(soft, next.frame, next.positionKnown)
            || meanAgreement(soft, next)
                   < leastDataStrength * 4 * std::norm(match.dataGain) / noise)
            continue;
        beacon = next;
        beacon.heardS = startS;
        beacon.frequencyHz = centerHz + baseband.offsetHz + carrier.hz;
        m_sink(HeardEvent{startS, nowS, beacon.hexId, beacon.frequencyHz,
                          10 * std::log10(std::norm(match.gain) / baseband.noiseDensity)});
    }
}

} // namespace safet::dsp
