#include "core/situation/homer_owners.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace safet {
namespace {

/// Eight bursts. A contradiction counts for this long too.
constexpr double evidenceKeptS = 400;
/// The longest gap has been reported by then.
constexpr double gapReportedWithinS = 4;
/// How far a gap's edge may be measured wrongly.
constexpr double gapEdgeS = 0.12;
constexpr double shortBurstS = 0.44;
constexpr double spreadBurstS = 1;
/// Two beacons that once send together often do so the next time too.
constexpr int fewestBurstsInGaps = 3;
constexpr double mostChanceOfAll = 2e-5;
/// Gaps as dense as a gated homer's may keep step with a stranger's bursts for ever.
constexpr double mostChanceOfOne = 0.1;
constexpr double stillWatchedS = std::numeric_limits<double>::infinity();

} // namespace

bool HomerOwners::Fit::isClear() const
{
    return outside == 0 && inside >= fewestBurstsInGaps && chance <= mostChanceOfOne
        && std::pow(chance, inside) <= mostChanceOfAll;
}

void HomerOwners::add(const HomerCount &count)
{
    std::map<int, Homer> homers;
    for (const CountedHomer &counted : count.homers) {
        if (counted.number == 0)
            continue;
        Homer &homer = homers[counted.number] = m_homers[counted.number];
        if (homer.watched.empty() || homer.watched.back().untilS != stillWatchedS)
            homer.watched.push_back({count.offsetS, stillWatchedS});
    }
    m_homers = std::move(homers);
}

void HomerOwners::add(const HomerGap &gap)
{
    if (const auto found = m_homers.find(gap.number); found != m_homers.end())
        found->second.gaps.push_back(
            {gap.offsetS - gapEdgeS, gap.offsetS + gap.lengthS + gapEdgeS});
}

void HomerOwners::addBurst(const Event &event)
{
    if (m_homers.empty())
        return;
    if (const auto *heard = std::get_if<HeardEvent>(&event))
        m_bursts[heard->hexId].push_back({heard->offsetS, heard->offsetS + shortBurstS});
    const auto *burst = std::get_if<BurstEvent>(&event);
    if (!burst || burst->message.integrity == Integrity::None)
        return;
    const double lengthS = burst->message.generation == 1 ? shortBurstS : spreadBurstS;
    m_bursts[burst->message.hexId].push_back({burst->offsetS, burst->offsetS + lengthS});
}

void HomerOwners::loseSight(double offsetS)
{
    for (auto &[number, homer] : m_homers) {
        if (!homer.watched.empty() && homer.watched.back().untilS == stillWatchedS)
            homer.watched.back().untilS = offsetS - gapReportedWithinS;
    }
}

void HomerOwners::advanceTo(double offsetS)
{
    m_nowS = offsetS;
    const auto isOld = [&](const Span &span) { return span.untilS < offsetS - evidenceKeptS; };
    for (auto &[id, bursts] : m_bursts)
        std::erase_if(bursts, isOld);
    std::erase_if(m_bursts, [](const auto &beacon) { return beacon.second.empty(); });
    for (auto &[number, homer] : m_homers) {
        std::erase_if(homer.watched, isOld);
        std::erase_if(homer.gaps, isOld);
    }
    for (auto &[number, homer] : m_homers)
        homer.owner = clearOwnerOf(homer);
}

std::string HomerOwners::ownerOf(int number) const
{
    const auto found = m_homers.find(number);
    return found == m_homers.end() ? std::string() : found->second.owner;
}

HomerOwners::Fit HomerOwners::fitOf(const Homer &homer, const std::vector<Span> &bursts) const
{
    Fit fit;
    for (const Span &burst : bursts) {
        const auto holdsIt = [&](const Span &span) {
            return span.fromS <= burst.fromS && burst.untilS <= span.untilS;
        };
        if (burst.untilS < m_nowS - gapReportedWithinS
            && std::ranges::any_of(homer.watched, holdsIt))
            ++(std::ranges::any_of(homer.gaps, holdsIt) ? fit.inside : fit.outside);
    }
    const double burstS = bursts.back().untilS - bursts.back().fromS;
    double roomS = 0;
    for (const Span &gap : homer.gaps)
        roomS += std::max(0.0, gap.untilS - gap.fromS - burstS);
    double watchedS = 0;
    for (const Span &span : homer.watched)
        watchedS += std::max(0.0, std::min(span.untilS, m_nowS)
                                      - std::max(span.fromS, m_nowS - evidenceKeptS));
    if (watchedS > 0)
        fit.chance = roomS / watchedS;
    return fit;
}

std::string HomerOwners::clearOwnerOf(const Homer &homer) const
{
    const auto mayOwnIt = [&](const auto &beacon) {
        return fitOf(homer, beacon.second).isPossible();
    };
    if (std::ranges::count_if(m_bursts, mayOwnIt) != 1)
        return {};
    const auto &beacon = *std::ranges::find_if(m_bursts, mayOwnIt);
    const auto mayBeIts = [&](const auto &other) {
        return fitOf(other.second, beacon.second).isPossible();
    };
    return fitOf(homer, beacon.second).isClear() && std::ranges::count_if(m_homers, mayBeIts) == 1
             ? beacon.first
             : std::string();
}

} // namespace safet
