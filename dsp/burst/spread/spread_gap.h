#pragma once

#include "dsp/burst/spread/despreader.h"

namespace safet::dsp::spread {

/// Where a radio has silently dropped samples, `part` holds the bits on one side of that only. This
/// finds the others, and gives the whole burst twice, since their sign is open. Otherwise nothing.
std::vector<DespreadBurst> joinedAcrossGap(const DespreadBurst &part, const Candidate &candidate,
                                           const ChipStream &stream, Despreader &despreader);

} // namespace safet::dsp::spread
