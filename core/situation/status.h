#pragma once

// What follows from the situation at this moment, for the screen, `listen` and the plotter alike.

#include "core/search/destination.h"
#include "core/situation/situation.h"

namespace safet {

struct BeaconStatus
{
    std::optional<Fix> fix;
    std::optional<FixAge> fixAge; ///< Absent with a fix: a clock was unset, so it is unknown.
    std::optional<Course> course; ///< Absent without both positions, or if the own one is stale.
    std::optional<Drift> drift;
    std::optional<double> nextBurstInS;
    std::optional<double> silentForS; ///< Once three bursts have failed to come while listening.
    bool beforeRestart = false;       ///< It has not been heard since.
    bool listening = false;           ///< On a band that it is heard on.
    std::optional<double> heardAgoS;  ///< Absent if that is unknown.

    std::optional<Position> position() const
    {
        return fix ? std::optional(fix->position) : std::nullopt;
    }
};

BeaconStatus statusOf(const Beacon &beacon, const Situation &situation);

/// Absent without a current own position.
std::optional<Course> courseTo(const Place &place, const Situation &situation);

/// Absent if a clock was unset.
std::optional<FixAge> ageOf(const Destination &destination, const Situation &situation);

/// As given on the screen, or else in the settings. Empty if it has none.
QString casualtyName(const Casualty &casualty, const Situation &situation);

} // namespace safet
