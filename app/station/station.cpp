#include "app/station/station.h"

#include "app/diagnosis/diagnosis.h"

namespace safet::app {

Station::Station(const QString &dataDir, const Host &host)
    : Station(DataFolder(dataDir), SettingsFile(DataFolder(dataDir).settings()), host)
{}

Station::Station(const DataFolder &folder, SettingsFile settingsFile, Host host)
    : m_host(std::move(host)), m_folder(folder), m_settings(std::move(settingsFile))
{
    connect(&m_run, &CurrentRun::announced, this, &Station::announced);
    connect(&m_run, &CurrentRun::noted, this, &Station::noted);
    connect(&m_run, &CurrentRun::concluded, this, &Station::concluded);
    connect(&m_run, &CurrentRun::historyChanged, this, &Station::historyChanged);
    connect(&m_input, &InputRunner::started, this, &Station::runStarted);
    connect(&m_input, &InputRunner::ending, this, &Station::runEnding);
    connect(&m_run, &CurrentRun::announced, this, &Station::handOver);
    connect(&m_run, &CurrentRun::concluded, this, &Station::handOver);
    connect(&m_chartFetcher, &ChartFetcher::copied, this,
            [this](const QString &from, const QString &to) {
                if (settings().chartFile == from)
                    changeSettings([&](Settings &settings) { settings.chartFile = to; });
            });
    connect(&m_ticker, &QTimer::timeout, this, &Station::tick);

    applySettings();
    m_ticker.start(std::chrono::milliseconds(200));
    updateWarnings();
}

Station::~Station()
{
    // Those who listen may be half destroyed by now, but the last events must still be stored.
    blockSignals(true);
    m_run.searches().watchAlone();
    try {
        stop();
    } catch (const std::exception &error) {
        qWarning("%s", error.what()); // The next start closes the run.
    }
}

void Station::stop()
{
    m_input.stop();
    updateWarnings();
}

void Station::diagnose(const std::vector<std::string> &radios)
{
    if (diagnosing())
        return;
    SourceChoice afterwards;
    afterwards.radios = radios;
    m_input.standBy(afterwards);
    Settings diagnosedWith = settings();
    if (!radios.empty())
        diagnosedWith.reception.radios = radios;
    m_diagnosis = std::make_unique<Diagnosis>(diagnosedWith, dataDir(), m_ownPosition, m_host);
    connect(m_diagnosis.get(), &Diagnosis::finished, this, [this](const auto &report) {
        m_diagnosis.release()->deleteLater();
        if (!reception())
            start(source());
        emit diagnosed(report);
    });
}

void Station::setSettings(const Settings &settings)
{
    const dsp::RadioOptions before = this->settings().radioOptions();
    const dsp::RadioOptions after = settings.radioOptions();
    const bool exerciseChanged = settings.exercise != this->settings().exercise;
    const bool restarts =
        m_input.isLive()
        && (exerciseChanged || before.radios != after.radios || before.receiver != after.receiver);
    // First, so that what was heard until now stays in the search that it was heard for.
    if (restarts)
        m_input.stop();
    if (exerciseChanged && settings.exercise == Exercise::Off)
        m_run.searches().finish(SearchKind::Exercise);
    m_settings.save(settings);
    applySettings();
    if (restarts)
        start(source());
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
    m_input.followSettings();
    m_handOver.use(settings());
    m_situation.setUnits(settings().units);
    m_situation.setNamedBeacons(settings().knownBeacons);
}

void Station::tick()
{
    const bool wasFinished = status().finished;
    m_input.poll();
    handOver();
    m_lamps.show(settings().lamps, m_situation, status());
    m_watchdog.reassure(status().nowS,
                        !reception() || status().finished || reception()->isPaused());
    updateWarnings();
    emit ticked();
    if (status().finished && !wasFinished)
        emit inputFinished();
}

void Station::handOver()
{
    // Until a run has its search, an empty one would withdraw what is still sought.
    if (m_situation.run().id != 0)
        m_handOver.update();
}

void Station::updateWarnings()
{
    QStringList all = m_run.warnings() + m_settings.warnings() + m_lamps.warnings()
                    + m_input.warnings() + m_handOver.warnings();
    all.removeAll(QString());
    if (std::exchange(m_warnings, all) != all)
        emit warningsChanged();
}

} // namespace safet::app
