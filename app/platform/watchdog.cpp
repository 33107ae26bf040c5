#include "app/platform/watchdog.h"

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>

namespace safet::app {

// WATCHDOG_PID is not checked: in a kiosk the service's main process is the compositor.
Watchdog::Watchdog()
    : m_socket(qgetenv("NOTIFY_SOCKET")), m_timeout(qgetenv("WATCHDOG_USEC").toLongLong())
{}

void Watchdog::reassure(double nowS, bool resting)
{
    if (!m_lastNowS)
        notify("READY=1");
    const bool alive = std::exchange(m_lastNowS, nowS) != nowS || resting;
    if (!alive || m_timeout.count() <= 0 || !m_nextWord.hasExpired())
        return;
    m_nextWord.setRemainingTime(m_timeout / 4);
    notify("WATCHDOG=1");
}

void Watchdog::notify(const QByteArray &state) const
{
    sockaddr_un address{};
    if (m_socket.isEmpty() || m_socket.size() >= std::ssize(address.sun_path))
        return;
    address.sun_family = AF_UNIX;
    std::ranges::copy(m_socket, address.sun_path);
    if (m_socket.startsWith('@'))
        address.sun_path[0] = '\0'; // The abstract namespace.

    const int descriptor = ::socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return;
    ::sendto(descriptor, state.constData(), state.size(), MSG_DONTWAIT | MSG_NOSIGNAL,
             reinterpret_cast<const sockaddr *>(&address),
             offsetof(sockaddr_un, sun_path) + m_socket.size());
    ::close(descriptor);
}

} // namespace safet::app
