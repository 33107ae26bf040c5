#pragma once

#include "core/message/message.h"
#include "core/nmea/own_ship.h"

#include <QElapsedTimer>
#include <QGeoCoordinate>

namespace safet {

/// Where this receiver is.
struct OwnFix
{
    /// A boat at 20 knots has gone 300 m in this time.
    static constexpr double staleAfterS = 30;

    QGeoCoordinate coordinate;
    bool typed = false;
    std::optional<double> courseDeg;
    std::optional<double> speedMps;
    QElapsedTimer received;

    double ageS() const { return received.isValid() ? received.elapsed() / 1000.0 : 0; }
    /// The GPS has stopped giving fixes. A typed position holds until it is changed.
    bool stale() const { return !typed && ageS() > staleAfterS; }
};

/// As received just now.
OwnFix ownFixOf(const nmea::ShipFix &fix, bool typed = false);

/// Along the great circle.
struct Course
{
    double rangeM = 0;
    double bearingDeg = 0; ///< True.
};

QGeoCoordinate coordinateOf(const Position &position);
QGeoCoordinate coordinateOf(const Place &place);
Place placeOf(const QGeoCoordinate &coordinate);
/// From 0 up to 360.
double wrappedDeg(double degrees);
bool holds(const Region &region, const Place &place);

/// A closed line.
std::vector<Place> outlineOf(const Region &region);
Course courseBetween(const QGeoCoordinate &from, const QGeoCoordinate &to);

/// How far from `position` the beacon may be, by its coding alone.
double uncertaintyM(const Position &position);

} // namespace safet
