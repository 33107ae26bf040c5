#include "core/typed/position_text.h"

#include "core/navigation/navigation.h"
#include "core/typed/grid_text.h"
#include "core/typed/words.h"

#include <cmath>

namespace safet {
namespace {

constexpr qsizetype longestPosition = 120;

struct Axis
{
    QStringView letters; ///< The positive hemisphere's, then the negative one's.
    int limitDeg;
    int digits; ///< Of the degrees, where they run on into the minutes.
};
constexpr Axis latitudeAxis{u"NS", 90, 2};
constexpr Axis longitudeAxis{u"EW", 180, 3};

enum class Flaw { None, Form, SignAndLetter, Sixty, TooLarge, RunTogether };

struct Angle
{
    Flaw flaw = Flaw::Form;
    double degrees = 0;
};

/// Only numbers, signs, the marks ° ' ", the letters NSEW and the labels LAT and LON are left of a
/// position.
QString tidyPosition(const QString &text)
{
    const auto word = [](const QString &pattern) {
        return QRegularExpression("(?<![A-Z])(?:" + pattern + ")(?![A-Z])");
    };
    static const std::pair<QRegularExpression, QString> spellings[] = {
        {QRegularExpression(R"(^GEO:|[()\[\]]|^'|\.$)"), " "},
        {QRegularExpression(R"((\d)D ?([\d.,]+)M ?([\d.,]+)S)"), R"(\1°\2'\3")"},
        {word(words::degrees + "|D"), "°"},
        {word("MINUT[EO]S?|MINS?|MN|M"), "'"},
        {word("SECONDE?S?|SEGUNDOS?|SECS?|SEG"), "\""},
        {word(words::north), "N"},
        {word(words::south), "S"},
        {word(words::east), "E"},
        {word(words::west), "W"},
        {word(words::latitude), "LAT"},
        {word(words::longitude), "LON"},
        {QRegularExpression(R"((LAT|LON)[ .:=]*)"), R"(\1 )"},
        {QRegularExpression(R"((?<=\d)\*)"), "°"},
        // Navigators put the mark over the point: 14'.958.
        {QRegularExpression(R"((?<![.,\d])(\d+)(['"°])\.(\d+))"), R"(\1.\3\2)"},
        {QRegularExpression(R"((° ?\d+)',(\d+)(?= ?[NSEW]|$))"), R"(\1.\2')"},
        {QRegularExpression(R"((?<![.\d])(\d+)\.(\d\d\.\d{3,})(?![.\d]))"), R"(\1°\2)"}};
    static const QRegularExpression exponent(R"((?<![\d.])\d(?:[.,]\d+)?E[-+]\d\d?(?![\d.]))");
    QString tidy = plainText(text.left(longestPosition + 1)).simplified();
    for (auto match = exponent.match(tidy); match.hasMatch(); match = exponent.match(tidy))
        tidy.replace(match.capturedStart(), match.capturedLength(),
                     QString::number(decimalIn(match.captured()), 'f', 9));
    for (const auto &[spelling, plain] : spellings)
        tidy.replace(spelling, plain);
    return text.size() > longestPosition ? QString() : tidy.simplified();
}

/// Cuts 4414.958 into 44 and 14.958, and 0724633 into 072, 46 and 33. Empty if it could be cut in
/// two ways.
QStringList unpacked(const QString &number, qsizetype wholeDigits, const Axis &axis)
{
    const qsizetype lead = 2 + wholeDigits % 2;
    if (lead > axis.digits || wholeDigits > 7
        || (axis.digits == 3 && wholeDigits == 6 && number < "2"))
        return {};
    if (wholeDigits < 6)
        return {number.left(lead), number.mid(lead)};
    return {number.left(lead), number.mid(lead, 2), number.mid(lead + 2)};
}

/// A slipped decimal point looks like degrees that run on into minutes, so that form needs a
/// hemisphere, or `packed`.
Angle angleOf(QString text, const Axis &axis, int named, bool packed = false)
{
    static const QRegularExpression inner(R"(^(\d{1,3})°?([NSEW])(\d\d(?:[.,]\d+)?)'?$)");
    static const QRegularExpression form =
        wholly(R"((?<before>[NSEW]?) ?(?<sign>[-+]?) ?(?<d>\d+(?:[.,]\d*)?|\.\d+))"
               R"((?:(?:[ °:]+|-)(?<m>\d+(?:[.,]\d*)?)(?:(?:[ ':]+|-)(?<s>\d+(?:[.,]\d*)?))?)?)"
               R"([ °'"]*(?<after>[NSEW]?))");
    static const QRegularExpression point("[.,]");
    const auto match = form.match(text.replace(inner, R"(\1 \3\2)").trimmed());
    const QString letter = match.captured("before") + match.captured("after");
    if (!match.hasMatch() || letter.size() > 1 || !axis.letters.contains(letter))
        return {};
    const QString sign = match.captured("sign");
    QStringList parts{match.captured("d"), match.captured("m"), match.captured("s")};
    parts.removeAll(QString());
    if (parts.first(parts.size() - 1).join(QString()).contains(point))
        return {};
    // "-76 W" could mean either side.
    if (!sign.isEmpty() && !letter.isEmpty())
        return {Flaw::SignAndLetter};

