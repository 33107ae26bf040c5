#pragma once

#include "app/station/current_run.h"
#include "app/station/event_queue.h"
#include "app/station/host.h"
#include "app/station/instruments.h"

namespace safet::app {

/// Runs one input at a time, and gives the current run its events, its time and its status.
class InputRunner : public QObject
{
    Q_OBJECT

public:
    /// It keeps all these references.
    InputRunner(const Host &host, const DataFolder &folder, const Settings &settings,
                const OwnPosition &position, CurrentRun &run, Situation &situation);

    /// Throws dsp::SourceError if a recording cannot be opened, and then the last input goes on.
    void start(const SourceChoice &source);
    void stop();
    /// Stops, and takes this as the source without starting it.
    void standBy(const SourceChoice &source);
    /// Applies the settings, but for those that need a new run.
    void followSettings();
    /// Call it a few times a second.
    void poll();

    const SourceChoice &source() const { return m_source; }
    bool isLive() const { return m_reception && m_source.kind == Origin::Live; }
    /// Null while stopped.
    Reception *reception() const { return m_reception.get(); }
    const ReceptionStatus &status() const { return m_status; }
    const Instruments &instruments() const { return m_instruments; }
    /// Gives each bearing its id.
    void add(std::vector<Event> events);

    QStringList warnings() const;
    QString loadWarning() const;

signals:
    void started();
    void ending();

private:
    void beginRun(Run run);
    void drain();
    void addReceived(std::span<const Event> events);
    void showStatus();
    void showOwnFix(double offsetS);
    void applyRecorderSettings();

    const Host &m_host;
    const DataFolder &m_folder;
    const Settings &m_settings;
    const OwnPosition &m_position;
    CurrentRun &m_run;
    Situation &m_situation;
    RunClock m_clock;
    Instruments m_instruments{m_position};

    SourceChoice m_source;
    bool m_simulated = false;
    QString m_inputWarning;
    double m_playedS = 0;
    ReceptionStatus m_status;
    EventQueue m_queue;
    std::unique_ptr<Reception> m_reception;
};

} // namespace safet::app
