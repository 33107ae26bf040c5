#include "core/navigation/grid.h"

#include <GeographicLib/GeoCoords.hpp>

namespace safet {
namespace {

using GeographicLib::GeoCoords;

constexpr int mgrsDigits = 5;

QString mgrsOf(const GeoCoords &place)
{
    return QString::fromStdString(place.MGRSRepresentation(0));
}

/// The zone and its band, such as 18S. Near a pole there is only a letter.
QString zoneOf(const GeoCoords &place)
{
    return mgrsOf(place).chopped(2 + 2 * mgrsDigits);
}

} // namespace

QString formatUtm(const QGeoCoordinate &coordinate)
{
    const GeoCoords place(coordinate.latitude(), coordinate.longitude());
    return QString("%1 %2 %3")
        .arg(zoneOf(place))
        .arg(std::lround(place.Easting()))
        .arg(std::lround(place.Northing()));
}

QString formatMgrs(const QGeoCoordinate &coordinate)
{
    const GeoCoords place(coordinate.latitude(), coordinate.longitude());
    const QString square = mgrsOf(place).right(2 + 2 * mgrsDigits);
    return QStringList{zoneOf(place), square.left(2), square.mid(2, mgrsDigits),
                       square.right(mgrsDigits)}
        .join(' ');
}

} // namespace safet
