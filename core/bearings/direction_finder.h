#pragma once

#include "core/bearings/followed_homer.h"
#include "core/bearings/kraken.h"
#include "core/bearings/turned_antenna.h"
#include "core/events/events.h"
#include "core/navigation/own_log.h"

#include <deque>
#include <limits>
#include <utility>

namespace safet {

/// Turns the homer's levels and the boat's own log into bearings and the own track. It goes by the
/// events' times alone, so a replay gives the same at any speed.
class DirectionFinder
{
public:
    /// It reads the log as that grows.
    explicit DirectionFinder(const OwnLog &own) : m_own(&own) {}

    void setAntennaTurned(bool turned) { m_turned = turned; }
    /// For where the log has no fix.
    void setTypedPlace(const std::optional<Place> &place) { m_typedPlace = place; }

    void follow(const FollowedHomer &homer);
    void hear(const HomerLevel &level);
    /// Returns whether the heading of its array is known.
    bool hear(const KrakenLine &line, double nowS);
    void advanceTo(double nowS);
    void finish();
    /// What has been found since the last call.
    std::vector<Event> take() { return std::exchange(m_found, {}); }

    const TurnedAntenna &antenna() const { return m_antenna; }

private:
    void turnAntenna(double nowS);
    void reportTurned(std::optional<BearingEvent> bearing);
    void report(std::optional<BearingEvent> bearing, const std::optional<Place> &otherwise = {});

    const OwnLog *m_own;
    bool m_turned = false;
    std::optional<Place> m_typedPlace;
    FollowedHomer m_followed;
    bool m_roseIsMixed = false; ///< It may hold levels of other homers than the one now followed.
    std::optional<HomerLevel> m_lastHeard; ///< On the one frequency that is followed.
    std::deque<HomerLevel> m_waiting;      ///< For the compass to catch up.
    TurnedAntenna m_antenna;
    KrakenHeading m_krakenHeading;
    KrakenBearings m_kraken;
    double m_nextPointS = 0;
    std::optional<Place> m_lastPoint;
    std::deque<double> m_loudestDb{
        -std::numeric_limits<double>::infinity()}; ///< Of the last few steps.
    std::vector<Event> m_found;
};

} // namespace safet
