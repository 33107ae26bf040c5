#include "app/platform/system_clock.h"

#include "app/platform/sysfs.h"
#include "core/nmea/own_ship.h"

#include <sys/timex.h>
#include <unistd.h>

#include <ctime>

namespace safet::app {
namespace {

constexpr qint64 earliestPlausibleS = 1'735'689'600; // 2025-01-01
constexpr qint64 latestPlausibleS = 3'155'760'000;   // 2070-01-01

double secondsOn(clockid_t clock)
{
    timespec now{};
    ::clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

const double loadedUptimeS = secondsOn(CLOCK_BOOTTIME);

bool networkHasSetClock()
{
    timex state{};
    return ::adjtimex(&state) >= 0 && (state.status & STA_UNSYNC) == 0;
}

/// A PC has a clock that runs while it is off. A board such as a Pi starts from the time at which
/// it was last on, which looks right and is not, unless a clock with a battery was added.
bool keepsTimeWhileOff(const QString &root)
{
    return !QFile::exists(root + "/sys/firmware/devicetree")
        || readAttribute(root + "/sys/class/rtc/rtc0/since_epoch").toLongLong()
               >= earliestPlausibleS;
}

} // namespace

ClockReading readSystemClock(const QString &root)
{
    const bool trusted = networkHasSetClock() || keepsTimeWhileOff(root);
    const QDateTime utc = QDateTime::currentDateTimeUtc();
    const double uptimeS = secondsOn(CLOCK_BOOTTIME);
    return {utc, trusted && isPlausibleDate(utc), uptimeS, uptimeS - secondsOn(CLOCK_MONOTONIC)};
}

bool isPlausibleDate(const QDateTime &time)
{
    return time.isValid() && time.toSecsSinceEpoch() >= earliestPlausibleS
        && time.toSecsSinceEpoch() < latestPlausibleS;
}

bool isPlausibleGpsDate(const QDateTime &time)
{
    return isPlausibleDate(time)
        && time.toSecsSinceEpoch() < earliestPlausibleS + nmea::weekRolloverS;
}

double programStartUptimeS()
{
    // The kernel's figure includes loading the libraries. It is field 22; the name is field 2.
    const QByteArray stat = readAttribute("/proc/self/stat");
    const double ticks = stat.mid(stat.lastIndexOf(')') + 2).split(' ').value(19).toDouble();
    const double startS = ticks / static_cast<double>(::sysconf(_SC_CLK_TCK));
    // A process that was something else first, such as the script that built this one, is older.
    constexpr double longestLoadS = 10;
    return startS <= loadedUptimeS && startS > loadedUptimeS - longestLoadS ? startS
                                                                            : loadedUptimeS;
}

} // namespace safet::app
