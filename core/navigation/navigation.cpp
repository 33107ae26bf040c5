#include "core/navigation/navigation.h"

#include <cmath>
#include <complex>

#include <QtMath>

namespace safet {

QGeoCoordinate coordinateOf(const Position &position)
{
    return {position.latitudeDeg, position.longitudeDeg};
}

QGeoCoordinate coordinateOf(const Place &place)
{
    return {place.latitudeDeg, place.longitudeDeg};
}

OwnFix ownFixOf(const nmea::ShipFix &fix, bool typed)
{
    OwnFix own{coordinateOf(fix.place), typed, fix.courseDeg, fix.speedMps, {}};
    own.received.start();
    return own;
}

Place placeOf(const QGeoCoordinate &coordinate)
{
    return {coordinate.latitude(), coordinate.longitude()};
}

double wrappedDeg(double degrees)
{
    return std::fmod(std::fmod(degrees, 360) + 360, 360);
}

bool holds(const Region &region, const Place &place)
{
    const Course course = courseBetween(coordinateOf(region.centre), coordinateOf(place));
    const std::complex<double> offM =
        std::polar(course.rangeM, qDegreesToRadians(course.bearingDeg - region.orientationDeg));
    return std::hypot(offM.real() / region.semiMajorM, offM.imag() / region.semiMinorM) <= 1;
}

std::vector<Place> outlineOf(const Region &region)
{
    constexpr int corners = 48;
    std::vector<Place> outline;
    for (int i = 0; i <= corners; ++i) {
        const double angleRad = qDegreesToRadians(360.0 * (i % corners) / corners);
        const double alongM = region.semiMajorM * std::cos(angleRad);
        const double acrossM = -region.semiMinorM * std::sin(angleRad);
        outline.push_back(placeOf(
            coordinateOf(region.centre)
                .atDistanceAndAzimuth(std::hypot(alongM, acrossM),
                                      region.orientationDeg
                                          + qRadiansToDegrees(std::atan2(acrossM, alongM)))));
    }
    return outline;
}

Course courseBetween(const QGeoCoordinate &from, const QGeoCoordinate &to)
{
    return {from.distanceTo(to), from.azimuthTo(to)};
}

double uncertaintyM(const Position &position)
{
    // To the farthest corner of the cell that the coding leaves open.
    const QGeoCoordinate corner(
        position.latitudeDeg - std::copysign(position.uncertaintyDeg, position.latitudeDeg),
        position.longitudeDeg - std::copysign(position.uncertaintyDeg, position.longitudeDeg));
    return coordinateOf(position).distanceTo(corner);
}

} // namespace safet
