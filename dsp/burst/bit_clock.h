#pragma once

#include "dsp/burst/soft_frame.h"
#include "dsp/samples.h"

#include <vector>

namespace safet::dsp {

/// The rate at which bursts are demodulated, from IQ or from audio.
constexpr double burstRateHz = 8000;
constexpr int samplesPerBit = 20;

/// Where the bits lie, in samples. Sample k spans k to k + 1.
struct BitClock
{
    double start = 0;
    double period = samplesPerBit;

    double at(double bit) const { return start + bit * period; }
    double bitRate() const { return burstRateHz / period; }
};

/// Means of a signal over any span, and so the biphase-L matched filter at any time.
class BitFilter
{
public:
    explicit BitFilter(std::span<const Sample> samples);

    /// Zero counts for what lies outside the signal.
    std::complex<double> mean(double from, double to) const;

    /// Half the difference between the two halves of a bit.
    std::complex<double> step(const BitClock &clock, int bit) const;

    /// step() for a bit of the nominal length, at each sample.
    std::span<const Sample> steps() const { return m_steps; }

private:
    std::complex<double> sumTo(double position) const;

    std::vector<std::complex<double>> m_sums;
    std::vector<Sample> m_steps;
};

// Inline, since a fit of the clock spends most of its time here.
inline std::complex<double> BitFilter::sumTo(double position) const
{
    if (position <= 0)
        return 0;
    const auto whole = static_cast<std::ptrdiff_t>(position);
    if (whole + 1 >= std::ssize(m_sums))
        return m_sums.back();
    return m_sums[whole]
         + (position - static_cast<double>(whole)) * (m_sums[whole + 1] - m_sums[whole]);
}

inline std::complex<double> BitFilter::mean(double from, double to) const
{
    return (sumTo(to) - sumTo(from)) / (to - from);
}

inline std::complex<double> BitFilter::step(const BitClock &clock, int bit) const
{
    return (2.0 * sumTo(clock.at(bit + 0.5)) - sumTo(clock.at(bit)) - sumTo(clock.at(bit + 1)))
         / clock.period;
}

struct SyncPeak
{
    int start = 0;
    bool selfTest = false;
    double match = 0; ///< The share of the heard steps' power that the sync explains.
    Sample level;     ///< The mean step, with the sync's signs taken out.
};

/// The best matches of either sync, in any phase, that start from `first` to `last`. Best first.
std::vector<SyncPeak> findSync(const BitFilter &filter, int first, int last, double leastMatch);

/// The start and the rate that make the bits likeliest, near a sync found at `start`.
/// `reference` scales each bit's step to half its log-likelihood ratio in the real part. With
/// `coherent` off only the reference's size counts.
BitClock fitClock(const BitFilter &filter, int start, std::span<const Sample> reference,
                  bool coherent);

/// As fitClock, but from a clock that is nearly right.
BitClock refineClock(const BitFilter &filter, BitClock clock, std::span<const Sample> reference,
                     bool coherent);

} // namespace safet::dsp
