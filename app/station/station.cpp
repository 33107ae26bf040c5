#include "app/station/station.h"

#include "app/check/unit_check.h"
#include "app/cli/console.h"
#include "app/platform/own_position.h"
#include "app/platform/usb_saver.h"
#include "app/reception/pipeline.h"
#include "app/settings/settings_file.h"
#include "app/station/current_run.h"
#include "app/station/event_queue.h"
#include "app/station/host.h"
#include "app/station/input.h"
#include "app/station/signs_of_life.h"
#include "core/situation/radio_wording.h"

#include <QTimer>

#include <algorithm>

namespace safet::app {
namespace {

constexpr std::chrono::milliseconds tickPeriod(200);

} // namespace

struct Station::Parts
{
    Parts(const QString &dataDir, Host machine)
        : host(std::move(machine)),
          folder(dataDir),
          settings(folder.settings()),
          currentRun(folder, situation),
          signs(host.root),
          usbSaver(host.root)
    {}

    Host host;
    DataFolder folder;
    SettingsFile settings;
    Situation situation;
    CurrentRun currentRun;
    RunClock clock;
    OwnPosition ownPosition;
    SignsOfLife signs;
    UsbSaver usbSaver;
    QTimer ticker;
    QStringList warnings;

    SourceChoice source;
    bool simulated = false;
    double playedS = 0;
    ReceptionStatus status;
    EventQueue queue;
    std::unique_ptr<Reception> reception;
    std::unique_ptr<UnitCheck> check;
};

Station::Station(const QString &dataDir, QObject *parent) : Station(dataDir, Host(), parent) {}

Station::Station(const QString &dataDir, const Host &host, QObject *parent)
    : QObject(parent), m_parts(std::make_unique<Parts>(dataDir, host))
{
    Parts &parts = *m_parts;
    connect(&parts.currentRun, &CurrentRun::announced, this, &Station::announced);
    connect(&parts.currentRun, &CurrentRun::historyChanged, this, &Station::historyChanged);
    connect(&parts.currentRun, &CurrentRun::timesChanged, this, &Station::applyRecorderSettings);
    connect(&parts.ownPosition, &OwnPosition::fixChanged, this, &Station::showOwnFix);
    connect(&parts.ownPosition, &OwnPosition::timeReceived, this, [&parts](const QDateTime &utc) {
        parts.clock.observeGps(utc, parts.host.clock().uptimeS);
    });
    connect(&parts.ticker, &QTimer::timeout, this, &Station::tick);
    connect(&parts.queue, &EventQueue::noLongerEmpty, this, &Station::drain, Qt::QueuedConnection);

    parts.clock.observe(parts.host.clock());
    parts.ownPosition.use(settings().position);
    parts.situation.setUnits(settings().units);
    parts.ticker.start(tickPeriod);
    updateWarnings();
}

Station::~Station()
{
    // Those who listen may be half destroyed by now.
    blockSignals(true);
    m_parts->situation.blockSignals(true);
    try {
        stop();
    } catch (const std::exception &error) {
        qWarning("%s", error.what()); // The next start closes the run.
    }
}

void Station::start(const SourceChoice &source)
{
    Parts &parts = *m_parts;
    Input input(source, settings());
    stop();
    parts.source = source;
    parts.simulated = input.simulated();
    parts.playedS = 0;
    beginRun(input.run());

    EventSink sink = [this](const Event &event) { m_parts->queue.push(event); };
    parts.reception = source.kind == RunKind::Live && parts.host.radios
                        ? parts.host.radios(std::move(sink))
                        : input.start(std::move(sink));
    applyRecorderSettings();
    if (std::exchange(parts.source.freshSearch, false))
        parts.situation.startFreshSearch();
    else if (source.kind == RunKind::Live)
        parts.currentRun.resumeSearch();
    showOwnFix();
    parts.situation.setHomerListening(false, tr("Starting"));
    emit runStarted();
}

void Station::stop()
{
    Parts &parts = *m_parts;
    if (!parts.reception)
        return;
    emit runEnding();
    parts.reception.reset();
    drain();
    parts.currentRun.end();
    parts.status = {};
    parts.situation.setHomerListening(false, tr("Stopped"));
    parts.situation.setBurstsListening(false);
    updateWarnings();
}

const SourceChoice &Station::source() const
{
    return m_parts->source;
}

void Station::checkUnit(const QStringList &radios)
{
    Parts &parts = *m_parts;
    if (checking())
        return;
    stop();
    parts.source = {};
    parts.source.radios = radios;
    Settings checked = settings();
    if (!radios.isEmpty())
        checked.reception.radios = radios;
    parts.check = std::make_unique<UnitCheck>(checked, dataDir(), parts.ownPosition, parts.host);
    connect(parts.check.get(), &UnitCheck::finished, this, [this, &parts](const auto &report) {
        parts.check.release()->deleteLater();
        if (!parts.reception)
            start(SourceChoice(parts.source));
        emit unitChecked(report);
    });
}

bool Station::checking() const
{
    return m_parts->check != nullptr;
}

Reception *Station::reception()
{
    return m_parts->reception.get();
}

const ReceptionStatus &Station::status() const
{
    return m_parts->status;
}

Situation &Station::situation()
{
    return m_parts->situation;
}

History &Station::history()
{
    return m_parts->currentRun.history();
}

QString Station::dataDir() const
{
    return m_parts->folder.path();
}

UsbSaver &Station::usbSaver()
{
    return m_parts->usbSaver;
}

const Settings &Station::settings() const
{
    return m_parts->settings.settings();
}

void Station::setSettings(const Settings &settings)
{
    Parts &parts = *m_parts;
    const bool restart = needsRestart(this->settings(), settings);
    parts.settings.save(settings);
    parts.ownPosition.use(settings.position);
    parts.situation.setUnits(settings.units);
    if (parts.reception && restart && parts.source.kind == RunKind::Live) {
        start(SourceChoice(parts.source));
    } else if (parts.reception) {
        applyControls(*parts.reception, settings);
        applyRecorderSettings();
    }
    emit settingsChanged();
    updateWarnings();
}

QStringList Station::warnings() const
{
    return m_parts->warnings;
}

QString Station::loadWarning() const
{
    const dsp::Shedding shedding = status().shedding;
    if (shedding == dsp::Shedding::Nothing)
        return {};
    QStringList off{tr("the waterfall")};
    if (shedding >= dsp::Shedding::SecondGeneration && settings().reception.secondGeneration)
        off << tr("second-generation beacons");
    const QString text = tr("The computer cannot keep up. Off: %1.").arg(off.join(", "));
    return shedding == dsp::Shedding::Samples ? text + u' ' + tr("Any beacon may be missed.")
                                              : text;
}

void Station::beginRun(Run run)
{
    Parts &parts = *m_parts;
    parts.currentRun.end();
    parts.clock.observe(parts.host.clock());
    const double uptimeS = parts.clock.uptimeS();
    run.opened = {};
    run.durationS = 0;
    parts.clock.stamp(run, uptimeS);
    if (run.kind == RunKind::Live || (run.kind == RunKind::Demo && parts.source.speed == 1)) {
        run.sincePowerOnS = uptimeS;
        run.sinceProgramStartS = uptimeS - programStartUptimeS();
    }
    parts.currentRun.begin(run, uptimeS);
}

void Station::drain()
{
    Parts &parts = *m_parts;
    std::vector<Event> events = parts.queue.takeAll();
    if (const std::optional<double> limitS = parts.source.durationS)
        std::erase_if(events, [&](const Event &event) { return reportedOf(event) > *limitS; });
    auto first = events.begin();
    if (parts.reception && parts.source.kind != RunKind::Live) {
        const double nowS = parts.reception->status().nowS;
        const double beforeS = std::exchange(parts.playedS, nowS);
        // What is played twice is heard twice, so a seek backwards begins a run of its own.
        if (nowS < beforeS) {
            first = std::ranges::find_if(events, [&](const Event &event) {
                return reportedOf(event) < (nowS + beforeS) / 2;
            });
            parts.currentRun.add({events.begin(), first});
            beginRun(parts.currentRun.run());
        }
    }
    parts.currentRun.add({first, events.end()});
}

void Station::tick()
{
    Parts &parts = *m_parts;
    parts.clock.observe(parts.host.clock());
    // The radios' clock stood still while the machine slept, so their times would be wrong.
    if (parts.clock.slept() && parts.reception && parts.source.kind == RunKind::Live)
        start(SourceChoice(parts.source));

    const bool wasFinished = parts.status.finished;
    if (parts.reception)
        showStatus();
    parts.signs.showLamps(settings().lamps, parts.situation, parts.status);
    parts.signs.feedWatchdog(parts.status.nowS, !parts.reception || parts.status.finished
                                                    || isPaused(*parts.reception));
    updateWarnings();
    emit ticked();
    if (parts.status.finished && !wasFinished)
        emit inputFinished();
}

void Station::showStatus()
{
    Parts &parts = *m_parts;
    ReceptionStatus &status = parts.status;
    const QString loadBefore = loadWarning();
    status = parts.reception->status();
    if (const QString load = loadWarning(); load != loadBefore)
        printRemark(load.isEmpty() ? tr("The computer has caught up.") : "warning: " + load);
    if (const std::optional<double> limitS = parts.source.durationS) {
        status.finished = status.finished || status.nowS >= *limitS;
        status.nowS = std::min(status.nowS, *limitS);
    }
    // After the status, so that every event from before it is shown with it.
    drain();
    parts.currentRun.advanceTo(status.nowS, parts.clock);

    Situation &situation = parts.situation;
    situation.setBurstsListening(status.of(Band::Burst).listening);
    const BandStatus &homerBand = status.of(Band::Homer);
    if (!status.finished) {
        situation.setHomerListening(homerBand.listening, radioWords(homerBand.detail));
    } else {
        // That a homer ceased stays true at the end of a recording; nothing else does.
        const bool ceased = situation.summary().homerCeasedS.has_value();
        situation.setHomerListening(ceased, tr("The input has ended"));
    }
}

void Station::showOwnFix()
{
    Parts &parts = *m_parts;
    parts.situation.setOwnFix(parts.source.kind == RunKind::Demo ? demoOwnFix()
                                                                 : parts.ownPosition.fix());
}

void Station::updateWarnings()
{
    Parts &parts = *m_parts;
    QStringList all =
        parts.currentRun.warnings() + parts.settings.warnings() + parts.signs.warnings();
    if (!parts.clock.isSet())
        all << tr("The clock is not set: times are wrong until GPS or the system sets it");
    all << parts.ownPosition.warning();
    for (const std::string &warning : parts.status.warnings)
        all << radioWords(warning);
    if (parts.reception) {
        all << radioWords(parts.reception->pipeline().recorderStatus().warning.value_or(""));
    }
    all.removeAll(QString());
    if (std::exchange(parts.warnings, all) != all)
        emit warningsChanged();
}

void Station::applyRecorderSettings()
{
    Parts &parts = *m_parts;
    RecorderSettings recorder;
    recorder.folder = QFile::encodeName(parts.folder.recordings()).toStdString();
    recorder.keepBursts = settings().keepBursts;
    recorder.quotaBytes = settings().keepBurstsQuotaMb * std::uint64_t{1'000'000};
    recorder.simulated = parts.simulated;
    if (const Run &run = parts.currentRun.run(); run.start.isValid() && !run.clockUnset)
        recorder.inputStart =
            dsp::UtcTime(std::chrono::milliseconds(run.start.toMSecsSinceEpoch()));
    if (parts.reception)
        parts.reception->pipeline().setRecorder(recorder);
}

} // namespace safet::app
