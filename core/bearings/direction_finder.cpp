#include "core/bearings/direction_finder.h"

#include "core/navigation/navigation.h"

namespace safet {
namespace {

/// Another frequency's homer is followed only after this long without the first.
constexpr double sameHomerS = 30;
constexpr double longestCompassDelayS = 2.5;

constexpr double trackStepS = 5;
/// More than a GPS wanders at rest.
constexpr double trackStepM = 15;
/// A turned antenna faces the homer only now and then.
constexpr std::size_t stepsOfATurn = 3;

} // namespace

void DirectionFinder::follow(const FollowedHomer &homer)
{
    if (homer.number != m_followed.number || homer.covered != m_followed.covered) {
        finish();
        std::ranges::fill(m_loudestDb, -std::numeric_limits<double>::infinity());
    } else if (homer.number == 0 && homer.casualtyId != m_followed.casualtyId) {
        m_roseIsMixed = true;
    }
    m_followed = homer;
}

void DirectionFinder::hear(const HomerLevel &level)
{
    if (level.number == 0)
        m_kraken.hear(level);
    if (!m_followed.takes(level))
        return;
    const bool followed = m_lastHeard && level.channelHz == m_lastHeard->channelHz;
    if (!followed
        && (!level.sweepHeard
            || (m_lastHeard && level.offsetS < m_lastHeard->offsetS + sameHomerS)))
        return;
    if (!followed)
        finish();
    advanceTo(level.offsetS);
    if (level.sweepHeard) {
        m_lastHeard = level;
        m_loudestDb.back() = std::max(m_loudestDb.back(), level.levelDb);
    }
    if (m_turned)
        m_waiting.push_back(level);
    turnAntenna(level.offsetS);
}

bool DirectionFinder::hear(const KrakenLine &line, double nowS)
{
    const double takenS = nowS - std::max(line.latencyS, 0.2);
    const std::optional<double> ofPageDeg = m_krakenHeading.of(line);
    const std::optional<double> compassDeg = m_own->headingAt(takenS);
    report(m_kraken.add(line, nowS, compassDeg ? compassDeg : ofPageDeg), line.place);
    return compassDeg || ofPageDeg;
}

void DirectionFinder::advanceTo(double nowS)
{
    for (; m_nextPointS <= nowS; m_nextPointS += trackStepS) {
        const std::optional<nmea::ShipFix> fix = m_own->fixAt(m_nextPointS);
        if (fix
            && (!m_lastPoint
                || coordinateOf(*m_lastPoint).distanceTo(coordinateOf(fix->place)) >= trackStepM)) {
            const double loudestDb = std::ranges::max(m_loudestDb);
            m_lastPoint = fix->place;
            m_found.emplace_back(
                OwnPoint{m_nextPointS, fix->place,
                         std::isfinite(loudestDb) ? std::optional(loudestDb) : std::nullopt});
        }
        m_loudestDb.push_back(-std::numeric_limits<double>::infinity());
        while (m_loudestDb.size() > (m_turned ? stepsOfATurn : 1))
            m_loudestDb.pop_front();
    }
}

void DirectionFinder::finish()
{
    turnAntenna(std::numeric_limits<double>::infinity());
    reportTurned(m_antenna.finish());
    m_roseIsMixed = false;
}

void DirectionFinder::turnAntenna(double nowS)
{
    for (; !m_waiting.empty(); m_waiting.pop_front()) {
        const HomerLevel &level = m_waiting.front();
        if (!m_own->hasHeadingAfter(level.offsetS) && nowS < level.offsetS + longestCompassDelayS)
            return;
        const std::optional<double> headingDeg = m_own->headingAt(level.offsetS);
        reportTurned(
            headingDeg ? m_antenna.add(level, *headingDeg, m_own->headingTimeErrorS(level.offsetS))
                       : m_antenna.finish());
    }
}

void DirectionFinder::reportTurned(std::optional<BearingEvent> bearing)
{
    if (bearing && !std::exchange(m_roseIsMixed, false) && m_lastHeard
        && m_lastHeard->channelHz == m_followed.channelHz)
        bearing->casualtyId = m_followed.casualtyId;
    report(std::move(bearing));
}

void DirectionFinder::report(std::optional<BearingEvent> bearing,
                             const std::optional<Place> &otherwise)
{
    if (!bearing)
        return;
    const std::optional<nmea::ShipFix> fix = m_own->fixAt(bearing->offsetS);
    bearing->place = fix ? fix->place : m_typedPlace ? m_typedPlace : otherwise;
    m_found.emplace_back(*bearing);
}

} // namespace safet
