#pragma once

#include "core/situation/navigation.h"
#include "core/situation/track.h"

namespace safet {

class Situation;

/// The place to steer to.
struct Destination
{
    enum class Source { Beacon, Estimate, Alert };

    Source source = Source::Beacon;
    Place place;
    double uncertaintyM = 0;
    double offsetS = 0; ///< What its age counts from.
    std::string hexId;  ///< Empty if unknown.
    Purpose purpose = Purpose::Distress;
    bool verified = true;
    bool coarse = false;
    bool heardByAis = false;        ///< So on a real frequency, also during an exercise.
    std::optional<FixAge> age{};    ///< Absent if a clock was unset.
    std::optional<Course> course{}; ///< Absent without a current own position.
};

/// A position that the target has verifiably sent comes first. Then comes the surer of the
/// estimate and the alert, and last any other position of the target.
std::optional<Destination> destinationOf(const Situation &situation);

} // namespace safet
