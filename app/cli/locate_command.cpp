#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "core/bearings/bearing_table.h"
#include "core/bearings/cross_fix.h"
#include "core/export/export.h"
#include "core/export/search_json.h"
#include "core/situation/search_wording.h"

#include <QFileInfo>

namespace safet::app {
namespace {

int runLocate(const Arguments &arguments)
{
    if (arguments.operands().size() != 1)
        throw UsageError("name one table of bearings, or - for standard input");
    const QString path = arguments.operands().constFirst();
    const std::optional<QString> kml = arguments.text("kml");
    if (kml && QFileInfo::exists(*kml) && QFileInfo(*kml) == QFileInfo(path))
        throw UsageError(*kml + " is the table, and would be overwritten");

    int status = exitDone;
    const QByteArray bytes = readInput(path, BearingTable::mostBytes);
    BearingTable table;
    try {
        table = readBearingTable(bytes, [&](int line, const QString &why) {
            printRemark(path + QString(", line %1: ").arg(line) + why);
            status = exitUnusable;
        });
        if (table.bearings.empty())
            throw std::runtime_error("it has no usable bearing");
    } catch (const std::runtime_error &error) {
        throw std::runtime_error(path.toStdString() + ": " + error.what());
    }
    if (table.modelExpired)
        printRemark("warning: the magnetic model has expired, so magnetic bearings may be a degree "
                    "or more off");

    RunLog log{.run = {},
               .bursts = {},
               .episodes = {},
               .bearings = table.bearings,
               .estimates = {crossBearings(table.bearings)}};
    log.run.start = table.newest;
    const CrossFix &fix = log.estimates.front();
    if (arguments.has("json")) {
        QJsonObject json = searchToJson(fix);
        json["type"] = fix.region ? "fix" : "bearing";
        json["bearings_given"] = static_cast<int>(table.bearings.size());
        json["time"] = table.newest.isValid() ? log.run.isoTimeAt(0) : QJsonValue();
        printJson(json);
        if (!fix.region)
            printRemark(crossFixText(fix));
    } else {
        printLine(crossFixText(fix, {.distance = DistanceUnit::Kilometres}));
        if (const std::optional<Region> &region = fix.region) {
            printLine(QString("%1; 95 % within %2 m along %3, and %4 m across")
                          .arg(placeText(region->centre, {CoordinateFormat::Mgrs}))
                          .arg(std::lround(region->semiMajorM))
                          .arg(formatBearing(region->orientationDeg))
                          .arg(std::lround(region->semiMinorM)));
        }
    }
    if (kml)
        exportRuns({log}, *kml, ExportFormat::Kml);
    return status;
}

} // namespace

Command locateCommand()
{
    return {.name = "locate",
            .synopsis = "FILE [--json] [--kml OUT]",
            .summary = "Estimate a beacon's position from a table of bearings.",
            .options = {jsonOption(), {"kml", "Save the bearings and the estimate as KML.", "OUT"}},
            .run = runLocate};
}

} // namespace safet::app
