#pragma once

#include "core/check/check_row.h"
#include "core/events/events.h"

#include <span>

namespace safet {

struct MaskCorner
{
    double offsetHz; ///< On either side of the carrier.
    double dbc;      ///< In 100 Hz.
};

/// Straight lines join the corners, and the last one's level goes on.
std::span<const MaskCorner> emissionMask(int generation);

/// By how many decibels the spectrum stays under the mask, where it comes nearest.
Measurement maskMargin(const BurstTraces &traces, int generation);

} // namespace safet
