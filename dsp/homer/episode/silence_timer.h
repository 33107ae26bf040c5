#pragma once

#include "dsp/homer/frames/frame.h"

namespace safet::dsp::homer {

/// For how long a homer has been missed in frames that would have held it.
class SilenceTimer
{
public:
    /// It could not have been heard in the frames up to this one.
    void noteDeaf(const FrameTime &stamp) { m_deaf = stamp; }
    bool wasDeafAfter(const FrameTime &stamp) const { return m_deaf.timeS > stamp.timeS; }

    /// `loud` says that a single look is enough to hear it.
    double secondsAfter(const FrameTime &lastHeard, const Frames &frames, bool loud) const;

private:
    FrameTime m_deaf;
};

} // namespace safet::dsp::homer
