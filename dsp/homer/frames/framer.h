#pragma once

#include "dsp/channel/downconverter.h"
#include "dsp/channel/fft.h"
#include "dsp/homer/frames/frame.h"

namespace safet::dsp::homer {

/// Cuts one channel out of the input and keeps its latest spectra. No frame spans a gap, so short
/// looks with unrelated phases serve like any other samples.
class Framer
{
public:
    /// Whether enough of the channel lies in the tuning for a sweep to be seen.
    static bool reaches(const Tuning &tuning, std::optional<double> channelHz);

    explicit Framer(std::optional<double> channelHz);

    /// Ends the stretch before it, if that is still open.
    void beginStretch(const Tuning &tuning, double startS);
    void take(std::span<const Sample> input);
    void endStretch();

    bool isOpen() const { return m_open; } ///< A stretch has begun, and not ended.
    const Frames &frames() const { return m_frames; }
    const Coverage &coverage() const { return m_coverage; }

private:
    void tune(const Tuning &tuning);
    void collect(std::span<const Sample> channel);
    FrameTime stampFor(int length) const;
    void addFrame(std::span<const float> window);
    void arrange(std::span<const Sample> transform, Frame &frame) const;

    std::optional<double> m_channelHz;
    Tuning m_tuning;
    Coverage m_coverage;
    std::optional<Downconverter> m_downconverter;
    int m_shiftBins = 0; ///< Where the downconverter's 0 Hz is, from the channel's middle.
    bool m_open = false;
    double m_startS = 0;
    std::int64_t m_framesInStretch = 0;
    std::vector<Sample> m_pending;
    std::vector<float> m_window;
    std::vector<float> m_shortWindow;
    Fft m_fft{frameSize};
    Bins m_lastLog{};
    Frames m_frames;
};

} // namespace safet::dsp::homer
