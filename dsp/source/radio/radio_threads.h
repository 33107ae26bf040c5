#pragma once

#include "dsp/source/radio/driver_thread.h"
#include "dsp/source/radio/radio_hub.h"

#include <atomic>
#include <list>
#include <thread>

namespace safet::dsp {

/// Runs a hub: a reader thread for each radio, and the worker that runs the detector.
class RadioThreads
{
public:
    struct Consumer
    {
        Detector &detector;
        EventSink sink;                     ///< For the radios' own events, on the worker thread.
        std::function<void(Shedding)> shed; ///< Likewise.
    };

    RadioThreads(std::shared_ptr<RadioHub> hub, std::shared_ptr<RadioFinder> finder,
                 Consumer consumer);

    /// Lets the detector finish. A reader that hangs in its driver is left behind.
    ~RadioThreads();

private:
    void work();
    void startMissingReaders();

    std::shared_ptr<RadioHub> m_hub;
    std::shared_ptr<RadioFinder> m_finder;
    Consumer m_consumer;
    std::list<DriverThread> m_readers;
    std::atomic<bool> m_stopping = false;
    std::thread m_worker;
};

} // namespace safet::dsp
