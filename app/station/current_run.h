#pragma once

#include "app/station/auto_kml.h"
#include "app/station/run_clock.h"
#include "app/station/search_keeper.h"
#include "core/situation/count_changes.h"

namespace safet::app {

/// Takes one run after another through history, Situation and KML, in that order.
class CurrentRun : public QObject
{
    Q_OBJECT

public:
    CurrentRun(const DataFolder &folder, SearchKind presentKind, Situation &situation);

    /// Ends the last one first.
    void begin(const Run &run, double uptimeS, bool freshSearch = false);
    const Run &run() const { return m_writer.run(); }
    void add(std::span<const Event> events);
    /// Call it a few times a second: it also does what is not worth doing for every event.
    void advanceTo(double nowS, const RunClock &clock);
    /// A homer that is still present becomes unknown.
    void end();

    SearchKeeper &searches() { return m_searches; }
    const SearchKeeper &searches() const { return m_searches; }
    History &history() { return m_writer.history(); }
    QStringList warnings() const;

signals:
    void aboutToShow(double reportedS);
    void announced(const safet::Event &event);
    void noted(const safet::Event &event);
    void concluded();
    void historyChanged();
    void timesChanged();

private:
    void storeAndShow(std::span<const Event> events);
    void show(const Event &event);
    void addEstimates();
    void tellConclusions();
    void noteMove();

    Situation &m_situation;
    HistoryWriter m_writer;
    SearchKeeper m_searches{m_writer, m_situation};
    AutoKml m_kml;
    bool m_running = false;
    CountChanges m_counts;
    bool m_untold = false; ///< There was an action or a notice since the last announcement.
    int m_runsBegun = 0;
    int m_movesNoted = 0;
    double m_beganUptimeS = 0;
    double m_flushedUptimeS = 0;
    double m_retriedUptimeS = 0;
};

} // namespace safet::app
