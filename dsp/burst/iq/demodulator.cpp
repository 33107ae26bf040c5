// Coherent, with the whole burst as one block. For each place where the sync may be: fit the bit
// clock, fit the channel, and give a log-likelihood ratio per bit. The codes are cyclic, so a frame
// read one bit off can pass them: every likely place is kept, and the decoder weighs them.

#include "dsp/burst/iq/demodulator.h"

#include "dsp/burst/iq/channel_tracker.h"
#include "dsp/burst/iq/preamble.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace safet::dsp {
namespace {

constexpr int earliestData = Baseband::lineIndex - 2800;
constexpr int latestData = Baseband::lineIndex + 4960;

/// A burst of 25 dB-Hz matches by 0.4, give or take 0.1.
constexpr double leastSyncMatch = 0.25;
/// The sync's signal to noise ratio: 16 at 25 dB-Hz. Noise passes it on one line in ten.
constexpr double leastSyncSnr = 9;
constexpr double fadedSyncMatch = 0.75;
/// That of a burst of 30 dB-Hz.
constexpr double leastBusyMatch = 0.62;
constexpr std::size_t mostAlignments = 6;
/// Alignments whose match is less than this share of the best one's are not tried.
constexpr double rivalMatchShare = 0.55;
/// Noise does not match by this much, nor other bits by this share of a sync's match.
constexpr double clearSyncMatch = 0.5;
constexpr double equalMatchShare = 0.8;
constexpr int shortestBurstSamples = 3520;

/// The model itself is right only to about this share of the signal's power.
constexpr double modelError = 0.003;
/// So a strong burst's alignments are compared as if it had only this much evidence, that of
/// 33 dB-Hz. Otherwise the model's errors would outweigh what the BCH code says about them.
constexpr double mostEvidence = 900;
/// From this signal to noise ratio in a bit, the data's phase can be followed without a carrier.
constexpr double selfTrackingSnr = 4;
constexpr double leastTailEvidence = 3;
constexpr double sureSyncDoubt = 1e-9;
constexpr int mostPreambleSlots = 64;
/// No radio has this range. Its noise has been rounded away, and there is none to measure.
constexpr double mostCn0Hz = 1e16;

/// The noise of a step and the share of the data's power, after the baseband's filter. The second
/// is for T.001's nominal edges; its extremes move it by 0.2 dB.
constexpr double filteredNoiseShare = 0.92;
constexpr double filteredDataShare = 0.82;

class Alignment
{
public:
    Alignment(const Baseband &baseband, std::span<const Sample> samples, const BitFilter &filter,
              const SyncPeak &sync)
        : m_baseband(baseband), m_filter(filter), m_clock{static_cast<double>(sync.start)}
    {
        m_slots.selfTest = sync.selfTest;
        m_slots.noise = noiseOf(baseband, sync);
        m_preamble =
            findPreamble(samples, filter, sync.start, std::norm(sync.level), m_slots.noise);
        m_slots.preamble =
            std::min(mostPreambleSlots, static_cast<int>(m_preamble.heardSamples / samplesPerBit));
        m_strong = std::norm(sync.level) > selfTrackingSnr * m_slots.noise;
    }

    static double noiseOf(const Baseband &baseband, const SyncPeak &sync)
    {
        return std::max(filteredNoiseShare * baseband.noiseDensity * t001::bitRate,
                        modelError * std::norm(sync.level));
    }

    void fit(double commonNoise)
    {
        m_slots.noise = commonNoise;
        fillSlots(longFrameBits);
        const auto start = static_cast<int>(m_clock.start);
        m_clock = fitClock(m_filter, start, referenceOf(channelFromCarrier(m_slots)), true);
        if (m_strong) {
            const std::vector<Sample> flat(longFrameBits, Sample(4 / std::sqrt(m_slots.noise)));
            m_clock = fitClock(m_filter, start, flat, false);
        }
        fitChannel(longFrameBits);
        if (m_channel.tailEvidence < leastTailEvidence)
            fitChannel(shortFrameBits);
        m_clock = refineClock(m_filter, m_clock, referenceOf(m_channel), true);
        fillSlots(bits());
        m_channel = track(m_slots, m_channel);
        if (syncDoubt(softFrame()) > sureSyncDoubt)
            tryOtherSync();
    }

