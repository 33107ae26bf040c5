#pragma once

#include "app/platform/lamp.h"
#include "app/platform/watchdog.h"
#include "app/reception/reception.h"
#include "app/settings/settings.h"

namespace safet {
class Situation;
}

namespace safet::app {

/// What the station shows beyond its screen: the lamps, and the watchdog of the service manager.
class SignsOfLife
{
public:
    explicit SignsOfLife(const QString &root);

    /// Feeds the watchdog if reception's clock has moved, or is `resting` on purpose. The first
    /// call starts it, so that a slow computer is not killed while it makes the window.
    void feedWatchdog(double nowS, bool resting);
    /// The lamps carry no banner, so they stay dark in a demo or a replay.
    void showLamps(const LampSettings &names, const Situation &situation,
                   const ReceptionStatus &status);

    QStringList warnings() const;

private:
    Watchdog m_watchdog;
    std::optional<double> m_lastNowS;
    Lamp m_listening;
    Lamp m_homer;
    Lamp m_burst;
};

} // namespace safet::app
