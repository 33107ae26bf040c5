#include "core/situation/status.h"

#include <algorithm>

namespace safet {

BeaconStatus statusOf(const Beacon &beacon, const Situation &situation)
{
    const Search &search = situation.search();
    const double nowS = situation.nowS();
    const double heardS = beacon.heardS();
    BeaconStatus status;
    status.fix = beacon.fix();
    status.drift = beacon.drift();
    status.beforeRestart = heardS < 0;
    if (search.isTimeKnown(heardS))
        status.heardAgoS = std::max(0.0, nowS - heardS);
    if (status.fix && search.isTimeKnown(status.fix->offsetS))
        status.fixAge = status.fix->ageAt(nowS);
    // One that is aboard is neither steered to nor missed.
    if (search.recoveryOf(beacon.id()))
        return status;
    if (status.fix)
        status.course = courseTo(placeOf(coordinateOf(status.fix->position)), situation);
    if (situation.isListening(Band::Burst))
        status.nextBurstInS = beacon.nextBurstInS(nowS);
    for (const Band band : allBands) {
        const std::optional<double> sinceS = situation.listeningSinceS(band);
        if (!sinceS || !beacon.isHeardOn(band))
            continue;
        status.listening = true;
        const double silentS = nowS - std::max(heardS, *sinceS);
        if (beacon.repeats() && !status.nextBurstInS && beacon.isSilentAfter(silentS))
            status.silentForS = std::max(silentS, status.silentForS.value_or(0));
    }
    return status;
}

std::optional<Course> courseTo(const Place &place, const Situation &situation)
{
    const QGeoCoordinate own = situation.ownPlace();
    return own.isValid() ? std::optional(courseBetween(own, coordinateOf(place))) : std::nullopt;
}

std::optional<FixAge> ageOf(const Destination &destination, const Situation &situation)
{
    const Search &search = situation.search();
    const Beacon *beacon = search.roster().beacon(destination.id);
    if (beacon && destination.source == Destination::Source::Beacon)
        return statusOf(*beacon, situation).fixAge;
    if (!search.isTimeKnown(destination.offsetS))
        return std::nullopt;
    const bool untimed = destination.source == Destination::Source::Alert && !destination.alertAgeS;
    return FixAge{std::max(0.0, situation.nowS() - destination.offsetS)
                      + destination.alertAgeS.value_or(0),
                  untimed ? FixAge::Kind::Entered : FixAge::Kind::Stated};
}

QString casualtyName(const Casualty &casualty, const Situation &situation)
{
    const std::vector<NamedBeacon> &named = situation.namedBeacons();
    const auto known =
        std::ranges::find_if(named, [&](const NamedBeacon &one) { return casualty.hasId(one.id); });
    return QString::fromStdString(casualty.name.empty() && known != named.end() ? known->name
                                                                                : casualty.name);
}

} // namespace safet
