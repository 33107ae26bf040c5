#include "app/station/run_keeper.h"

namespace safet::app {
namespace {

/// After a power cut, a homer was last heard at most this long after the time that is stored.
constexpr double episodeFlushS = 5;
/// With nothing heard only the run's length changes, which is not worth wearing an SD card for.
constexpr double idleFlushS = 60;
constexpr double diskRetryS = 10;

} // namespace

RunKeeper::RunKeeper(const DataFolder &folder, Situation &situation)
    : m_situation(situation), m_logbook(folder), m_kml(folder.kml())
{
    m_movesNoted = m_logbook.changes();
    m_kml.catchUp(m_logbook);
    connect(&situation, &Situation::acted, this, [this](const OperatorAction &action) {
        if (m_runsBegun > 0)
            m_logbook.add(action);
    });
}

void RunKeeper::begin(const Run &run, double uptimeS)
{
    m_beganUptimeS = m_flushedUptimeS = m_retriedUptimeS = uptimeS;
    m_logbook.begin(run);
    m_running = true;
    ++m_runsBegun;
    m_movesNoted = m_logbook.changes();
    m_kml.markStale();
    m_situation.begin(m_logbook.run());
    emit historyChanged();
}

void RunKeeper::add(std::span<const Event> events)
{
    if (!m_running)
        return;
    m_logbook.add(events);
    noteMove();
    // Whoever hears of an event may start another run.
    const int run = m_runsBegun;
    bool stored = false;
    for (auto event = events.begin(); event != events.end() && run == m_runsBegun; ++event) {
        m_situation.apply(*event);
        if (!std::holds_alternative<HomerUpdate>(*event)) {
            stored = true;
            emit announced(*event);
        }
    }
    if (stored) {
        m_kml.markStale();
        emit historyChanged();
    }
}

void RunKeeper::advanceTo(double nowS, const RunClock &clock)
{
    if (!m_running)
        return;
    m_logbook.advanceTo(nowS);
    if (Run corrected = run(); clock.stamp(corrected, m_beganUptimeS)) {
        m_logbook.setTimes(corrected);
        m_kml.markStale();
        m_situation.correctClock(run());
        emit timesChanged();
        emit historyChanged();
    }
    const double uptimeS = clock.uptimeS();
    const bool homerHeard = m_logbook.hasUnsavedEpisodes();
    if (uptimeS - m_flushedUptimeS >= (homerHeard ? episodeFlushS : idleFlushS)) {
        m_flushedUptimeS = uptimeS;
        m_logbook.flush();
    }
    if (uptimeS - m_retriedUptimeS >= diskRetryS) {
        m_retriedUptimeS = uptimeS;
        m_logbook.retryDisk();
    }
    noteMove();
    m_kml.poll(m_logbook);
    m_situation.advanceTo(nowS);
}

void RunKeeper::end()
{
    if (!m_running)
        return;
    std::vector<Event> unknowns;
    for (const HomerEpisode &episode : m_situation.homers().latestEpisodes()) {
        if (episode.state == HomerState::Present) {
            unknowns.emplace_back(HomerEvent{episode.lastHeardS, run().durationS,
                                             HomerState::Unknown, episode.reading});
        }
    }
    add(unknowns);
    m_running = false;
    m_logbook.end();
    m_kml.finish(m_logbook);
    noteMove();
}

QStringList RunKeeper::warnings() const
{
    return m_logbook.warnings() << m_kml.warning();
}

void RunKeeper::noteMove()
{
    if (std::exchange(m_movesNoted, m_logbook.changes()) == m_logbook.changes())
        return;
    m_kml.catchUp(m_logbook);
    m_kml.markStale();
    m_situation.correctClock(run());
    emit historyChanged();
}

} // namespace safet::app
