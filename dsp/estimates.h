#pragma once

// Small estimators that the detectors share.

#include <algorithm>
#include <cmath>
#include <functional>

namespace safet::dsp {

/// The value that `share` of the others lie below. It reorders them, and there must be some.
template <std::ranges::random_access_range Values, class Projection = std::identity>
auto quantileOf(Values &&values, double share, Projection projection = {})
{
    const auto place = std::ranges::begin(values)
                     + static_cast<std::ptrdiff_t>(share * std::ranges::ssize(values));
    std::ranges::nth_element(values, place, {}, projection);
    return std::invoke(projection, *place);
}

/// It reorders them, and there must be some.
template <std::ranges::random_access_range Values, class Projection = std::identity>
auto medianOf(Values &&values, Projection projection = {})
{
    return quantileOf(values, 0.5, projection);
}

/// Where a parabola through three evenly spaced values peaks, in steps from the middle one.
inline double peakShift(double before, double middle, double after)
{
    const double bend = 2 * middle - before - after;
    return bend > 0 ? std::clamp((after - before) / (2 * bend), -1.0, 1.0) : 0;
}

/// The same for powers: a windowed tone's peak is nearly a parabola in decibels.
inline double powerPeakShift(float before, float middle, float after)
{
    constexpr float tiny = 1e-30F;
    return peakShift(std::log(before + tiny), std::log(middle + tiny), std::log(after + tiny));
}

} // namespace safet::dsp
