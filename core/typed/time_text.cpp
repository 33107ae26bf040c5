// The date is cut out of the text, and what is left must be a time of day.

#include "core/typed/time_text.h"

#include "core/typed/words.h"

#include <QMap>
#include <QTimeZone>

#include <cmath>

namespace safet {
namespace {

const QStringList &monthNames()
{
    static const QStringList names{"JANUARY|JANVIER|JANV?|ENERO|ENE",
                                   "FEBRUARY|FEVRIER|FEBRERO|FEVR?|FEB",
                                   "MARCH|MARZO|MARS?",
                                   "APRIL|AVRIL|ABRIL|APR|AVR|ABR",
                                   "MAYO?|MAI",
                                   "JUNIO|JUNE?|JUIN",
                                   "JUILLET|JULIO|JULY?|JUIL",
                                   "AUGUST|AGOSTO|AOUT?|AUG|AGO",
                                   "SEPTEMB(?:ER|RE)|SEPTIEMBRE|SEPT?",
                                   "OCTOB(?:ER|RE)|OCTUBRE|OCT",
                                   "NOVEMB(?:ER|RE)|NOVIEMBRE|NOV",
                                   "DECEMB(?:ER|RE)|DICIEMBRE|DEC|DIC"};
    return names;
}

int monthOf(const QString &text)
{
    for (int month = 1; month <= 12 && !text.isEmpty() && text[0].isLetter(); ++month) {
        if (monthNames()[month - 1].contains(text.left(4)))
            return month;
    }
    return text.toInt();
}

/// A year or a month of 0 is not known.
QDate nearestDate(int year, int month, int day, QDate near)
{
    if (year != 0)
        return {year < 70 ? 2000 + year : year < 100 ? 1900 + year : year, month, day};
    QDate best;
    for (const int step : {0, -1, 1}) {
        const QDate around = month == 0 ? near.addMonths(step) : near.addYears(step);
        const QDate date(around.year(), month == 0 ? around.month() : month, day);
        if (date.isValid()
            && (!best.isValid() || std::abs(near.daysTo(date)) < std::abs(near.daysTo(best))))
            best = date;
    }
    return best;
}

/// Cuts it out of the text. It may be an invalid one.
void takeDate(QString &text, TypedTime &typed, const TimeHints &hints)
{
    static const QString month = "(?<m>" + monthNames().join(u'|') + R"()(?![A-Z])\.?)";
    static const QString day = R"((?<![\d:.H])(?<d>\d\d?)(?:ST|ND|RD|TH|ER)?)";
    static const QString year = R"((?:[-/ ,]*(?<y>(?:19|20)?\d\d)(?![\d:HZ]|\.\d| ?[AP]M))?)";
    static const QRegularExpression forms[] = {
        QRegularExpression(R"((?<!\d)(?<y>\d{4})[-/.](?<m>\d\d?)[-/.](?<d>\d\d?)(?!\d))"),
        QRegularExpression(R"(^(?<y>(?:19|20)\d\d)(?<m>\d\d)(?<d>\d\d)(?!\d))"),
        QRegularExpression(
            R"((?<!\d)(?<d>\d\d?)(?<mark>[-/.])(?<m>\d\d?)\k<mark>(?<y>\d{4}|\d\d)(?!\d))"),
        QRegularExpression(R"((?<!\d)(?<d>\d\d?)(?<mark>/)(?<m>\d\d?)(?![\d/]))"),
        QRegularExpression(R"(^(?<y>(?:19|20)\d\d)[-/ ])" + month + R"([-/ ](?<d>\d\d?)(?!\d))"),
        QRegularExpression(day + "[-/ ]?" + month + year),
        QRegularExpression(month + " ?" + day + R"((?!\d))" + year)};
    for (const QRegularExpression &form : forms) {
        const auto match = form.match(text);
        if (!match.hasMatch())
            continue;
        const int y = match.captured("y").toInt();
        const int m = monthOf(match.captured("m"));
        const int d = match.captured("d").toInt();
        const bool eitherWay = match.hasCaptured("mark") && match.captured("mark") != ".";
        typed.dayAndMonthMaySwap = eitherWay && d <= 12 && m <= 12 && d != m;
        const bool swapped = typed.dayAndMonthMaySwap ? hints.monthFirst : eitherWay && m > 12;
        typed.date = m == 0 || d == 0
                       ? QDate()
                       : nearestDate(y, swapped ? d : m, swapped ? m : d, hints.near);
        text =
            (text.left(match.capturedStart()) + u' ' + text.mid(match.capturedEnd())).simplified();
        return;
    }
}

/// False if the text is no time of day.
bool takeTimeOfDay(const QString &text, TypedTime &typed)
{
    static const QMap<QString, double> zoneHours{
        {"Z", 0},      {"ZULU", 0},  {"UTC", 0},   {"UT", 0},    {"GMT", 0},   {"TU", 0},
        {"WET", 0},    {"WEST", 1},  {"BST", 1},   {"CET", 1},   {"CEST", 2},  {"NST", -3.5},
        {"NDT", -2.5}, {"AST", -4},  {"ADT", -3},  {"EST", -5},  {"EDT", -4},  {"CST", -6},
        {"CDT", -5},   {"MST", -7},  {"MDT", -6},  {"PST", -8},  {"PDT", -7},  {"AKST", -9},
        {"AKDT", -8},  {"HST", -10}, {"AEST", 10}, {"AEDT", 11}, {"NZST", 12}, {"NZDT", 13}};
    static const QRegularExpression form = wholly(
        R"([-T, ]*(?|(\d\d?)(?:[:.]| ?H ?)(\d\d)(?:(?:[:.]| ?M(?:I?N)? ?)(\d\d(?:[.,]\d+)?)S?)?)"
        R"(|(\d\d?)(\d\d)|(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)|(\d\d?)(?= ?(?:H|[AP]\.? ?M))))"
        R"((?: ?(?:HOURS|HORAS|HEURES?|HRS?|HS?|MI?N)\b)?(?: ?(?<half>[AP])\.? ?M\.?)?)"
        R"( ?(?:LOCALE?|LOC|LCL|LT|HL|L|(?<zone>[A-Z]{1,4}))? ?(?:(?<sign>[-+])(?<h>[01]?\d):?(?<m>[0-5]\d)?)?[, ]*)");
    const auto match = form.match(text);
    int hour = match.captured(1).toInt();
    if (match.hasCaptured("half") && hour < 24)
        hour = (hour > 12 || match.captured("half") == "P" ? 12 : 0) + hour % 12;
    const int minute = match.captured(2).toInt();
    const double second = decimalIn(match.captured(3));
    if (hour == 24 && minute == 0) {
        hour = 0;
        typed.date = typed.date ? std::optional(typed.date->addDays(1)) : std::nullopt;
    }
    const QString zone = match.captured("zone");
    if (!match.hasMatch() || !QTime::isValid(hour, minute, 0) || second >= 61
        || (!zone.isEmpty() && !zoneHours.contains(zone)))
        return false;
    typed.time = QTime(hour, minute)
                     .addMSecs(static_cast<int>(std::lround(1000 * std::min(second, 59.999))));
    if (!zone.isEmpty() || match.hasCaptured("sign"))
        typed.zoneS = static_cast<int>(3600 * zoneHours.value(zone))
                    + (match.captured("sign") == "-" ? -60 : 60)
                          * (60 * match.captured("h").toInt() + match.captured("m").toInt());
    return true;
}

/// A cell that has lost its format shows days since the end of 1899.
std::optional<TypedTime> spreadsheetTime(const QString &text)
{
    static const QRegularExpression serial = wholly(R"([3-6]\d{4}([.,]\d+)?|0([.,]\d{3,}))");
    const auto match = serial.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QDateTime moment = QDate(1899, 12, 30)
                                 .startOfDay(QTimeZone::utc())
                                 .addSecs(std::llround(86400 * decimalIn(text)));
    return TypedTime{match.lastCapturedIndex() > 0 ? std::optional(moment.time()) : std::nullopt,
                     match.hasCaptured(2) ? std::nullopt : std::optional(moment.date())};
}

} // namespace

QDateTime TypedTime::utc() const
{
    return QDateTime(date.value_or(QDate()), time.value_or(QTime(0, 0)), QTimeZone::utc())
        .addSecs(-zoneS.value_or(0));
}

Reading<TypedTime> readTime(const QString &text, const TimeHints &hints)
{
    static const QRegularExpression filler(
        R"(^'|[()]|\b(?:AT|ON|OF|LE|EL|DEL?|A LAS?|A(?= \d)|(?:MON|TUES?|WED(?:NES)?|THU(?:RS)?|FRI|SAT(?:UR)?|SUN)(?:DAY)?|)"
        R"((?:LUN|MAR|MERCRE|JEU|VENDRE|SAME)DI|DIMANCHE|LUNES|MARTES|MIERCOLES|JUEVES|VIERNES|SABADO|DOMINGO)\b,?)");
    static const QRegularExpression group = wholly(
        R"((0[1-9]|[12]\d|3[01]) ?((?:[01]\d|2[0-3])[0-5]\d ?(?:Z|UTC|L|(?=[A-Z]{3})))(?: ?([A-Z]{3,9} ?\d{0,4}))?)");
    QString rest = plainText(text).replace(filler, " ").simplified();
    if (const std::optional<TypedTime> serial = spreadsheetTime(rest))
        return {serial};

    TypedTime typed;
    QString caveat;
    if (const auto match = group.match(rest); match.hasCaptured(3)) {
        rest = match.captured(1) + u' ' + match.captured(3) + " T" + match.captured(2);
    } else if (match.hasMatch()) {
        typed.date = nearestDate(0, 0, match.captured(1).toInt(), hints.near);
        rest = match.captured(2);
        caveat =
            TypedWords::tr("six digits and a zone are taken as the day, the hour and the minute");
    }
    takeDate(rest, typed, hints);
    if (typed.date && !typed.date->isValid())
        return {.cause = TypedWords::tr("%1 is no day of the calendar").arg(quotedText(text))};
    if ((typed.date && rest.isEmpty()) || takeTimeOfDay(rest, typed))
        return {.value = typed, .caveat = caveat};
    return {.cause = TypedWords::tr("the time %1 is not like 2026-12-20 14:03:27, 14:03 or 1403Z")
                         .arg(quotedText(text))};
}

} // namespace safet
