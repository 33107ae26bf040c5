#include "app/reception/recorder/recorder.h"

#include "app/reception/recorder/recording_writer.h"
#include "dsp/channel/band_span.h"

namespace safet::app {
namespace {

/// Four seconds of a radio, for a memory card that stalls; 32 MB.
constexpr std::size_t recorderQueueSamples = 4 << 20;

} // namespace

Recorder::Recorder(const dsp::ReceiverSettings &receiver)
    : m_receiver(receiver), m_thread([this] { run(); })
{}

Recorder::~Recorder()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
        queue(Finish{});
    }
    m_thread.join();
}

/// The caller holds the mutex.
void Recorder::queue(Job job)
{
    m_jobs.push_back(std::move(job));
    m_queued.notify_one();
}

void Recorder::process(const dsp::SampleBlock &block)
{
    const auto holds = [&](Band band) {
        return dsp::spanOf(band, block.tuning, m_receiver).has_value();
    };
    const std::scoped_lock lock(m_mutex);
    if (!(m_keepBursts && holds(Band::Burst))
        && !(m_status.recording && holds(*m_status.recording)))
        return;
    if (m_queuedSamples > recorderQueueSamples) {
        m_dropped = true;
        return;
    }
    Samples samples{{}, block};
    if (!m_spareBuffers.empty()) {
        samples.copy = std::move(m_spareBuffers.back());
        m_spareBuffers.pop_back();
    }
    samples.copy.assign(block.samples.begin(), block.samples.end());
    samples.block.samples = samples.copy;
    m_queuedSamples += samples.copy.size();
    queue(std::move(samples));
}

void Recorder::keep(const BurstEvent &burst)
{
    const std::scoped_lock lock(m_mutex);
    if (m_keepBursts)
        queue(burst);
}

void Recorder::finish()
{
    const std::scoped_lock lock(m_mutex);
    queue(Finish{});
}

void Recorder::setSettings(const RecorderSettings &settings)
{
    const std::scoped_lock lock(m_mutex);
    m_keepBursts = settings.keepBursts;
    queue(settings);
}

void Recorder::record(std::optional<Band> band)
{
    const std::scoped_lock lock(m_mutex);
    m_status.recording = band;
    m_dropped = false;
    ++m_openRequests;
    queue(band);
}

RecorderStatus Recorder::status() const
{
    const std::scoped_lock lock(m_mutex);
    RecorderStatus status = m_status;
    if (m_dropped && status.warning.empty())
        status.warning = cause::diskTooSlow;
    return status;
}

void Recorder::run()
{
    RecordingWriter writer(m_receiver);
    std::unique_lock lock(m_mutex);
    while (!m_stopping || !m_jobs.empty()) {
        m_queued.wait(lock, [this] { return !m_jobs.empty(); });
        Job job = std::move(m_jobs.front());
        m_jobs.pop_front();
        lock.unlock();

        auto *const samples = std::get_if<Samples>(&job);
        const auto *const request = std::get_if<std::optional<Band>>(&job);
        if (samples)
            writer.process(samples->block);
        else if (request)
            writer.record(*request);
        else if (const auto *burst = std::get_if<BurstEvent>(&job))
            writer.keep(*burst);
        else if (const auto *settings = std::get_if<RecorderSettings>(&job))
            writer.setSettings(*settings);
        else
            writer.finish();

        lock.lock();
        if (samples) {
            m_queuedSamples -= samples->copy.size();
            m_spareBuffers.push_back(std::move(samples->copy));
        }
        if (request)
            --m_openRequests;
        if (m_openRequests == 0)
            m_status = writer.status();
    }
}

} // namespace safet::app
