#include "core/export/json.h"

#include "core/export/measurement_json.h"
#include "core/export/search_json.h"
#include "core/situation/names.h"

#include <QJsonArray>

namespace safet {
namespace {

QJsonObject eventFields(const BurstEvent &burst)
{
    QJsonObject json = toJson(burst.message);
    insertAll(json, measurementsToJson(burst));
    json["type"] = "burst";
    return json;
}

QJsonObject eventFields(const AisEvent &ais)
{
    QJsonObject json = toJson(ais.message);
    insertAll(json, measurementsToJson(ais));
    return json;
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
                     {"withdrawn", homer.withdrawn},
                     {"covered_by", homer.cover ? qNameOf(*homer.cover) : QJsonValue()}});
    return json;
}

QJsonObject eventFields(const HomerCount &count)
{
    QJsonArray frequencies;
    QJsonArray homers;
    for (const CountedHomer &homer : count.homers) {
        frequencies << roundedJson(homer.reading.frequencyHz, 1);
        homers << readingToJson(homer.reading);
    }
    return {{"type", "homer_count"},
            {"channel_hz", roundedJson(count.channelHz, 1)},
            {"count", homers.size()},
            {"frequencies_hz", frequencies},
            {"homers", homers}};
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

QJsonObject eventFields(const RadioEvent &radio)
{
    return {{"type", "radio"},
            {"state", qNameOf(radio.state)},
            {"band", radio.band ? qNameOf(*radio.band) : QJsonValue()},
            {"detail", textOrNull(radio.detail.english())}};
}

} // namespace

QJsonObject fixAgeFields(const std::optional<FixAge> &age)
{
    return {{"fix_age_s", age ? roundedJson(age->seconds, 1) : QJsonValue()},
            {"fix_age_kind", age ? qNameOf(age->kind) : QJsonValue()}};
}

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
    if (fixAge && transmissionIn(event))
        insertAll(json, fixAgeFields(fixAge));
    const QString time = run.isoTimeAt(offsetOf(event));
    insertAll(json, {{"time", time.isEmpty() ? QJsonValue() : time},
                     {"offset_s", roundedJson(offsetOf(event), 4)},
                     {"reported_s", roundedJson(reportedOf(event), 4)},
                     {"origin", qNameOf(run.origin())},
                     {"search_kind", qNameOf(run.kind)},
                     {"file", run.kind == SearchKind::Replay ? run.source : QJsonValue()},
                     {"clock_unset", run.clockUnset}});
    return json;
}

} // namespace safet
