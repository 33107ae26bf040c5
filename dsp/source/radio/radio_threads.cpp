#include "dsp/source/radio/radio_threads.h"

#include "dsp/source/radio/radio_reader.h"

namespace safet::dsp {
namespace {

constexpr std::chrono::milliseconds workInterval{20};
constexpr std::chrono::seconds closingTime{1};

/// A driver that hangs every time must not use up the machine's threads.
constexpr std::size_t mostReaders = 64;

} // namespace

RadioThreads::RadioThreads(std::shared_ptr<RadioHub> hub, std::shared_ptr<RadioFinder> finder,
                           Consumer consumer)
    : m_hub(std::move(hub)),
      m_finder(std::move(finder)),
      m_consumer(std::move(consumer)),
      m_worker(&RadioThreads::work, this)
{}

RadioThreads::~RadioThreads()
{
    m_hub->close();
    const auto deadline = std::chrono::steady_clock::now() + closingTime;
    m_stopping = true;
    m_worker.join();
    for (const DriverThread &reader : m_readers)
        reader.waitUntil(deadline);
}

void RadioThreads::work()
{
    for (bool last = false; !last;) {
        startMissingReaders();
        std::this_thread::sleep_for(workInterval);
        last = m_stopping;
        m_hub->deliver(m_consumer.detector, m_consumer.sink, m_consumer.shed);
    }
    m_consumer.detector.finish();
}

void RadioThreads::startMissingReaders()
{
    m_readers.remove_if([](const DriverThread &reader) { return reader.waitUntil(); });
    for (const RadioHub::Ticket &ticket : m_hub->takeSlotsWithoutReader()) {
        if (m_readers.size() >= mostReaders)
            return;
        m_readers.emplace_back([hub = m_hub, finder = m_finder, ticket] {
            RadioReader reader(hub, finder, ticket);
            while (reader.step()) {}
        });
    }
}

} // namespace safet::dsp
