#pragma once

#include "app/platform/system_clock.h"
#include "core/search/run.h"

#include <optional>

namespace safet::app {

/// Knows the UTC of any uptime, from the system's clock or, while that is unset, from GPS.
/// What it knows outlasts a clock that jumps to an absurd date.
class RunClock
{
public:
    void observe(const ClockReading &reading);
    void observeGps(const QDateTime &utc, double uptimeS);

    bool isSet() const { return m_powerOnMs.has_value(); }
    double uptimeS() const { return m_last ? m_last->uptimeS : 0; }
    /// Whether the machine was suspended between the last two readings.
    bool slept() const { return m_slept; }

    /// Gives a run that began at that uptime its times. A replay keeps its recording's start.
    /// Returns false, and changes nothing, if they were right already.
    bool stamp(Run &run, double beganUptimeS) const;

private:
    std::optional<ClockReading> m_last;
    std::optional<qint64> m_powerOnMs; ///< By the last clock that could be believed.
    bool m_stepped = false;
    bool m_systemSet = false;
    bool m_slept = false;
};

} // namespace safet::app
