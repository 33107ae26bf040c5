#include "core/typed/table_rows.h"

#include "core/navigation/magnetic.h"
#include "core/navigation/navigation.h"
#include "core/typed/position_text.h"
#include "core/typed/words.h"

#include <QTimeZone>

#include <cmath>

namespace safet {
namespace {

using Rows = std::vector<TableRow>;
using Remarks = std::vector<TableRemark>;

constexpr double hourS = 3600;
constexpr double dayS = 24 * hourS;

/// If a forgotten sign or hemisphere is all that puts it far away.
std::optional<Place> withSignMended(const Place &place, const Place &others)
{
    constexpr double sameSearchM = 50e3;
    const Place meant{std::copysign(place.latitudeDeg, others.latitudeDeg),
                      std::copysign(place.longitudeDeg, others.longitudeDeg)};
    return liesAContinentFrom(place, others)
                && coordinateOf(meant).distanceTo(coordinateOf(others)) < sameSearchM
             ? std::optional(meant)
             : std::nullopt;
}

/// Such a row could be read, and is only questioned: that is no fault.
void leaveOutFarRows(Rows &rows, Remarks &remarks)
{
    constexpr std::size_t mostTried = 9;
    Place middle;
    std::ptrdiff_t most = 0;
    for (std::size_t i = 0; i < rows.size() && 2 * most <= std::ssize(rows);
         i += 1 + rows.size() / mostTried) {
        const auto near = std::ranges::count_if(rows, [&](const TableRow &row) {
            return !liesAContinentFrom(row.place, rows[i].place);
        });
        middle = near > most ? rows[i].place : middle;
        most = std::max(most, near);
    }
    // With no two together, nothing tells which rows are the wrong ones.
    const bool outvoted = most > 1;
    for (TableRow &row : rows) {
        const std::optional<Place> meant =
            outvoted ? withSignMended(row.place, middle) : std::nullopt;
        if (!meant)
            continue;
        remarks.push_back(
            {row.line,
             TypedWords::tr(
                 "it lies a continent from the other rows, and is taken as %1, in their hemisphere")
                 .arg(formatCoordinate(coordinateOf(*meant), CoordinateFormat::Degrees))});
        row.place = *meant;
    }
    std::erase_if(rows, [&](const TableRow &row) {
        const QString question = farPlaceQuestion(
            row.place, middle, TypedWords::tr("the other rows"), DistanceUnit::Kilometres);
        if (!question.isEmpty())
            remarks.push_back({row.line, (outvoted ? TypedWords::tr("its position is left out. %1")
                                                   : TypedWords::tr("its position is doubtful. %1"))
                                             .arg(question)});
        return outvoted && !question.isEmpty();
    });
}

void settleNorth(Rows &rows, Remarks &remarks)
{
    const auto silent = [](const TableRow &row) { return !row.bearing.north; };
    const auto says = [&](North north) {
        return std::ranges::count(rows, north,
                                  [](const TableRow &row) { return row.bearing.north; });
    };
    const auto first = std::ranges::find_if(rows, silent);
    if (first == rows.end() || says(North::Magnetic) == 0)
        return;
    const bool ditto =
        rows[0].northFromColumn && says(North::Magnetic) == 1 && says(North::True) == 0;
    remarks.push_back(
        {first->line,
         ditto ? TypedWords::tr(
             "only the first row names its north: the others are taken as magnetic too")
               : TypedWords::tr("some rows are magnetic: those that name no north, as this one, "
                                "are taken as true")});
    for (TableRow &row : rows)
        row.bearing.north = row.bearing.north.value_or(ditto ? North::Magnetic : North::True);
}

/// Of 03/04 and 04/03, the reading that keeps the rows closer together.
void settleDayAndMonth(Rows &rows, Remarks &remarks)
{
    const auto dateOf = [](const TableRow &row, bool swapped) {
        const QDate date = row.time.date.value_or(QDate());
        return swapped && row.time.dayAndMonthMaySwap ? QDate(date.year(), date.day(), date.month())
                                                      : date;
    };
    const auto spanDays = [&](bool swapped) {
        QDate first;
        QDate last;
        for (const TableRow &row : rows) {
            if (const QDate date = dateOf(row, swapped); date.isValid()) {
                first = first.isValid() ? std::min(first, date) : date;
                last = std::max(last, date);
            }
        }
        return first.daysTo(last);
    };
    const auto open =
        std::ranges::find_if(rows, [](const TableRow &row) { return row.time.dayAndMonthMaySwap; });
    if (open == rows.end())
        return;
    const bool swapped =
        spanDays(true) == spanDays(false) ? open->twelveHours : spanDays(true) < spanDays(false);
    for (TableRow &row : rows) {
        if (row.time.dayAndMonthMaySwap)
            row.time.date = dateOf(row, swapped);
    }
    remarks.push_back(
        {open->line, TypedWords::tr("day and month could be swapped: the date is taken as %1")
                         .arg(dateOf(*open, false).toString(Qt::ISODate))});
}

/// Since 1970; without a date, on its first day.
double secondsOf(TypedTime time)
{
    time.date = time.date.value_or(QDate(1970, 1, 1));
    return static_cast<double>(time.utc().toMSecsSinceEpoch()) / 1000;
}

/// One mistyped date would otherwise make all the other bearings old, or itself.
void mendLoneDates(Rows &rows, Remarks &remarks)
{
    constexpr double loneS = 20 * hourS;
    std::vector<std::pair<double, TableRow *>> dated;
    for (TableRow &row : rows) {
        if (row.time.date)
            dated.emplace_back(secondsOf(row.time), &row);
    }
    std::ranges::stable_sort(dated, {}, [](const auto &one) { return one.first; });
    std::vector<TableRow *> lone;
    std::vector<double> othersS;
    for (std::size_t i = 0; i < dated.size(); ++i) {
        const bool alone = (i == 0 || dated[i].first - dated[i - 1].first > loneS)
                        && (i + 1 == dated.size() || dated[i + 1].first - dated[i].first > loneS);
        // Of only two, the first row is believed.
        if (alone && (dated.size() > 2 || dated[i].second > dated[dated.size() - 1 - i].second))
            lone.push_back(dated[i].second);
        else
            othersS.push_back(dated[i].first);
    }
    if (lone.size() > othersS.size())
        return;
    for (TableRow *row : lone) {
        const QDate written = row->time.date.value_or(QDate());
        const QDate mended = written.addDays(
            std::llround((othersS[othersS.size() / 2] - secondsOf(row->time)) / dayS));
        row->time.date = mended;
        remarks.push_back(
            {row->line,
             TypedWords::tr("its date, %1, lies far from the other rows': it is taken as %2")
                 .arg(written.toString(Qt::ISODate), mended.toString(Qt::ISODate))});
    }
}

/// Each row's time in seconds, or NaN. A time of day alone is put nearest to the last dated row
/// above it, or else to the first row, unless the rows run in order through one day.
std::vector<double> timesOf(const Rows &rows)
{
    constexpr double longestPauseS = 16 * hourS;
    auto anchor = std::ranges::find_if(
        rows, [](const TableRow &row) { return row.time.date && row.time.time; });
    if (anchor == rows.end())
        anchor = std::ranges::find_if(
            rows, [](const TableRow &row) { return row.time.time.has_value(); });
    double anchorS = anchor == rows.end() ? 0 : secondsOf(anchor->time);
    double lastS = anchorS;
    bool inOrder = true;
    std::vector<double> timesS;
    for (const TableRow &row : rows) {
        double timeS = row.time.time ? secondsOf(row.time) : NAN;
        if (row.time.time && row.time.date) {
            anchorS = lastS = timeS;
            inOrder = true;
        } else if (row.time.time) {
            const double pauseS = dayS / 2 + std::remainder(timeS - lastS - dayS / 2 + 1, dayS) - 1;
            inOrder = inOrder && pauseS < longestPauseS
                   && std::floor((lastS + pauseS) / dayS) == std::floor(anchorS / dayS);
            lastS = timeS =
                inOrder ? lastS + pauseS : anchorS + std::remainder(timeS - anchorS, dayS);
        }
        timesS.push_back(timeS);
    }
    return timesS;
}

void remarkOnZones(const Rows &rows, Remarks &remarks)
{
    const auto unzoned = std::ranges::find_if(
        rows, [](const TableRow &row) { return row.time.time && !row.time.zoneS; });
    if (unzoned != rows.end() && std::ranges::any_of(rows, [](const TableRow &row) {
            return row.time.zoneS.has_value();
        }))
        remarks.push_back(
            {unzoned->line,
             TypedWords::tr(
                 "some times name their zone: those that do not, as this one, are taken as UTC")});
}

BearingEvent eventOf(const TableRow &row, BearingTable &table)
{
    constexpr double mostDisagreementDeg = 5;
    BearingEvent event;
    event.id = std::to_string(row.line);
    event.place = row.place;
    event.team = row.team.toStdString();
    event.errorStated = row.bearing.doubtDeg.has_value();
    event.errorDeg = row.bearing.doubtDeg.value_or(BearingEvent::usualErrorDeg);
    event.givenMagnetic = row.bearing.north == North::Magnetic;
    const QDate date = row.time.date.value_or(QDate::currentDate());
    const double eastDeg =
        event.givenMagnetic || row.alsoMagneticDeg ? variationDeg(row.place, date) : 0;
    event.bearingDeg = wrappedDeg(row.bearing.degrees + (event.givenMagnetic ? eastDeg : 0));
    table.modelExpired |= event.givenMagnetic && magneticModelExpired(date);
    if (row.alsoMagneticDeg
        && std::abs(std::remainder(*row.alsoMagneticDeg + eastDeg - event.bearingDeg, 360))
               > mostDisagreementDeg)
        table.remarks.push_back(
            {row.line, TypedWords::tr("its two bearings do not differ by the variation: %1 is used")
                           .arg(formatBearing(event.bearingDeg))});
    return event;
}

} // namespace

void settleRows(std::vector<TableRow> rows, BearingTable &table)
{
    leaveOutFarRows(rows, table.remarks);
    settleNorth(rows, table.remarks);
    settleDayAndMonth(rows, table.remarks);
    mendLoneDates(rows, table.remarks);
    remarkOnZones(rows, table.remarks);

    const std::vector<double> timesS = timesOf(rows);
    double newestS = NAN;
    for (std::size_t i = 0; i < rows.size(); ++i)
        newestS = std::fmax(newestS, rows[i].time.date ? secondsOf(rows[i].time) : timesS[i]);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        // A bearing without a time counts as new, or as new as its date allows.
        const double latestS = rows[i].time.date ? secondsOf(rows[i].time) + dayS : NAN;
        const double timeS = std::isnan(timesS[i]) ? latestS : timesS[i];
        BearingEvent &event = table.bearings.emplace_back(eventOf(rows[i], table));
        event.reportedS = event.offsetS = std::fmin(timeS - newestS, 0);
        table.rows.push_back(rows[i].number);
    }
    if (std::ranges::any_of(rows, [](const TableRow &row) { return row.time.date.has_value(); }))
        table.newest =
            QDateTime::fromMSecsSinceEpoch(std::llround(1000 * newestS), QTimeZone::utc());
}

} // namespace safet
