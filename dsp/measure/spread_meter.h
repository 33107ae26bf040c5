#pragma once

#include "dsp/measure/figures.h"

namespace safet::dsp {

/// Below this, a second-generation burst is not measured.
constexpr double spreadMeasuredDbHz = 50;

/// Measures a second-generation burst that has been read, as far as its strength allows.
/// The excerpt holds it with its carrier at 0 Hz, and what was heard just before and after.
/// `startS` is when its first chip peaked, and `chipRateHz` is as the despreader found it.
void measureSpread(const Excerpt &excerpt, double startS, double chipRateHz,
                   const BurstPlace &place, BurstEvent &burst);

} // namespace safet::dsp
