#include "dsp/homer/episode/silence_timer.h"

namespace safet::dsp::homer {
namespace {

/// The shortest time on that has been measured of a gated homer is 0.84 s. So a loud one cannot
/// have come and gone between two looks that are nearer than this.
constexpr double longestSureGapS = 0.8;

} // namespace

double SilenceTimer::secondsAfter(const FrameTime &lastHeard, const Frames &frames, bool loud) const
{
    const FrameTime &from = wasDeafAfter(lastHeard) ? m_deaf : lastHeard;
    const double watchedS = frames.back().stamp.watchS - from.watchS;
    if (!loud)
        return watchedS;
    const Range silent =
        frames.latest([&](const Frame &frame) { return frame.stamp.timeS > from.timeS; });
    double spanS = 0;
    for (std::int64_t n = silent.first + 1; n < silent.end; ++n)
        spanS += std::min(frames[n].stamp.timeS - frames[n - 1].stamp.timeS, longestSureGapS);
    return std::max(watchedS, spanS);
}

} // namespace safet::dsp::homer
