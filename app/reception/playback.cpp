#include "app/reception/playback.h"

#include "dsp/channel/band_span.h"

#include <algorithm>
#include <utility>

namespace safet::app {

Playback::Playback(std::unique_ptr<dsp::SeekableSource> source, const PlaybackOptions &options,
                   EventSink sink)
    : m_pipeline(options.receiver, std::move(sink)),
      m_lengthS(source->lengthS()),
      m_source(std::move(source)),
      m_options(options),
      m_controls{options.speed}
{
    for (BandStatus &band : m_status.bands)
        band.detail = cause::waiting(options.name);
    m_thread = std::thread([this] { run(); });
}

Playback::~Playback()
{
    set(&Controls::stopping, true);
    m_thread.join();
}

template <class Value>
void Playback::set(Value Controls::*control, const Value &value)
{
    const std::scoped_lock lock(m_mutex);
    m_controls.*control = value;
    m_paceFrom = Clock::now();
    m_paceFromS = m_status.nowS;
    m_changed.notify_one();
}

void Playback::setPaused(bool paused)
{
    set(&Controls::paused, paused);
}

void Playback::setSpeed(double speed)
{
    set(&Controls::speed, speed);
}

void Playback::seek(double timeS)
{
    if (m_lengthS)
        set(&Controls::seekS, std::optional(std::clamp(timeS, 0.0, *m_lengthS)));
}

Playback::Controls Playback::controls() const
{
    const std::scoped_lock lock(m_mutex);
    return m_controls;
}

ReceptionStatus Playback::status() const
{
    const std::scoped_lock lock(m_mutex);
    ReceptionStatus status = m_status;
    status.finished = status.finished && !m_controls.seekS;
    for (BandStatus &band : status.bands)
        band.heardNow = band.listening && !m_controls.paused && !status.finished;
    return status;
}

void Playback::run()
{
    std::unique_lock lock(m_mutex);
    while (!m_controls.stopping) {
        if (const auto seekS = std::exchange(m_controls.seekS, std::nullopt))
            jump(*seekS, lock);
        else if (m_controls.paused || m_status.finished)
            m_changed.wait(lock);
        else if (const auto due = dueTime(); Clock::now() < due)
            m_changed.wait_until(lock, due);
        else
            step(lock);
    }
}

Playback::Clock::time_point Playback::dueTime() const
{
    constexpr double farOffS = 1e6;
    if (m_controls.speed <= 0)
        return m_paceFrom;
    const std::chrono::duration<double> wait(
        std::min((m_status.nowS - m_paceFromS) / m_controls.speed, farOffS));
    return m_paceFrom + std::chrono::duration_cast<Clock::duration>(wait);
}

void Playback::jump(double timeS, std::unique_lock<std::mutex> &lock)
{
    m_status.finished = false;
    m_status.error.reset();
    lock.unlock();
    m_pipeline.restart();
    m_source->seek(timeS);
    lock.lock();
    m_paceFrom = Clock::now();
    m_paceFromS = m_status.nowS = timeS;
}

void Playback::step(std::unique_lock<std::mutex> &lock)
{
    lock.unlock();
    std::optional<dsp::SampleBlock> block;
    std::optional<Cause> error;
    try {
        block = m_source->read();
    } catch (const dsp::SourceError &fault) {
        error = fault.cause;
    }
    if (block)
        m_pipeline.process(*block);
    else
        m_pipeline.finish();
    std::vector<Cause> warnings = m_source->warnings();

    lock.lock();
    m_status.finished = !block;
    m_status.error = std::move(error);
    m_status.warnings = std::move(warnings);
    if (block && !block->samples.empty())
        notePlayed(*block);
}

void Playback::notePlayed(const dsp::SampleBlock &block)
{
    // A gap in a recording is passed over at once.
    if (block.startS() > m_status.nowS)
        m_paceFromS += block.startS() - m_status.nowS;
    m_status.nowS = std::max(m_status.nowS, block.endS());
    for (const Band band : allBands) {
        BandStatus &status = m_status.bands[band];
        if (status.listening)
            continue;
        status.listening = dsp::spanOf(band, block.tuning, m_options.receiver).has_value();
        status.timeShare = status.listening ? 1 : 0;
        status.detail = status.listening ? m_options.name : cause::bandNotHeld(m_options.name);
    }
    m_status.aisWanted |= m_status.bands[Band::Ais].listening
                       && block.tuning.kind == dsp::SampleKind::Iq && block.tuning.centerHz;
}

} // namespace safet::app
