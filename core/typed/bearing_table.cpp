#include "core/typed/bearing_table.h"

#include "core/typed/table_columns.h"
#include "core/typed/table_rows.h"
#include "core/typed/table_text.h"
#include "core/typed/words.h"

#include <QSet>

namespace safet {
namespace {

/// Why a row cannot be used.
struct BadRow
{
    QString why;
};

/// Reads the lines of a table as one separator cuts them.
class TableReader
{
public:
    using enum TableColumns::Role;

    /// Returns whether to go on.
    bool add(int line, const QStringList &cells)
    {
        constexpr int lastHeaderLine = 50;
        m_line = line;
        m_cells = cells;
        const qsizetype filled = cells.size() - cells.count(QString());
        if (filled == 0 || takeHeader())
            return true;
        if (!m_header || isComment()) {
            takeTitle();
        } else if (filled > 1 || !takeTitle()) {
            ++m_dataRows;
            try {
                m_rows.push_back(row());
                m_footerNorth.reset();
            } catch (const BadRow &bad) {
                m_table.remarks.push_back({line, bad.why, true});
            }
        }
        return m_header || line < lastHeaderLine;
    }

    /// The higher, the likelier it is that the separator was the right one.
    int progress() const
    {
        return !m_rows.empty() ? complete : m_header ? complete - 1 : m_mostNamed;
    }
    static constexpr int complete = 100;

    BearingTable finish()
    {
        if (!m_header)
            throw std::runtime_error(m_lack.toStdString());
        for (TableRow &row : m_rows)
            row.bearing.north = row.bearing.north ? row.bearing.north : m_footerNorth;
        settleRows(std::move(m_rows), m_table);
        std::ranges::stable_sort(m_table.remarks, {}, &TableRemark::line);
        return m_table;
    }

private:
    const TableColumns &header() const { return m_header.value(); }
    QString cell(TableColumns::Role role) const { return m_cells.value(header().indexOf(role)); }

    /// Each is given only once.
    void warn(const QString &text)
    {
        if (!text.isEmpty() && !m_warned.contains(text))
            m_table.remarks.push_back({m_line, text});
        m_warned << text;
    }

    template <typename Value>
    Value needed(const Reading<Value> &reading)
    {
        if (!reading)
            throw BadRow{reading.cause};
        warn(reading.caveat);
        return *reading;
    }

    /// A column that does not bear its own name may hold something else, and loses no row.
    template <typename Value>
    std::optional<Value> wanted(const Reading<Value> &reading, TableColumns::Role role,
                                const char *ownName)
    {
        if (reading
            || header().columns[header().indexOf(role)].name.startsWith(ownName,
                                                                        Qt::CaseInsensitive))
            return needed(reading);
        warn(TypedWords::tr("%1, and is ignored").arg(reading.cause));
        return std::nullopt;
    }

    bool takeHeader()
    {
        constexpr qsizetype widest = 500;
        static const QRegularExpression number(R"(^\W*\d+(?:[.,]\d+)?\W*$)");
        if (m_cells.size() > widest || (m_header && m_cells.indexOf(number) >= 0))
            return false;
        const TableColumns found(m_cells);
        if (const QStringList missing = found.missing(); !missing.isEmpty()) {
            const int named = 3 - static_cast<int>(missing.size());
            if (named > m_mostNamed && m_cells.size() > 1) {
                m_mostNamed = named;
                m_lack = TypedWords::tr("line %1 names no column for: %2. Its columns are: %3")
                             .arg(QString::number(m_line), missing.join(", "),
                                  m_cells.join(", ").left(200));
            }
            return false;
        }
        m_header = found;
        for (const auto &[role, name, strangeness] : found.columns) {
            if (role == Unknown && !name.isEmpty())
                warn(TypedWords::tr("the column %1 is ignored").arg(quotedText(name)));
            else if (role == Doubt && strangeness > 0)
                warn(TypedWords::tr("the column %1 is taken as the bearing's error, in degrees")
                         .arg(quotedText(name)));
            else if (role == Bearing
                     && (strangeness > 0 || name.contains("grid", Qt::CaseInsensitive)))
                warn(TypedWords::tr("the column %1 is taken as the bearing to the beacon")
                         .arg(quotedText(name)));
        }
        return true;
    }