    bool sameAs(const HeardBurst &other) const
    {
        return other.frame.selfTest == m_slots.selfTest
            && std::abs(other.dataStartS - m_baseband.timeOf(m_clock.start)) < 0.3 / t001::bitRate;
    }

    HeardBurst reading(const CarrierFit &carrier) const
    {
        HeardBurst heard;
        heard.frame = softFrame();
        heard.dataStartS = m_baseband.timeOf(m_clock.start);
        heard.startS = heard.dataStartS - m_preamble.samples / burstRateHz;
        heard.bitRate = m_clock.bitRate();
        heard.power = signalPower();
        heard.inverted = m_channel.dataShare < 0;
        const double middle = m_clock.at((bits() - m_slots.preamble) / 2.0);
        heard.frequencyHz = m_baseband.offsetHz + carrier.frequencyAt(middle) + gainFrequencyHz();
        if (heard.power > 0 && heard.power < mostCn0Hz * m_baseband.noiseDensity)
            heard.cn0DbHz = 10 * std::log10(heard.power / m_baseband.noiseDensity);
        if (m_preamble.measured)
            heard.preambleS = m_preamble.samples / burstRateHz;
        return heard;
    }

private:
    int bits() const { return m_slots.size() - m_slots.preamble; }

    void fillSlots(int count)
    {
        m_slots.all.clear();
        for (int bit = -m_slots.preamble; bit < count; ++bit) {
            m_slots.all.push_back({m_filter.mean(m_clock.at(bit), m_clock.at(bit + 1)),
                                   m_filter.step(m_clock, bit) * std::complex<double>(0, -1)});
        }
    }

    void fitChannel(int count)
    {
        fillSlots(count);
        m_channel = track(m_slots, channelFromCarrier(m_slots));
        if (!m_strong)
            return;
        if (Channel other = track(m_slots, channelFromData(m_slots));
            other.evidence > m_channel.evidence)
            m_channel = std::move(other);
    }

    /// The sync's kind was chosen before the channel was known, and a fade may have turned it over.
    void tryOtherSync()
    {
        Channel chosen = m_channel;
        m_slots.selfTest = !m_slots.selfTest;
        fitChannel(bits());
        if (chosen.evidence > m_channel.evidence) {
            m_slots.selfTest = !m_slots.selfTest;
            m_channel = std::move(chosen);
        }
    }

    std::vector<Sample> referenceOf(const Channel &channel) const
    {
        const std::complex<double> scale(0, -2 * channel.dataShare / m_slots.noise);
        std::vector<Sample> reference;
        for (int i = m_slots.preamble; i < m_slots.size(); ++i)
            reference.emplace_back(scale * std::conj(channel.gain[i]));
        return reference;
    }

    /// Each bit is judged by the noise around it, where that is plainly more than the band's.
    SoftFrame softFrame() const
    {
        const std::vector<double> left = residuals(m_slots, m_channel);
        const auto meanLeft = [&](int from, int to) {
            const auto first = left.begin() + std::max(from, m_slots.preamble);
            const auto last = left.begin() + std::min(to, m_slots.size());
            return std::reduce(first, last) / static_cast<double>(last - first);
        };
        const double noise = std::max(m_slots.noise, 0.85 * meanLeft(0, m_slots.size()));
        SoftFrame frame{{}, m_slots.selfTest, bits() == longFrameBits, m_channel.evidence};
        for (int bit = 0; bit < bits(); ++bit) {
            const int slot = m_slots.preamble + bit;
            const double near = meanLeft(slot - 4, slot + 5);
            double variance = near > 2.2 * noise ? near : noise;
            if (left[slot] > 7 * variance)
                variance = left[slot];
            frame.llr[bit] = static_cast<float>(unscaledLlr(m_slots, m_channel, slot) / variance);
        }
        return frame;
    }

    double signalPower() const
    {
        const double dataPower = m_channel.carrierShare * m_channel.carrierShare
                               + m_channel.dataShare * m_channel.dataShare / filteredDataShare;
        double sum = 0;
        for (int i = 0; i < m_slots.size(); ++i)
            sum += std::norm(m_channel.gain[i]) * (i < m_slots.preamble ? 1 : dataPower);
        return sum / m_slots.size();
    }

