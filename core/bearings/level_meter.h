#pragma once

#include "core/events/search_events.h"

#include <deque>

namespace safet {

/// The level to walk by, with its peak.
class LevelMeter
{
public:
    static constexpr double peakHeldS = 15;

    void add(const HomerLevel &level);

    /// Over a tenth of a second. Absent if there has been none for a while.
    std::optional<double> levelDb(double nowS) const;
    std::optional<double> peakDb(double nowS) const;
    /// The radio still clips after its gain has had time to come down.
    bool saturated(double nowS) const;

private:
    std::deque<HomerLevel> m_levels;
};

} // namespace safet