    bool takeTitle()
    {
        const std::optional<North> before = m_defaults.north;
        const QString title = m_cells.join(u' ');
        const bool taken = m_defaults.readTitle(title);
        if (m_defaults.north != before)
            m_footerNorth = m_defaults.north;
        if (m_defaults.north != before && m_defaults.north == North::Magnetic)
            warn(TypedWords::tr("bearings are taken as magnetic, as %1 says")
                     .arg(quotedText(title)));
        else if (!m_defaults.north && plainText(title).contains("MAGNETI"))
            warn(TypedWords::tr(
                     "%1 does not make bearings magnetic: say so in their header if they are")
                     .arg(quotedText(title)));
        else if (m_header && m_cells.size() >= std::ssize(header().columns)
                 && !m_cells[1].isEmpty())
            warn(TypedWords::tr("%1 is skipped, as it begins with #").arg(quotedText(title)));
        return taken;
    }

    /// A team may be called #1.
    bool isComment() const
    {
        static const QRegularExpression numbered(R"(^# ?\d)");
        const TableColumns::Role first = header().columns[0].role;
        return m_cells[0].startsWith(u'#')
            && !(m_cells[0].contains(numbered) && (first == Team || first == Unknown)
                 && m_cells.size() > 2 && !m_cells.mid(1).join(QString()).isEmpty());
    }

    TableRow row()
    {
        // Decimal commas in a table of commas shift every column.
        const qsizetype width = std::ssize(header().columns);
        if (!m_cells.mid(width).join(QString()).isEmpty())
            throw BadRow{TypedWords::tr("it has %1 cells, and the header %2")
                             .arg(m_cells.size())
                             .arg(width)};
        TableRow row{.line = m_line, .number = m_dataRows, .place = place(), .team = cell(Team)};
        readDirection(row);
        readMoment(row);
        for (qsizetype i = 0; i < width; ++i) {
            if (header().columns[i].name.isEmpty() && !m_cells.value(i).isEmpty())
                warn(TypedWords::tr("column %1 has no name, and is ignored").arg(i + 1));
        }
        return row;
    }

    Place place()
    {
        Hemispheres stated;
        for (qsizetype i = 0; i < std::ssize(header().columns); ++i) {
            if (header().columns[i].role == Hemisphere && !noteHemisphere(m_cells.value(i), stated))
                throw BadRow{TypedWords::tr("%1 is no hemisphere").arg(quotedText(m_cells[i]))};
        }
        const auto side = [&](int Hemispheres::*axis) {
            return stated.*axis != 0               ? stated.*axis
                 : header().hemispheres.*axis != 0 ? header().hemispheres.*axis
                                                   : m_defaults.hemispheres.*axis;
        };
        const Hemispheres named{side(&Hemispheres::north), side(&Hemispheres::east)};
        if (!cell(Easting).isEmpty() || !(header().has(Position) || header().has(Latitude)))
            return gridPlace(named);
        if (cell(Latitude).isEmpty() && (!cell(Position).isEmpty() || !header().has(Latitude)))
            return needed(readPosition(cell(Position), named));
        const Place place = needed(readPosition(
            QStringList{cell(Latitude), cell(LatitudeMinutes), cell(LatitudeSeconds)}.join(u' '),
            QStringList{cell(Longitude), cell(LongitudeMinutes), cell(LongitudeSeconds)}.join(u' '),
            named));
        if (stated.north * place.latitudeDeg < 0 || stated.east * place.longitudeDeg < 0)
            throw BadRow{TypedWords::tr("its position and its hemisphere column disagree")};
        return place;
    }

    Place gridPlace(Hemispheres named)
    {
        static const QRegularExpression grouping(R"((?<=\d)[ ,](?=\d{3}\b))");
        const QString zone = (!cell(Zone).isEmpty()      ? cell(Zone)
                              : !header().zone.isEmpty() ? header().zone
                                                         : m_defaults.zone)
                           + cell(Band);
        if (zone.isEmpty())
            throw BadRow{TypedWords::tr(
                "easting and northing need a column for their UTM zone, such as 18T")};
        if (named.north == 0 && zone.trimmed().toInt() != 0) {
            warn(TypedWords::tr("zone %1 names no hemisphere, and is taken as north. Is it south? "
                                "Then add its band's letter, or \"south\"")
                     .arg(zone));
            named.north = 1;
        }
        const auto metres = [&](TableColumns::Role role) {
            return decimalIn(cell(role)) >= 1e5 ? QString::number(decimalIn(cell(role)), 'f', 1)
                                                : cell(role).remove(grouping);
        };
        return needed(
            readPosition(QStringList{zone, metres(Easting), metres(Northing)}.join(u' '), named));
    }

