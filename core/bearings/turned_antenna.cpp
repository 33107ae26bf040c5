#include "core/bearings/turned_antenna.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace safet {
namespace {

constexpr double fullTurns = 2;
constexpr double fewestTurns = 1.4;
/// More than a compass jitters.
constexpr double clearMoveDeg = 15;
/// A boat that circles takes two minutes for a turn, and so five seconds for a clear move.
constexpr double stoppedAfterS = 8;
constexpr double longestTurnsS = 300;
/// Weaker levels are mostly noise, and the homer's pauses begin with them.
constexpr double leastCn0DbHz = 26;
/// Anything louder without a sweep is another signal.
constexpr double surelySweptDbHz = 36;

double spanDeg(const std::vector<RosePoint> &rose)
{
    const auto [least, most] = std::ranges::minmax(rose, {}, &RosePoint::headingDeg);
    return most.headingDeg - least.headingDeg;
}

} // namespace

std::optional<BearingEvent> TurnedAntenna::add(const HomerLevel &level, double headingDeg,
                                               double timeErrorS)
{
    std::optional<BearingEvent> bearing;
    if (!m_rose.empty()
        && (level.offsetS > m_mark.offsetS + stoppedAfterS
            || level.offsetS > m_rose.front().offsetS + longestTurnsS))
        bearing = finish();
    m_timeErrorSumS += timeErrorS;
    const double lastDeg = m_rose.empty() ? headingDeg : m_rose.back().headingDeg;
    const bool heard = level.sweepHeard && level.cn0DbHz >= leastCn0DbHz;
    m_rose.push_back({level.offsetS, lastDeg + std::remainder(headingDeg - lastDeg, 360),
                      level.sweepHeard || level.cn0DbHz < surelySweptDbHz
                          ? std::optional(level.levelDb)
                          : std::nullopt,
                      heard});
    if (m_rose.size() == 1)
        m_mark = m_rose.back();
    const double movedDeg = std::abs(m_rose.back().headingDeg - m_mark.headingDeg);
    if (movedDeg < clearMoveDeg)
        return bearing;
    m_mark = m_rose.back();
    m_turns += movedDeg / 360;
    return m_turns >= fullTurns && spanDeg(m_rose) >= 360 ? finish() : bearing;
}

std::optional<BearingEvent> TurnedAntenna::finish()
{
    const double turns = std::exchange(m_turns, 0);
    const double timeErrorSumS = std::exchange(m_timeErrorSumS, 0);
    std::vector<RosePoint> rose = std::exchange(m_rose, {});
    if (turns < fewestTurns || spanDeg(rose) < 360)
        return std::nullopt;
    m_lastRose = std::move(rose);
    const std::optional<PatternAxis> axis = axisOf(m_lastRose);
    m_noDirection = !axis;
    if (!axis)
        return std::nullopt;
    // Headings that are early or late turn the whole rose, unless the antenna went both ways.
    const double netDegPerS = (m_mark.headingDeg - m_lastRose.front().headingDeg)
                            / std::max(1.0, m_mark.offsetS - m_lastRose.front().offsetS);
    const double timingErrorDeg = netDegPerS * timeErrorSumS / m_lastRose.size();
    return BearingEvent{(m_lastRose.front().offsetS + m_mark.offsetS) / 2,
                        m_lastRose.back().offsetS,
                        {},
                        axis->bearingDeg,
                        std::hypot(axis->errorDeg, timingErrorDeg),
                        BearingSource::Antenna};
}

} // namespace safet
