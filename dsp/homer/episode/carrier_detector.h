#pragma once

#include "dsp/homer/follow/sweep_tracker.h"

namespace safet::dsp::homer {

/// Finds bare carriers: lines that have lasted.
class CarrierDetector
{
public:
    struct Carrier
    {
        HeardSpan heardSpan;
        SignalLevel level;
    };

    /// The strongest that is on now. Call it after each survey.
    /// What was heard up to `afterS` was a homer's own carrier, and does not count.
    std::optional<Carrier> listen(const ChannelData &channel, double afterS);

    /// Passes over the lines of this survey from now on, but for a homer's own: a spur that was
    /// there all along is no news when the homer ceases.
    void passOver(const Survey &survey, double homerHz);

private:
    bool lasts(const ChannelData &channel, const SpectralLine &line, Range heard) const;

    std::vector<double> m_passedOverHz;
    std::optional<double> m_knownHz;
};

} // namespace safet::dsp::homer
