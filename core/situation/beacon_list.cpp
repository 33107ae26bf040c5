#include "core/situation/beacon_list.h"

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
    if (beacon.purpose() == Purpose::System || beacon.isSilentAfter(nowS - beacon.latest().offsetS))
        return Claim::Passing;
    if (beacon.purpose() == Purpose::Cancellation)
        return Claim::Cancelled;
    return beacon.repeats() ? Claim::Sending : Claim::Passing;
}

} // namespace

Beacon::Change BeaconList::add(const BurstEvent &burst, const Run &run)
{
    const bool hadDistress = std::ranges::any_of(m_beacons, &Beacon::inVerifiedDistress);
    auto beacon = std::ranges::find(m_beacons, burst.message.hexId, &Beacon::hexId);
    if (beacon == m_beacons.end()) {
        if (m_beacons.size() == beaconsKept)
            forgetOne();
        beacon = m_beacons.emplace(m_beacons.end());
    }
    const bool wasInDistress = beacon->inVerifiedDistress();
    const Beacon::Change change = beacon->add(burst, run);

    // A choice ends with the distress that was chosen, and was not made against one that came
    // later.
    const bool isTarget = beacon->hexId() == m_targetId;
    if (isTarget ? wasInDistress && !beacon->inVerifiedDistress()
                 : !hadDistress && beacon->inVerifiedDistress())
        m_chosen = false;
    reviewTarget(burst.offsetS);
    return change;
}

void BeaconList::choose(const std::string &hexId, double nowS)
{
    m_chosen = find(hexId) != nullptr;
    if (m_chosen)
        m_targetId = hexId;
    reviewTarget(nowS);
}

void BeaconList::prefer(const std::string &hexId, double nowS)
{
    m_preferredId = hexId;
    reviewTarget(nowS);
}

void BeaconList::forgetBefore(double offsetS, double nowS)
{
    std::erase_if(m_beacons,
                  [&](const Beacon &beacon) { return beacon.latest().offsetS < offsetS; });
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
    const auto found = std::ranges::find(m_beacons, hexId, &Beacon::hexId);
    return found == m_beacons.end() ? nullptr : &*found;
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
                          beacon.purpose() == Purpose::Distress, beacon.latest().offsetS);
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
        return std::tuple(
            claim, !m_preferredId.empty() && beacon.hexId().starts_with(m_preferredId),
            claim != Claim::Passing && beacon.hexId() == m_targetId, beacon.latest().offsetS);
    };
    m_targetId = std::ranges::max_element(m_beacons, {}, standing)->hexId();
}

} // namespace safet
