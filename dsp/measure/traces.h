#pragma once

#include "core/events/events.h"
#include "dsp/measure/phase_levels.h"

namespace safet::dsp {

/// The end of the preamble and the first bits.
Trace phaseTrace(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying);

/// The highest level in 100 Hz during the data, from `lowHz` to `highHz` about the carrier.
Trace spectrumTrace(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying,
                    double lowHz, double highHz);

/// What noise alone can reach in that spectrum.
double spectrumNoiseDbc(double cn0Hz);

} // namespace safet::dsp
