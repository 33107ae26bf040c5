#include "app/station/input_runner.h"

#include "app/cli/console.h"
#include "app/settings/settings.h"
#include "core/situation/run_summary.h"
#include "core/situation/wording.h"

#include <QUuid>

#include <algorithm>

namespace safet::app {

InputRunner::InputRunner(const Host &host, const DataFolder &folder, const Settings &settings,
                         const OwnPosition &position, CurrentRun &run, Situation &situation)
    : m_host(host),
      m_folder(folder),
      m_settings(settings),
      m_position(position),
      m_run(run),
      m_situation(situation)
{
    connect(&run, &CurrentRun::timesChanged, this, &InputRunner::applyRecorderSettings);
    connect(&run, &CurrentRun::aboutToShow, this, &InputRunner::showOwnFix);
    connect(&position, &OwnPosition::fixChanged, this, [this] { showOwnFix(m_status.nowS); });
    connect(&position, &OwnPosition::timeReceived, this,
            [this](const QDateTime &utc) { m_clock.observeGps(utc, m_host.clock().uptimeS); });
    connect(&m_queue, &EventQueue::noLongerEmpty, this, &InputRunner::drain, Qt::QueuedConnection);
    m_clock.observe(m_host.clock());
}

void InputRunner::start(const SourceChoice &source)
{
    Input input(source, m_settings.radioOptions());
    standBy(source);
    m_simulated = input.simulated();
    m_playedS = 0;
    m_inputWarning = input.warning();
    m_instruments.begin(input);
    Run run = input.run();
    if (run.isLive())
        run.kind = m_settings.liveKind();
    beginRun(run);

    EventSink sink = [this](const Event &event) { m_queue.push(event); };
    m_reception = run.isLive() && m_host.radios ? m_host.radios(std::move(sink))
                                                : input.start(std::move(sink));
    applyRecorderSettings();
    showOwnFix(0);
    m_situation.setHomerListening(false, tr("Starting"));
    emit started();
}

void InputRunner::stop()
{
    if (!m_reception)
        return;
    emit ending();
    m_reception.reset();
    drain();
    add(m_instruments.finish());
    m_run.end();
    m_status = {};
    m_situation.setHomerListening(false, tr("Stopped"));
    for (const Band band : allBands)
        m_situation.setListening(band, false);
}

void InputRunner::standBy(const SourceChoice &source)
{
    stop();
    m_source = source;
}

void InputRunner::followSettings()
{
    m_instruments.use(m_settings);
    if (m_reception)
        m_reception->setControls(m_settings.reception.controls);
    applyRecorderSettings();
}

void InputRunner::poll()
{
    m_clock.observe(m_host.clock());
    // The radios' clock stood still while the machine slept, so their times would be wrong.
    if (m_clock.slept() && isLive())
        start(m_source);
    if (m_reception)
        showStatus();
}

void InputRunner::add(std::vector<Event> events)
{
    for (Event &event : events) {
        if (auto *bearing = std::get_if<BearingEvent>(&event))
            bearing->id = QUuid::createUuid().toString(QUuid::Id128).toStdString();
    }
    m_run.add(events);
}

QStringList InputRunner::warnings() const
{
    QStringList all;
    if (!m_clock.isSet())
        all << tr("The clock is not set: times are wrong until GPS or the system sets it");
    all << m_position.warning() << m_instruments.warnings() << m_inputWarning;
    if ((m_settings.units.magnetic || m_instruments.reliesOnMagneticModel())
        && m_situation.units().variationExpired)
        all << tr("The magnetic model has expired: magnetic bearings may be a degree or more off");
    for (const Cause &warning : m_status.warnings)
        all << causeText(warning);
    if (m_reception)
        all << causeText(m_reception->pipeline().recorder().status().warning);
    return all;
}

QString InputRunner::loadWarning() const
{
    const Shedding shedding = status().shedding;
    if (shedding == Shedding::Nothing)
        return {};
    QStringList off{tr("the waterfall")};
    if (shedding >= Shedding::SecondGeneration && m_settings.reception.receiver.secondGeneration)
        off << tr("second-generation beacons");
    const QString text = tr("The computer cannot keep up. Off: %1.").arg(off.join(", "));
    return shedding == Shedding::Samples ? text + u' ' + tr("Any beacon may be missed.") : text;
}

void InputRunner::beginRun(Run run)
{
    m_clock.observe(m_host.clock());
    const double uptimeS = m_clock.uptimeS();
    run.opened = {};
    run.durationS = 0;
    m_clock.stamp(run, uptimeS);
    if (run.isLive() || (run.kind == SearchKind::Demo && m_source.speed == 1)) {
        run.sincePowerOnS = uptimeS;
        run.sinceProgramStartS = uptimeS - programStartUptimeS();
    }
    m_run.begin(run, uptimeS, std::exchange(m_source.freshSearch, false));
}

void InputRunner::drain()
{
    std::vector<Event> events = m_queue.takeAll();
    if (const std::optional<double> limitS = m_source.durationS)
        std::erase_if(events, [&](const Event &event) { return reportedOf(event) > *limitS; });
    auto first = events.begin();
    if (m_reception && m_source.kind != Origin::Live) {
        const double nowS = m_reception->status().nowS;
        const double beforeS = std::exchange(m_playedS, nowS);
        // What is played twice is heard twice, so a seek backwards begins a run of its own.
        if (nowS < beforeS) {
            first = std::ranges::find_if(events, [&](const Event &event) {
                return reportedOf(event) < (nowS + beforeS) / 2;
            });
            addReceived({events.begin(), first});
            m_instruments.restart();
            beginRun(m_run.run());
        }
    }
    addReceived({first, events.end()});
}

/// Which homer the instruments follow depends on the events before. So they are given no more at
/// once than leaves that as it is, and a replay finds the same at any speed.
void InputRunner::addReceived(std::span<const Event> events)
{
    do {
        const bool counted = !m_situation.homer().counted.empty();
        const auto last = std::ranges::find_if(events, [&](const Event &event) {
            return counted || std::holds_alternative<HomerCount>(event)
                || std::holds_alternative<HomerEvent>(event);
        });
        const std::size_t size = last == events.end() ? events.size() : last - events.begin() + 1;
        m_instruments.follow(m_situation.followedHomer());
        add(m_instruments.complete(events.first(size)));
        events = events.subspan(size);
    } while (!events.empty());
}

void InputRunner::showStatus()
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
    add(m_instruments.advanceTo(m_status.nowS));
    if (m_status.finished)
        add(m_instruments.finish());
    showOwnFix(m_status.nowS);
    m_run.advanceTo(m_status.nowS, m_clock);

