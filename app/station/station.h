#pragma once

#include "app/links/hand_over_sender.h"
#include "app/platform/chart_fetcher.h"
#include "app/platform/own_position.h"
#include "app/platform/usb_saver.h"
#include "app/platform/watchdog.h"
#include "app/settings/settings_file.h"
#include "app/station/current_run.h"
#include "app/station/event_queue.h"
#include "app/station/host.h"
#include "app/station/navigation_feed.h"
#include "app/station/source_choice.h"
#include "app/station/status_lamps.h"

namespace safet::app {

class UnitCheck;
struct CheckReport;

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
    void start(const SourceChoice &source);
    void stop();
    const SourceChoice &source() const { return m_source; }

    /// Stops, checks the unit with these radios or else those of the settings, and then listens to
    /// them.
    void checkUnit(const std::vector<std::string> &radios);
    bool checking() const { return m_check != nullptr; }

    /// Null while stopped. It is replaced between runEnding() and runStarted().
    Reception *reception() { return m_reception.get(); }
    /// As of the last tick.
    const ReceptionStatus &status() const { return m_status; }
    void addBearing(BearingEvent bearing);
    const NavigationFeed &navigation() const { return m_navigation; }

    Situation &situation() { return m_situation; }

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
    QString loadWarning() const;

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
    /// Something was stored, or history() has become another one.
    void historyChanged();
    void unitChecked(const std::shared_ptr<const safet::app::CheckReport> &report);
    void settingsChanged();
    void warningsChanged();
    /// Five times a second, after status() and the Situation's time were brought up to date.
    void ticked();

private:
    void beginRun(Run run);
    void drain();
    void tick();
    void showStatus();
    void add(std::vector<Event> events);
    void showOwnFix(double offsetS);
    void applySettings();
    void updateWarnings();
    void applyRecorderSettings();

    Host m_host;
    DataFolder m_folder;
    SettingsFile m_settings;
    Situation m_situation;
    CurrentRun m_run;
    RunClock m_clock;
    OwnPosition m_ownPosition;
    NavigationFeed m_navigation{m_ownPosition};
    HandOverSender m_handOver{m_situation};
    Watchdog m_watchdog;
    StatusLamps m_lamps;
    UsbSaver m_usbSaver;
    ChartFetcher m_chartFetcher{m_host.root, m_folder.charts()};
    QTimer m_ticker;
    QStringList m_warnings;

    SourceChoice m_source;
    bool m_simulated = false;
    QString m_inputWarning;
    double m_playedS = 0;
    ReceptionStatus m_status;
    EventQueue m_queue;
    std::unique_ptr<Reception> m_reception;
    std::unique_ptr<UnitCheck> m_check;
};

} // namespace safet::app
