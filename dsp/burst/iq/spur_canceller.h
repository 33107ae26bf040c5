#pragma once

// Steady tones close to a burst's carrier are told from it by being there before and after it.

#include "dsp/channel/fft.h"

namespace safet::dsp {

/// Takes out of a baseband a tone whose frequency is known, even under the carrier itself.
void cancelSpike(std::span<Sample> samples, double toneHz);

class SpurCanceller
{
public:
    /// Finds the spurs within `reachHz` of a baseband's line, and takes them out.
    void cancel(std::span<Sample> samples, double noiseDensity, double reachHz);

private:
    Fft m_fft{4096};
};

} // namespace safet::dsp
