#pragma once

#include "dsp/ais/framing.h"

namespace safet::dsp::ais {

struct Reading
{
    Unframed frame;
    int corrected = 0;
    double chanceWrong = 0;
    double start = 0; ///< In samples: the first bit after the flag.
    double offsetHz = 0;
};

/// `levels` are the received signs, times their log-likelihood ratios. A bit is 1 where a sign is
/// the same as `lag` places before, and the first `lag` of them are the flag's last. Only the first
/// `likelyLength` bits are thought to be of the burst.
std::optional<Reading> decodeLevels(std::span<const float> levels, int lag, int likelyLength);

} // namespace safet::dsp::ais
