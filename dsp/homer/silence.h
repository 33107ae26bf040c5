#pragma once

#include "dsp/homer/frame.h"

namespace safet::dsp::homer {

/// For how long a homer has been missed in frames that would have held it.
class Silence
{
public:
    /// It could not have been heard in the frames up to this one.
    void noteDeaf(const Stamp &stamp) { m_deaf = stamp; }
    bool wasDeafAfter(const Stamp &stamp) const { return m_deaf.timeS > stamp.timeS; }

    /// `loud` says that a single look is enough to hear it.
    double secondsAfter(const Stamp &lastHeard, const Frames &frames, bool loud) const;

private:
    Stamp m_deaf;
};

} // namespace safet::dsp::homer
