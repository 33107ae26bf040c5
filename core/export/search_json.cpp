#include "core/export/search_json.h"

#include "core/bearings/cross_fix.h"
#include "core/export/measurement_json.h"
#include "core/situation/names.h"

namespace safet {

QJsonObject placeToJson(const std::optional<Place> &place)
{
    return {{"latitude", place ? roundedJson(place->latitudeDeg, 6) : QJsonValue()},
            {"longitude", place ? roundedJson(place->longitudeDeg, 6) : QJsonValue()}};
}

QJsonObject searchToJson(const BearingEvent &bearing)
{
    QJsonObject json = placeToJson(bearing.place);
    json["bearing_deg"] = roundedJson(wrappedDeg(std::round(100 * bearing.bearingDeg) / 100), 2);
    json["error_deg"] = roundedJson(bearing.errorDeg, 2);
    json["error_stated"] = bearing.errorStated;
    json["given_magnetic"] = bearing.givenMagnetic;
    json["source"] = qNameOf(bearing.source);
    json["team"] = textOrNull(bearing.team);
    json["hex_id"] = textOrNull(bearing.casualtyId);
    return json;
}

QJsonObject searchToJson(const BearingVerdict &verdict)
{
    return {{"use", qNameOf(verdict.use)}, {"residual_deg", roundedJson(verdict.residualDeg, 1)}};
}

QJsonObject searchToJson(const CrossFix &fix)
{
    QJsonObject json;
    if (fix.region) {
        json = placeToJson(fix.region->centre);
        json["semi_major_m"] = roundedJson(fix.region->semiMajorM, 1);
        json["semi_minor_m"] = roundedJson(fix.region->semiMinorM, 1);
        json["orientation_deg"] = roundedJson(fix.region->orientationDeg, 1);
    } else if (fix.direction) {
        json = searchToJson(*fix.direction);
    }
    json["bearings_used"] = fix.bearingsUsed;
    json["bearings_given"] = static_cast<int>(fix.verdicts.size());
    json["bearings_reversed"] = static_cast<int>(
        std::ranges::count(fix.verdicts, BearingVerdict::Use::Reversed, &BearingVerdict::use));
    json["hex_id"] = textOrNull(fix.casualtyId);
    json["drift_kn"] = fix.driftKn;
    json["drift_chosen"] = fix.driftChosen;
    json["moved"] = fix.moved;
    return json;
}

QJsonArray doubtedToJson(const CrossFix &fix)
{
    QJsonArray doubted;
    for (const BearingVerdict &verdict : fix.verdicts) {
        QJsonObject one = searchToJson(verdict);
        one["id"] = textOrNull(verdict.id);
        if (verdict.use != BearingVerdict::Use::Used)
            doubted << one;
    }
    return doubted;
}

QJsonObject searchToJson(const OwnPoint &point)
{
    QJsonObject json = placeToJson(point.place);
    json["level_db"] = point.levelDb ? roundedJson(*point.levelDb, 1) : QJsonValue();
    return json;
}

std::optional<Place> placeFromJson(const QJsonObject &json)
{
    const QGeoCoordinate place(json["latitude"].toDouble(NAN), json["longitude"].toDouble(NAN));
    return place.isValid() ? std::optional(placeOf(place)) : std::nullopt;
}

BearingEvent bearingFromJson(const QJsonObject &json, double offsetS, double reportedS)
{
    return {
        offsetS,
        reportedS,
        placeFromJson(json),
        json["bearing_deg"].toDouble(),
        json["error_deg"].toDouble(90),
        valueNamed(json["source"].toString(), BearingSource::Kraken).value_or(BearingSource::Typed),
        json["team"].toString().toStdString(),
        {},
        json["hex_id"].toString().toStdString(),
        json["error_stated"].toBool(true),
        json["given_magnetic"].toBool()};
}

CrossFix crossFixFromJson(const QJsonObject &json, double offsetS, double reportedS)
{
    CrossFix fix{offsetS, reportedS, json["bearings_used"].toInt()};
    fix.casualtyId = json["hex_id"].toString().toStdString();
    fix.driftKn = json["drift_kn"].toDouble(usualDriftKn);
    fix.driftChosen = json["drift_chosen"].toBool();
    fix.moved = json["moved"].toBool();
    using enum BearingVerdict::Use;
    for (const auto entry : json["doubted"].toArray()) {
        const QJsonObject one = entry.toObject();
        const QJsonValue residual = one["residual_deg"];
        fix.verdicts.push_back(
            {one["id"].toString().toStdString(),
             valueNamed(one["use"].toString(), Rejected).value_or(Rejected),
             residual.isDouble() ? std::optional(residual.toDouble()) : std::nullopt});
    }
    constexpr int mostGiven = 100'000;
    fix.verdicts.resize(std::clamp(json["bearings_given"].toInt(fix.bearingsUsed), 0, mostGiven),
                        {{}, Used});
    if (json.contains("bearing_deg"))
        fix.direction = bearingFromJson(json, offsetS, reportedS);
    else if (const std::optional<Place> centre = placeFromJson(json))
        fix.region = {*centre, json["semi_major_m"].toDouble(), json["semi_minor_m"].toDouble(),
                      json["orientation_deg"].toDouble()};
    return fix;
}

OwnPoint ownPointFromJson(const QJsonObject &json, double offsetS)
{
    return {offsetS, placeFromJson(json).value_or(Place()),
            json["level_db"].isDouble() ? std::optional(json["level_db"].toDouble())
                                        : std::nullopt};
}

} // namespace safet
