#pragma once

#include "core/events/events.h"
#include "dsp/measure/phase_levels.h"

namespace safet::dsp {

/// The end of the preamble and the first bits.
Trace phaseTrace(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying);

/// T.001's mask is for the highest level, and T.018's for the mean.
enum class Hold { Peak, Mean };

/// The level in 100 Hz, between two frequencies.
Trace spectrumTrace(std::span<const Sample> samples, double rateHz,
                    std::pair<double, double> reachHz, double carrierPower, Hold hold);

/// What noise alone can reach in that spectrum.
double spectrumNoiseDbc(double cn0Hz, Hold hold);

} // namespace safet::dsp
