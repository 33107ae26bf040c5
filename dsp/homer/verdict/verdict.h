#pragma once

#include "dsp/homer/period/fold.h"
#include "dsp/homer/verdict/detection.h"

namespace safet::dsp::homer {

/// Folds the loaded rows at a period, and decides whether they hold a homer's sweep.
std::optional<Detection> judge(Fold &fold, double periodS);

} // namespace safet::dsp::homer
