#pragma once

#include "core/bearings/antenna_pattern.h"
#include "core/events/search_events.h"

#include <vector>

namespace safet {

/// Collects level against heading, and takes a bearing after every two turns.
class TurnedAntenna
{
public:
    /// `timeErrorS` is how far off the heading's time may be. The bearing has no place yet.
    std::optional<BearingEvent> add(const HomerLevel &level, double headingDeg,
                                    double timeErrorS = 0);
    /// The turning has stopped. Somewhat less than two turns may still do.
    std::optional<BearingEvent> finish();

    /// The turns under way, or else the last ones.
    const std::vector<RosePoint> &rose() const
    {
        return m_turns > 1 || m_lastRose.empty() ? m_rose : m_lastRose;
    }
    double turns() const { return m_turns; }
    /// The last two turns had no louder side.
    bool foundNoDirection() const { return m_noDirection; }

private:
    std::vector<RosePoint> m_rose;
    std::vector<RosePoint> m_lastRose;
    RosePoint m_mark; ///< The last point at which the antenna had clearly moved.
    double m_turns = 0;
    double m_timeErrorSumS = 0; ///< Over the rose.
    bool m_noDirection = false;
};

} // namespace safet
