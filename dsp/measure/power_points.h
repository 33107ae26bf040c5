#pragma once

#include "dsp/measure/excerpt.h"

#include <functional>
#include <optional>

namespace safet::dsp {

constexpr double powerCellS = 62.5e-6;

/// A burst's power in cells of powerCellS, without the noise's.
struct PowerCurve
{
    std::function<double(double timeS)> at;
    double scatter; ///< Of one cell, as a share of the full power.
};

struct PowerEdge
{
    Estimate timeS; ///< Of the 90 percent power point.
    Estimate riseS; ///< To there from the 10 percent point.
};

/// The burst's first end before `insideS` with a `direction` of -1, or the first after it with +1.
/// Absent if the burst goes on to the excerpt's end.
std::optional<PowerEdge> findPowerEdge(const Excerpt &excerpt, const PowerCurve &power,
                                       double insideS, int direction);

} // namespace safet::dsp
