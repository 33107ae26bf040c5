#pragma once

#include <cmath>
#include <numbers>
#include <random>

namespace safet::test {

/// The same numbers with every compiler, unlike the standard's distributions.
class Dice
{
public:
    explicit Dice(std::uint64_t seed) : m_engine(seed) {}

    std::uint64_t bits() { return m_engine(); }
    double between(double low, double high)
    {
        return low + (high - low) * static_cast<double>(bits() >> 11) / 0x1p53;
    }
    /// With a standard deviation of 1.
    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(1 - between(0, 1)));
        return radius * std::cos(between(0, 2 * std::numbers::pi));
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace safet::test
