#pragma once

#include <cstdint>
#include <deque>

namespace safet::dsp::spread {

/// Spares the code search where the channel's power shows that no burst has begun.
///
/// Even a burst of 30 dB-Hz lifts the power of its second by four standard deviations of noise.
/// That holds only against a steady floor: where it is not, every start is searched.
class NoiseWatch
{
public:
    static constexpr int hopsPerBurst = 150;

    /// The next hop's power behind the chip filter.
    void add(double power);

    /// Whether a burst may begin in these hops, judged by those whose second is over.
    bool mayHoldBurst(std::int64_t firstHop, std::int64_t lastHop) const;

private:
    double secondFrom(std::int64_t hop) const;

    std::int64_t m_firstHop = 0;
    std::deque<double> m_sums{0}; ///< Of the powers before each hop.
};

} // namespace safet::dsp::spread
