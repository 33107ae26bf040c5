#include "core/search/steering.h"

#include "core/navigation/navigation.h"
#include "core/search/search.h"

#include <algorithm>

namespace safet {
namespace {

/// Waves and range hide a beacon for minutes. After this long its position is a miles-wide guess.
constexpr double longSilenceS = 90 * 60;

/// In rising order.
enum class Claim {
    Passing, ///< A self-test, a system beacon, or a test that has fallen silent.
    Cancelled,
    Practice, ///< A test beacon or an unverified distress, while it sends or has bearings.
    SilentDistress,
    Distress,
};

/// The greatest has the steering. Each member counts only among equals in those before it.
struct Standing
{
    Claim claim = Claim::Passing;
    bool hasPlace = false;
    bool heardInDistress = false;
    bool alerted = false; ///< And it sends a position.
    bool incumbent = false;
    double nearness = 0; ///< To the last recovery.
    double rank = 0;     ///< The first of the casualties, and the latest of the others.
    std::string id{};

    // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 sees the 0 that it compares with itself.
    auto operator<=>(const Standing &) const = default;
};

Claim claimOf(const Beacon &beacon, double nowS)
{
    if (beacon.isSilentAfter(nowS - beacon.heardS()))
        return Claim::Passing;
    if (beacon.purpose() == Purpose::Cancellation)
        return Claim::Cancelled;
    return beacon.isCasualty() ? Claim::Practice : Claim::Passing;
}

Claim claimOf(const Casualty &casualty, const Search &search, double nowS)
{
    if (casualty.inDistress()) {
        const double leadS = casualty.leads.latestS();
        const double newsS = casualty.beacon ? std::max(leadS, casualty.beacon->heardS()) : leadS;
        return search.isTimeKnown(newsS) && nowS - newsS < longSilenceS ? Claim::Distress
                                                                        : Claim::SilentDistress;
    }
    return casualty.isSought() && !casualty.leads.isEmpty() ? Claim::Practice
                                                            : claimOf(*casualty.beacon, nowS);
}

/// Without its estimate, which is too slow to work out at each step of a stored search.
std::optional<Place> reportedPlaceOf(const Casualty &casualty)
{
    if (const std::optional<Fix> fix = casualty.beacon ? casualty.beacon->fix() : std::nullopt)
        return placeOf(coordinateOf(fix->position));
    return casualty.leads.alertedPlace();
}

const Recovery *lastRecoveryOf(const Search &search)
{
    const Recovery *last = nullptr;
    for (const Casualty &casualty : search.casualties()) {
        if (casualty.recovery && (!last || casualty.recovery->offsetS >= last->offsetS))
            last = &*casualty.recovery;
    }
    return last;
}

Standing standingOf(const Casualty &casualty, const Search &search, const Recovery *last,
                    double nowS)
{
    const Claim claim = claimOf(casualty, search, nowS);
    if (claim < Claim::Practice)
        return {.claim = claim, .rank = casualty.beacon->heardS(), .id = casualty.id()};
    const std::optional<Place> place = reportedPlaceOf(casualty);
    const auto isCurrent = [&](const BearingEvent &one) {
        return !casualty.leads.isSpent(one.offsetS);
    };
    const bool measured = place && last && last->place;
    return {.claim = claim,
            .hasPlace = place || std::ranges::count_if(casualty.leads.bearings(), isCurrent) > 1,
            .heardInDistress = casualty.beacon && casualty.beacon->inVerifiedDistress(),
            .alerted = casualty.leads.alert() && casualty.beacon && casualty.beacon->fix(),
            .incumbent = &casualty == search.target(),
            .nearness = measured
                          ? 1 / (1 + coordinateOf(*place).distanceTo(coordinateOf(*last->place)))
                          : 0,
            .rank = -1.0 * casualty.number,
            .id = casualty.id()};
}

} // namespace

void Steering::choose(const std::string &id)
{
    m_targetId = id;
    m_chosen = !id.empty();
}

void Steering::noteNewDistress(const Search &search, double nowS)
{
    const Casualty *target = search.target();
    m_chosen = m_chosen && target && claimOf(*target, search, nowS) == Claim::Distress;
}

void Steering::review(const Search &search, double nowS)
{
    const Casualty *target = search.target();
    const Beacon *heard = search.targetBeacon();
    m_chosen = m_chosen && (target || heard) && !search.recoveryOf(m_targetId);
    if (m_chosen) {
        m_targetId = target ? target->id() : heard->id();
        return;
    }

    // Those whom nobody seeks are shown only while there is nothing else to the search.
    const Recovery *last = lastRecoveryOf(search);
    const bool onlySought = last || !search.unclaimed().isEmpty();
    std::vector<Standing> standings;
    for (const Casualty &casualty : search.casualties()) {
        if (casualty.isSought() || !onlySought)
            standings.push_back(standingOf(casualty, search, last, nowS));
    }
    for (const Beacon &beacon : search.roster().bystanders()) {
        if (!onlySought && !search.recoveryOf(beacon.id()))
            standings.push_back(
                {.claim = claimOf(beacon, nowS), .rank = beacon.heardS(), .id = beacon.id()});
    }
    m_targetId = standings.empty() ? std::string() : std::ranges::max(standings).id;
}

} // namespace safet
