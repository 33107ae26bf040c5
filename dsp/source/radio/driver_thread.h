#pragma once

#include <functional>
#include <future>
#include <thread>

namespace safet::dsp {

/// A thread for calls to a radio's driver, which may never return, or write to a socket whose peer
/// has gone. Neither stops the program.
class DriverThread
{
public:
    using Deadline = std::chrono::steady_clock::time_point;

    explicit DriverThread(std::function<void()> work);
    DriverThread(const DriverThread &) = delete;
    DriverThread &operator=(const DriverThread &) = delete;

    /// Abandons the thread if its work is not done.
    ~DriverThread();

    /// Whether the work is done by then, or by now.
    bool waitUntil(Deadline deadline = {}) const;

private:
    std::future<void> m_done;
    std::thread m_thread;
};

/// The process must then end without running static destructors. They would unload the driver from
/// under the thread, or wait for a lock that it holds.
bool anyThreadWasAbandoned();

} // namespace safet::dsp
