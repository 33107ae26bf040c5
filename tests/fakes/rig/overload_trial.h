#pragma once

#include <cstdint>
#include <optional>

namespace safet::test {

/// A strong homer of any kind through an RTL-SDR's converter at a fixed gain, tuned as SAFE-T tunes
/// it. The seed draws the rest, and every other run has a shared radio's looks.
struct OverloadTrial
{
    double overFullScaleDb = 0; ///< Of its mean power, on the crests of the waves.
    double homerHz = 121.65e6;
    /// Another homer on 121.5 MHz, this much weaker.
    std::optional<double> secondBelowDb{};
    bool sameSweep = false; ///< That one differs only in where it is in its sweep.
    double lengthS = 20;

    struct Result
    {
        bool firstHeard = false;
        bool secondHeard = false;
        int wrongEvents = 0;
    };

    Result run(std::uint64_t seed) const;
};

} // namespace safet::test
