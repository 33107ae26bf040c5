#include "app/station/run_clock.h"

#include <QTimeZone>

namespace safet::app {
namespace {

/// Above the delay of an NMEA sentence, and any pause between reading two clocks.
constexpr qint64 clockStepMs = 1500;

qint64 powerOnMsOf(const QDateTime &utc, double uptimeS)
{
    return utc.toMSecsSinceEpoch() - std::llround(uptimeS * 1000);
}

} // namespace

void RunClock::observe(const ClockReading &reading)
{
    if (m_last) {
        // A clock set by hand leaves no mark in the kernel but its jump.
        const qint64 jumpMs =
            powerOnMsOf(reading.utc, reading.uptimeS) - powerOnMsOf(m_last->utc, m_last->uptimeS);
        m_stepped = m_stepped || std::abs(jumpMs) > clockStepMs;
        m_slept = (reading.asleepS - m_last->asleepS) * 1000 > clockStepMs;
    }
    m_systemSet = (m_systemSet || reading.set || m_stepped) && isPlausibleDate(reading.utc);
    if (m_systemSet)
        m_powerOnMs = powerOnMsOf(reading.utc, reading.uptimeS);
    m_last = reading;
}

void RunClock::observeGps(const QDateTime &utc, double uptimeS)
{
    if (!m_systemSet && isPlausibleGpsDate(utc))
        m_powerOnMs = powerOnMsOf(utc, uptimeS);
}

bool RunClock::stamp(Run &run, double beganUptimeS) const
{
    if (!m_last)
        return false;
    const qint64 powerOnMs = m_powerOnMs.value_or(powerOnMsOf(m_last->utc, m_last->uptimeS));
    const QDateTime began = QDateTime::fromMSecsSinceEpoch(
        powerOnMs + std::llround(beganUptimeS * 1000), QTimeZone::utc());
    const bool unset = !isSet() && run.kind != SearchKind::Replay;
    if (run.opened.isValid() && std::abs(run.opened.msecsTo(began)) <= clockStepMs
        && run.clockUnset == unset) {
        return false;
    }
    run.opened = began;
    run.clockUnset = unset;
    if (run.kind != SearchKind::Replay)
        run.start = began;
    return true;
}

} // namespace safet::app
