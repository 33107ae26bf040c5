#pragma once

#include <cstdint>
#include <optional>

namespace safet::test {

/// What the homer's radio made of a homer of 45 dB-Hz and an AIS beacon of 55, each switched on at
/// a random time.
struct AisSharingTrial
{
    std::optional<double> firstFixAfterS;
    std::optional<double> presentAfterS;
    std::optional<double> ceasedAfterS;
    int aisMessages = 0; ///< Of eight.
    int wrongEvents = 0;
};

AisSharingTrial tryAisSharing(std::uint64_t seed, bool shares);

} // namespace safet::test
