#pragma once

// Recognises a strong sweep from short looks, which are too sparse to fold. Neither function finds
// anything in an unbroken input, or in looks from before `afterS`.

#include "dsp/homer/verdict/detection.h"

namespace safet::dsp::homer {

/// From the last five looks, whatever was heard before them.
std::optional<Detection> sweepInLatestLooks(const TonePlane &plane, double afterS);

/// From the first three or four looks at a loud new signal, which may have paused between them.
/// That shows a sweep but does not measure it, so the detection is rough.
std::optional<Detection> sweepInFirstLooks(const TonePlane &plane, double afterS);

} // namespace safet::dsp::homer
