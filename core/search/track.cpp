#include "core/search/track.h"

#include "core/navigation/navigation.h"

#include <algorithm>
#include <cmath>

namespace safet {
namespace {

/// In this time a raft drifts a few hundred metres; a coarse position is kilometres wide.
constexpr double fineFixLastsS = 900;
/// T.001 lets a beacon repeat one fix for this long before it looks for the next.
constexpr double longestRepeatS = 900;
/// Wind and tide turn: older fixes say little about the drift now.
constexpr double driftSpanS = 3600;
/// Nearer than this, two fixes differ by the scatter of a beacon's GNSS receiver.
constexpr double leastDriftM = 50;
/// An airliner before the wind. Anything faster is a jump of the position, and no movement.
constexpr double fastestMps = 400;
/// A fix began between two bursts that lie this close: one may have been missed.
constexpr double beginningHeardS = 130;
/// A fix that is dated this much after its burst shows the error of our clock, and not yesterday.
constexpr double clockErrorS = 120;

bool isFine(const Position &position)
{
    return position.quality == PositionQuality::Fine;
}

bool surrounds(const Position &coarse, const Position &fine)
{
    const double reachDeg = coarse.uncertaintyDeg + fine.uncertaintyDeg;
    return !isFine(coarse) && isFine(fine)
        && std::abs(fine.latitudeDeg - coarse.latitudeDeg) <= reachDeg
        && std::abs(std::remainder(fine.longitudeDeg - coarse.longitudeDeg, 360)) <= reachDeg;
}

bool outranks(const Fix &known, const Position &position, double offsetS)
{
    return offsetS - known.offsetS <= fineFixLastsS && surrounds(position, known.position);
}

/// When the beacon was last known to be there. A fix that outlasts a beacon's repeats shows that
/// the beacon has slowed down.
double lastThereS(const Fix &fix)
{
    return fix.ageKind == FixAge::Kind::Unchanged
             ? std::max(fix.takenS, fix.offsetS - longestRepeatS)
             : fix.takenS;
}

std::optional<PositionAge> positionAgeOf(const Transmission &burst, const Run &run)
{
    constexpr double dayS = 24 * 3600;
    const std::optional<int> timeOfDayS = burst.message.positionTimeOfDayS;
    if (!timeOfDayS || !run.start.isValid() || run.clockUnset)
        return burst.message.positionAge;
    const double heardS = run.timeAt(burst.offsetS).toUTC().time().msecsSinceStartOfDay() / 1000.0;
    const double ageS = std::fmod(heardS - *timeOfDayS + clockErrorS + dayS, dayS) - clockErrorS;
    return PositionAge{std::max(0.0, ageS)};
}

void applyAge(const PositionAge &age, double offsetS, Fix &fix)
{
    const double takenS = offsetS - age.seconds;
    if (age.orMore) {
        if (fix.ageKind == FixAge::Kind::Unchanged || takenS < fix.takenS)
            fix.ageKind = FixAge::Kind::AtLeast;
        fix.takenS = std::min(fix.takenS, takenS);
        fix.timed = fix.timed && fix.ageKind == FixAge::Kind::Stated;
        return;
    }
    // An age in whole minutes must not step back at each burst.
    const bool sameFix = fix.ageKind == FixAge::Kind::Stated && takenS < fix.takenS + age.stepS;
    fix.takenS = sameFix ? std::min(fix.takenS, takenS) : takenS;
    fix.ageKind = FixAge::Kind::Stated;
    fix.timed = !age.atMost;
}

} // namespace

std::optional<FixAge> statedAgeOf(const Message &message)
{
    const std::optional<PositionAge> &age = message.positionAge;
    if (!age)
        return std::nullopt;
    return FixAge{age->seconds, age->orMore ? FixAge::Kind::AtLeast : FixAge::Kind::Stated};
}

bool displaces(const Fix &fix, const Fix &other)
{
    return fix.takenS > other.takenS + (isFine(fix.position) ? 0 : fineFixLastsS);
}

std::optional<FixAge> Track::add(const Transmission &burst, const Run &run)
{
    const Message &message = burst.message;
    const bool verified = message.integrity != Integrity::None;
    if (m_verified && !verified)
        return statedAgeOf(message);
    if (verified && !m_verified)
        *this = {};
    m_verified = verified;

    std::optional<FixAge> age;
    if (message.position) {
        if (m_fixes.empty() || !outranks(m_fixes.back(), *message.position, burst.offsetS)) {
            Fix &fix = place(*message.position, burst.offsetS);
            if (const std::optional<PositionAge> stated = positionAgeOf(burst, run))
                applyAge(*stated, burst.offsetS, fix);
        }
        age = m_fixes.back().ageAt(burst.offsetS);
    }
    if (!message.position || isFine(*message.position))
        m_lastWholeS = burst.offsetS;
    return age;
}

Fix &Track::place(const Position &position, double offsetS)
{
    // A coarse position between two of the same fine one was no news.
    const std::size_t count = m_fixes.size();
    if (count >= 2 && m_fixes[count - 2].position == position
        && surrounds(m_fixes.back().position, position))
        m_fixes.pop_back();
    if (!m_fixes.empty() && m_fixes.back().position == position) {
        m_fixes.back().offsetS = std::max(m_fixes.back().offsetS, offsetS);
        return m_fixes.back();
    }
    Fix fix{position, offsetS, offsetS, offsetS};
    fix.timed = m_lastWholeS && offsetS - *m_lastWholeS <= beginningHeardS;
    // It may be the same dead fix, with its fine part lost on the way.
    if (!m_fixes.empty() && surrounds(position, m_fixes.back().position))
        fix.takenS = m_fixes.back().takenS;
    return m_fixes.emplace_back(fix);
}

void Track::noteUnknownGap()
{
    m_lastWholeS.reset();
    for (Fix &fix : m_fixes) {
        fix.timed = false;
        if (fix.ageKind == FixAge::Kind::Stated)
            fix.ageKind = FixAge::Kind::AtLeast;
    }
}

void Track::dropBefore(double offsetS)
{
    std::erase_if(m_fixes, [&](const Fix &fix) { return fix.offsetS < offsetS; });
}

void Track::keepLast(std::size_t count)
{
    while (m_fixes.size() > count)
        m_fixes.pop_front();
}

std::optional<Drift> Track::drift() const
{
    const auto counts = [](const Fix &fix) { return fix.timed && isFine(fix.position); };
    if (m_fixes.empty() || !counts(m_fixes.back()))
        return std::nullopt;
    const Fix &last = m_fixes.back();
    // One step of the coding's grid, even a diagonal one, may be no movement at all.
    const double leastM = std::max(leastDriftM, 2.5 * uncertaintyM(last.position));
    const double arrivedS = lastThereS(last);

    for (std::size_t i = m_fixes.size(); i-- > 0;) {
        const Fix &fix = m_fixes[i];
        const double leftS = lastThereS(fix);
        if (last.offsetS - leftS > driftSpanS)
            break;
        const Course course =
            courseBetween(coordinateOf(fix.position), coordinateOf(last.position));
        if (counts(fix) && course.rangeM >= leastM && arrivedS > leftS) {
            const Drift drift{course.bearingDeg, course.rangeM / (arrivedS - leftS)};
            return drift.speedMps <= fastestMps ? std::optional(drift) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace safet
