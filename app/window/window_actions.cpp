#include "app/window/window_actions.h"

#include "app/cli/console.h"
#include "app/diagnosis/diagnosis_report.h"
#include "app/platform/usb_saver.h"
#include "app/reception/pipeline.h"
#include "app/station/station.h"
#include "app/window/recording_sheet.h"
#include "core/chart/mbtiles.h"
#include "core/history/history.h"
#include "core/situation/run_summary.h"
#include "core/situation/wording.h"
#include "widgets/bench/report.h"
#include "widgets/board/finish_sheet.h"
#include "widgets/records/decode_sheet.h"
#include "widgets/records/searches_sheet.h"
#include "widgets/search/table_sheet.h"
#include "widgets/sheets/diagnosis_sheet.h"

#include <QStorageInfo>

namespace safet::app {
namespace {

QList<ui::FileSheet::Place> mountedSticks()
{
    QList<ui::FileSheet::Place> places;
    for (const QStorageInfo &volume : QStorageInfo::mountedVolumes()) {
        if (volume.rootPath().startsWith("/media/") || volume.rootPath().startsWith("/run/media/"))
            places.append({QDir(volume.rootPath()).dirName(), volume.rootPath()});
    }
    return places;
}

} // namespace

WindowActions::WindowActions(Station &station, QWidget *host)
    : QObject(host),
      m_station(station),
      m_host(host),
      m_radios(station.source().radios),
      m_lastFolder(QFileInfo(QDir::homePath()).isWritable() ? QDir::homePath() : station.dataDir())
{
    connect(&station.usbSaver(), &UsbSaver::finished, this, [this](const UsbResult &result) {
        emit done(result.text, !result.saved       ? ui::Tone::Alarm
                               : result.safeToPull ? ui::Tone::Good
                                                   : ui::Tone::Caution);
    });
    connect(&station.chartFetcher(), &ChartFetcher::failed, this,
            [this](const QString &why) { emit done(why, ui::Tone::Caution); });
    connect(&station.chartFetcher(), &ChartFetcher::copied, this, [this] {
        emit done(tr("The chart has been copied, and no longer needs the stick."), ui::Tone::Good);
    });
    connect(&station.situation(), &Situation::acted, this, [this](const Action &action) {
        if (action.kind == Action::Kind::Finish)
            emit done(tr("The search is finished. History → Searches opens it again."),
                      ui::Tone::Good);
    });
    connect(&station, &Station::diagnosed, this,
            [this](const auto &report) { m_diagnosisReport = report; });
    connect(&station, &Station::inputFinished, this, [this] {
        if (const auto &error = m_station.status().error)
            fail(causeText(*error));
    });
}

void WindowActions::listen()
{
    SourceChoice source;
    source.radios = m_radios;
    start(source);
}

void WindowActions::playDemo(Scenario scenario)
{
    SourceChoice source;
    source.scenario = scenario;
    source.kind = Origin::Demo;
    start(source);
}

void WindowActions::openRecording()
{
    choose(tr("Open recording"), ui::FileSheet::Mode::Open, {},
           [this](const QString &path) { replay(path); });
}

void WindowActions::replay(const QString &path, const dsp::FileOptions &options)
{
    SourceChoice source;
    source.kind = Origin::Replay;
    source.file = path;
    source.fileOptions = options;
    start(source);
}

void WindowActions::start(const SourceChoice &source)
{
    try {
        m_station.start(source);
        emit sourceChanged();
    } catch (const dsp::MissingOption &missing) {
        askAbout(source, missing);
    } catch (const dsp::SourceError &error) {
        fail(causeText(error.cause));
    }
}

void WindowActions::askAbout(const SourceChoice &source, const dsp::MissingOption &missing)
{
    auto *sheet = new RecordingSheet(source.file, source.fileOptions, missing);
    connect(sheet, &RecordingSheet::confirmed, this,
            [this, sheet, path = source.file] { replay(path, sheet->options()); });
    sheet->openOver(m_host);
}

void WindowActions::record(std::optional<Band> band)
{
    Reception *reception = m_station.reception();
    if (!reception)
        return;
    const RecorderStatus before = reception->pipeline().recorder().status();
    reception->pipeline().recorder().record(band);
    if (!band && !before.file.empty())
        emit done(tr("Saved %1").arg(QString::fromStdString(before.file)), ui::Tone::Good);
}

void WindowActions::listSearches()
{
    std::vector<StoredSearch> searches;
    try {
        searches = m_station.history().searches();
    } catch (const HistoryError &error) {
        fail(causeText(causeOf(error)));
        return;
    }
    auto *sheet = new ui::SearchesSheet(std::move(searches), [this](const StoredSearch &search) {
        return m_station.canReopen(search);
    });
    connect(sheet, &ui::SearchesSheet::reopenAsked, this, [this](qint64 id) {
        ui::askToFinish(m_station.situation(), m_host, [this, id] {
            m_station.reopenSearch(id);
            if (m_station.situation().search().id() == id)
                emit done(tr("Search %1 is open again.").arg(id), ui::Tone::Good);
            else
                fail(tr("Search %1 could not be opened.").arg(id));
            emit sourceChanged();
        });
    });
    sheet->openOver(m_host);
}

void WindowActions::decode()
{
    auto *sheet = new ui::DecodeSheet(m_station.settings().units);
    connect(sheet, &ui::DecodeSheet::fileWanted, this, [this, sheet] {
        choose(tr("Open a list of messages"), ui::FileSheet::Mode::Open, {},
               [sheet](const QString &path) { sheet->decodeFile(path); });
    });
    sheet->openOver(m_host);
}

void WindowActions::importBearings()
{
    chooseFromStick(tr("A table of bearings"), [this](const QString &path) {
        try {
            auto *sheet = new ui::TableSheet(
                m_station.situation(), readBearingTable(readInput(path, BearingTable::mostBytes)));
            connect(sheet, &ui::TableSheet::confirmed, this,
                    [this, sheet] { m_station.addBearings(sheet->bearings()); });
            sheet->openOver(m_host);
        } catch (const std::runtime_error &error) {
            fail(QFileInfo(path).fileName() + ": " + error.what());
        }
    });
}

void WindowActions::chooseFromStick(const QString &title,
                                    const std::function<void(const QString &)> &use)
{
    connect(
        &m_station.chartFetcher(), &ChartFetcher::mounted, this,
        [=, this] { choose(title, ui::FileSheet::Mode::Open, {}, use); }, Qt::SingleShotConnection);
    m_station.chartFetcher().mountStick();
}

void WindowActions::chooseChart()
{
    const auto use = [this](const QString &path) {
        try {
            const MbTiles opens(path);
            m_station.changeSettings([&](Settings &settings) { settings.chartFile = path; });
            m_station.chartFetcher().keep(path);
        } catch (const std::runtime_error &error) {
            fail(error.what());
        }
    };
    chooseFromStick(tr("An MBTiles chart"), use);
}

void WindowActions::diagnose()
{
    auto *sheet = new ui::DiagnosisSheet;
    connect(sheet, &ui::DiagnosisSheet::startAsked, this, [this, sheet] {
        m_station.diagnose(m_radios);
        sheet->showRunning();
    });
    const auto write = [this] {
        return [report = m_diagnosisReport](const QString &path) { report->save(path); };
    };
    connect(sheet, &ui::DiagnosisSheet::saveAsked, this, [this, write] {
        saveAs(tr("Save the unit's check"), DiagnosisReport::fileName(), write());
    });
    connect(sheet, &ui::DiagnosisSheet::usbAsked, this, [this, write] {
        m_station.usbSaver().save(DiagnosisReport::fileName(), write());
        emit done(tr("Saving to the USB stick. Do not pull it yet."), ui::Tone::Accent);
    });
    connect(&m_station, &Station::diagnosed, sheet,
            [sheet](const auto &report) { sheet->showFindings(report->findings); });
    if (m_station.diagnosing())
        sheet->showRunning();
    else if (m_diagnosisReport)
        sheet->showFindings(m_diagnosisReport->findings);
    sheet->openOver(m_host);
}

void WindowActions::save(ExportFormat format, const std::optional<Run> &run)
{
    const QString suffix = QFileInfo(exportFileName({}, format)).suffix();
    const QString name =
        run ? exportFileName(*run, format)
            : QDateTime::currentDateTimeUtc().toString("'safe-t-'yyyyMMdd-HHmmss'Z-all.'") + suffix;
    const QString title = run ? tr("Save this run as %1") : tr("Save all runs as %1");
    saveAs(title.arg(suffix.toUpper()), name, [this, format, run](const QString &path) {
        const auto runId = run ? std::optional(run->id) : std::nullopt;
        exportRuns(m_station.history().logs(runId), path, format);
    });
}

void WindowActions::saveReport()
{
    const QString name = QFileInfo(exportFileName(m_station.situation().run())).completeBaseName();
    saveAs(tr("Save the beacon check"), name + "-check.pdf", [this](const QString &path) {
        ui::saveReport({logOf(m_station.situation())},
                       {m_station.settings().clockTolerancePpm, m_station.situation().ownPlace()},
                       path);
    });
}

void WindowActions::saveAs(const QString &title, const QString &name,
                           const std::function<void(const QString &)> &write)
{
    choose(title, ui::FileSheet::Mode::Save, name, [this, write](const QString &path) {
        try {
            write(path);
            emit done(tr("Saved %1").arg(path), ui::Tone::Good);
        } catch (const std::runtime_error &error) {
            fail(causeText(causeOf(error)));
        }
    });
}

void WindowActions::saveToUsb()
{
    try {
        m_station.usbSaver().save(m_station.history().logs());
        emit done(tr("Saving to the USB stick. Do not pull it yet."), ui::Tone::Accent);
    } catch (const HistoryError &error) {
        fail(causeText(causeOf(error)));
    }
}

void WindowActions::choose(const QString &title, ui::FileSheet::Mode mode, const QString &name,
                           const std::function<void(const QString &)> &use)
{
    const QList<ui::FileSheet::Place> places{{tr("Home folder"), QDir::homePath()},
                                             {tr("Data folder"), m_station.dataDir()}};
    auto *sheet = new ui::FileSheet(title, mode, places + mountedSticks(), name);
    sheet->enter(m_lastFolder);
    connect(sheet, &ui::FileSheet::chosen, this, [this, use](const QString &path) {
        m_lastFolder = QFileInfo(path).path();
        use(path);
    });
    sheet->openOver(m_host);
}

void WindowActions::fail(const QString &cause)
{
    emit done(cause, ui::Tone::Alarm);
}

} // namespace safet::app
