#include "core/export/json.h"
#include "core/export/measurement_json.h"
#include "core/export/search_json.h"
#include "core/situation/names.h"
#include "core/situation/status.h"

#include <QJsonArray>

namespace safet {
namespace {

QJsonObject beaconFields(const Beacon *beacon, const Situation &situation)
{
    const BeaconStatus status = beacon ? statusOf(*beacon, situation) : BeaconStatus();
    constexpr double knotsPerMps = 3600 / metresPerNauticalMile;
    const auto part = [](const auto &whole, int decimals, auto get) {
        return whole ? roundedJson(std::invoke(get, *whole), decimals) : QJsonValue();
    };
    QJsonObject json{
        {"mmsi",
         beacon && beacon->isHeardOn(Band::Ais) ? std::stoi(beacon->aisId()) : QJsonValue()},
        {"purpose", beacon ? qNameOf(beacon->purpose()) : QJsonValue()},
        {"verified", beacon ? beacon->verified() : QJsonValue()},
        {"latitude", part(status.fix, 6, [](const Fix &fix) { return fix.position.latitudeDeg; })},
        {"longitude",
         part(status.fix, 6, [](const Fix &fix) { return fix.position.longitudeDeg; })},
        {"position_quality", status.fix ? qNameOf(status.fix->position.quality) : "none"},
        {"range_m", part(status.course, 0, &Course::rangeM)},
        {"bearing_deg", part(status.course, 1, &Course::bearingDeg)},
        {"drift_kn",
         part(status.drift, 2, [](const Drift &drift) { return drift.speedMps * knotsPerMps; })},
        {"drift_deg", part(status.drift, 0, &Drift::courseDeg)},
        {"bursts_missed", beacon ? beacon->missedCount() : QJsonValue()},
        {"next_burst_s", part(status.nextBurstInS, 1, std::identity())},
        {"silent_s", part(status.silentForS, 1, std::identity())},
        {"heard_ago_s", part(status.heardAgoS, 1, std::identity())},
        {"before_restart", status.beforeRestart}};
    insertAll(json, fixAgeFields(status.fixAge));
    if (status.fix && !status.fixAge)
        json["fix_age_kind"] = "unknown";
    return json;
}

QJsonValue destinationJson(const std::optional<Destination> &destination,
                           const Situation &situation)
{
    if (!destination)
        return {};
    const std::optional<Course> course = courseTo(destination->place, situation);
    QJsonObject json = placeToJson(destination->place);
    insertAll(json, {{"source", qNameOf(destination->source)},
                     {"id", textOrNull(destination->id)},
                     {"uncertainty_m", roundedJson(destination->uncertaintyM, 0)},
                     {"range_m", course ? roundedJson(course->rangeM, 0) : QJsonValue()},
                     {"bearing_deg", course ? roundedJson(course->bearingDeg, 1) : QJsonValue()}});
    return json;
}

QJsonValue offsetJson(double offsetS, const Situation &situation)
{
    return situation.search().isTimeKnown(offsetS) ? roundedJson(offsetS, 4) : QJsonValue();
}

QJsonValue recoveryJson(const std::optional<Recovery> &recovery, const Situation &situation)
{
    if (!recovery)
        return {};
    QJsonObject json = placeToJson(recovery->place);
    json["offset_s"] = offsetJson(recovery->offsetS, situation);
    json["time"] = situation.search().isTimeKnown(recovery->offsetS)
                     ? textOrNull(situation.run().isoTimeAt(recovery->offsetS).toStdString())
                     : QJsonValue();
    return json;
}

QJsonObject casualtyJson(const Casualty &casualty, const Situation &situation)
{
    QJsonObject json = beaconFields(casualty.beacon ? &*casualty.beacon : nullptr, situation);
    const std::optional<OwnedHomer> homer = situation.homers().homerOf(casualty.id());
    insertAll(json,
              {{"id", textOrNull(casualty.id())},
               {"number", casualty.number},
               {"name", textOrNull(casualtyName(casualty, situation).toStdString())},
               {"state", qNameOf(casualty.state())},
               {"steer_to", destinationJson(destinationOf(casualty), situation)},
               {"homer_hz", homer ? roundedJson(homer->reading.frequencyHz, 1) : QJsonValue()},
               {"recovery", recoveryJson(casualty.recovery, situation)}});
    return json;
}

} // namespace

QJsonObject toJson(const Situation &situation)
{
    const Search &search = situation.search();
    const Beacon *beacon = search.targetBeacon();
    const Beacon *near = beacon ? search.roster().nearTo(*beacon) : nullptr;
    QJsonArray casualties;
    for (const Casualty &casualty : search.casualties())
        casualties << casualtyJson(casualty, situation);
    QJsonArray notices;
    for (const Notice &notice : situation.notices()) {
        const std::string id =
            notice.stoppedIds.size() == 1 ? notice.stoppedIds.front() : notice.sender();
        notices << QJsonObject{{"kind", qNameOf(notice.kind)},
                               {"hex_id", textOrNull(id)},
                               {"offset_s", offsetJson(notice.offsetS, situation)},
                               {"before_restart", notice.offsetS < 0}};
    }
    const QJsonObject named{{"id", search.id()}, {"kind", qNameOf(search.kind())}};
    QJsonObject json = beaconFields(beacon, situation);
    insertAll(json, {{"type", "situation"},
                     {"offset_s", roundedJson(situation.nowS(), 4)},
                     {"origin", qNameOf(situation.run().origin())},
                     {"search_kind", qNameOf(search.kind())},
                     {"search", search.hasBegun() ? named : QJsonValue()},
                     {"casualties", casualties},
                     {"target", textOrNull(search.targetId())},
                     {"chosen", search.targetIsChosen()},
                     {"steer_to", destinationJson(destinationOf(search), situation)},
                     {"matches_alert", beacon && search.target() && search.target()->leads.alert()},
                     {"may_be_same_as", near ? textOrNull(near->id()) : QJsonValue()},
                     {"notices", notices}});
    return json;
}

} // namespace safet
