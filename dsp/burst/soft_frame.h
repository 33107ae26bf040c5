#pragma once

#include "core/message/frame.h"

#include <array>
#include <cmath>
#include <span>

namespace safet::dsp {

/// The first-generation burst, by C/S T.001 section 2.2.
namespace t001 {

constexpr double bitRate = 400;
constexpr double preambleS = 0.160;
constexpr double deviationRad = 1.1;

/// +1 or -1 for a bit of the sync, counted from 0.
constexpr int syncSign(int index, bool selfTest)
{
    const std::uint64_t pattern = selfTest ? selfTestSync : normalSync;
    return (pattern >> (syncBits - 1 - index) & 1) != 0 ? 1 : -1;
}

} // namespace t001

/// A burst's bits as a demodulator heard them, for one guess at where they begin.
struct SoftFrame
{
    /// ln P(1) / P(0), from bit 1 on. Zero where nothing was heard.
    std::array<float, longFrameBits> llr{};
    bool selfTest = false;
    bool hasTail = false; ///< There was signal in bits 113 to 144.
    /// The log-likelihood of this guess, to be compared with the others for the same burst.
    double evidence = 0;

    std::span<const float> bits(int first, int last) const
    {
        return std::span(llr).subspan(first - 1, last - first + 1);
    }
};

/// How many hard decisions are expected to be wrong.
inline double expectedErrors(std::span<const float> llr)
{
    double errors = 0;
    for (const float ratio : llr)
        errors += 1 / (1 + std::exp(std::abs(double{ratio})));
    return errors;
}

/// The log-odds for two soft bits to be the same bit, against their having nothing in common.
inline double oddsOfSame(float a, float b)
{
    return std::log1p(std::tanh(a / 2) * std::tanh(b / 2));
}

/// The chance that it is the other sync.
inline double syncDoubt(const SoftFrame &frame)
{
    double logOdds = 0;
    for (int i = 0; i < syncBits; ++i) {
        if (t001::syncSign(i, true) != t001::syncSign(i, false))
            logOdds += frame.llr[i] * t001::syncSign(i, frame.selfTest);
    }
    return 1 / (1 + std::exp(logOdds));
}

} // namespace safet::dsp
