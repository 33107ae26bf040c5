#pragma once

#include "dsp/homer/follow/sweep_tracker.h"

namespace safet::dsp::homer {

/// When a homer has been on and off, and whether that makes it a gated one.
class OnOffTimes
{
public:
    /// A new episode.
    void begin(const HeardSpan &heardSpan);
    /// The homer is back after it had ceased.
    void resume(const HeardSpan &heardSpan);
    /// `sharp` says that it is strong enough for a gap to be no fade.
    void extend(const HeardSpan &heardSpan, bool sharp);

    const FrameTime &lastHeard() const { return m_lastHeard; }
    double onSinceS() const { return m_onSinceS; }
    std::optional<Gating> gating() const { return m_gating; }

private:
    FrameTime m_lastHeard;
    double m_presentSinceS = 0;
    double m_onSinceS = 0;
    std::optional<Gating> m_lastCycle;
    std::optional<Gating> m_gating;
};

} // namespace safet::dsp::homer
