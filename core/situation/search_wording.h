#pragma once

// The words for bearings, and for places that no beacon has sent. All are translated.

#include "core/navigation/units.h"
#include "core/search/destination.h"

namespace safet {

QString sourceText(const BearingEvent &bearing);                           ///< Who or what took it.
QString bearingText(const BearingEvent &bearing, const Units &units = {}); ///< 047° T ± 5°
QString placeText(const std::optional<Place> &place, const Units &units = {});
/// ESTIMATE ≈ 38.99889° N 76.84111° W ±680 m, from 8 bearings; or that they do not cross.
QString crossFixText(const CrossFix &fix, const Units &units = {});
/// ESTIMATE, ALERT, or what the beacon is.
QString destinationName(const Destination &destination);
/// With ≈ and its uncertainty, unless it is a beacon's fine position.
QString destinationPlaceText(const Destination &destination, const Units &units);
QString alertMatchText();

} // namespace safet