    if (const qsizetype digits = (parts[0] + u'.').indexOf(point);
        digits > 3 && parts.size() == 1) {
        parts = unpacked(parts[0], digits, axis);
        if (parts.isEmpty() || (letter.isEmpty() && named == 0 && !packed))
            return {Flaw::RunTogether};
    }
    double size = 0;
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (i > 0 && decimalIn(parts[i]) >= 60)
            return {Flaw::Sixty};
        size += decimalIn(parts[i]) / std::pow(60, i);
    }
    const bool negative =
        letter.isEmpty() ? sign == "-" || named < 0 : letter[0] == axis.letters[1];
    return {size > axis.limitDeg ? Flaw::TooLarge : Flaw::None, negative ? -size : size};
}

QString causeOf(Flaw flaw, const Axis &axis, const QString &text)
{
    const bool latitude = &axis == &latitudeAxis;
    const QString quote = quotedText(text);
    switch (flaw) {
    case Flaw::SignAndLetter:
        return TypedWords::tr("%1 has both a sign and a hemisphere: give one").arg(quote);
    case Flaw::Sixty:
        return TypedWords::tr("%1 has 60 or more minutes or seconds").arg(quote);
    case Flaw::TooLarge:
        return (latitude ? TypedWords::tr("%1 has a latitude over 90°")
                         : TypedWords::tr("%1 has a longitude over 180°"))
            .arg(quote);
    case Flaw::RunTogether:
        return TypedWords::tr("it is not clear where the degrees of %1 end: put a space there")
            .arg(quote);
    default:
        return (latitude ? TypedWords::tr("%1 is no latitude")
                         : TypedWords::tr("%1 is no longitude"))
            .arg(quote);
    }
}

Reading<double> readAxis(const QString &text, const Axis &axis, int named, bool packed = false)
{
    static const QRegularExpression bracketed(R"(^\s*\([\d.,]+\)\s*$)");
    if (text.contains(bracketed))
        return {.cause =
                    TypedWords::tr(
                        "the brackets of %1 may stand for a minus: give a sign or a hemisphere")
                        .arg(quotedText(text))};
    const QString label = &axis == &latitudeAxis ? "LAT " : "LON ";
    const Angle angle = angleOf(tidyPosition(text).remove(label), axis, named, packed);
    if (angle.flaw != Flaw::None)
        return {.cause = causeOf(angle.flaw, axis, text)};
    return {angle.degrees};
}

/// Every way to cut a tidy position into its latitude and its longitude.
std::vector<std::pair<QString, QString>> cutsOf(const QString &tidy)
{
    static const QRegularExpression labelled =
        wholly("(?|(LAT) (.*?)[ ,;/]*LON (.*)|(LON) (.*?)[ ,;/]*LAT (.*))");
    static const QRegularExpression gap(
        R"( ?[,;/] ?|(?<=[NSEW])(?: - |-)(?=.*[NSEW])| ?- ?(?=[NSEW])| |)"
        R"((?<=[NSEW])(?=[-\dNSEW])|(?<=[\d°'"])(?=[NSEW]))");
    static const QRegularExpression eastFirst("[EW].*[NS]");
    if (const auto match = labelled.match(tidy); match.hasMatch()) {
        const bool swapped = match.captured(1) == "LON";
        return {{match.captured(swapped ? 3 : 2), match.captured(swapped ? 2 : 3)}};
    }
    std::vector<std::pair<QString, QString>> cuts;
    for (const QRegularExpressionMatch &match : gap.globalMatch(tidy)) {
        auto &cut =
            cuts.emplace_back(tidy.left(match.capturedStart()), tidy.mid(match.capturedEnd()));
        if (tidy.contains(eastFirst))
            std::swap(cut.first, cut.second);
    }
    return cuts;
}

