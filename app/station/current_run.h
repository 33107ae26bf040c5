#pragma once

#include "app/station/auto_kml.h"
#include "app/station/run_clock.h"
#include "core/situation/situation.h"

namespace safet::app {

/// Takes one run after another through history, Situation and KML, in that order.
class CurrentRun : public QObject
{
    Q_OBJECT

public:
    CurrentRun(const DataFolder &folder, Situation &situation);

    void begin(const Run &run, double uptimeS);
    /// Goes on with the search of earlier live runs.
    void resumeSearch() { m_situation.resume(m_writer.earlierSearch()); }
    bool running() const { return m_running; }
    const Run &run() const { return m_writer.run(); }
    void add(std::span<const Event> events);
    /// Call it a few times a second: it also does what is not worth doing for every event.
    void advanceTo(double nowS, const RunClock &clock);
    /// A homer that is still present becomes unknown.
    void end();

    History &history() { return m_writer.history(); }
    QStringList warnings() const;

signals:
    void aboutToShow(double reportedS);
    void announced(const safet::Event &event);
    void noted(const safet::Event &event);
    void historyChanged();
    void timesChanged();

private:
    void addCrossFix();
    void noteMove();

    Situation &m_situation;
    HistoryWriter m_writer;
    AutoKml m_kml;
    bool m_running = false;
    bool m_bearingsChanged = false;
    int m_runsBegun = 0;
    int m_movesNoted = 0;
    double m_beganUptimeS = 0;
    double m_flushedUptimeS = 0;
    double m_retriedUptimeS = 0;
};

} // namespace safet::app
