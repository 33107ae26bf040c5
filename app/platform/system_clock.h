#pragma once

#include <QDateTime>

namespace safet::app {

struct ClockReading
{
    QDateTime utc;
    bool set = true;    ///< By a battery-backed clock or the network.
    double uptimeS = 0; ///< Since power-on. It never jumps.
    double asleepS = 0; ///< The part of that for which the machine was suspended.
};

/// `root` is where /sys lies.
ClockReading readSystemClock(const QString &root = "/");

/// False for a date before this program was written, or a lifetime after: that of an unset clock.
bool isPlausibleDate(const QDateTime &time);
/// Also false from 1,024 weeks after, since a GPS's count of weeks may be off by that much.
bool isPlausibleGpsDate(const QDateTime &time);

/// The uptime at which this process started.
double programStartUptimeS();

} // namespace safet::app
