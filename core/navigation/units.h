#pragma once

// Numbers as the screen shows them. The decimal mark is always a point.

#include "core/events/search_events.h"

#include <QDateTime>
#include <QGeoCoordinate>

#include <optional>

namespace safet {

/// A frequency below this is an offset from an unknown centre.
constexpr double lowestRadioHz = 40e6;

enum class CoordinateFormat { Degrees, DegreesMinutes, DegreesMinutesSeconds, Utm, Mgrs };
enum class DistanceUnit { NauticalMiles, Kilometres };

struct Units
{
    CoordinateFormat coordinates = CoordinateFormat::Degrees;
    DistanceUnit distance = DistanceUnit::NauticalMiles;
    bool magnetic = false; ///< Bearings are shown so, wherever the variation is known.
    std::optional<double> variationDeg{};
    bool variationExpired = false;

    bool operator==(const Units &) const = default;
};

/// 38.99889° N, 38°59.933′ N or 38°59′56.0″ N. A grid has no latitude, and gives the first.
QString formatLatitude(double degrees, CoordinateFormat format);
QString formatLongitude(double degrees, CoordinateFormat format);
QString formatCoordinate(const QGeoCoordinate &coordinate, CoordinateFormat format);

QString formatDistance(double metres, DistanceUnit unit);       ///< 85 m, 1.24 NM
QString formatSpeed(double metresPerSecond, DistanceUnit unit); ///< 1.5 kn
QString formatBearing(double trueDeg, const Units &units = {}); ///< 047° T, 058° M
QString formatDuration(double seconds);                         ///< 42 s, 7 min 00 s, 3 h 05 min
QString formatMegahertz(double hertz, int decimals = 3);        ///< 121.650 MHz

} // namespace safet
