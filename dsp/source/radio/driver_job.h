#pragma once

#include "dsp/source/radio/clock.h"
#include "dsp/source/radio/driver_thread.h"
#include "dsp/source/source.h"

namespace safet::dsp {

/// Work on a thread of its own, which is abandoned if it takes too long.
template <typename Result>
class DriverJob
{
public:
    explicit DriverJob(std::function<Result()> work)
        : m_task(std::make_shared<std::packaged_task<Result()>>(std::move(work))),
          m_result(m_task->get_future()),
          m_thread([task = m_task] { (*task)(); })
    {}

    /// Throws what the work threw, or that it hangs.
    Result resultBy(double deadlineS, Clock &clock)
    {
        while (!m_thread.waitUntil()) {
            if (clock.nowS() > deadlineS)
                throw SourceError(cause::driverHangs);
            clock.sleep(0.02);
        }
        return m_result.get();
    }

private:
    std::shared_ptr<std::packaged_task<Result()>> m_task;
    std::future<Result> m_result;
    DriverThread m_thread;
};

} // namespace safet::dsp
