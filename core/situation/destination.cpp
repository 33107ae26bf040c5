#include "core/situation/destination.h"

#include "core/situation/situation.h"

namespace safet {
namespace {

/// Cospas-Sarsat means to locate 95 % of beacons this well.
constexpr double alertErrorM = 5000;

std::optional<Destination> ofBeacon(const Beacon *beacon)
{
    const std::optional<Fix> fix = beacon ? beacon->fix() : std::nullopt;
    if (!fix)
        return std::nullopt;
    return Destination{Destination::Source::Beacon,
                       placeOf(coordinateOf(fix->position)),
                       uncertaintyM(fix->position),
                       fix->takenS,
                       beacon->hexId(),
                       beacon->purpose(),
                       beacon->verified(),
                       fix->position.quality == PositionQuality::Coarse,
                       beacon->isHeardOn(Band::Ais)};
}

std::optional<Destination> ofSearch(const Search &search)
{
    const CrossFix &cross = search.crossFix();
    const std::optional<Alert> &alert = search.alert();
    if (alert && alert->place && !(cross.region && cross.region->semiMajorM < alertErrorM))
        return Destination{Destination::Source::Alert, *alert->place, alertErrorM, alert->offsetS,
                           alert->hexId};
    if (cross.region)
        return Destination{Destination::Source::Estimate,
                           cross.region->centre,
                           cross.region->semiMajorM,
                           cross.offsetS,
                           {}};
    return std::nullopt;
}

} // namespace

std::optional<Destination> destinationOf(const Situation &situation)
{
    const std::optional<Alert> &alert = situation.search().alert();
    std::optional<Destination> destination = ofBeacon(situation.target());
    // An alert is a distress, which another beacon's test must not displace.
    const bool sought = destination
                     && (situation.targetIsChosen() || destination->purpose == Purpose::Distress
                         || (alert ? situation.matchesAlert(destination->hexId)
                                   : destination->purpose == Purpose::Test));
    if (!sought || !destination->verified) {
        if (std::optional<Destination> found = ofSearch(situation.search()))
            destination = std::move(found);
    }
    if (!destination)
        return std::nullopt;
    if (destination->source == Destination::Source::Beacon)
        destination->age = situation.statusOf(*situation.target()).fixAge;
    else if (situation.isTimeKnown(destination->offsetS))
        destination->age = {std::max(0.0, situation.nowS() - destination->offsetS),
                            FixAge::Kind::Stated};
    if (const QGeoCoordinate own = situation.ownPlace(); own.isValid())
        destination->course = courseBetween(own, coordinateOf(destination->place));
    return destination;
}

} // namespace safet
