#include "core/situation/beacon_list.h"

#include "core/situation/navigation.h"

#include <algorithm>

namespace safet {
namespace {

/// Far more than a crew can attend to. The history keeps everything.
constexpr std::size_t beaconsKept = 200;

/// In rising order. A beacon takes the steering only from a weaker claim.
enum class Claim {
    Passing, ///< A self-test, a system beacon, or one that has fallen silent. The latest has it.
    Cancelled,
    Sending,  ///< A test beacon, or an unverified distress.
    Distress, ///< Verified, however long it has been silent.
};

Claim claimOf(const Beacon &beacon, double nowS)
{
    if (beacon.inVerifiedDistress())
        return Claim::Distress;
    if (beacon.purpose() == Purpose::System || beacon.isSilentAfter(nowS - beacon.heardS()))
        return Claim::Passing;
    if (beacon.purpose() == Purpose::Cancellation)
        return Claim::Cancelled;
    return beacon.repeats() ? Claim::Sending : Claim::Passing;
}

} // namespace

Beacon::Change BeaconList::add(const BurstEvent &burst, const Run &run)
{
    const bool hadDistress = std::ranges::any_of(m_beacons, &Beacon::inVerifiedDistress);
    const std::string &id = burst.message.hexId;
    if (!find(id) && m_beacons.size() == beaconsKept)
        forgetOne();
    Beacon *beacon = find(id) ? findToChange(id) : &m_beacons.emplace_back();
    const bool wasInDistress = beacon->inVerifiedDistress();
    Beacon::Change change = beacon->add(burst, run);
    const Purpose purpose = beacon->purpose();
    if (const std::optional<Purpose> known = joinTied(*beacon)) {
        beacon = findToChange(id);
        change.news &= beacon->purpose() == purpose && (!burst.message.ais || known != purpose);
    }

    // A choice ends with the distress that was chosen, and was not made against one that came
    // later.
    const bool isTarget = beacon->hexId() == m_targetId;
    if (isTarget ? wasInDistress && !beacon->inVerifiedDistress()
                 : !hadDistress && beacon->inVerifiedDistress())
        m_chosen = false;
    reviewTarget(burst.offsetS);
    return change;
}

void BeaconList::add(const HeardEvent &heard)
{
    if (Beacon *beacon = findToChange(heard.hexId))
        beacon->add(heard);
}

std::optional<Purpose> BeaconList::joinTied(const Beacon &beacon)
{
    const auto tied = [&](const Beacon &other) {
        return beacon.isTiedTo(other) || other.isTiedTo(beacon);
    };
    // Two makers may use the same four digits.
    if (std::ranges::count_if(m_beacons, tied) != 1)
        return std::nullopt;
    const auto other = std::ranges::find_if(m_beacons, tied);
    const Purpose known = other->purpose();
    const auto own = m_beacons.begin() + (&beacon - m_beacons.data());
    const auto [kept, ais] = own->isTiedTo(*other) ? std::pair(own, other) : std::pair(other, own);
    kept->absorb(*ais);
    if (kept->hasId(m_targetId))
        m_targetId = kept->hexId();
    m_beacons.erase(ais);
    return known;
}

const Beacon *BeaconList::nearTo(const Beacon &beacon) const
{
    constexpr double nearM = 300;
    const std::optional<Fix> fix = beacon.fix();
    const auto found = std::ranges::find_if(m_beacons, [&](const Beacon &other) {
        const std::optional<Fix> others = other.fix();
        return fix && others && beacon.isHeardOn(Band::Ais) != other.isHeardOn(Band::Ais)
            && beacon.isHeardOn(Band::Burst) != other.isHeardOn(Band::Burst)
            && coordinateOf(fix->position).distanceTo(coordinateOf(others->position))
                   < nearM + uncertaintyM(fix->position) + uncertaintyM(others->position);
    });
    return found == m_beacons.end() ? nullptr : &*found;
}

void BeaconList::choose(const std::string &hexId, double nowS)
{
    m_chosen = find(hexId) != nullptr;
    if (m_chosen)
        m_targetId = find(hexId)->hexId();
    reviewTarget(nowS);
}

void BeaconList::prefer(const std::string &hexId, double nowS)
{
    m_preferredId = hexId;
    reviewTarget(nowS);
}

void BeaconList::forgetBefore(double offsetS, double nowS)
{
    std::erase_if(m_beacons, [&](const Beacon &beacon) { return beacon.heardS() < offsetS; });
    for (Beacon &beacon : m_beacons)
        beacon.dropFixesBefore(offsetS);
    if (!target()) {
        m_chosen = false;
        reviewTarget(nowS);
    }
}

void BeaconList::noteUnknownGap()
{
    std::ranges::for_each(m_beacons, &Beacon::noteUnknownGap);
}

const Beacon *BeaconList::find(const std::string &hexId) const
{
    const auto found =
        std::ranges::find_if(m_beacons, [&](const Beacon &beacon) { return beacon.hasId(hexId); });
    return found == m_beacons.end() ? nullptr : &*found;
}

Beacon *BeaconList::findToChange(const std::string &hexId)
{
    const Beacon *found = find(hexId);
    return found ? &m_beacons[found - m_beacons.data()] : nullptr;
}

int BeaconList::missedCount() const
{
    int missed = m_missedByForgotten;
    for (const Beacon &beacon : m_beacons)
        missed += beacon.missedCount();
    return missed;
}

void BeaconList::forgetOne()
{
    const auto least = std::ranges::min_element(m_beacons, {}, [this](const Beacon &beacon) {
        return std::tuple(beacon.hexId() == m_targetId, beacon.verified(),
                          beacon.purpose() == Purpose::Distress, beacon.heardS());
    });
    m_missedByForgotten += least->missedCount();
    m_beacons.erase(least);
}

void BeaconList::reviewTarget(double nowS)
{
    if (m_chosen || m_beacons.empty())
        return;
    const auto standing = [&](const Beacon &beacon) {
        const Claim claim = claimOf(beacon, nowS);
        return std::tuple(claim,
                          !m_preferredId.empty() && beacon.toldHexId().starts_with(m_preferredId),
                          claim != Claim::Passing && beacon.hexId() == m_targetId, beacon.heardS());
    };
    m_targetId = std::ranges::max_element(m_beacons, {}, standing)->hexId();
}

} // namespace safet
