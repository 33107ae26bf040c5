#pragma once

#include <algorithm>
#include <cmath>

namespace safet::dsp {

/// The share of the recent past that something took, such as listening to a band.
class TimeShare
{
public:
    void add(double durationS, double nowS)
    {
        m_sumS = recentS(nowS) + durationS;
        m_lastS = nowS;
    }

    double at(double nowS) const
    {
        const double pastS = memoryS * -std::expm1(-nowS / memoryS);
        return pastS > 0 ? std::min(1.0, recentS(nowS) / pastS) : 0;
    }

    /// The sum of the durations, of which older ones count for less.
    double recentS(double nowS) const { return m_sumS * std::exp((m_lastS - nowS) / memoryS); }

private:
    static constexpr double memoryS = 10;

    double m_sumS = 0;
    double m_lastS = 0;
};

} // namespace safet::dsp
