#include "app/station/current_run.h"

namespace safet::app {
namespace {

/// After a power cut, a homer was last heard at most this long after the time that is stored.
constexpr double episodeFlushS = 5;
/// With nothing heard only the run's length changes, which is not worth wearing an SD card for.
constexpr double idleFlushS = 60;
constexpr double diskRetryS = 10;

} // namespace

CurrentRun::CurrentRun(const DataFolder &folder, Situation &situation)
    : m_situation(situation), m_writer(folder), m_kml(folder.kml())
{
    m_movesNoted = m_writer.changes();
    m_kml.catchUp(m_writer);
    connect(&situation, &Situation::acted, this, [this](const OperatorAction &action) {
        if (m_runsBegun > 0)
            m_writer.add(action);
        m_kml.markStale();
    });
    connect(&situation, &Situation::bearingsChanged, this, [this] { m_bearingsChanged = true; });
}

void CurrentRun::begin(const Run &run, double uptimeS)
{
    m_beganUptimeS = m_flushedUptimeS = m_retriedUptimeS = uptimeS;
    m_writer.begin(run);
    m_running = true;
    ++m_runsBegun;
    m_movesNoted = m_writer.changes();
    m_kml.markStale();
    m_situation.begin(m_writer.run());
    emit historyChanged();
}

void CurrentRun::add(std::span<const Event> events)
{
    if (!m_running)
        return;
    m_writer.add(events);
    noteMove();
    // Whoever hears of an event may start another run.
    const int run = m_runsBegun;
    bool stored = false;
    for (auto event = events.begin(); event != events.end() && run == m_runsBegun; ++event) {
        if (isAnnounced(*event))
            emit aboutToShow(reportedOf(*event));
        m_situation.apply(*event);
        if (isAnnounced(*event)) {
            stored = true;
            emit announced(*event);
        } else if (isMinor(*event)) {
            emit noted(*event);
        }
    }
    if (stored) {
        m_kml.markStale();
        emit historyChanged();
    }
    addCrossFix();
}

void CurrentRun::addCrossFix()
{
    if (!std::exchange(m_bearingsChanged, false))
        return;
    CrossFix fix = m_situation.search().crossFix();
    fix.reportedS = run().durationS;
    const Event event = fix;
    add({&event, 1});
}

void CurrentRun::advanceTo(double nowS, const RunClock &clock)
{
    if (!m_running)
        return;
    m_writer.advanceTo(nowS);
    addCrossFix();
    if (Run corrected = run(); clock.stamp(corrected, m_beganUptimeS)) {
        m_writer.setTimes(corrected);
        m_kml.markStale();
        m_situation.correctClock(run());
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
}

void CurrentRun::end()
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
    m_situation.correctClock(run());
    emit historyChanged();
}

} // namespace safet::app