    m_situation.setListening(Band::Burst, m_status.bands[Band::Burst].listening);
    m_situation.setListening(Band::Ais,
                             m_status.bands[Band::Ais].listening || m_instruments.listensToAis());
    if (m_status.sharing && m_status.bands[Band::Burst].listening)
        m_situation.dropHomerCounts();
    const BandStatus &homerBand = m_status.bands[Band::Homer];
    if (!m_status.finished) {
        m_situation.setHomerListening(homerBand.listening, causeText(homerBand.detail));
    } else {
        // That a homer ceased stays true at the end of a recording; nothing else does.
        const bool ceased = summaryOf(m_situation).homerCeasedS.has_value();
        m_situation.setHomerListening(ceased, tr("The input has ended"));
    }
}

void InputRunner::showOwnFix(double offsetS)
{
    m_situation.setOwnFix(m_instruments.ownFixAt(offsetS));
}

void InputRunner::applyRecorderSettings()
{
    RecorderSettings recorder;
    recorder.folder = QFile::encodeName(m_folder.recordings()).toStdString();
    recorder.keepBursts = m_settings.keepBursts;
    recorder.quotaBytes = m_settings.keepBurstsQuotaMb * std::uint64_t{1'000'000};
    recorder.simulated = m_simulated;
    if (const Run &run = m_run.run(); run.start.isValid() && !run.clockUnset)
        recorder.inputStart =
            dsp::UtcTime(std::chrono::milliseconds(run.start.toMSecsSinceEpoch()));
    if (m_reception)
        m_reception->pipeline().recorder().setSettings(recorder);
}

} // namespace safet::app
