#pragma once

#include "core/events/search_events.h"

namespace safet {

/// What the level, the track's colours and a turned antenna's bearings are of.
struct FollowedHomer
{
    std::optional<double> channelHz{};
    int number = 0;           ///< One of several, or 0 for all that is on the frequency.
    std::string casualtyId{}; ///< Whose it is, if that is known.
    bool covered = false;     ///< The frequency's level is that of something else.

    /// Another frequency is taken as a whole.
    bool takes(const HomerLevel &level) const
    {
        return level.channelHz == channelHz ? !covered && level.number == number
                                            : level.number == 0;
    }
};

} // namespace safet
