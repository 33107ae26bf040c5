#include "core/typed/grid_text.h"

#include "core/typed/words.h"

#include <GeographicLib/GeoCoords.hpp>

namespace safet {
namespace {

using GeographicLib::GeoCoords;

Place placeOfGrid(const GeoCoords &grid)
{
    return {grid.Latitude(), grid.Longitude()};
}

/// In degrees; negative inside it. Bands are 8° tall, and the last 12°.
double outsideBandDeg(double latitudeDeg, QChar band)
{
    const double southDeg = -80 + 8.0 * QStringView(u"CDEFGHJKLMNPQRSTUVWX").indexOf(band);
    return std::max(southDeg - latitudeDeg, latitudeDeg - southDeg - (band == u'X' ? 12 : 8));
}

/// `side` is a band's letter, a hemisphere's name, or nothing.
Reading<Place> utmPlace(const QString &quote, int zone, const QString &side, double eastingM,
                        double northingM, int north)
{
    constexpr double roundingDeg = 0.01;
    constexpr double nextBandDeg = 8;
    static const QRegularExpression southern = wholly(words::south);
    const auto in = [&](bool northern) {
        return placeOfGrid(GeoCoords(zone, northern, eastingM, northingM));
    };
    if (side.isEmpty() && north == 0)
        return {.cause =
                    TypedWords::tr("%1 names no band or hemisphere after its zone").arg(quote)};
    if (side.isEmpty() || (side == "S" && north < 0))
        return {in(north > 0)};
    if (side.size() > 1 || side == "N")
        return {in(!side.contains(southern))};

    const Place place = in(side[0] >= u'N');
    const double outsideDeg = outsideBandDeg(place.latitudeDeg, side[0]);
    if (outsideDeg < roundingDeg)
        return {place};
    if (side != "S")
        return {.cause = TypedWords::tr("the northing of %1 is not in band %2").arg(quote, side)};
    // S is a northern band, but also stands for the south. Next to that band, it may be a slip.
    if (outsideDeg > nextBandDeg)
        return {.value = in(false),
                .caveat = TypedWords::tr("the northing is not in band S, so S is taken as the "
                                         "southern hemisphere")};
    return {.cause = TypedWords::tr("the northing of %1 is not in band S: give its band, or write "
                                    "\"south\" for the hemisphere")
                         .arg(quote)};
}

} // namespace

std::optional<Reading<Place>> readGrid(const QString &text, Hemispheres named)
{
    static const QRegularExpression label(R"(^(?:(?:UTM|MGRS|USNG|ZON[EA]|FUSEAU|HUSO)[ :]*)+)");
    static const QString metres =
        R"([ ,;/]*(?:[EX][ :=]*)?(\d{6,7}(?:[.,]\d{1,9})?)(?: ?M? ?E| ?M)?[ ,;/]+)"
        R"((?:[NY][ :=]*)?(\d{1,8}(?:[.,]\d+)?)(?: ?M? ?N| ?M)?)";
    static const QRegularExpression utm = wholly(
        QString(R"((0?[1-9]|[1-9]\d)(?!\d) ?(%1|%2|[C-HJ-NP-X]|))").arg(words::north, words::south)
        + metres);
    static const QRegularExpression polar = wholly("([ABYZ])" + metres);
    static const QRegularExpression mgrs =
        wholly(R"((?:\d\d? ?[C-X]|[ABYZ]) ?[A-Z]{2} ?(?:(\d{1,10})|(\d{1,5}) (\d{1,5})))");
    QString plain = plainText(text).simplified().remove(label);
    const QString quote = quotedText(text);
    try {
        if (const auto match = utm.match(plain); match.hasMatch())
            return utmPlace(quote, match.captured(1).toInt(), match.captured(2),
                            decimalIn(match.captured(3)), decimalIn(match.captured(4)),
                            named.north);
        if (const auto match = polar.match(plain); match.hasMatch())
            return Reading<Place>{
                placeOfGrid(GeoCoords(0, match.captured(1) >= "Y", decimalIn(match.captured(2)),
                                      decimalIn(match.captured(3))))};
        const auto match = mgrs.match(plain);
        if (!match.hasMatch())
            return std::nullopt;
        const qsizetype digits = match.capturedLength(1) + 2 * match.capturedLength(2);
        if (match.capturedLength(2) != match.capturedLength(3) || digits % 2 != 0 || digits < 4)
            return Reading<Place>{
                .cause = TypedWords::tr("%1 needs as many digits north as east, and at least two")
                             .arg(quote)};
        return Reading<Place>{placeOfGrid(GeoCoords(plain.remove(u' ').toStdString()))};
    } catch (const GeographicLib::GeographicErr &) {
        return Reading<Place>{.cause = TypedWords::tr("%1 is no place on its grid").arg(quote)};
    }
}

} // namespace safet
