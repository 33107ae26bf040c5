#pragma once

#include "app/reception/reception.h"
#include "dsp/receiver.h"
#include "dsp/source/seekable_source.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace safet::app {

struct PlaybackOptions
{
    std::string name; ///< Shown as each band's detail.
    double speed = 1; ///< Times real time; 0 is as fast as possible.
    dsp::ReceiverSettings receiver;
};

/// The demo or a replay. The events' clock, and status().nowS, is the position in the source.
class Playback : public Reception
{
public:
    Playback(std::unique_ptr<dsp::SeekableSource> source, const PlaybackOptions &options,
             EventSink sink);
    ~Playback() override;

    ReceptionStatus status() const override;
    Pipeline &pipeline() override { return m_pipeline; }

    /// Absent for a pipe, which cannot seek.
    std::optional<double> lengthS() const { return m_lengthS; }

    /// The clock stops with the samples, so a pause is no silence.
    void setPaused(bool paused);
    bool isPaused() const override { return controls().paused; }

    void setSpeed(double speed);
    double speed() const { return controls().speed; }

    /// A homer that was heard becomes unknown. What is played twice is reported twice, with the
    /// same times. It also works after the end.
    void seek(double timeS);

private:
    using Clock = std::chrono::steady_clock;

    /// What the GUI thread asks for.
    struct Controls
    {
        double speed = 1;
        bool paused = false;
        bool stopping = false;
        std::optional<double> seekS{};
    };

    template <class Value>
    void set(Value Controls::*control, const Value &value);
    Controls controls() const;
    void run();
    Clock::time_point dueTime() const;
    void jump(double timeS, std::unique_lock<std::mutex> &lock);
    void step(std::unique_lock<std::mutex> &lock);
    void notePlayed(const dsp::SampleBlock &block);

    Pipeline m_pipeline;
    const std::optional<double> m_lengthS;
    std::unique_ptr<dsp::SeekableSource> m_source;
    PlaybackOptions m_options;

    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    Controls m_controls;
    ReceptionStatus m_status;
    Clock::time_point m_paceFrom = Clock::now(); ///< When the position was m_paceFromS.
    double m_paceFromS = 0;
    std::thread m_thread;
};

} // namespace safet::app
