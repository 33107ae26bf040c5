#include "app/station/current_run.h"

#include <algorithm>

namespace safet::app {
namespace {

/// After a power cut, a homer was last heard at most this long after the time that is stored.
constexpr double episodeFlushS = 5;
/// With nothing heard only the run's length changes, which is not worth wearing an SD card for.
constexpr double idleFlushS = 60;
constexpr double diskRetryS = 10;

} // namespace

CurrentRun::CurrentRun(const DataFolder &folder, SearchKind presentKind, Situation &situation)
    : m_situation(situation), m_writer(folder, presentKind), m_kml(folder.kml())
{
    m_movesNoted = m_writer.changes();
    m_kml.catchUp(m_writer);
    connect(&situation, &Situation::noticeRaised, this, [this] { m_untold = true; });
    connect(&m_searches, &SearchKeeper::actionStored, this, [this] {
        m_untold = true;
        m_kml.markStale();
        emit historyChanged();
    });
}

void CurrentRun::begin(const Run &run, double uptimeS, bool freshSearch)
{
    end();
    m_beganUptimeS = m_flushedUptimeS = m_retriedUptimeS = uptimeS;
    m_writer.begin(run);
    m_running = true;
    ++m_runsBegun;
    m_counts = {};
    m_movesNoted = m_writer.changes();
    m_kml.markStale();
    m_searches.beginRun();
    if (freshSearch)
        m_searches.finish(run.kind);
    m_untold = false;
    emit historyChanged();
}

void CurrentRun::add(std::span<const Event> events)
{
    if (m_running)
        storeAndShow(events);
}

void CurrentRun::storeAndShow(std::span<const Event> events)
{
    // Whoever hears of an event may start another run.
    const int run = m_runsBegun;
    const bool anyAnnounced = std::ranges::any_of(events, isAnnounced);
    while (!events.empty() && run == m_runsBegun) {
        m_situation.closeIfIdle(reportedOf(events.front()));
        tellConclusions();
        const std::span<const Event> stored = m_searches.storeNext(events);
        events = events.subspan(stored.size());
        for (auto event = stored.begin(); event != stored.end() && run == m_runsBegun; ++event)
            show(*event);
        noteMove();
        addEstimates();
    }
    if (anyAnnounced) {
        m_kml.markStale();
        emit historyChanged();
    }
}

void CurrentRun::show(const Event &event)
{
    if (isAnnounced(event) || std::holds_alternative<Action>(event))
        emit aboutToShow(reportedOf(event));
    m_situation.apply(event);
    if (isAnnounced(event)) {
        m_untold = false;
        emit announced(event);
    } else if (isMinor(event) && m_counts.isNews(event)) {
        emit noted(event);
    }
    tellConclusions();
}

void CurrentRun::addEstimates()
{
    if (m_running)
        storeAndShow(m_searches.takeNewEstimates());
}

void CurrentRun::tellConclusions()
{
    if (std::exchange(m_untold, false))
        emit concluded();
}

void CurrentRun::advanceTo(double nowS, const RunClock &clock)
{
    if (!m_running)
        return;
    m_writer.advanceTo(nowS);
    addEstimates();
    if (Run corrected = run(); clock.stamp(corrected, m_beganUptimeS)) {
        m_writer.setTimes(corrected);
        m_kml.markStale();
        m_searches.followClock();
        emit timesChanged();
        emit historyChanged();
    }
    const double uptimeS = clock.uptimeS();
    const bool homerHeard = m_writer.hasUnsavedEpisodes();
    if (uptimeS - m_flushedUptimeS >= (homerHeard ? episodeFlushS : idleFlushS)) {
        m_flushedUptimeS = uptimeS;
        m_writer.flush();
    }
    if (uptimeS - m_retriedUptimeS >= diskRetryS) {
        m_retriedUptimeS = uptimeS;
        m_writer.retryDisk();
    }
    noteMove();
    m_kml.poll(m_writer);
    m_situation.advanceTo(nowS);
    tellConclusions();
}

void CurrentRun::end()
{
    if (!m_running)
        return;
    std::vector<Event> unknowns;
    for (const HomerEpisode &episode : m_situation.homers().latestEpisodes()) {
        if (episode.isOpen()) {
            unknowns.emplace_back(HomerEvent{episode.lastHeardS, run().durationS,
                                             HomerState::Unknown, episode.reading});
        }
    }
    add(unknowns);
    m_running = false;
    m_writer.end();
    m_kml.finish(m_writer);
    noteMove();
}

QStringList CurrentRun::warnings() const
{
    return m_writer.warnings() << m_kml.warning();
}

void CurrentRun::noteMove()
{
    if (std::exchange(m_movesNoted, m_writer.changes()) == m_writer.changes())
        return;
    m_kml.catchUp(m_writer);
    m_kml.markStale();
    m_searches.followMove();
    emit historyChanged();
}

} // namespace safet::app
