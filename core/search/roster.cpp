#include "core/search/roster.h"

#include "core/navigation/navigation.h"

#include <algorithm>
#include <utility>

namespace safet {
namespace {

/// Far more than a crew can attend to. The history keeps everything.
constexpr std::size_t beaconsKept = 200;

} // namespace

Beacon::Change Roster::add(const Transmission &heard, const Run &run)
{
    const std::string id = heard.message.sender();
    if (!beacon(id)) {
        if (beacons().size() >= beaconsKept)
            forgetOne();
        m_bystanders.emplace_back();
    }
    Beacon &sender = beacon(id) ? *beacon(id) : m_bystanders.back();
    const bool hadFix = sender.fix().has_value();
    Beacon::Change change = sender.add(heard, run);
    const Purpose purpose = sender.purpose();
    if (const std::optional<Beacon> other = joinTied(sender)) {
        change.news &=
            beacon(id)->purpose() == purpose && (!heard.message.ais || other->purpose() != purpose);
        change.firstFix = !hadFix && !other->fix() && heard.message.position;
    }
    giveToAlert(id);
    return change;
}

std::optional<Beacon> Roster::joinTied(const Beacon &beacon)
{
    std::vector<const Beacon *> tied = beacons();
    std::erase_if(tied, [&](const Beacon *other) {
        return !beacon.isTiedTo(*other) && !other->isTiedTo(beacon);
    });
    // Two makers may use the same four digits.
    if (tied.size() != 1)
        return std::nullopt;
    Beacon other = *tied.front();
    const bool isKept = beacon.isTiedTo(other);
    const std::string keptId = (isKept ? beacon : other).id();
    const Beacon ais = isKept ? other : beacon;
    const Casualty *found = casualty(ais.id());
    const std::optional<Casualty> owner = found ? std::optional(*found) : std::nullopt;
    drop(ais.id());
    this->beacon(keptId)->absorb(ais);
    if (owner)
        merge(keptId, *owner);
    return other;
}

void Roster::giveToAlert(const std::string &id)
{
    const Beacon &heard = *beacon(id);
    const auto waiting = std::ranges::find_if(m_casualties, [&](const Casualty &one) {
        return !one.beacon && heard.answersTo(one.id());
    });
    if (waiting == m_casualties.end())
        return;
    const Casualty alerted = *waiting;
    m_casualties.erase(waiting);
    merge(id, alerted);
}

void Roster::merge(const std::string &id, const Casualty &other)
{
    const bool wasOne = casualty(id) != nullptr;
    Casualty &kept = enlist(id, other.sinceS);
    kept.number = wasOne ? std::min(kept.number, other.number) : other.number;
    kept.sinceS = std::min(kept.sinceS, other.sinceS);
    if (kept.name.empty())
        kept.name = other.name;
    if (!kept.recovery)
        kept.recovery = other.recovery;
    for (const BearingEvent &bearing : other.leads.bearings()) {
        if (!other.leads.isSpent(bearing.offsetS))
            kept.leads.add(bearing);
    }
    const std::optional<Alert> &alert = other.leads.alert();
    if (alert && (!kept.leads.alert() || kept.leads.alert()->offsetS < alert->offsetS))
        kept.leads.setAlert(alert);
    std::ranges::sort(m_casualties, {}, &Casualty::number);
}

Casualty &Roster::enlist(const std::string &id, double nowS)
{
    if (Casualty *known = casualty(id))
        return *known;
    const int number = m_casualties.empty() ? 1 : m_casualties.back().number + 1;
    Casualty &added = m_casualties.emplace_back(Casualty{number, nowS});
    const auto heard = std::ranges::max_element(m_bystanders, {}, [&](const Beacon &one) {
        return std::pair(one.hasId(id), one.answersTo(id));
    });
    if (heard != m_bystanders.end() && heard->answersTo(id)) {
        added.beacon = std::move(*heard);
        m_bystanders.erase(heard);
    } else {
        added.leads.setAlert(Alert{nowS, id, {}});
    }
    return added;
}

void Roster::strikeOff(const Casualty &casualty)
{
    if (casualty.beacon)
        m_bystanders.push_back(*casualty.beacon);
    m_casualties.erase(m_casualties.begin() + (&casualty - m_casualties.data()));
}

void Roster::drop(const std::string &id)
{
    std::erase_if(m_casualties,
                  [&](const Casualty &one) { return one.beacon && one.beacon->hasId(id); });
    std::erase_if(m_bystanders, [&](const Beacon &one) { return one.hasId(id); });
}

void Roster::forgetOne()
{
    const Beacon &least = *std::ranges::min(beacons(), {}, [this](const Beacon *one) {
        const Casualty *owner = casualty(one->id());
        const bool attended = owner && (owner->recovery || !owner->leads.isEmpty());
        return std::tuple(attended || one->inVerifiedDistress(), one->verified(), owner != nullptr,
                          one->heardS());
    });
    m_missedByForgotten += least.missedCount();
    drop(std::string(least.id()));
}

void Roster::noteUnknownGap()
{
    for (const Beacon *one : beacons())
        beacon(one->id())->noteUnknownGap();
}

std::vector<const Beacon *> Roster::beacons() const
{
    std::vector<const Beacon *> all;
    for (const Casualty &one : m_casualties) {
        if (one.beacon)
            all.push_back(&*one.beacon);
    }
    for (const Beacon &one : m_bystanders)
        all.push_back(&one);
    return all;
}

const Casualty *Roster::casualty(const std::string &id) const
{
    // An id that was heard means that very beacon, though another's text may name it too.
    const Beacon *heard = beacon(id);
    const auto found = std::ranges::find_if(m_casualties, [&](const Casualty &one) {
        return heard ? one.beacon && &*one.beacon == heard : one.hasId(id);
    });
    return found == m_casualties.end() ? nullptr : &*found;
}

Casualty *Roster::casualty(const std::string &id)
{
    return const_cast<Casualty *>(std::as_const(*this).casualty(id));
}

const Beacon *Roster::beacon(const std::string &id) const
{
    for (const Casualty &one : m_casualties) {
        if (one.beacon && one.beacon->hasId(id))
            return &*one.beacon;
    }
    const auto found =
        std::ranges::find_if(m_bystanders, [&](const Beacon &one) { return one.hasId(id); });
    return found == m_bystanders.end() ? nullptr : &*found;
}

Beacon *Roster::beacon(const std::string &id)
{
    return const_cast<Beacon *>(std::as_const(*this).beacon(id));
}

const Beacon *Roster::nearTo(const Beacon &beacon) const
{
    constexpr double nearM = 300;
    const std::optional<Fix> fix = beacon.fix();
    for (const Beacon *other : beacons()) {
        const std::optional<Fix> others = other->fix();
        if (fix && others && beacon.isHeardOn(Band::Ais) != other->isHeardOn(Band::Ais)
            && beacon.isHeardOn(Band::Burst) != other->isHeardOn(Band::Burst)
            && coordinateOf(fix->position).distanceTo(coordinateOf(others->position))
                   < nearM + uncertaintyM(fix->position) + uncertaintyM(others->position))
            return other;
    }
    return nullptr;
}

int Roster::missedCount() const
{
    int missed = m_missedByForgotten;
    for (const Beacon *one : beacons())
        missed += one->missedCount();
    return missed;
}

} // namespace safet
