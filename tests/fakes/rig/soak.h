#pragma once

#include <cstddef>
#include <cstdint>

namespace safet::test {

struct SoakResult
{
    int faults = 0;
    int losses = 0; ///< Times that the radio was announced as lost.
    int burstsSent = 0;
    int burstsOutsideOutages = 0;
    int burstsMissing = 0; ///< Of those, not in the history at their right time.
    int burstsStored = 0;
    int wrongRows = 0;
    int falseCeased = 0; ///< While the homer was on.
    double slowestReturnS = 0;
    std::size_t earlyHeapBytes = 0; ///< The most in use in the first quarter, between faults.
    std::size_t lateHeapBytes = 0;  ///< Likewise in the last.
};

/// One shared radio, a beacon with a random period, a homer for a part of each hour that is covered
/// now and then, and a random fault every few minutes. Events are stored in a history file as they
/// come, and read back.
SoakResult soak(double lengthS, double meanFaultIntervalS, std::uint64_t seed);

} // namespace safet::test
