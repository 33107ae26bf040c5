#pragma once

// The words for bearings, and for places that no beacon has sent. All are translated.

#include "core/navigation/units.h"
#include "core/search/destination.h"

namespace safet {

QString sourceText(const BearingEvent &bearing);                           ///< Who or what took it.
QString bearingText(const BearingEvent &bearing, const Units &units = {}); ///< 047° T ± 5°
QString placeText(const std::optional<Place> &place, const Units &units = {});
/// ESTIMATE ≈ 38.99889° N 76.84111° W ±680 m, from 7 of 8 bearings; or why there is none, and what
/// would help.
QString crossFixText(const CrossFix &fix, const Units &units = {});
/// "7 of 8". Empty if all were used.
QString usedCountText(const CrossFix &fix);
/// Whether the beacon was taken to lie still or to drift, and why.
QString driftAssumedText(const CrossFix &fix, const Units &units = {});
/// REJECTED, 41° off; or REVERSED. Empty for one that was used as it is.
QString verdictText(const BearingVerdict &verdict);

/// ESTIMATE, ALERT, or what the beacon is.
QString destinationName(const Destination &destination);
/// With ≈ and its uncertainty, unless it is a beacon's fine position.
QString destinationPlaceText(const Destination &destination, const Units &units);
QString alertMatchText();

} // namespace safet
