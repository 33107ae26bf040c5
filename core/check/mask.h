#pragma once

#include "core/check/check_row.h"
#include "core/events/events.h"

#include <array>

namespace safet {

struct MaskStep
{
    double fromHz; ///< On either side of the carrier.
    double dbc;    ///< In 100 Hz.
};

/// C/S T.001 figure 2.4.
constexpr auto emissionMask =
    std::to_array<MaskStep>({{0, 0}, {3e3, -20}, {7e3, -30}, {12e3, -35}, {24e3, -40}});

/// By how many decibels the spectrum stays under the mask, where it comes nearest.
Measurement maskMargin(const BurstTraces &traces);

} // namespace safet
