#include "core/bearings/bearing_table.h"

#include "core/bearings/table_text.h"
#include "core/navigation/magnetic.h"
#include "core/navigation/navigation.h"
#include "core/navigation/units.h"

#include <QMap>
#include <QRegularExpression>
#include <QTimeZone>

namespace safet {
namespace {

constexpr double dayS = 86400;

/// Why a row cannot be used.
struct BadRow
{
    QString why;
};

/// Where each column is, by its name in docs/search.md.
using Columns = QMap<QString, qsizetype>;

Columns columnsIn(const QStringList &cells)
{
    static const QRegularExpression unit(R"(\s*[(\[].*|[ _]?(deg(rees)?|°|utc)$)");
    static const QMap<QString, QString> synonyms{
        {"lat", "latitude"},    {"lon", "longitude"}, {"lng", "longitude"}, {"long", "longitude"},
        {"azimuth", "bearing"}, {"mgrs", "position"}, {"utm", "position"},  {"ref", "reference"}};
    Columns columns;
    for (qsizetype i = cells.size() - 1; i >= 0; --i) {
        const QString name = cells[i].toLower().remove('#').trimmed().remove(unit);
        columns[synonyms.value(name, name)] = i;
        if (name == "bearing" && cells[i].contains("mag", Qt::CaseInsensitive))
            columns["all magnetic"] = i;
    }
    const bool placed = columns.contains("position")
                     || (columns.contains("latitude") && columns.contains("longitude"));
    return placed && columns.contains("bearing") ? columns : Columns();
}

double angleIn(const QString &cell, const char *name, double lowest, double highest)
{
    static const QRegularExpression marks("^±|[°º]|deg", QRegularExpression::CaseInsensitiveOption);
    bool isNumber = false;
    const double value = QString(cell).remove(marks).replace(',', '.').toDouble(&isNumber);
    if (isNumber && value >= lowest && value <= highest)
        return value;
    throw BadRow{QString("the %1 \"%2\" is no number from %3 to %4")
                     .arg(name, cell.left(40))
                     .arg(lowest)
                     .arg(highest)};
}

/// A time of day alone lies on the first day of 1970.
QDateTime timeIn(const QString &cell, bool monthFirst)
{
    static const QRegularExpression pattern(
        R"(^(?:(\d{1,4})([-/.])(\d\d?)[-/.](\d{1,4})[ T,]+)?(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([AP]M)? ?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(cell);
    const auto part = [&](int place) { return match.captured(place).toInt(); };
    const int year = part(4) < 100 ? 2000 + part(4) : part(4);
    const QDate date = match.capturedLength(1) == 0           ? QDate(1970, 1, 1)
                     : match.capturedLength(1) == 4           ? QDate(part(1), part(3), part(4))
                     : monthFirst && match.captured(2) == "/" ? QDate(year, part(1), part(3))
                                                              : QDate(year, part(3), part(1));
    const QString half = match.captured(8).toUpper();
    const QTime time(half.isEmpty() ? part(5) : part(5) % 12 + (half == "PM" ? 12 : 0), part(6));
    if (!match.hasMatch() || !date.isValid() || !time.isValid())
        throw BadRow{
            QString("the time \"%1\" is not like 2026-12-20 14:03:27 or 14:03").arg(cell.left(40))};
    const int zoneS = 3600 * part(9) + (match.captured(9).startsWith('-') ? -60 : 60) * part(10);
    return QDateTime(date, time, QTimeZone::utc())
        .addMSecs(std::llround(1000 * (match.captured(7).replace(',', '.').toDouble() - zoneS)));
}

class TableReader
{
public:
    TableReader(Columns columns, qsizetype width, bool monthFirst)
        : m_columns(std::move(columns)), m_width(width), m_monthFirst(monthFirst)
    {}

    void add(const QStringList &cells)
    {
        const auto cell = [&](const char *name) { return cells.value(m_columns.value(name, -1)); };
        // Decimal commas in a table of commas shift every column.
        if (!cells.mid(m_width).join(QString()).isEmpty())
            throw BadRow{
                QString("it has %1 cells, and the header %2").arg(cells.size()).arg(m_width)};
        BearingEvent bearing;
        bearing.place = placeIn(cell("latitude"), cell("longitude"), cell("position"));
        bearing.team = cell("team").toStdString();
        bearing.errorDeg = cell("error").isEmpty() ? BearingTable::usualErrorDeg
                                                   : angleIn(cell("error"), "error", 0.01, 90);
        const QDateTime time =
            cell("time").isEmpty() ? QDateTime() : timeIn(cell("time"), m_monthFirst);
        const bool dated = time.date().year() > 1970;

        QString angle = cell("bearing").toUpper();
        QString reference = cell("reference").toLower();
        if (angle.endsWith('T') || angle.endsWith('M')) {
            reference = reference.isEmpty() ? angle.right(1).toLower() : reference;
            angle.chop(1);
        }
        bearing.bearingDeg = angleIn(angle, "bearing", 0, 360);
        if (reference.isEmpty() ? m_columns.contains("all magnetic")
                                : QString("magnetic").startsWith(reference)) {
            const QDate date = dated ? time.date() : QDate::currentDate();
            bearing.bearingDeg += variationDeg(*bearing.place, date);
            m_table.modelExpired |= magneticModelExpired(date);
        } else if (!QString("true").startsWith(reference)) {
            throw BadRow{QString("the reference \"%1\" is neither true nor magnetic")
                             .arg(reference.left(40))};
        }
        bearing.bearingDeg = wrappedDeg(bearing.bearingDeg);
        bearing.offsetS = time.isValid() ? time.toMSecsSinceEpoch() / 1000.0 : NAN;
        m_table.bearings.push_back(bearing);
    }

    /// A bearing without a time counts as new.
    BearingTable finish()
    {
        // A time of day is put on the day that brings it nearest to the first time, or date.
        std::optional<double> anchorS;
        for (const BearingEvent &bearing : m_table.bearings) {
            if (!std::isnan(bearing.offsetS)
                && (!anchorS || (*anchorS < 2 * dayS && bearing.offsetS > 2 * dayS)))
                anchorS = bearing.offsetS;
        }
        double newestS = anchorS.value_or(0);
        for (BearingEvent &bearing : m_table.bearings) {
            if (bearing.offsetS < 2 * dayS)
                bearing.offsetS = *anchorS + std::remainder(bearing.offsetS - *anchorS, dayS);
            newestS = std::fmax(newestS, bearing.offsetS);
        }
        for (BearingEvent &bearing : m_table.bearings)
            bearing.reportedS = bearing.offsetS =
                std::isnan(bearing.offsetS) ? 0 : bearing.offsetS - newestS;
        if (newestS > 2 * dayS)
            m_table.newest =
                QDateTime::fromMSecsSinceEpoch(std::llround(1000 * newestS), QTimeZone::utc());
        return m_table;
    }

private:
    static Place placeIn(const QString &latitude, const QString &longitude, const QString &position)
    {
        if (latitude.isEmpty() && !position.isEmpty()) {
            if (const QGeoCoordinate coordinate = parseCoordinate(position); coordinate.isValid())
                return placeOf(coordinate);
            throw BadRow{QString("\"%1\" is no position").arg(position.left(40))};
        }
        const std::optional<double> north = parseLatitude(latitude);
        const std::optional<double> east = parseLongitude(longitude);
        if (!north || !east)
            throw BadRow{QString("\"%1\" is no %2")
                             .arg((north ? longitude : latitude).left(40),
                                  north ? "longitude" : "latitude")};
        return {*north, *east};
    }

    Columns m_columns;
    qsizetype m_width;
    bool m_monthFirst;
    BearingTable m_table;
};

} // namespace

BearingTable readBearingTable(const QByteArray &bytes,
                              const std::function<void(int, const QString &)> &onBadRow)
{
    constexpr int lastHeaderLine = 50;
    if (bytes.size() > BearingTable::mostBytes)
        throw std::runtime_error("too large for a table of bearings: the limit is 16 MB");
    const QString text = textOfTable(bytes);
    const bool monthFirst =
        text.contains(QRegularExpression(R"(\b\d\d?/(1[3-9]|[23]\d)/\d\d|\d ?[AP]M\b)"));
    for (const QChar separator : QString(",;\t| ")) {
        std::optional<TableReader> reader;
        readRows(text, separator, [&](int line, const QStringList &cells) {
            const Columns columns = columnsIn(cells);
            if (!reader && !columns.isEmpty())
                reader.emplace(columns, cells.size(), monthFirst);
            if (!reader || !columns.isEmpty() || cells.join(QString()).isEmpty()
                || cells[0].startsWith('#'))
                return reader || line < lastHeaderLine;
            try {
                reader->add(cells);
            } catch (const BadRow &bad) {
                onBadRow(line, bad.why);
            }
            return true;
        });
        if (reader)
            return reader->finish();
    }
    throw std::runtime_error("no line names the columns latitude, longitude and bearing");
}

} // namespace safet
