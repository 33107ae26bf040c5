#pragma once

#include "dsp/homer/follow/signal_level.h"

namespace safet::dsp::homer {

/// Measures each few frames by themselves, for a crew that turns an antenna. It goes on where a
/// homer was lately heard, since the antenna's back may hide it for a while.
class QuickLevel
{
public:
    void aimAt(const Hypothesis &hypothesis, const Sweep &sweep, double heardS);
    /// Of the frames since the last call. A bare carrier, if there is one, is measured instead.
    std::optional<HomerLevel> measure(const ChannelData &channel, double gainDb,
                                      std::optional<double> carrierHz,
                                      std::optional<double> channelHz);

private:
    Hypothesis m_hypothesis;
    Sweep m_sweep;
    std::optional<double> m_heardS;
    std::int64_t m_nextFrame = 0;
    double m_gainDb = 0;
};

} // namespace safet::dsp::homer
