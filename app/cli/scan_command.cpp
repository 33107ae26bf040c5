#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "app/cli/file_options.h"
#include "core/check/check_result.h"
#include "core/export/export.h"
#include "core/search/roster.h"
#include "core/situation/count_changes.h"
#include "core/situation/wording.h"
#include "core/typed/position_text.h"
#include "dsp/channel/band_span.h"
#include "widgets/bench/report.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QSaveFile>

#include <csignal>

namespace safet::app {
namespace {

volatile std::sig_atomic_t scanInterrupted = 0;

/// A pipe from a radio has no other end, and what was heard must still be saved. A second signal
/// ends the program at once.
void endScanOnSignals()
{
    struct sigaction action = {};
    action.sa_handler = [](int) { scanInterrupted = 1; };
    action.sa_flags = SA_RESETHAND;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

class ScanProgress
{
public:
    ScanProgress(QString name, std::optional<double> lengthS)
        : m_name(std::move(name)), m_lengthS(lengthS)
    {
        m_timer.start();
    }

    void reach(double timeS)
    {
        constexpr qint64 longestSilenceMs = 10000;
        if (!m_timer.hasExpired(m_silenceMs))
            return;
        m_timer.restart();
        m_silenceMs = std::min(2 * m_silenceMs, longestSilenceMs);
        QString text = m_name + QString(": scanned %1 s").arg(timeS, 0, 'f', 0);
        if (m_lengthS)
            text += QString(", %1 %").arg(100 * timeS / *m_lengthS, 0, 'f', 0);
        printRemark(text);
    }

private:
    QString m_name;
    std::optional<double> m_lengthS;
    QElapsedTimer m_timer;
    qint64 m_silenceMs = 1000;
};

/// Empty for a band that was left to the scan.
PerBand<std::vector<double>> frequenciesGiven(const Arguments &arguments)
{
    constexpr double highestHz = 100e9;
    PerBand<std::vector<double>> given;
    if (const auto centerHz = arguments.number("burst-band", 1, highestHz))
        given[Band::Burst] = {*centerHz};
    if (const auto homerHz = arguments.number("homer", 1, highestHz))
        given[Band::Homer] = {*homerHz};
    return given;
}

/// With a known centre, the practice and military frequencies are searched too.
dsp::ReceiverSettings scanSettings(const PerBand<std::vector<double>> &given,
                                   const dsp::Tuning &tuning)
{
    dsp::ReceiverSettings settings;
    for (const Band band : allBands) {
        std::vector<double> &searched = settings.frequenciesHz[band];
        if (!given[band].empty())
            searched = given[band];
        else if (tuning.kind == dsp::SampleKind::Iq)
            std::ranges::copy_if(infoOf(band).otherFrequenciesHz, std::back_inserter(searched),
                                 [&](double hz) { return dsp::holds(tuning, band, hz); });
    }
    return settings;
}

QString whyNothingWasHeard(const dsp::RecordingInfo &info, const dsp::ReceiverSettings &settings,
                           double durationS)
{
    QStringList searched;
    for (const Band band : allBands) {
        for (const double hz : settings.frequenciesHz[band]) {
            if (dsp::holds(info.tuning, band, hz))
                searched << QString("%1 ± %2 kHz")
                                .arg(formatMegahertz(hz))
                                .arg(infoOf(band).searchedHz / 1e3);
        }
    }
    if (info.tuning.kind != dsp::SampleKind::Iq)
        searched = {"its audio for bursts, a homer and AIS"};
    else if (!info.tuning.centerHz)
        searched = {"around its centre, which is unknown"};
    if (searched.isEmpty()) {
        return QString("it is tuned to %1 and holds no watched frequency; give --center, "
                       "--burst-band or --homer")
            .arg(formatMegahertz(info.tuning.centerHz.value_or(0)));
    }
    return QString("nothing heard in %1 s (%2, %3 samples a second); searched %4")
        .arg(durationS, 0, 'f', 1)
        .arg(QString::fromStdString(info.format))
        .arg(info.tuning.rateHz, 0, 'f', 0)
        .arg(searched.join(", "));
}

BenchSetup benchSetupFrom(const Arguments &arguments)
{
    const std::optional<QString> position = arguments.text("position");
    const Reading<Place> place = readPosition(position.value_or(QString()));
    if (position && !place)
        throw UsageError("--position wants a latitude and a longitude, such as 50.81,-1.2: "
                         + place.cause);
    return {arguments.number("clock-ppm", 0, mostClockPpm).value_or(defaultClockPpm),
            place ? coordinateOf(*place) : QGeoCoordinate()};
}

void printChecks(const RunLog &log, const BenchSetup &setup, bool json)
{
    for (const QJsonObject &check : checksAsJson(log, setup)) {
        if (json) {
            printJson(check);
            continue;
        }
        printLine('\n' + check["title"].toString() + ": " + check["verdict"].toString());
        for (const QJsonValue row : check["rows"].toArray()) {
            printLine(QString("  %1 %2 %3 %4 %5")
                          .arg(row["name"].toString(), -26)
                          .arg(row["found"].toString(), -26)
                          .arg(row["limit"].toString(), -26)
                          .arg(row["verdict"].toString(), row["reason"].toString()));
        }
    }
}

void checkScanOutput(const QString &path, const QStringList &inputs)
{
    const QFileInfo output(path);
    const bool named = std::ranges::any_of(
        inputs, [&](const QString &input) { return output == QFileInfo(input); });
    if (output.exists() && (named || output.suffix().startsWith("sigmf")))
        throw UsageError(path + " is a recording, and would be overwritten");
    QSaveFile trial(path);
    if (!trial.open(QIODevice::WriteOnly))
        throw ExportError("cannot write " + path + ": " + trial.errorString());
}

class Scan
{
public:
    explicit Scan(const Arguments &arguments)
        : m_fileOptions(fileOptionsFrom(arguments)),
          m_given(frequenciesGiven(arguments)),
          m_json(arguments.has("json")),
          m_all(arguments.has("all")),
          m_keepsLogs(arguments.has("kml") || arguments.has("report") || arguments.has("check"))
    {}

    /// Throws SourceError, after the events before the damage have been printed and logged.
    void read(const QString &path)
    {
        const auto recording =
            dsp::openRecording(QFile::encodeName(path).toStdString(), m_fileOptions);
        Run run;
        run.kind = SearchKind::Replay;
        run.source = path;
        run.opened = QDateTime::currentDateTimeUtc();
        if (const auto start = recording->info().start)
            run.start =
                QDateTime::fromMSecsSinceEpoch(start->time_since_epoch().count() / 1000).toUTC();

        RunLogBuilder log(run);
        Roster beacons;
        CountChanges counts;
        int announced = 0;
        int ships = 0;
        const dsp::ReceiverSettings settings = scanSettings(m_given, recording->info().tuning);
        dsp::Receiver receiver(settings, [&](const Event &event) {
            const Transmission *burst = transmissionIn(event);
            ships += std::holds_alternative<AisEvent>(event) && !burst ? 1 : 0;
            if (isAnnounced(event) || (m_all && isMinor(event) && counts.isNews(event))) {
                printEvent(event, run, burst ? beacons.add(*burst, run).fixAge : std::nullopt,
                           m_json);
                ++announced;
            }
            if (m_keepsLogs)
                log.add(event);
        });
        const std::optional<Cause> damage = readThrough(*recording, receiver, run);
        receiver.finish();
        m_logs.push_back(log.log());
        m_logs.back().run.durationS = run.durationS;

        for (const Cause &warning : recording->warnings())
            printRemark(causeText(warning));
        if (damage)
            throw dsp::SourceError(*damage);
        if (announced == 0 && ships > 0)
            printRemark(path
                        + QString(": no beacon, but %1 other AIS messages: see --all").arg(ships));
        else if (announced == 0)
            printRemark(path + ": "
                        + whyNothingWasHeard(recording->info(), settings, run.durationS));
    }

    const std::vector<RunLog> &logs() const { return m_logs; }

private:
    /// Returns what was wrong with the recording, if it ended early.
    static std::optional<Cause> readThrough(dsp::Recording &recording, dsp::Detector &receiver,
                                            Run &run)
    {
        ScanProgress progress(run.source, recording.lengthS());
        try {
            while (scanInterrupted == 0) {
                const std::optional<dsp::SampleBlock> block = recording.read();
                if (!block)
                    break;
                if (!block->samples.empty()) {
                    receiver.process(*block);
                    run.durationS = block->endS();
                }
                progress.reach(run.durationS);
            }
        } catch (const dsp::SourceError &error) {
            return error.cause;
        }
        return std::nullopt;
    }

    dsp::FileOptions m_fileOptions;
    PerBand<std::vector<double>> m_given;
    bool m_json;
    bool m_all;
    bool m_keepsLogs;
    std::vector<RunLog> m_logs;
};

int runScan(const Arguments &arguments)
{
    const QStringList paths = arguments.operands();
    if (paths.isEmpty())
        throw UsageError("name a recording to scan, or - for standard input");
    Scan scan(arguments);
    const std::optional<QString> kml = arguments.text("kml");
    const std::optional<QString> report = arguments.text("report");
    const BenchSetup setup = benchSetupFrom(arguments);
    if (kml && report
        && QFileInfo(*kml).absoluteFilePath() == QFileInfo(*report).absoluteFilePath())
        throw UsageError("--kml and --report name the same file");
    for (const std::optional<QString> &output : {kml, report}) {
        if (output)
            checkScanOutput(*output, paths);
    }

    endScanOnSignals();
    int status = exitDone;
    for (const QString &path : paths) {
        try {
            scan.read(path);
        } catch (const dsp::SourceError &error) {
            printRemark(QString::fromUtf8(error.what()));
            status = exitUnusable;
        }
        if (scanInterrupted != 0) {
            printRemark("the scan was interrupted in " + path);
            break;
        }
    }
    if (arguments.has("check")) {
        for (const RunLog &log : scan.logs())
            printChecks(log, setup, arguments.has("json"));
    }
    // With nothing read, an earlier file of that name is worth more than an empty one.
    if (kml && !scan.logs().empty())
        exportRuns(scan.logs(), *kml, ExportFormat::Kml);
    if (report && !scan.logs().empty())
        ui::saveReport(scan.logs(), setup, *report);
    return status;
}

/// A report's plots are widgets, but need no display.
std::unique_ptr<QCoreApplication> scanApplication(const Arguments &arguments, int &argc,
                                                  char **argv)
{
    if (!arguments.has("report"))
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace

Command scanCommand()
{
    const QList<QCommandLineOption> options{
        jsonOption(),
        allOption(),
        {"kml", "Save what was heard as a KML file.", "OUT"},
        QCommandLineOption("check",
                           "Check each beacon against its limits, and print the verdicts."),
        {"report", "Save that check as a PDF.", "OUT"},
        {"clock-ppm", "How far the radio's clock may be off, for the check (50).", "PPM"},
        {"position", "Where the beacon was, for the check.", "LAT,LON"},
        {"burst-band",
         "The middle of the 100 kHz searched for bursts (406.05M, and practice bands).", "HZ"},
        {"homer", "The homer's frequency (121.65M, 121.5M, practice and military ones).", "HZ"}};
    return {"scan",
            "FILE... [FILE OPTIONS] [--json] [--all] [--kml OUT] [--check] [--report OUT]",
            "Read recordings at full speed; stores nothing. - is standard input.",
            fileOptions() + options,
            runScan,
            scanApplication};
}

} // namespace safet::app
