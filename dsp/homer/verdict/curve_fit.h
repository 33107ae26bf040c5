#pragma once

#include "dsp/homer/period/fold.h"

namespace safet::dsp::homer {

/// The smooth curve that follows a fold's path best, whatever noise has done to parts of that.
std::optional<SweepCurve> smoothCurve(const Fold &fold, const Fold::Path &path);

/// Moves each of the curve's figures, its period too, for as long as it scores more.
void polish(SweepCurve &curve, const Fold &fold);

} // namespace safet::dsp::homer
