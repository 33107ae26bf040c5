#pragma once

#include "app/links/hand_over_sender.h"
#include "app/platform/chart_fetcher.h"
#include "app/platform/own_position.h"
#include "app/platform/usb_saver.h"
#include "app/platform/watchdog.h"
#include "app/settings/settings_file.h"
#include "app/station/input_runner.h"
#include "app/station/status_lamps.h"

namespace safet::app {

class Diagnosis;
struct DiagnosisReport;

/// The receiver without its face, shared by the window and `listen`. It runs one input at a time,
/// stores each event, and only then shows it in the Situation and announces it. Trouble with the
/// disk, the settings or the clock becomes a warning, and reception goes on.
/// It lives on the GUI thread.
class Station : public QObject
{
    Q_OBJECT

public:
    /// Opens the history and the settings in `dataDir`; empty means the user's own data folder.
    /// It does not listen until start().
    explicit Station(const QString &dataDir, const Host &host = {});
    Station(const DataFolder &folder, SettingsFile settingsFile, Host host = {});
    ~Station() override;

    /// Ends the current run and begins another. Throws dsp::SourceError if a recording cannot be
    /// opened, and then the current run goes on.
    void start(const SourceChoice &source) { m_input.start(source); }
    void stop();
    const SourceChoice &source() const { return m_input.source(); }

    /// Stops, diagnoses the unit with these radios or else those of the settings, and then listens
    /// to them.
    void diagnose(const std::vector<std::string> &radios);
    bool diagnosing() const { return m_diagnosis != nullptr; }

    /// Null while stopped. It is replaced between runEnding() and runStarted().
    Reception *reception() { return m_input.reception(); }
    /// As of the last tick.
    const ReceptionStatus &status() const { return m_input.status(); }
    void addBearing(const BearingEvent &bearing) { m_input.add({bearing}); }
    void addBearings(const std::vector<BearingEvent> &bearings)
    {
        m_input.add({bearings.begin(), bearings.end()});
    }
    const Instruments &instruments() const { return m_input.instruments(); }

    Situation &situation() { return m_situation; }

    /// Whether it is finished, and of the live run's kind or the last of this demo or replay.
    bool canReopen(const StoredSearch &search) const { return m_run.searches().canReopen(search); }
    /// Finishes the present search, and goes on with that one. Does nothing unless it can.
    void reopenSearch(qint64 id) { m_run.searches().reopen(id); }

    /// Where the disk fails, one in memory stands in, so do not keep the reference.
    History &history() { return m_run.history(); }
    QString dataDir() const { return m_folder.path(); }
    UsbSaver &usbSaver() { return m_usbSaver; }
    ChartFetcher &chartFetcher() { return m_chartFetcher; }

    const Settings &settings() const { return m_settings.settings(); }
    /// Saves and applies them.
    void setSettings(const Settings &settings);
    void changeSettings(const std::function<void(Settings &)> &change);

    /// What is wrong now with the disk, settings, clock, GPS, lamps or radios, translated.
    QStringList warnings() const { return m_warnings; }
    /// What is off because the computer cannot keep up; empty if it can.
    QString loadWarning() const { return m_input.loadWarning(); }

signals:
    void runStarted();
    /// reception() is about to be destroyed.
    void runEnding();
    /// The input has reached its end, its duration or status().error. It stays on show.
    void inputFinished();
    /// Stored, and in the Situation.
    void announced(const safet::Event &event);
    /// A minor event, which is not stored.
    void noted(const safet::Event &event);
    /// An action, or a notice that no announced event brought, has taken effect.
    void concluded();
    /// Something was stored, or history() has become another one.
    void historyChanged();
    void diagnosed(const std::shared_ptr<const safet::app::DiagnosisReport> &report);
    void settingsChanged();
    void warningsChanged();
    /// Five times a second, after status() and the Situation's time were brought up to date.
    void ticked();

private:
    void applySettings();
    void tick();
    void handOver();
    void updateWarnings();

    Host m_host;
    DataFolder m_folder;
    SettingsFile m_settings;
    Situation m_situation;
    OwnPosition m_ownPosition;
    CurrentRun m_run{m_folder, settings().liveKind(), m_situation};
    InputRunner m_input{m_host, m_folder, settings(), m_ownPosition, m_run, m_situation};
    HandOverSender m_handOver{m_situation, m_folder.path()};
    Watchdog m_watchdog;
    StatusLamps m_lamps{m_host.root};
    UsbSaver m_usbSaver{m_host.root};
    ChartFetcher m_chartFetcher{m_host.root, m_folder.charts()};
    QTimer m_ticker;
    QStringList m_warnings;
    std::unique_ptr<Diagnosis> m_diagnosis;
};

} // namespace safet::app
