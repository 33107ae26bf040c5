#include "dsp/burst/spread/noise_watch.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace safet::dsp::spread {
namespace {

/// Of white noise's power over a second, behind the chip filter.
constexpr double relativeDeviation = 0.0044;
/// The seconds that must be steady, and the last of them, which give the floor.
constexpr int steadySeconds = 8;
constexpr int floorSeconds = 4;
/// These three are in such deviations. A fall could hide a burst.
constexpr double mostScatter = 1.5;
constexpr double mostRise = 1.2;
constexpr double mostFall = 3;

} // namespace

void NoiseWatch::add(double power)
{
    m_sums.push_back(m_sums.back() + power);
    if (std::ssize(m_sums) > (steadySeconds + 2) * hopsPerBurst) {
        m_sums.pop_front();
        ++m_firstHop;
    }
}

double NoiseWatch::secondFrom(std::int64_t hop) const
{
    const auto first = m_sums.begin() + (hop - m_firstHop);
    return first[hopsPerBurst] - first[0];
}

bool NoiseWatch::mayHoldBurst(std::int64_t firstHop, std::int64_t lastHop) const
{
    if (firstHop - steadySeconds * hopsPerBurst < m_firstHop)
        return true;
    std::array<double, steadySeconds> past;
    for (int i = 0; i < steadySeconds; ++i)
        past[i] = secondFrom(firstHop - (i + 1) * hopsPerBurst);
    const double mean = std::reduce(past.begin(), past.end()) / steadySeconds;
    const double deviation = relativeDeviation * mean;
    double squares = 0;
    for (const double second : past)
        squares += (second - mean) * (second - mean);
    if (std::sqrt(squares / (steadySeconds - 1)) > mostScatter * deviation)
        return true;

    const double floor = std::reduce(past.begin(), past.begin() + floorSeconds) / floorSeconds;
    lastHop = std::min(lastHop, m_firstHop + std::ssize(m_sums) - 1 - hopsPerBurst);
    for (std::int64_t hop = firstHop; hop <= lastHop; ++hop) {
        const double rise = secondFrom(hop) - floor;
        if (rise >= mostRise * deviation || rise < -mostFall * deviation)
            return true;
    }
    return false;
}

} // namespace safet::dsp::spread
