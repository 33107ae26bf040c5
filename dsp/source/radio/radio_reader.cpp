#include "dsp/source/radio/radio_reader.h"

#include "dsp/source/radio/clock.h"

namespace safet::dsp {
namespace {

constexpr double idleStepS = 0.05;

} // namespace

RadioReader::RadioReader(std::shared_ptr<RadioHub> hub, std::shared_ptr<RadioFinder> finder,
                         const RadioHub::Ticket &ticket)
    : m_hub(std::move(hub)), m_finder(std::move(finder)), m_ticket(ticket)
{}

bool RadioReader::step()
{
    try {
        return m_radio ? read() : search();
    } catch (const std::exception &error) {
        fail(causeOf(error));
    } catch (...) {
        fail(cause::driverFailed);
    }
    return true;
}

bool RadioReader::search()
{
    const auto wanted = m_hub->checkIn(m_ticket);
    if (!wanted)
        return false;
    Clock &clock = m_hub->clock();
    const std::optional<double> intervalS = m_hub->searchIntervalS(m_ticket);
    if (!intervalS || clock.nowS() < m_nextSearchS) {
        clock.sleep(idleStepS);
        return true;
    }
    m_nextSearchS = clock.nowS() + *intervalS;
    if (const auto found = m_hub->claim(m_ticket, m_finder->find(*wanted))) {
        m_radio = std::make_unique<Radio>(m_finder->open(*found), m_hub->settings(), clock);
        m_openedS = clock.nowS();
        m_hub->noteOpened(m_ticket, m_radio->abilities());
    }
    return true;
}

bool RadioReader::read()
{
    const SampleBlock block = m_radio->read().value_or(SampleBlock{});
    const RadioReport report = m_radio->report();
    const auto task = m_hub->exchange(m_ticket, report, block);
    if (!task)
        return false;
    m_radio->setTask(*task);
    // An unplugged RTL-SDR gives timeouts for ever, and never an error.
    if (m_hub->clock().nowS() > report.lastDeliveryS.value_or(m_openedS) + radioLostAfterS)
        throw SourceError(cause::noSamples);
    return true;
}

void RadioReader::fail(const Cause &why)
{
    m_hub->noteFault(m_ticket, why); // First, since closing may hang.
    m_radio.reset();
}

} // namespace safet::dsp
