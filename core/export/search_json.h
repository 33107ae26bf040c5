#pragma once

// The events of a search, as they are printed and stored. Their times are not among these fields.

#include "core/events/search_events.h"

#include <QJsonArray>
#include <QJsonObject>

namespace safet {

QJsonObject placeToJson(const std::optional<Place> &place);
QJsonObject searchToJson(const BearingEvent &bearing);
QJsonObject searchToJson(const BearingVerdict &verdict);
QJsonObject searchToJson(const CrossFix &fix);
QJsonObject searchToJson(const OwnPoint &point);
/// Stored as its `doubted`. To list the bearings that were used too would store them all each time.
QJsonArray doubtedToJson(const CrossFix &fix);

std::optional<Place> placeFromJson(const QJsonObject &json);
BearingEvent bearingFromJson(const QJsonObject &json, double offsetS, double reportedS);
CrossFix crossFixFromJson(const QJsonObject &json, double offsetS, double reportedS);
OwnPoint ownPointFromJson(const QJsonObject &json, double offsetS);

} // namespace safet
