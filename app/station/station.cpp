#include "app/station/station.h"

#include "app/check/unit_check.h"
#include "app/cli/console.h"
#include "app/station/input.h"
#include "core/situation/wording.h"

#include <algorithm>

#include <QUuid>

namespace safet::app {

Station::Station(const QString &dataDir, const Host &host)
    : Station(DataFolder(dataDir), SettingsFile(DataFolder(dataDir).settings()), host)
{}

Station::Station(const DataFolder &folder, SettingsFile settingsFile, Host host)
    : m_host(std::move(host)),
      m_folder(folder),
      m_settings(std::move(settingsFile)),
      m_run(m_folder, m_situation),
      m_lamps(m_host.root),
      m_usbSaver(m_host.root)
{
    connect(&m_run, &CurrentRun::announced, this, &Station::announced);
    connect(&m_run, &CurrentRun::noted, this, &Station::noted);
    connect(&m_run, &CurrentRun::historyChanged, this, &Station::historyChanged);
    connect(&m_run, &CurrentRun::timesChanged, this, &Station::applyRecorderSettings);
    connect(&m_ownPosition, &OwnPosition::fixChanged, this, [this] { showOwnFix(m_status.nowS); });
    connect(&m_run, &CurrentRun::aboutToShow, this, &Station::showOwnFix);
    connect(&m_run, &CurrentRun::announced, &m_handOver, &HandOverSender::update);
    connect(&m_ownPosition, &OwnPosition::timeReceived, this,
            [this](const QDateTime &utc) { m_clock.observeGps(utc, m_host.clock().uptimeS); });
    connect(&m_chartFetcher, &ChartFetcher::copied, this,
            [this](const QString &from, const QString &to) {
                if (settings().chartFile == from)
                    changeSettings([&](Settings &settings) { settings.chartFile = to; });
            });
    connect(&m_ticker, &QTimer::timeout, this, &Station::tick);
    connect(&m_queue, &EventQueue::noLongerEmpty, this, &Station::drain, Qt::QueuedConnection);

    m_clock.observe(m_host.clock());
    applySettings();
    m_ticker.start(std::chrono::milliseconds(200));
    updateWarnings();
}

Station::~Station()
{
    // Those who listen may be half destroyed by now.
    blockSignals(true);
    m_situation.blockSignals(true);
    try {
        stop();
    } catch (const std::exception &error) {
        qWarning("%s", error.what()); // The next start closes the run.
    }
}

void Station::start(const SourceChoice &source)
{
    Input input(source, settings().radioOptions());
    stop();
    m_source = source;
    m_simulated = input.simulated();
    m_playedS = 0;
    m_inputWarning = input.warning();
    m_navigation.begin(input);
    beginRun(input.run());

    EventSink sink = [this](const Event &event) { m_queue.push(event); };
    m_reception = source.kind == RunKind::Live && m_host.radios ? m_host.radios(std::move(sink))
                                                                : input.start(std::move(sink));
    applyRecorderSettings();
    if (std::exchange(m_source.freshSearch, false))
        m_situation.startFreshSearch();
    else if (source.kind == RunKind::Live)
        m_run.resumeSearch();
    showOwnFix(0);
    m_situation.setHomerListening(false, tr("Starting"));
    emit runStarted();
}

void Station::stop()
{
    if (!m_reception)
        return;
    emit runEnding();
    m_reception.reset();
    drain();
    add(m_navigation.finish());
    m_run.end();
    m_status = {};
    m_situation.setHomerListening(false, tr("Stopped"));
    for (const Band band : allBands)
        m_situation.setListening(band, false);
    updateWarnings();
}

void Station::checkUnit(const std::vector<std::string> &radios)
{
    if (checking())
        return;
    stop();
    m_source = {};
    m_source.radios = radios;
    Settings checked = settings();
    if (!radios.empty())
        checked.reception.radios = radios;
    m_check = std::make_unique<UnitCheck>(checked, dataDir(), m_ownPosition, m_host);
    connect(m_check.get(), &UnitCheck::finished, this, [this](const auto &report) {
        m_check.release()->deleteLater();
        if (!m_reception)
            start(SourceChoice(m_source));
        emit unitChecked(report);
    });
}

void Station::setSettings(const Settings &settings)
{
    const dsp::RadioOptions before = this->settings().radioOptions();
    const dsp::RadioOptions after = settings.radioOptions();
    // What was heard in practice is no part of a real search, nor the other way round.
    const bool fresh = settings.exercise != this->settings().exercise;
    m_settings.save(settings);
    applySettings();
    if (m_reception && m_source.kind == RunKind::Live
        && (before.radios != after.radios || before.receiver != after.receiver)) {
        m_source.freshSearch = fresh;
        start(SourceChoice(m_source));
    } else if (m_reception) {
        m_reception->setControls(settings.reception.controls);
        applyRecorderSettings();
    }
    emit settingsChanged();
    updateWarnings();
}

void Station::changeSettings(const std::function<void(Settings &)> &change)
{
    Settings changed = settings();
    change(changed);
    setSettings(changed);
}

void Station::applySettings()
{
    m_ownPosition.use(settings().position);
    m_navigation.use(settings());
    m_handOver.use(settings());
    m_situation.setUnits(settings().units);
}

void Station::addBearing(BearingEvent bearing)
{
    add({std::move(bearing)});
}

void Station::add(std::vector<Event> events)
{
    for (Event &event : events) {
        if (auto *bearing = std::get_if<BearingEvent>(&event))
            bearing->id = QUuid::createUuid().toString(QUuid::Id128).toStdString();
    }
    m_run.add(events);
}

QString Station::loadWarning() const
{
    const Shedding shedding = status().shedding;
    if (shedding == Shedding::Nothing)
        return {};
    QStringList off{tr("the waterfall")};
    if (shedding >= Shedding::SecondGeneration && settings().reception.receiver.secondGeneration)
        off << tr("second-generation beacons");
    const QString text = tr("The computer cannot keep up. Off: %1.").arg(off.join(", "));
    return shedding == Shedding::Samples ? text + u' ' + tr("Any beacon may be missed.") : text;
}

void Station::beginRun(Run run)
{
    m_run.end();
    m_clock.observe(m_host.clock());
    const double uptimeS = m_clock.uptimeS();
    run.opened = {};
    run.durationS = 0;
    m_clock.stamp(run, uptimeS);
    if (run.kind == RunKind::Live || (run.kind == RunKind::Demo && m_source.speed == 1)) {
        run.sincePowerOnS = uptimeS;
        run.sinceProgramStartS = uptimeS - programStartUptimeS();
    }
    m_run.begin(run, uptimeS);
}

void Station::drain()
{
    std::vector<Event> events = m_queue.takeAll();
    if (const std::optional<double> limitS = m_source.durationS)
        std::erase_if(events, [&](const Event &event) { return reportedOf(event) > *limitS; });
    auto first = events.begin();
    if (m_reception && m_source.kind != RunKind::Live) {
        const double nowS = m_reception->status().nowS;
        const double beforeS = std::exchange(m_playedS, nowS);
        // What is played twice is heard twice, so a seek backwards begins a run of its own.
        if (nowS < beforeS) {
            first = std::ranges::find_if(events, [&](const Event &event) {
                return reportedOf(event) < (nowS + beforeS) / 2;
            });
            add(m_navigation.complete({events.begin(), first}));
            m_navigation.restart();
            beginRun(m_run.run());
        }
    }
    add(m_navigation.complete({first, events.end()}));
}

void Station::tick()
{
    m_clock.observe(m_host.clock());
    // The radios' clock stood still while the machine slept, so their times would be wrong.
    if (m_clock.slept() && m_reception && m_source.kind == RunKind::Live)
        start(SourceChoice(m_source));

    const bool wasFinished = m_status.finished;
    if (m_reception)
        showStatus();
    m_handOver.update();
    m_lamps.show(settings().lamps, m_situation, m_status);
    m_watchdog.feed(m_status.nowS, !m_reception || m_status.finished || m_reception->isPaused());
    updateWarnings();
    emit ticked();
    if (m_status.finished && !wasFinished)
        emit inputFinished();
}

void Station::showStatus()
{
    const QString loadBefore = loadWarning();
    m_status = m_reception->status();
    if (const QString load = loadWarning(); load != loadBefore)
        printRemark(load.isEmpty() ? tr("The computer has caught up.") : "warning: " + load);
    if (const std::optional<double> limitS = m_source.durationS) {
        m_status.finished = m_status.finished || m_status.nowS >= *limitS;
        m_status.nowS = std::min(m_status.nowS, *limitS);
    }
    // After the status, so that every event from before it is shown with it.
    drain();
    add(m_navigation.advanceTo(m_status.nowS));
    if (m_status.finished)
        add(m_navigation.finish());
    showOwnFix(m_status.nowS);
    m_run.advanceTo(m_status.nowS, m_clock);

    m_situation.setListening(Band::Burst, m_status.bands[Band::Burst].listening);
    m_situation.setListening(Band::Ais,
                             m_status.bands[Band::Ais].listening || m_navigation.listensToAis());
    const BandStatus &homerBand = m_status.bands[Band::Homer];
    if (!m_status.finished) {
        m_situation.setHomerListening(homerBand.listening, causeText(homerBand.detail));
    } else {
        // That a homer ceased stays true at the end of a recording; nothing else does.
        const bool ceased = m_situation.summary().homerCeasedS.has_value();
        m_situation.setHomerListening(ceased, tr("The input has ended"));
    }
}

void Station::showOwnFix(double offsetS)
{
    m_situation.setOwnFix(m_navigation.ownFixAt(offsetS));
}

void Station::updateWarnings()
{
    QStringList all = m_run.warnings() + m_settings.warnings() + m_lamps.warnings();
    if (!m_clock.isSet())
        all << tr("The clock is not set: times are wrong until GPS or the system sets it");
    all << m_ownPosition.warning() << m_navigation.warnings() << m_handOver.warnings()
        << m_inputWarning;
    if ((settings().units.magnetic || m_navigation.reliesOnMagneticModel())
        && m_situation.units().variationExpired)
        all << tr("The magnetic model has expired: magnetic bearings may be a degree or more off");
    for (const Cause &warning : m_status.warnings)
        all << causeText(warning);
    if (m_reception)
        all << causeText(m_reception->pipeline().recorder().status().warning);
    all.removeAll(QString());
    if (std::exchange(m_warnings, all) != all)
        emit warningsChanged();
}

void Station::applyRecorderSettings()
{
    RecorderSettings recorder;
    recorder.folder = QFile::encodeName(m_folder.recordings()).toStdString();
    recorder.keepBursts = settings().keepBursts;
    recorder.quotaBytes = settings().keepBurstsQuotaMb * std::uint64_t{1'000'000};
    recorder.simulated = m_simulated;
    if (const Run &run = m_run.run(); run.start.isValid() && !run.clockUnset)
        recorder.inputStart =
            dsp::UtcTime(std::chrono::milliseconds(run.start.toMSecsSinceEpoch()));
    if (m_reception)
        m_reception->pipeline().recorder().setSettings(recorder);
}

} // namespace safet::app