    double gainFrequencyHz() const
    {
        constexpr int lag = 4;
        std::complex<double> turn;
        for (int i = lag; i < m_slots.size(); ++i)
            turn += m_channel.gain[i] * std::conj(m_channel.gain[i - lag]);
        return std::arg(turn) / (2 * std::numbers::pi) * m_clock.bitRate() / lag;
    }

    const Baseband &m_baseband;
    const BitFilter &m_filter;
    BitClock m_clock;
    Preamble m_preamble;
    Slots m_slots;
    Channel m_channel;
    bool m_strong = false;
};

/// The samples turned by the phase of the carrier around them.
std::vector<Sample> lockedToCarrier(std::span<const Sample> samples, const BitFilter &filter)
{
    constexpr double reach = 3 * samplesPerBit;
    std::vector<Sample> locked(samples.size());
    for (std::size_t first = 0; first < samples.size(); first += samplesPerBit) {
        const double middle = static_cast<double>(first) + samplesPerBit / 2.0;
        const auto turn =
            Sample(std::polar(1.0, -std::arg(filter.mean(middle - reach, middle + reach))));
        for (std::size_t i = first; i < std::min(first + samplesPerBit, samples.size()); ++i)
            locked[i] = samples[i] * turn;
    }
    return locked;
}

std::vector<SyncPeak> likelySyncs(const Baseband &baseband, const BitFilter &filter)
{
    std::vector<SyncPeak> peaks = findSync(filter, earliestData, latestData, leastSyncMatch);
    std::erase_if(peaks, [&](const SyncPeak &peak) {
        return std::norm(peak.level) * syncBits < leastSyncSnr * Alignment::noiseOf(baseband, peak);
    });
    // A sync that comes a whole burst after a clear one has a line of its own.
    int nextBurst = latestData + 1;
    for (const SyncPeak &peak : peaks) {
        if (peak.match > std::max(clearSyncMatch, equalMatchShare * peaks[0].match))
            nextBurst = std::min(nextBurst, peak.start + shortestBurstSamples);
    }
    std::erase_if(peaks, [&](const SyncPeak &peak) { return peak.start >= nextBurst; });
    std::size_t count = std::min(peaks.size(), mostAlignments);
    while (count > 0 && peaks[count - 1].match < rivalMatchShare * peaks[0].match)
        --count;
    peaks.resize(count);
    return peaks;
}

} // namespace

std::vector<HeardBurst> demodulate(const Baseband &baseband, const CarrierFit &carrier, bool busy)
{
    const std::vector<Sample> samples = carrier.removeFrom(baseband.samples);
    const BitFilter filter(samples);
    std::vector<SyncPeak> peaks = likelySyncs(baseband, filter);
    // A fade's null turns the phase right over, and if it falls in the sync little of it matches.
    if (!busy && !peaks.empty() && peaks[0].match < fadedSyncMatch
        && std::norm(peaks[0].level) > selfTrackingSnr * Alignment::noiseOf(baseband, peaks[0])) {
        std::vector<SyncPeak> locked =
            likelySyncs(baseband, BitFilter(lockedToCarrier(samples, filter)));
        if (!locked.empty() && locked[0].match > peaks[0].match)
            peaks = std::move(locked);
    }
    std::vector<HeardBurst> readings;
    if (busy && !peaks.empty() && peaks[0].match < leastBusyMatch)
        return readings;
    for (const SyncPeak &peak : peaks) {
        Alignment alignment(baseband, samples, filter, peak);
        alignment.fit(Alignment::noiseOf(baseband, peaks.front()));
        if (std::ranges::none_of(readings,
                                 [&](const HeardBurst &other) { return alignment.sameAs(other); }))
            readings.push_back(alignment.reading(carrier));
    }
    double best = mostEvidence;
    for (const HeardBurst &reading : readings)
        best = std::max(best, reading.frame.evidence);
    for (HeardBurst &reading : readings)
        reading.frame.evidence *= mostEvidence / best;
    return readings;
}

} // namespace safet::dsp
