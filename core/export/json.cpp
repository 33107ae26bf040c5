#include "core/export/json.h"

#include "core/export/measurement_json.h"
#include "core/export/search_json.h"
#include "core/situation/names.h"
#include "core/situation/situation.h"

#include <QJsonArray>

namespace safet {
namespace {

QJsonValue textOrNull(const std::string &text)
{
    return text.empty() ? QJsonValue() : QString::fromStdString(text);
}

void insertAll(QJsonObject &json, const QJsonObject &more)
{
    for (auto entry = more.begin(); entry != more.end(); ++entry)
        json.insert(entry.key(), entry.value());
}

QJsonObject fixAgeFields(const std::optional<FixAge> &age)
{
    return {{"fix_age_s", age ? roundedJson(age->seconds, 1) : QJsonValue()},
            {"fix_age_kind", age ? qNameOf(age->kind) : QJsonValue()}};
}

QJsonObject targetFields(const Beacon *target, const BeaconStatus &status)
{
    constexpr double knotsPerMps = 3600 / metresPerNauticalMile;
    const auto part = [](const auto &whole, int decimals, auto get) {
        return whole ? roundedJson(std::invoke(get, *whole), decimals) : QJsonValue();
    };
    QJsonObject json{
        {"target", target ? textOrNull(target->hexId()) : QJsonValue()},
        {"mmsi",
         target && target->isHeardOn(Band::Ais) ? std::stoi(target->aisId()) : QJsonValue()},
        {"purpose", target ? qNameOf(target->purpose()) : QJsonValue()},
        {"verified", target ? target->verified() : QJsonValue()},
        {"latitude", part(status.fix, 6, [](const Fix &fix) { return fix.position.latitudeDeg; })},
        {"longitude",
         part(status.fix, 6, [](const Fix &fix) { return fix.position.longitudeDeg; })},
        {"position_quality", status.fix ? qNameOf(status.fix->position.quality) : "none"},
        {"range_m", part(status.course, 0, &Course::rangeM)},
        {"bearing_deg", part(status.course, 1, &Course::bearingDeg)},
        {"drift_kn",
         part(status.drift, 2, [](const Drift &drift) { return drift.speedMps * knotsPerMps; })},
        {"drift_deg", part(status.drift, 0, &Drift::courseDeg)},
        {"bursts_missed", target ? target->missedCount() : QJsonValue()},
        {"next_burst_s", part(status.nextBurstInS, 1, std::identity())},
        {"silent_s", part(status.silentForS, 1, std::identity())},
        {"heard_ago_s", part(status.heardAgoS, 1, std::identity())},
        {"before_restart", status.beforeRestart}};
    insertAll(json, fixAgeFields(status.fixAge));
    if (status.fix && !status.fixAge)
        json["fix_age_kind"] = "unknown";
    return json;
}

QJsonObject eventFields(const BurstEvent &burst)
{
    QJsonObject json = toJson(burst.message);
    insertAll(json, measurementsToJson(burst));
    if (!burst.message.ais)
        json["type"] = "burst";
    return json;
}

QJsonObject eventFields(const ShipEvent &ship)
{
    return eventFields(ship.heard);
}

QJsonObject eventFields(const HeardEvent &heard)
{
    return {{"type", "heard"},
            {"hex_id", textOrNull(heard.hexId)},
            {"frequency_hz", roundedJson(heard.frequencyHz, 1)},
            {"cn0_dbhz", roundedJson(heard.cn0DbHz, 1)}};
}

QJsonObject eventFields(const HomerEvent &homer)
{
    QJsonObject json = readingToJson(homer.reading);
    insertAll(json, {{"type", "homer"},
                     {"state", qNameOf(homer.state)},
                     {"resumed", homer.resumed},
                     {"withdrawn", homer.withdrawn}});
    return json;
}

QJsonObject eventFields(const BearingEvent &bearing)
{
    QJsonObject json = searchToJson(bearing);
    json["type"] = "bearing";
    return json;
}

QJsonObject eventFields(const CrossFix &fix)
{
    QJsonObject json = searchToJson(fix);
    json["type"] = "fix";
    return fix.region ? json : QJsonObject();
}

/// Those that are not announced.
QJsonObject eventFields(const auto &)
{
    return {};
}

QJsonValue destinationJson(const std::optional<Destination> &destination)
{
    if (!destination)
        return {};
    const std::optional<Course> &course = destination->course;
    QJsonObject json = placeToJson(destination->place);
    insertAll(json, {{"source", qNameOf(destination->source)},
                     {"uncertainty_m", roundedJson(destination->uncertaintyM, 0)},
                     {"range_m", course ? roundedJson(course->rangeM, 0) : QJsonValue()},
                     {"bearing_deg", course ? roundedJson(course->bearingDeg, 1) : QJsonValue()}});
    return json;
}

QJsonObject eventFields(const RadioEvent &radio)
{
    return {{"type", "radio"},
            {"state", qNameOf(radio.state)},
            {"band", radio.band ? qNameOf(*radio.band) : QJsonValue()},
            {"detail", textOrNull(radio.detail.english())}};
}

} // namespace

QJsonObject toJson(const Message &message)
{
    const std::optional<Position> &position = message.position;
    const auto degrees = [&](double Position::*member) {
        return position ? roundedJson(*position.*member, 6) : QJsonValue();
    };
    if (const std::optional<AisDetails> &ais = message.ais) {
        return {{"type", "ais"},
                {"mmsi", ais->mmsi},
                {"message_type", ais->type},
                {"purpose",
                 message.purpose == Purpose::Unstated ? QJsonValue() : qNameOf(message.purpose)},
                {"protocol", textOrNull(message.protocol)},
                {"latitude", degrees(&Position::latitudeDeg)},
                {"longitude", degrees(&Position::longitudeDeg)},
                {"text", textOrNull(ais->text)},
                {"nmea", textOrNull(ais->nmea)},
                {"corrected_bits", message.correctedBits}};
    }
    QJsonObject json{{"type", "message"},
                     {"message", textOrNull(message.hex)},
                     {"generation", message.generation},
                     {"hex_id", textOrNull(message.hexId)},
                     {"integrity", qNameOf(message.integrity)},
                     {"corrected_bits", message.correctedBits},
                     {"purpose", qNameOf(message.purpose)},
                     {"country_code", message.countryCode},
                     {"country", textOrNull(message.country)},
                     {"protocol", textOrNull(message.protocol)},
                     {"identity", textOrNull(message.identity)},
                     {"latitude", degrees(&Position::latitudeDeg)},
                     {"longitude", degrees(&Position::longitudeDeg)},
                     {"position_quality", position ? qNameOf(position->quality) : "none"},
                     {"position_uncertainty_deg", degrees(&Position::uncertaintyDeg)},
                     {"sync_known", message.generation == 1 ? QJsonValue(!message.hex.empty()
                                                                         && !lacksSync(message.hex))
                                                            : QJsonValue()},
                     {"test_coded", message.testCoded}};
    insertAll(json, fixAgeFields(statedAgeOf(message)));
    return json;
}

QJsonObject toJson(const Event &event, const Run &run, const std::optional<FixAge> &fixAge)
{
    QJsonObject json = std::visit([](const auto &any) { return eventFields(any); }, event);
    if (json.isEmpty())
        return json;
    if (fixAge && std::holds_alternative<BurstEvent>(event))
        insertAll(json, fixAgeFields(fixAge));
    const QString time = run.isoTimeAt(offsetOf(event));
    insertAll(json, {{"time", time.isEmpty() ? QJsonValue() : time},
                     {"offset_s", roundedJson(offsetOf(event), 4)},
                     {"reported_s", roundedJson(reportedOf(event), 4)},
                     {"origin", qNameOf(run.kind)},
                     {"file", run.kind == RunKind::Replay ? run.source : QJsonValue()},
                     {"clock_unset", run.clockUnset}});
    return json;
}

QJsonObject toJson(const Situation &situation)
{
    const Beacon *target = situation.target();
    QJsonObject json = targetFields(target, target ? situation.statusOf(*target) : BeaconStatus());
    const Beacon *near = target ? situation.beaconNear(*target) : nullptr;
    QJsonArray notices;
    for (const Notice &notice : situation.notices()) {
        notices << QJsonObject{{"kind", qNameOf(notice.kind)},
                               {"hex_id", textOrNull(notice.hexId())},
                               {"offset_s", situation.isTimeKnown(notice.offsetS)
                                                ? roundedJson(notice.offsetS, 4)
                                                : QJsonValue()},
                               {"before_restart", notice.offsetS < 0}};
    }
    insertAll(json, {{"type", "situation"},
                     {"offset_s", roundedJson(situation.nowS(), 4)},
                     {"origin", qNameOf(situation.run().kind)},
                     {"chosen", situation.targetIsChosen()},
                     {"steer_to", destinationJson(destinationOf(situation))},
                     {"matches_alert", target && situation.matchesAlert(target->hexId())},
                     {"may_be_same_as", near ? textOrNull(near->hexId()) : QJsonValue()},
                     {"notices", notices}});
    return json;
}

} // namespace safet
