#pragma once

#include "core/message/events.h"
#include "dsp/homer/candidate.h"

namespace safet::dsp::homer {

/// A signal's place and total power, over some frames.
struct Strength
{
    double offsetHz = 0;
    double power = 0;                    ///< In full scale squared.
    double noise = 0;                    ///< Per hertz.
    std::optional<double> sweepRateHz{}; ///< Absent for a bare carrier, and until it is measured.

    /// Within this share, or else not known to differ.
    bool maySweepLike(const Strength &other, double share) const
    {
        return !sweepRateHz || !other.sweepRateHz
            || std::abs(*sweepRateHz / *other.sweepRateHz - 1) < share;
    }

    double cn0DbHz() const { return 10 * std::log10(power / noise); }
};

Strength carrierStrength(const Scene &scene, Run frames, double offsetHz);

Strength homerStrength(const Scene &scene, Run frames, const Hypothesis &hypothesis,
                       const Sweep &sweep);

} // namespace safet::dsp::homer
