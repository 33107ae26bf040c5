#include "core/export/search_json.h"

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
    json["source"] = qNameOf(bearing.source);
    json["team"] = textOrNull(bearing.team);
    json["hex_id"] = textOrNull(bearing.casualtyId);
    return json;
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
    json["hex_id"] = textOrNull(fix.casualtyId);
    return json;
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
        json["hex_id"].toString().toStdString()};
}

CrossFix crossFixFromJson(const QJsonObject &json, double offsetS, double reportedS)
{
    CrossFix fix{offsetS, reportedS, json["bearings_used"].toInt()};
    fix.casualtyId = json["hex_id"].toString().toStdString();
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
