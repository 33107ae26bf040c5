#pragma once

#include "dsp/homer/follow/signal_level.h"

namespace safet::dsp::homer {

/// Tells when something lies over the place where a homer's tone was, so that it would not be heard
/// at its last level.
class CoverMeter
{
public:
    /// The homer was just heard so.
    void noteHeard(const SignalLevel &level, double widthHz, double gainDb);

    /// Of the frames after `heardS`.
    std::optional<Cover> coverOf(const ChannelData &channel, double heardS, double gainDb) const;

private:
    double m_offsetHz = 0;
    double m_widthHz = 0;
    /// Both are at the antenna, and follow a rise slowly: what is measured while a cover begins, or
    /// through its holes, is partly the cover's.
    double m_power = 0;
    double m_noise = 0;
};

} // namespace safet::dsp::homer
