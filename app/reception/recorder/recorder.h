#pragma once

#include "app/reception/recorder/recorder_status.h"
#include "dsp/receiver.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace safet::app {

/// Saves received signals as SigMF. It only copies samples into a bounded queue; a thread of its
/// own filters and writes them, so a slow disk costs a gap in the recording and never in reception.
class Recorder
{
public:
    explicit Recorder(const dsp::ReceiverSettings &receiver);
    /// Writes what is still queued.
    ~Recorder();

    // For the worker thread.
    void process(const dsp::SampleBlock &block);
    void keep(const BurstEvent &burst);
    /// The input ends or jumps, and a band's recording ends with it.
    void finish();

    // For any thread.
    void setSettings(const RecorderSettings &settings);
    /// Records one band, or with none stops.
    void record(std::optional<Band> band);
    RecorderStatus status() const;

private:
    struct Samples
    {
        std::vector<dsp::Sample> copy;
        dsp::SampleBlock block;
    };
    struct Finish
    {
    };
    using Job = std::variant<Samples, BurstEvent, Finish, RecorderSettings, std::optional<Band>>;

    void queue(Job job);
    void run();

    dsp::ReceiverSettings m_receiver;

    mutable std::mutex m_mutex;
    std::condition_variable m_queued;
    std::deque<Job> m_jobs;
    std::vector<std::vector<dsp::Sample>> m_spareBuffers;
    std::size_t m_queuedSamples = 0;
    bool m_dropped = false;
    bool m_keepBursts = false;
    bool m_stopping = false;
    int m_openRequests = 0; ///< Calls of record() that the writer has not come to yet.
    RecorderStatus m_status;
    std::thread m_thread;
};

} // namespace safet::app
