#pragma once

#include "dsp/homer/verdict/sweep_curve.h"

namespace safet::dsp::homer {

struct GlideFit
{
    SweepCurve curve;
    double misfit = 0; ///< The mean square in tolerances, of all glides but the worst.
};

/// The sweep within ICAO Annex 10's limits that best explains these tones and their slopes, if any
/// does. They are in order of time, the newest first.
std::optional<GlideFit> fitGlides(std::span<const Glide> glides);

} // namespace safet::dsp::homer
