#pragma once

#include "core/events/events.h"
#include "dsp/homer/candidate.h"

namespace safet::dsp::homer {

/// A signal's place and total power, over some frames.
struct Strength
{
    double offsetHz = 0;
    double power = 0;             ///< In full scale squared.
    double noise = 0;             ///< Per hertz.
    double timeS = 0;             ///< Of the last frame.
    std::optional<Track> track{}; ///< Absent for a bare carrier, and until the sweep is measured.
    double trackS = 0;            ///< The time that it was measured over.
    bool inLooks = false;         ///< It is heard in a shared radio's short looks.

    /// At a rate within this share, or else not known to differ.
    bool maySweepLike(const Strength &other, double share) const
    {
        return !track || !other.track
            || std::abs(track->periodS / other.track->periodS - 1) < share;
    }

    double cn0DbHz() const { return 10 * std::log10(power / noise); }
};

Strength carrierStrength(const Scene &scene, Run frames, double offsetHz);

Strength homerStrength(const Scene &scene, Run frames, const Hypothesis &hypothesis,
                       const Sweep &sweep);

} // namespace safet::dsp::homer
