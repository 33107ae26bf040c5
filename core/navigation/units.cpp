#include "core/navigation/units.h"

#include "core/navigation/grid.h"

#include <QCoreApplication>

#include <cmath>

namespace safet {
namespace {

struct UnitWords
{
    Q_DECLARE_TR_FUNCTIONS(UnitWords)
};

QString padded(double value, int width, int decimals)
{
    return QString("%1").arg(value, width, 'f', decimals, QChar('0'));
}

/// Rounds once, in whole steps of the last digit, so that 59.9996′ carries into the degrees.
QString formatAngle(double degrees, CoordinateFormat format, const QString &hemisphere)
{
    const double size = std::abs(degrees);
    if (format == CoordinateFormat::Degrees || format >= CoordinateFormat::Utm)
        return QString("%1° %2").arg(padded(size, 0, 5), hemisphere);
    if (format == CoordinateFormat::DegreesMinutes) {
        const auto [whole, thousandths] = std::lldiv(std::llround(size * 60'000), 60'000);
        return QString("%1°%2′ %3").arg(whole).arg(padded(thousandths / 1000.0, 6, 3), hemisphere);
    }
    const auto [whole, rest] = std::lldiv(std::llround(size * 36'000), 36'000);
    const auto [minutes, tenths] = std::lldiv(rest, 600);
    return QString("%1°%2′%3″ %4")
        .arg(whole)
        .arg(padded(minutes, 2, 0), padded(tenths / 10.0, 4, 1), hemisphere);
}

} // namespace

QString formatLatitude(double degrees, CoordinateFormat format)
{
    return formatAngle(degrees, format, degrees < 0 ? "S" : "N");
}

QString formatLongitude(double degrees, CoordinateFormat format)
{
    return formatAngle(degrees, format, degrees < 0 ? "W" : "E");
}

QString formatCoordinate(const QGeoCoordinate &coordinate, CoordinateFormat format)
{
    if (format >= CoordinateFormat::Utm)
        return format == CoordinateFormat::Utm ? formatUtm(coordinate) : formatMgrs(coordinate);
    return formatLatitude(coordinate.latitude(), format) + ' '
         + formatLongitude(coordinate.longitude(), format);
}

QString formatDistance(double metres, DistanceUnit unit)
{
    const bool nautical = unit == DistanceUnit::NauticalMiles;
    const double value = metres / (nautical ? metresPerNauticalMile : 1000);
    if (value < (nautical ? 0.1 : 0.9995))
        return UnitWords::tr("%1 m").arg(std::lround(metres));
    const int decimals = value < 9.995 ? 2 : value < 99.95 ? 1 : 0;
    return (nautical ? UnitWords::tr("%1 NM") : UnitWords::tr("%1 km"))
        .arg(value, 0, 'f', decimals);
}

QString formatSpeed(double metresPerSecond, DistanceUnit unit)
{
    const double metresPerHour = metresPerSecond * 3600;
    return unit == DistanceUnit::NauticalMiles
             ? UnitWords::tr("%1 kn").arg(metresPerHour / metresPerNauticalMile, 0, 'f', 1)
             : UnitWords::tr("%1 km/h").arg(metresPerHour / 1000, 0, 'f', 1);
}

QString formatBearing(double trueDeg, const Units &units)
{
    const bool magnetic = units.magnetic && units.variationDeg;
    const double degrees = magnetic ? trueDeg - *units.variationDeg : trueDeg;
    //: A magnetic bearing, and a true one
    const QString text = magnetic ? UnitWords::tr("%1° M") : UnitWords::tr("%1° T");
    return text.arg(padded((std::lround(degrees) % 360 + 360) % 360, 3, 0))
         + (magnetic && units.variationExpired ? "?" : "");
}

QString formatDuration(double seconds)
{
    const auto [minutes, rest] = std::lldiv(std::llround(std::max(seconds, 0.0)), 60);
    if (minutes == 0)
        return UnitWords::tr("%1 s").arg(rest);
    if (minutes < 60)
        return UnitWords::tr("%1 min %2 s").arg(minutes).arg(padded(rest, 2, 0));
    return UnitWords::tr("%1 h %2 min").arg(minutes / 60).arg(padded(minutes % 60, 2, 0));
}

QString formatMegahertz(double hertz, int decimals)
{
    return QString("%1 MHz").arg(hertz / 1e6, 0, 'f', decimals);
}

} // namespace safet