    void readDirection(TableRow &row)
    {
        static const QRegularExpression yes =
            wholly("Y|YES|OUI|SI|X|TRUE|VRAI|VERDADERO|M|MAG[A-Z]*");
        static const QRegularExpression no = wholly("N|NON?|FALSE|FAUX|FALSO|T");
        const bool isTrue =
            readBearing(cell(TrueBearing)) || (cell(Bearing) + cell(MagneticBearing)).isEmpty();
        const auto role = isTrue && header().has(TrueBearing) ? TrueBearing
                        : cell(Bearing).isEmpty()             ? MagneticBearing
                                                              : Bearing;
        row.bearing = needed(readBearing(cell(role)));
        std::optional<North> &north = row.bearing.north;

        std::optional<North> stated;
        if (!cell(Reference).isEmpty())
            stated = needed(readNorth(cell(Reference)));
        // Beside the bearing, a column "Magnetic" holds a second one, or says yes or no.
        if (const QString beside = plainText(cell(MagneticBearing)); role != MagneticBearing) {
            if (const Reading<TypedBearing> second = readBearing(beside))
                row.alsoMagneticDeg = second->degrees;
            else if (role == Bearing && !beside.isEmpty())
                stated = beside.contains(yes) ? North::Magnetic
                       : beside.contains(no)  ? North::True
                                              : needed(readNorth(beside));
        }
        if (north && stated && north != stated)
            throw BadRow{
                TypedWords::tr("the bearing %1 and its reference disagree on true or magnetic")
                    .arg(quotedText(cell(role)))};
        const std::optional<North> headed = role == Bearing     ? m_defaults.north
                                          : role == TrueBearing ? North::True
                                                                : North::Magnetic;
        row.northFromColumn = stated.has_value();
        if (!north)
            north = stated && !(role == TrueBearing && row.alsoMagneticDeg) ? stated : headed;

        if (!cell(Doubt).isEmpty())
            row.bearing.doubtDeg = wanted(readDoubt(cell(Doubt)), Doubt, "error");
    }

    void readMoment(TableRow &row)
    {
        static const QRegularExpression half(R"(\d ?[AP]M\b)");
        if (!cell(Date).isEmpty()) {
            const Reading<TypedTime> date = readTime(cell(Date));
            row.time = date.value.value_or(TypedTime());
            if (!date)
                warn(TypedWords::tr("the date %1 cannot be read, and is ignored")
                         .arg(quotedText(cell(Date))));
        }
        row.twelveHours = (cell(Date) + u' ' + cell(Time)).contains(half);
        if (cell(Time).isEmpty())
            return;
        const TimeHints hints{.near = row.time.date.value_or(QDate::currentDate())};
        const Reading<TypedTime> zoned = readTime(cell(Time) + u' ' + cell(TimeZone), hints);
        const auto time = wanted(zoned ? zoned : readTime(cell(Time), hints), Time, "time");
        if (time && !zoned)
            warn(TypedWords::tr("the time zone %1 is ignored").arg(quotedText(cell(TimeZone))));
        if (time && time->date) {
            row.time = *time;
        } else if (time) {
            row.time.time = time->time;
            row.time.zoneS = time->zoneS;
        }
    }

    int m_line = 0;
    QStringList m_cells;
    std::optional<TableColumns> m_header;
    TableDefaults m_defaults;
    std::optional<North> m_footerNorth; ///< Named below the last row, and so meant for those above.
    int m_mostNamed = 0;                ///< Of the three columns that a header needs.
    QString m_lack = TypedWords::tr("no line names the columns latitude, longitude and bearing");
    int m_dataRows = 0;
    std::vector<TableRow> m_rows;
    QSet<QString> m_warned;
    BearingTable m_table;
};

} // namespace

BearingTable readBearingTable(const QByteArray &bytes)
{
    if (bytes.size() > BearingTable::mostBytes)
        throw std::runtime_error(
            TypedWords::tr("too large for a table of bearings: the limit is 16 MB").toStdString());
    const QString text = textOfTable(bytes);
    TableReader best;
    for (const QChar separator : QStringView(u",;\t| ")) {
        TableReader reader;
        readRows(text, separator, std::bind_front(&TableReader::add, &reader));
        // Spaces cut any line into words, among which a column's name is soon found.
        if (reader.progress() > best.progress()
            && (separator != u' ' || best.progress() == 0
                || reader.progress() == TableReader::complete))
            best = std::move(reader);
        if (best.progress() == TableReader::complete)
            break;
    }
    return best.finish();
}

} // namespace safet
