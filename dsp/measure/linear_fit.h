#pragma once

#include <span>
#include <vector>

namespace safet::dsp {

/// One observed value, and the terms of which it should be a weighted sum.
struct FitPoint
{
    std::vector<double> terms;
    double value = 0;
};

struct LinearFit
{
    std::vector<double> weights;
    double scatter = 0; ///< The standard deviation of what the fit leaves.
};

/// By least squares. There must be more points than terms.
LinearFit fitLinear(std::span<const FitPoint> points);

} // namespace safet::dsp
