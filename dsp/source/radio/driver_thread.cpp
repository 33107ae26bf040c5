#include "dsp/source/radio/driver_thread.h"

#include <atomic>
#include <csignal>

namespace safet::dsp {
namespace {

std::atomic<bool> threadAbandoned = false;

/// libiio raises it when it says goodbye to a Pluto that has hung up. Threads that a driver starts
/// inherit the mask.
void blockBrokenPipeSignal()
{
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
}

} // namespace

DriverThread::DriverThread(std::function<void()> work)
{
    std::packaged_task<void()> task([work = std::move(work)] {
        blockBrokenPipeSignal();
        work();
    });
    m_done = task.get_future();
    m_thread = std::thread(std::move(task));
}

DriverThread::~DriverThread()
{
    if (waitUntil()) {
        m_thread.join();
    } else {
        m_thread.detach();
        threadAbandoned = true;
    }
}

bool DriverThread::waitUntil(Deadline deadline) const
{
    return m_done.wait_until(deadline) == std::future_status::ready;
}

bool anyThreadWasAbandoned()
{
    return threadAbandoned;
}

} // namespace safet::dsp