double apartM(const Place &one, const Place &other)
{
    return coordinateOf(one).distanceTo(coordinateOf(other));
}

/// The question to which the answer would bring a place near the other. Empty if none would.
QString likelySlip(const Place &place, const Place &other)
{
    constexpr double muchNearer = 5;
    const auto [north, east] = place;
    const std::pair<Place, QString> slips[] = {
        {{north, -east},
         east > 0 ? TypedWords::tr("Is the longitude west?")
                  : TypedWords::tr("Is the longitude east?")},
        {{-north, east},
         north > 0 ? TypedWords::tr("Is the latitude south?")
                   : TypedWords::tr("Is the latitude north?")},
        {{-north, -east}, TypedWords::tr("Are both hemispheres the other ones?")},
        {{std::clamp(east, -90.0, 90.0), north},
         TypedWords::tr("Are latitude and longitude swapped?")}};
    const auto missM = [&](const auto &slip) { return apartM(slip.first, other); };
    const auto *best = std::ranges::min_element(slips, {}, missM);
    return missM(*best) * muchNearer < apartM(place, other) ? best->second : QString();
}

} // namespace

Reading<double> readLatitude(const QString &text, Hemispheres named)
{
    return readAxis(text, latitudeAxis, named.north);
}

Reading<double> readLongitude(const QString &text, Hemispheres named)
{
    return readAxis(text, longitudeAxis, named.east);
}

Reading<Place> readPosition(const QString &latitude, const QString &longitude, Hemispheres named)
{
    // The decimal point does not slip in both at once.
    static const QRegularExpression runOn(R"(^\D*\d{4,5}[.,]\d)");
    const bool packed = latitude.contains(runOn) && longitude.contains(runOn);
    const Reading<double> north = readAxis(latitude, latitudeAxis, named.north, packed);
    const Reading<double> east = readAxis(longitude, longitudeAxis, named.east, packed);
    if (!north || !east)
        return {.cause = north ? east.cause : north.cause};
    return {Place{*north, *east}};
}

Reading<Place> readPosition(const QString &text, Hemispheres named)
{
    if (const std::optional<Reading<Place>> grid = readGrid(text, named))
        return *grid;
    std::optional<Place> found;
    QString cause = TypedWords::tr("%1 is no position").arg(quotedText(text));
    for (const auto &[latitude, longitude] : cutsOf(tidyPosition(text))) {
        const Angle north = angleOf(latitude, latitudeAxis, named.north);
        const Angle east = angleOf(longitude, longitudeAxis, named.east);
        const Place place{north.degrees, east.degrees};
        if (north.flaw == Flaw::Form || east.flaw == Flaw::Form)
            continue;
        if (north.flaw != Flaw::None)
            cause = causeOf(north.flaw, latitudeAxis, text);
        else if (east.flaw != Flaw::None)
            cause = causeOf(east.flaw, longitudeAxis, text);
        else if (found && *found != place)
            return {.cause = TypedWords::tr("it is not clear where the latitude of %1 ends: put N "
                                            "or S there")
                                 .arg(quotedText(text))};
        else
            found = place;
    }
    return {found, found ? QString() : cause};
}

bool liesAContinentFrom(const Place &place, const Place &other)
{
    // Near Greenwich or the equator, the wrong hemisphere is less far off.
    constexpr double continentM = 1000e3;
    constexpr double beyondAnyHomerM = 400e3;
    const double distanceM = apartM(place, other);
    return distanceM > continentM
        || (distanceM > beyondAnyHomerM && !likelySlip(place, other).isEmpty());
}

QString farPlaceQuestion(const Place &place, const Place &other, const QString &otherName,
                         DistanceUnit unit)
{
    if (!liesAContinentFrom(place, other))
        return {};
    //: A distance; then "the boat" or "the other rows"
    const QString distance = TypedWords::tr("It lies %1 from %2.");
    return (distance.arg(formatDistance(apartM(place, other), unit), otherName) + u' '
            + likelySlip(place, other))
        .trimmed();
}

} // namespace safet
