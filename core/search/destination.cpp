#include "core/search/destination.h"

#include "core/search/search.h"

namespace safet {
namespace {

/// Cospas-Sarsat means to locate 95 % of beacons this well. For an alert that states no error.
constexpr double usualAlertErrorM = 5000;

std::optional<Destination> ofBeacon(const Beacon *beacon)
{
    const std::optional<Fix> fix = beacon ? beacon->fix() : std::nullopt;
    if (!fix)
        return std::nullopt;
    return Destination{.source = Destination::Source::Beacon,
                       .place = placeOf(coordinateOf(fix->position)),
                       .uncertaintyM = uncertaintyM(fix->position),
                       .offsetS = fix->takenS,
                       .id = beacon->id(),
                       .purpose = beacon->purpose(),
                       .verified = beacon->verified(),
                       .coarse = fix->position.quality == PositionQuality::Coarse};
}

std::optional<Destination> ofLeads(const Leads &leads)
{
    const CrossFix &cross = leads.crossFix();
    if (const std::optional<Place> place = leads.alertedPlace()) {
        const Alert &alert = *leads.alert();
        const double errorM = alert.errorM.value_or(usualAlertErrorM);
        if (!cross.region || cross.region->semiMajorM >= errorM)
            return Destination{.source = Destination::Source::Alert,
                               .place = *place,
                               .uncertaintyM = errorM,
                               .offsetS = alert.offsetS,
                               .alertAgeS = alert.ageS};
    }
    if (cross.region)
        return Destination{Destination::Source::Estimate, cross.region->centre,
                           cross.region->semiMajorM, cross.offsetS};
    return std::nullopt;
}

/// Whether the target's own place gives way to one that is nobody's.
bool givesWay(const Destination &own, const Destination &unclaimed, const Search &search)
{
    // An alert is a distress, which a test must not displace.
    if (!own.verified || (own.purpose != Purpose::Distress && search.unclaimed().alertedPlace()))
        return true;
    return own.source != Destination::Source::Beacon && search.casualties().size() == 1
        && unclaimed.uncertaintyM < own.uncertaintyM;
}

} // namespace

std::optional<Destination> destinationOf(const Casualty &casualty)
{
    if (casualty.recovery)
        return std::nullopt;
    std::optional<Destination> found = ofBeacon(casualty.beacon ? &*casualty.beacon : nullptr);
    // Where it was tested says nothing of where an alert means it to be.
    if (found && casualty.leads.alert() && !casualty.beacon->isCasualty() && casualty.isSought())
        found.reset();
    if (!found || !found->verified) {
        if (std::optional<Destination> led = ofLeads(casualty.leads)) {
            found = std::move(led);
            found->purpose = casualty.cancelledS ? Purpose::Cancellation
                           : casualty.isTest()   ? Purpose::Test
                                                 : Purpose::Distress;
        }
    }
    if (found) {
        found->id = casualty.id();
        found->number = casualty.number;
    }
    return found;
}

std::optional<Destination> unclaimedDestinationOf(const Search &search)
{
    return ofLeads(search.unclaimed());
}

std::optional<Destination> destinationOf(const Search &search)
{
    const Casualty *target = search.target();
    const bool chosen = search.targetIsChosen();
    std::optional<Destination> own;
    if (!target)
        own = ofBeacon(search.targetBeacon());
    else if (target->isSought() || chosen)
        own = destinationOf(*target);

    if (chosen && (own || !target || search.casualties().size() > 1))
        return own;
    std::optional<Destination> unclaimed = unclaimedDestinationOf(search);
    return unclaimed && (!own || givesWay(*own, *unclaimed, search)) ? unclaimed : own;
}

} // namespace safet
