// RFC 4180 in UTF-8: a row for each burst, AIS message and homer episode, under the names of the
// JSON events.

#include "core/export/beacon_log.h"
#include "core/export/json.h"
#include "core/export/measurement_json.h"
#include "core/export/writers.h"

#include <QIODevice>
#include <QLocale>

#include <algorithm>
#include <map>

namespace safet {
namespace {

const QStringList &csvColumns()
{
    static const QStringList columns =
        QString("run origin file type time offset_s clock_unset hex_id purpose integrity "
                "country_code country protocol identity latitude longitude position_quality "
                "position_uncertainty_deg frequency_hz cn0_dbhz generation message corrected_bits "
                "bursts_combined bit_rate preamble_ms duration_ms deviation_rad rise_us symmetry "
                "state channel_hz last_heard duration_s intermittent fix_age_s fix_age_kind "
                "test_coded mmsi text nmea search_kind")
            .split(' ');
    return columns;
}

QString csvCell(const QJsonValue &value)
{
    if (value.isDouble())
        return QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest);
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    QString text = value.toString();
    // A spreadsheet would run such text as a formula, and it may come from the air.
    if (const QString bare = text.trimmed(); !bare.isEmpty() && QString("=+-@").contains(bare[0]))
        text.prepend('\'');
    const auto special = [](QChar c) { return c == ',' || c == ';' || c == '"' || c < QChar(' '); };
    return std::ranges::any_of(text, special) ? '"' + text.replace('"', "\"\"") + '"' : text;
}

QByteArray csvLine(QJsonObject row, const Run &run)
{
    row["run"] = run.id;
    const QJsonObject measured = row.value("measured").toObject();
    QStringList cells;
    for (const QString &column : csvColumns())
        cells << csvCell(measured.contains(column) ? measured[column] : row.value(column));
    return cells.join(',').toUtf8() + "\r\n";
}

QJsonObject episodeRow(const HomerEpisode &episode, const Run &run)
{
    QJsonObject row = toJson(
        HomerEvent{episode.firstHeardS, episode.announcedS, episode.state, episode.reading}, run);
    row["last_heard"] = run.isoTimeAt(episode.lastHeardS);
    row["duration_s"] = roundedJson(episode.durationS(), 2);
    row["intermittent"] = episode.intermittent;
    return row;
}

} // namespace

void writeCsv(const std::vector<RunLog> &runs, QIODevice &device)
{
    device.write(csvColumns().join(',').toUtf8() + "\r\n");
    for (const RunLog &log : runs) {
        std::multimap<double, QByteArray> lines;
        for (const HomerEpisode &episode : log.episodes) {
            if (!episode.withdrawn)
                lines.emplace(episode.firstHeardS, csvLine(episodeRow(episode, log.run), log.run));
        }
        std::map<std::string, Beacon> beacons;
        const auto addLine = [&](const auto &heard) {
            const std::optional<FixAge> fixAge =
                beacons[heard.message.sender()].add(heard, log.run).fixAge;
            lines.emplace(heard.offsetS, csvLine(toJson(heard, log.run, fixAge), log.run));
        };
        std::ranges::for_each(log.bursts, addLine);
        std::ranges::for_each(log.ais, addLine);
        for (const auto &[offsetS, line] : lines)
            device.write(line);
    }
}

} // namespace safet
