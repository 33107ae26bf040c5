#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "core/bearings/cross_fix.h"
#include "core/export/export.h"
#include "core/export/measurement_json.h"
#include "core/export/search_json.h"
#include "core/situation/search_wording.h"
#include "core/situation/wording.h"
#include "core/typed/bearing_table.h"

#include <QFileInfo>

namespace safet::app {
namespace {

/// Names the rows that it loses or doubts.
BearingTable tableIn(const QString &path)
{
    const QByteArray bytes = readInput(path, BearingTable::mostBytes);
    BearingTable table;
    try {
        table = readBearingTable(bytes);
    } catch (const std::runtime_error &error) {
        throw std::runtime_error(path.toStdString() + ": " + error.what());
    }
    for (const TableRemark &remark : table.remarks)
        printRemark((remark.fault ? "" : "warning: ") + path
                    + QString(", line %1: ").arg(remark.line) + remark.text);
    if (table.bearings.empty())
        throw std::runtime_error(path.toStdString() + ": it has no usable bearing");
    if (table.modelExpired)
        printRemark("warning: the magnetic model has expired, so magnetic bearings may be a degree "
                    "or more off");
    return table;
}

QJsonObject locatedJson(const CrossFix &fix, const BearingTable &table, const Run &run)
{
    QJsonArray bearings;
    for (std::size_t i = 0; i < fix.verdicts.size(); ++i) {
        QJsonObject one = searchToJson(fix.verdicts[i]);
        one["row"] = table.rows[i];
        one["line"] = std::stoi(fix.verdicts[i].id);
        bearings << one;
    }
    QJsonObject json = searchToJson(fix);
    json["type"] = fix.region ? "fix" : "bearing";
    json["bearings"] = bearings;
    json["time"] = textOrNull(run.isoTimeAt(fix.offsetS).toStdString());
    json["advice"] = fix.region ? QJsonValue() : crossFixText(fix);
    if (fix.disagrees())
        json["bearing_deg"] = QJsonValue();
    return json;
}

void printLocated(const CrossFix &fix, const BearingTable &table)
{
    printLine(crossFixText(fix, {.distance = DistanceUnit::Kilometres}));
    if (const std::optional<Region> &region = fix.region) {
        printLine(QString("%1; 95 % within %2 m along %3, and %4 m across")
                      .arg(placeText(region->centre, {CoordinateFormat::Mgrs}))
                      .arg(std::lround(region->semiMajorM))
                      .arg(formatBearing(region->orientationDeg))
                      .arg(std::lround(region->semiMinorM)));
        printLine(placeText(region->centre, {CoordinateFormat::DegreesMinutes}));
        printLine(driftAssumedText(fix) + (fix.driftChosen ? "" : " --drift KNOTS changes that."));
        if (fix.offsetS < 0)
            printLine("It is of " + formatDuration(-fix.offsetS) + " before the newest bearing.");
    }
    for (std::size_t i = 0; i < fix.verdicts.size() && !fix.disagrees(); ++i) {
        const BearingEvent &bearing = table.bearings[i];
        if (const QString verdict = verdictText(fix.verdicts[i]); !verdict.isEmpty())
            printLine(joinedWords(
                          {QString("Row %1 (line %2)").arg(table.rows[i]).arg(bearing.id.c_str()),
                           QString::fromStdString(bearing.team).simplified(), bearingText(bearing)})
                      + ": " + verdict.toLower());
    }
}

int runLocate(const Arguments &arguments)
{
    constexpr double fastestKn = 100;
    if (arguments.operands().size() != 1)
        throw UsageError("name one table of bearings, or - for standard input");
    const QString path = arguments.operands().constFirst();
    const std::optional<double> driftKn = arguments.number("drift", 0, fastestKn);
    const std::optional<QString> out = arguments.text("kml");
    if (out && QFileInfo::exists(*out) && QFileInfo(*out) == QFileInfo(path))
        throw UsageError(*out + " is the table, and would be overwritten");
    const ExportFormat format = exportFormatOf(out.value_or("")).value_or(ExportFormat::Kml);
    if (format == ExportFormat::Csv)
        throw UsageError("--kml writes KML, or GPX into a file named .gpx, but no CSV");

    const BearingTable table = tableIn(path);
    RunLog log{.run = {},
               .bursts = {},
               .episodes = {},
               .bearings = table.bearings,
               .estimates = {crossBearings(table.bearings, driftKn)}};
    log.run.start = table.newest;
    const CrossFix &fix = log.estimates.front();
    if (arguments.has("json")) {
        printJson(locatedJson(fix, table, log.run));
        if (!fix.region)
            printRemark(crossFixText(fix));
    } else {
        printLocated(fix, table);
    }
    if (out)
        exportRuns({log}, *out, format);
    return std::ranges::any_of(table.remarks, &TableRemark::fault) ? exitUnusable : exitDone;
}

} // namespace

Command locateCommand()
{
    return {
        .name = "locate",
        .synopsis = "FILE [--drift KNOTS] [--json] [--kml OUT]",
        .summary = "Estimate a beacon's position from a table of bearings.",
        .options = {jsonOption(),
                    {"drift",
                     "How fast the beacon may move; 0 is not at all. Otherwise it lies still on "
                     "land, and drifts at sea.",
                     "KNOTS"},
                    {"kml", "Save the bearings and the estimate as KML, or as GPX if OUT ends so.",
                     "OUT"}},
        .run = runLocate};
}

} // namespace safet::app
