#pragma once

#include "core/bearings/crossing.h"

namespace safet {

/// How far a normal error in the plane reaches in 95 cases of 100, in standard deviations.
constexpr double gaussianReach = 2.45;

/// The ellipse about the first of `peaks` that holds the beacon in 95 cases of 100.
Region regionOf(const std::vector<Height> &peaks, const BearingModel &model);

} // namespace safet
