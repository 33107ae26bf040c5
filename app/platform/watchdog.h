#pragma once

#include <QByteArray>
#include <QDeadlineTimer>

#include <optional>

namespace safet::app {

/// Tells systemd that the program is up and alive (sd_notify). Outside a service it does nothing.
class Watchdog
{
public:
    Watchdog();

    /// Counts only if reception's clock has moved, or is `resting` on purpose. The first call
    /// starts the watchdog, so that a slow computer is not killed while it makes the window. It may
    /// be called often: it writes four times in each of the service's WatchdogSec.
    void reassure(double nowS, bool resting);

private:
    void notify(const QByteArray &state) const;

    QByteArray m_socket;
    std::chrono::microseconds m_timeout;
    QDeadlineTimer m_nextWord;
    std::optional<double> m_lastNowS;
};

} // namespace safet::app
