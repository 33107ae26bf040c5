#pragma once

#include "dsp/schedule/burst_forecast.h"
#include "dsp/schedule/time_share.h"
#include "dsp/source/radio/band_assignment.h"
#include "dsp/source/radio/block_queue.h"
#include "dsp/source/radio/load_shedder.h"

#include <mutex>

namespace safet::dsp {

/// Where the readers, the worker and the window meet. Its lock is never held across a call to a
/// driver or a detector, so none of them can hold up another.
class RadioHub
{
public:
    /// A reader's right to a slot. It lapses when the reader is given up as hung.
    struct Ticket
    {
        std::size_t slot = 0;
        int serial = 0;
    };

    RadioHub(const RadioOptions &options, std::shared_ptr<Clock> clock);

    Clock &clock() const { return *m_clock; }
    const ReceiverSettings &settings() const { return m_settings; }

    // For any thread.

    void setControls(const RadioControls &controls);
    ReceptionStatus status();

    // For the readers. With a lapsed ticket they change nothing, and give nothing.

    /// What the slot's radio must match. Asking shows that the reader is alive.
    std::optional<RadioArguments> checkIn(const Ticket &ticket);
    /// Absent while the slot is not to look for a radio.
    std::optional<double> searchIntervalS(const Ticket &ticket);
    std::optional<FoundRadio> claim(const Ticket &ticket, const std::vector<FoundRadio> &found);
    void noteOpened(const Ticket &ticket, const RadioAbilities &abilities);
    void noteFault(const Ticket &ticket, const Cause &why);
    std::optional<RadioTask> exchange(const Ticket &ticket, const RadioReport &report,
                                      const SampleBlock &block);

    // For the one worker.

    /// The slots that need a reader: all at first, then those whose reader hangs.
    std::vector<Ticket> takeSlotsWithoutReader();
    /// Lets every ticket lapse.
    void close();

    /// Hands on all that has come. `shed` hears before each block what to go without.
    void deliver(Detector &detector, const EventSink &sink,
                 const std::function<void(Shedding)> &shed = {});
    /// A sink for the detectors that learns the beacons' periods, and hands every event on.
    EventSink tap(EventSink sink);

private:
    struct Reader
    {
        int serial = 0;
        double seenS = 0;
        double patienceS = 0;
        int promptTriesLeft = 0;
        bool dropping = false;
    };

    bool admit(const Ticket &ticket);
    void enqueue(Reader &reader, Band band, const SampleBlock &block);
    double horizonS(double nowS) const;
    Shedding noteProgress(double reachedS);

    const std::shared_ptr<Clock> m_clock;
    const ReceiverSettings m_settings;

    std::mutex m_mutex;
    RadioControls m_controls;
    BandAssignment m_assignment;
    std::vector<Reader> m_readers;
    BurstForecast m_forecast;
    BlockQueue m_queue;
    PerBand<TimeShare> m_shares;
    LoadShedder m_shedder;
    int m_overflows = 0;
    double m_workedS = 0; ///< It stands still if the worker does, for a watchdog to see.
    bool m_closed = false;

    BlockQueue::Batch m_batch; ///< The worker's own, like the next.
    double m_advancedS = 0;
};

} // namespace safet::dsp
