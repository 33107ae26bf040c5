#include "core/typed/bearing_text.h"

#include "core/typed/words.h"

namespace safet {
namespace {

QString tidyAngle(const QString &text)
{
    static const QRegularExpression degrees(words::degrees);
    static const QRegularExpression about(R"(\+ ?/? ?-)");
    static const QRegularExpression noise(R"([()\[\]]|^'|(?<=[A-Z])\.)");
    return plainText(text)
        .replace(degrees, "°")
        .replace(about, "±")
        .replace(noise, " ")
        .simplified();
}

constexpr QLatin1StringView anyNumber(R"((?:\d+(?:[.,]\d*)?|\.\d+)(?:E[-+]?\d+)?)");

} // namespace

Reading<North> readNorth(const QString &text)
{
    const auto spelt = [](const QString &names) {
        return wholly(QString("°? ?(?:(?:%1) ?)?(?:%2)(?: ?(?:%1))?").arg(words::north, names));
    };
    static const QRegularExpression magnetic = spelt(words::magnetic + "|MAG[A-Z]*|M[AG]?");
    static const QRegularExpression geographic = spelt(words::geographic + "|TRU?|T|VERD|V|GEO");
    const QString tidy = tidyAngle(text);
    if (tidy.contains(magnetic))
        return {North::Magnetic};
    if (tidy.contains(geographic))
        return {North::True};
    return {
        .cause =
            TypedWords::tr("the reference %1 is neither true nor magnetic").arg(quotedText(text))};
}

Reading<double> readDoubt(const QString &text)
{
    static const QRegularExpression form = wholly(QString("[±+]? ?(%1) ?°?").arg(anyNumber));
    const double degrees = decimalIn(form.match(tidyAngle(text)).captured(1));
    if (degrees >= 0.01 && degrees <= 90)
        return {degrees};
    return {.cause = TypedWords::tr("the error %1 is no number of degrees from 0.01 to 90")
                         .arg(quotedText(text))};
}

Reading<TypedBearing> readBearing(const QString &text)
{
    static const QRegularExpression form =
        wholly(QString(R"((?<before>[A-Z]*) ?\+?(?<degrees>%1) ?(?:° ?(?:(?<minutes>[0-5]?\d)')?)?)"
                       R"((?<after>[A-Z ]*)(?<doubt>± ?[\d.,]+ ?°?)?(?<last>[A-Z ]*))")
                   .arg(anyNumber));
    static const QRegularExpression quadrant = wholly("([NS]) ?([EWO])(.*)");
    const auto match = form.match(tidyAngle(text));
    TypedBearing bearing{decimalIn(match.captured("degrees"))
                         + match.captured("minutes").toInt() / 60.0};
    QString north =
        (match.captured("before") + match.captured("after") + match.captured("last")).trimmed();
    // A surveyor's N 45 E.
    if (const auto turn = quadrant.match(north);
        turn.hasMatch() && match.capturedLength("before") == 1 && bearing.degrees <= 90) {
        const double fromNorthDeg =
            turn.captured(1) == "N" ? bearing.degrees : 180 - bearing.degrees;
        bearing.degrees = turn.captured(2) == "E" ? fromNorthDeg : 360 - fromNorthDeg;
        north = turn.captured(3);
    }
    if (!match.hasMatch() || bearing.degrees > 360)
        return {
            .cause =
                TypedWords::tr("the bearing %1 is no number from 0 to 360").arg(quotedText(text))};
    bearing.north = readNorth(north).value;
    if (!north.isEmpty() && !bearing.north)
        return {.cause = TypedWords::tr("the bearing %1 is neither in degrees true nor magnetic")
                             .arg(quotedText(text))};
    if (match.hasCaptured("doubt")) {
        const Reading<double> doubt = readDoubt(match.captured("doubt"));
        if (!doubt)
            return {.cause = doubt.cause};
        bearing.doubtDeg = doubt.value;
    }
    return {bearing};
}

} // namespace safet
