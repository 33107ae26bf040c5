#include "app/cli/station_options.h"

#include "app/cli/file_options.h"
#include "core/situation/names.h"

#include <QFileInfo>

namespace safet::app {
namespace {

QString recordingFrom(const Arguments &arguments)
{
    QStringList files = arguments.texts("replay");
    for (const QString &operand : arguments.operands()) {
        const bool namesFile = operand == "-" || operand.contains('.') || operand.contains('/')
                            || QFileInfo(operand).isFile();
        if (!namesFile)
            throw UsageError(QString("'%1' is neither a command nor a recording").arg(operand));
        files << operand;
    }
    if (files.size() > 1)
        throw UsageError("only one recording can be replayed; 'safe-t scan' takes several");
    return files.value(0);
}

} // namespace

QCommandLineOption dataDirOption()
{
    return {"data-dir", "The folder of the history and the settings.", "DIR"};
}

QString dataDirFrom(const Arguments &arguments)
{
    return arguments.text("data-dir").value_or(QString());
}

QList<QCommandLineOption> stationOptions()
{
    const QList<QCommandLineOption> source{
        {"radio", "A radio's SoapySDR arguments. Of two, the first watches 406 MHz.", "ARGS"},
        QCommandLineOption("fresh", "Finish the search that is under way, and start without it."),
        QCommandLineOption("demo", "Receive a simulation of ten minutes or so."),
        {"scenario", "Of the demo: pool (the default), search or crew.", "NAME"},
        {"replay", "Receive a recording; - is standard input.", "FILE"},
        {"nmea", "The boat's own NMEA log of the time of the replay.", "FILE"},
        {"speed", "Of the demo or replay, in times real time; 0 is as fast as possible.", "N"},
    };
    return source + fileOptions() + QList{dataDirOption()};
}

SourceChoice sourceFrom(const Arguments &arguments)
{
    constexpr double highestSpeed = 1e6;
    SourceChoice source;
    source.radios = fromQt(arguments.texts("radio"));
    source.freshSearch = arguments.has("fresh");
    source.file = recordingFrom(arguments);
    source.fileOptions = fileOptionsFrom(arguments);
    source.speed = arguments.number("speed", 0, highestSpeed).value_or(1);

    const bool demo = arguments.has("demo");
    const bool replay = !source.file.isEmpty();
    if (int{demo} + int{replay} + int{!source.radios.empty()} > 1)
        throw UsageError("--radio, --demo and --replay exclude each other");
    if (source.radios.size() > allBands.size())
        throw UsageError("--radio can be given once for each band at most");
    if (arguments.has("speed") && !demo && !replay)
        throw UsageError("--speed needs --demo or --replay");
    const qsizetype scenario =
        QStringList{"pool", "search", "crew"}.indexOf(arguments.text("scenario").value_or("pool"));
    if (scenario < 0 || (arguments.has("scenario") && !demo))
        throw UsageError("--scenario takes pool, search or crew, and needs --demo");
    source.scenario = std::array{Scenario::Pool, Scenario::Search, Scenario::Crew}.at(scenario);
    source.nmeaLog = arguments.text("nmea").value_or(QString());
    if (arguments.has("nmea") && !replay)
        throw UsageError("--nmea needs --replay");
    for (const QCommandLineOption &option : fileOptions()) {
        if (const QString name = option.names().constFirst(); arguments.has(name) && !replay)
            throw UsageError(QString("--%1 needs --replay").arg(name));
    }
    source.kind = demo ? Origin::Demo : replay ? Origin::Replay : Origin::Live;
    return source;
}

} // namespace safet::app
