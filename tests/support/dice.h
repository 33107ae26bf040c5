#pragma once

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

private:
    std::mt19937_64 m_engine;
};

} // namespace safet::test
