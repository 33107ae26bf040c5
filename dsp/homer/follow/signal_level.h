#pragma once

#include "core/events/events.h"
#include "dsp/homer/survey/candidate.h"

namespace safet::dsp::homer {

/// A signal's place and total power, over some frames.
struct SignalLevel
{
    double offsetHz = 0;
    double power = 0; ///< In full scale squared.
    double noise = 0; ///< Per hertz.
    double timeS = 0; ///< Of the last frame.
    std::optional<SweepCurve>
        curve{};          ///< Absent for a bare carrier, and until the sweep is measured.
    double curveS = 0;    ///< The time that it was measured over.
    bool inLooks = false; ///< It is heard in a shared radio's short looks.

    /// At a rate within this share, or else not known to differ.
    bool maySweepLike(const SignalLevel &other, double share) const
    {
        return !curve || !other.curve
            || std::abs(curve->periodS / other.curve->periodS - 1) < share;
    }

    double cn0DbHz() const { return 10 * std::log10(power / noise); }
};

HomerReading readingOf(const SignalLevel &level, const ChannelData &channel,
                       std::optional<double> channelHz);

SignalLevel carrierLevel(const ChannelData &channel, Range frames, double offsetHz);

/// Quicker, but a strong homer's harmonics count as noise.
SignalLevel roughHomerLevel(const ChannelData &channel, Range frames, const Hypothesis &hypothesis,
                            const Sweep &sweep);
SignalLevel homerLevel(const ChannelData &channel, Range frames, const Hypothesis &hypothesis,
                       const Sweep &sweep);

} // namespace safet::dsp::homer
