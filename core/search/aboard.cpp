#include "core/search/aboard.h"

#include "core/navigation/navigation.h"

#include <algorithm>

namespace safet {
namespace {

/// Beyond its coding: a GPS under a deck scatters, and the own track has steps.
constexpr double besideM = 500;

/// A fix may be this much older than it seems, by whether its message tells its age or not.
constexpr double statedAgeSlackS = 120;
constexpr double unstatedAgeSlackS = 900;

/// 40 knots.
constexpr double fastestBoatMps = 20;

} // namespace

bool isHeardElsewhere(const Search &search, const Beacon &beacon, const Beacon::Change &change,
                      const std::optional<Place> &boat)
{
    const Recovery *recovery = search.recoveryOf(beacon.id());
    if (!recovery || !beacon.isCasualty())
        return false;
    const double aboardS = beacon.heardS() - recovery->offsetS;
    const bool anew = change.news && aboardS >= Beacon::newActivationS;
    const std::optional<Fix> fix = beacon.fix();
    const bool placed = fix && fix->offsetS >= beacon.heardS() && beacon.verified();
    if (anew && !(placed && boat && search.roster().casualty(beacon.id())))
        return true;
    // A beacon with no view of the sky repeats its last fix while the boat goes on.
    if (!placed || !(anew || change.newFix))
        return false;

    const auto isWithin = [&](const std::optional<Place> &place, double reachM) {
        return place
            && coordinateOf(*place).distanceTo(coordinateOf(fix->position))
                   <= reachM + uncertaintyM(fix->position);
    };
    if (!boat)
        return recovery->place && !isWithin(recovery->place, besideM + fastestBoatMps * aboardS);

    const double sinceS = fix->ageKind == FixAge::Kind::Stated ? fix->takenS - statedAgeSlackS
                        : anew                                 ? beacon.heardS() - unstatedAgeSlackS
                                                               : fix->takenS - unstatedAgeSlackS;
    return !isWithin(boat, besideM)
        && !(recovery->offsetS >= sinceS && isWithin(recovery->place, besideM))
        && std::ranges::none_of(search.ownTrack(), [&](const OwnPoint &point) {
               return point.offsetS >= sinceS && isWithin(point.place, besideM);
           });
}

} // namespace safet
