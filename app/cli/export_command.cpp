#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/station_options.h"
#include "app/settings/settings_file.h"
#include "app/station/data_folder.h"
#include "core/export/export.h"
#include "core/history/history.h"

namespace safet::app {
namespace {

std::vector<RunLog> storedLogs(const Arguments &arguments)
{
    constexpr double highestRun = 1e15;
    const std::optional<double> run = arguments.number("run", 1, highestRun);
    if (run && *run != std::floor(*run))
        throw UsageError("--run takes a whole number");

    const QString named = dataDirFrom(arguments);
    const DataFolder folder(named);
    if (!named.isEmpty() && !QFileInfo(named).isDir())
        throw std::runtime_error("there is no data folder " + named.toStdString());
    std::vector<RunLog> logs;
    if (QFileInfo::exists(folder.history())) {
        const SearchKind kind = SettingsFile(folder.settings()).settings().liveKind();
        logs = History(folder.history(), History::Access::Read, kind).logs(run);
    }
    if (run && logs.empty())
        throw std::runtime_error("the history has no run " + std::to_string(std::llround(*run)));
    if (logs.empty())
        printRemark("warning: no run is stored in " + folder.path());
    return logs;
}

int runExport(const Arguments &arguments)
{
    if (arguments.operands().size() != 1)
        throw UsageError("name one file to write");
    const QString path = arguments.operands().constFirst();
    const std::optional<ExportFormat> format = exportFormatOf(path);
    if (!format)
        throw UsageError(QString("'%1' must end in .kml, .gpx or .csv").arg(path));

    const std::vector<RunLog> logs = storedLogs(arguments);
    exportRuns(logs, path, *format);
    std::size_t bursts = 0;
    std::size_t episodes = 0;
    for (const RunLog &log : logs) {
        bursts += log.bursts.size() + log.ais.size();
        episodes += std::ranges::count(log.episodes, false, &HomerEpisode::withdrawn);
    }
    printRemark(QString("wrote %4 (runs: %1, bursts: %2, homer episodes: %3)")
                    .arg(logs.size())
                    .arg(bursts)
                    .arg(episodes)
                    .arg(path));
    return exitDone;
}

} // namespace

Command exportCommand()
{
    return {.name = "export",
            .synopsis = "OUT.kml|OUT.gpx|OUT.csv [OPTIONS]",
            .summary = "Write the stored history to a file.",
            .options = {dataDirOption(), {"run", "Only the run with this number.", "N"}},
            .run = runExport};
}

} // namespace safet::app
