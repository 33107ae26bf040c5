#include "core/navigation/grid.h"

#include <GeographicLib/GeoCoords.hpp>
#include <QRegularExpression>

namespace safet {
namespace {

using GeographicLib::GeoCoords;
using GeographicLib::GeographicErr;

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

QGeoCoordinate utmPlace(int zone, QChar letter, double eastingM, double northingM)
{
    const GeoCoords place(zone, letter >= 'N', eastingM, northingM);
    // N and S may also stand for the hemisphere. As a band, S lies in the north.
    if (zoneOf(place).endsWith(letter) || letter == 'N')
        return {place.Latitude(), place.Longitude()};
    if (letter != 'S')
        return {};
    const GeoCoords south(zone, false, eastingM, northingM);
    return {south.Latitude(), south.Longitude()};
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

QGeoCoordinate parseGrid(const QString &text)
{
    static const QRegularExpression utm(
        R"(^(\d\d?) ?([C-X]) ?0?(\d{6}(?:\.\d+)?)(?: ?M? ?E)?,? (\d{1,8}(?:\.\d+)?)(?: ?M? ?N)?$)");
    static const QRegularExpression mgrs(
        R"(^\d{0,2} ?[A-Z] ?[A-Z]{2} ?(?:\d{4,10}|(\d{2,5}) (\d{2,5}))$)");
    QString plain = text.simplified().toUpper();
    try {
        if (const auto match = utm.match(plain); match.hasMatch())
            return utmPlace(match.captured(1).toInt(), match.captured(2)[0],
                            match.captured(3).toDouble(), match.captured(4).toDouble());
        if (const auto match = mgrs.match(plain);
            !match.hasMatch() || match.capturedLength(1) != match.capturedLength(2))
            return {};
        const GeoCoords place(plain.remove(' ').toStdString());
        return {place.Latitude(), place.Longitude()};
    } catch (const GeographicErr &) {
        return {};
    }
}

} // namespace safet
