#pragma once

// Four people in the water, each with a beacon in distress, and the boat that picks them up.

#include "dsp/simulate/search.h"

#include <array>

namespace safet::dsp {

/// The boat goes straight to the two who send a position, and finds the others with its Yagi.
struct CrewDemo
{
    /// In the order in which they are heard and recovered. One Yagi points at the loudest of
    /// several homers only if that is much the loudest, so the last lies far beyond the third.
    static constexpr std::array places{Place{32.6044, -117.7933}, Place{32.6011, -117.7856},
                                       Place{32.6100, -117.7760}, Place{32.5930, -117.7480}};

    static double lengthS();
    static DemoBoat boatAt(double timeS);
    /// What the boat's crew taps, some seconds after coming alongside each.
    static std::vector<Action> recoveries();
    static Air air();
};

} // namespace safet::dsp
