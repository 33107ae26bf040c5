#pragma once

// Where the likelihood of a set of bearings is highest, and which of them agree with a place.

#include "core/bearings/bearing_model.h"

namespace safet {

/// Beyond a homer's range even from an aircraft.
constexpr double farthestM = 300e3;

/// Errors have a common part, so many bearings are worth no more than these.
constexpr double mostIndependent = 100;

struct Height
{
    MapPoint point;
    double logLikelihood;
};

/// Sought from where pairs of bearings cross. The highest first.
std::vector<Height> peaksOf(const BearingModel &model);

/// The best point that is so far away that only its direction counts.
Height bestDirection(const BearingModel &model);

/// Those that agree with a point.
struct Support
{
    Support(const BearingModel &model, MapPoint point);

    int count = 0;
    int ahead = 0;
    int against = 0; ///< Those that clearly do not.
    const BearingModel::Line *newest = nullptr;
    double sharpness = 0; ///< Of their mean direction: the inverse of its variance.
    double ageS = 0;      ///< Their mean, as they count.
    double acrossM = 0;   ///< By how much one of them typically misses.
};

} // namespace safet
