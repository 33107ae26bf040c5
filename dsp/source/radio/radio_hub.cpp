#include "dsp/source/radio/radio_hub.h"

#include "dsp/source/radio/clock.h"

#include <algorithm>

namespace safet::dsp {
namespace {

/// A reader that is silent for this long is replaced. Some radios load firmware for longer, so the
/// wait doubles each time; but a radio that has worked is first tried again promptly, many times.
constexpr double firstPatienceS = 3;
constexpr double longestPatienceS = 48;
constexpr int promptTries = 30;

/// The longest that a radio's first samples may have been under way.
constexpr double firstDeliveryS = 0.3;

} // namespace

RadioHub::RadioHub(const RadioOptions &options, std::shared_ptr<Clock> clock)
    : m_clock(std::move(clock)),
      m_settings(options.receiver),
      m_assignment(options.radios),
      m_readers(m_assignment.size())
{
    setControls(options.controls);
}

void RadioHub::setControls(const RadioControls &controls)
{
    const std::scoped_lock lock(m_mutex);
    m_controls = controls;
    m_assignment.setControls(controls, m_clock->nowS());
}

ReceptionStatus RadioHub::status()
{
    const std::scoped_lock lock(m_mutex);
    const double nowS = m_clock->nowS();
    m_assignment.advanceTo(nowS);
    ReceptionStatus status = m_assignment.status();
    status.nowS = m_workedS;
    status.overflows = m_overflows;
    status.shedding = m_shedder.shedding();
    for (const Band band : allBands)
        status.bands[band].timeShare = m_shares[band].at(nowS);
    return status;
}

bool RadioHub::admit(const Ticket &ticket)
{
    Reader &reader = m_readers.at(ticket.slot);
    if (m_closed || reader.serial != ticket.serial)
        return false;
    reader.seenS = m_clock->nowS();
    return true;
}

std::optional<RadioArguments> RadioHub::checkIn(const Ticket &ticket)
{
    const std::scoped_lock lock(m_mutex);
    if (!admit(ticket))
        return std::nullopt;
    return m_assignment.slot(ticket.slot).wanted;
}

std::optional<double> RadioHub::searchIntervalS(const Ticket &ticket)
{
    const std::scoped_lock lock(m_mutex);
    // A search opens every dongle, also those that are streaming.
    if (!m_assignment.isSpare(ticket.slot))
        return 1;
    return m_assignment.othersHaveRadios(ticket.slot) ? std::optional(10.0) : std::nullopt;
}

std::optional<FoundRadio> RadioHub::claim(const Ticket &ticket,
                                          const std::vector<FoundRadio> &found)
{
    const std::scoped_lock lock(m_mutex);
    return admit(ticket) ? m_assignment.claim(ticket.slot, found, m_clock->nowS()) : std::nullopt;
}

void RadioHub::noteOpened(const Ticket &ticket, const RadioAbilities &abilities)
{
    const std::scoped_lock lock(m_mutex);
    Reader &reader = m_readers.at(ticket.slot);
    const double claimedS = reader.seenS;
    if (!admit(ticket))
        return;
    m_assignment.noteOpened(ticket.slot, abilities);
    reader.patienceS = firstPatienceS + (reader.seenS - claimedS);
}

void RadioHub::noteFault(const Ticket &ticket, const Cause &why)
{
    const std::scoped_lock lock(m_mutex);
    if (admit(ticket))
        m_assignment.noteFault(ticket.slot, why, m_clock->nowS());
}

std::optional<RadioTask> RadioHub::exchange(const Ticket &ticket, const RadioReport &report,
                                            const SampleBlock &block)
{
    const std::scoped_lock lock(m_mutex);
    if (!admit(ticket))
        return std::nullopt;
    Reader &reader = m_readers[ticket.slot];
    const RadioReport &before = m_assignment.slot(ticket.slot).report;
    m_overflows += report.overflows - before.overflows;
    m_shedder.noteLoss(report.lostS - before.lostS, reader.seenS);
    m_assignment.noteReport(ticket.slot, report, reader.seenS);
    if (!block.samples.empty() && m_assignment.serves(ticket.slot, report.band))
        enqueue(reader, report.band, block);
    if (report.lastDeliveryS)
        reader.promptTriesLeft = promptTries;
    RadioTask task{{}, m_controls, m_forecast.nextWindow(reader.seenS)};
    for (const Band band : allBands)
        task.bands[band] = m_assignment.serves(ticket.slot, band);
    return task;
}

void RadioHub::enqueue(Reader &reader, Band band, const SampleBlock &block)
{
    const bool kept = m_queue.push(band, block);
    if (kept) {
        m_shares[band].add(block.endS() - block.startS(), reader.seenS);
    } else {
        m_shedder.noteLoss(block.endS() - block.startS(), reader.seenS);
        m_overflows += reader.dropping ? 0 : 1;
    }
    reader.dropping = !kept;
}

std::vector<RadioHub::Ticket> RadioHub::takeSlotsWithoutReader()
{
    const std::scoped_lock lock(m_mutex);
    const double nowS = m_clock->nowS();
    std::vector<Ticket> tickets;
    for (std::size_t slot = 0; slot < m_readers.size() && !m_closed; ++slot) {
        Reader &reader = m_readers[slot];
        if (reader.serial > 0) {
            if (nowS < reader.seenS + reader.patienceS)
                continue;
            m_assignment.noteFault(slot, cause::driverHangs, nowS);
        }
        if (reader.promptTriesLeft > 0)
            --reader.promptTriesLeft;
        else
            reader.patienceS = std::clamp(2 * reader.patienceS, firstPatienceS, longestPatienceS);
        reader.seenS = nowS;
        tickets.push_back({slot, ++reader.serial});
    }
    return tickets;
}

void RadioHub::close()
{
    const std::scoped_lock lock(m_mutex);
    m_closed = true;
}

double RadioHub::horizonS(double nowS) const
{
    double earliestS = nowS;
    for (std::size_t i = 0; i < m_assignment.size(); ++i) {
        const RadioSlot &slot = m_assignment.slot(i);
        if (slot.flowing())
            earliestS = std::min(earliestS, slot.report.horizonS);
    }
    const bool anyFlows = earliestS < nowS;
    return anyFlows ? earliestS : nowS - firstDeliveryS;
}

Shedding RadioHub::noteProgress(double reachedS)
{
    const std::scoped_lock lock(m_mutex);
    m_workedS = m_clock->nowS();
    m_shedder.noteLag(m_workedS - reachedS, m_workedS);
    return m_shedder.shedding();
}

void RadioHub::deliver(Detector &detector, const EventSink &sink,
                       const std::function<void(Shedding)> &shed)
{
    std::unique_lock lock(m_mutex);
    const double nowS = m_clock->nowS();
    m_assignment.advanceTo(nowS);
    m_workedS = nowS;
    m_advancedS = std::max(m_advancedS, horizonS(nowS));
    const std::vector<RadioEvent> events = m_assignment.takeEvents();
    m_queue.take(m_batch);
    lock.unlock();

    auto event = events.begin();
    const auto announceUntil = [&](double timeS) {
        for (; event != events.end() && event->reportedS <= timeS; ++event) {
            sink(*event);
            for (const Band band : allBands) {
                if (event->state == RadioState::Lost && event->band.value_or(band) == band)
                    detector.loseBand(band, event->reportedS);
            }
        }
    };
    bool idle = true;
    m_batch.drain([&](const SampleBlock &block) {
        idle = false;
        announceUntil(block.endS());
        const Shedding shedding = noteProgress(block.endS());
        if (shed)
            shed(shedding);
        detector.process(block);
    });
    announceUntil(nowS);
    if (idle)
        noteProgress(nowS);
    detector.advanceTo(m_advancedS);
}

EventSink RadioHub::tap(EventSink sink)
{
    return [this, sink = std::move(sink)](const Event &event) {
        if (const auto *burst = std::get_if<BurstEvent>(&event)) {
            const std::scoped_lock lock(m_mutex);
            m_forecast.note(*burst);
        } else if (const auto *heard = std::get_if<HeardEvent>(&event)) {
            const std::scoped_lock lock(m_mutex);
            m_forecast.note(*heard);
        }
        sink(event);
    };
}

} // namespace safet::dsp
