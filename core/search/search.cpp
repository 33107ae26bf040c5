#include "core/search/search.h"

#include "core/search/destination.h"

#include <algorithm>

namespace safet {
namespace {

/// Hours of them. The history keeps them all.
constexpr std::size_t ownPointsKept = 3000;

/// A beacon's homer may be on for this long before one of its bursts is read.
constexpr double unheardS = 120;

double justBefore(double offsetS)
{
    return std::nextafter(offsetS, -std::numeric_limits<double>::infinity());
}

} // namespace

Beacon::Change Search::add(const Transmission &heard, const Run &run)
{
    const std::string id = heard.message.sender();
    const bool wasVerified = m_roster.beacon(id) && m_roster.beacon(id)->verified();
    const Beacon::Change change = m_roster.add(heard, run);
    updateState(id, wasVerified);
    if (change.news && m_roster.beacon(id)->inVerifiedDistress() && !recoveryOf(id))
        m_steering.noteNewDistress(*this, heard.offsetS);
    if (!hasBegun() || m_roster.casualty(id))
        noteStep(heard.offsetS);
    review(heard.offsetS);
    return change;
}

void Search::updateState(const std::string &id, bool wasVerified)
{
    const Beacon &beacon = *m_roster.beacon(id);
    const double saidS = beacon.latest().offsetS;
    Casualty *casualty = m_roster.casualty(id);
    if (beacon.isCasualty()) {
        if (!casualty && !recoveryOf(id))
            enlist(id, saidS);
        else if (casualty && std::exchange(casualty->cancelledS, std::nullopt))
            doubtBearings(*casualty, saidS);
        return;
    }
    if (!casualty || casualty->cancelledS)
        return;
    const std::optional<Alert> &alert = casualty->leads.alert();
    if (beacon.purpose() != Purpose::Cancellation) {
        if (!wasVerified && beacon.verified() && !alert && !casualty->recovery)
            strikeOff(*casualty);
    } else if (!alert || (beacon.verified() && alert->offsetS <= saidS)) {
        casualty->cancelledS = saidS;
        if (casualty == target())
            m_steering.choose({});
    }
}

void Search::add(const HeardEvent &heard)
{
    if (Beacon *beacon = m_roster.beacon(heard.hexId))
        beacon->add(heard);
    if (m_roster.casualty(heard.hexId))
        noteStep(heard.offsetS);
}

void Search::add(const BearingEvent &bearing)
{
    Casualty *owner = m_roster.casualty(bearing.casualtyId);
    BearingEvent taken = bearing;
    if (!owner)
        taken.casualtyId.clear();
    if (bearing.casualtyId.empty() && onlySought() && !m_unclaimed.isSpent(bearing.offsetS))
        owner = m_roster.casualty(onlySought()->id());
    (owner ? owner->leads : m_unclaimed).add(taken);
    noteStep(bearing.reportedS);
    review(bearing.reportedS);
}

void Search::add(const OwnPoint &point)
{
    if (m_ownTrack.size() == ownPointsKept)
        m_ownTrack.pop_front();
    m_ownTrack.push_back(point);
}

void Search::apply(const Action &action)
{
    using enum Action::Kind;
    if (action.endsSearch()) {
        finish(action.offsetS);
        return;
    }
    if (action.kind == Choose) {
        if (!recoveryOf(action.id))
            m_steering.choose(action.id);
    } else if (action.kind == SetAlert) {
        setAlert(action);
    } else if (action.kind == RemoveAlert && action.id.empty()) {
        m_unclaimed.setAlert({});
    } else if (action.kind == SetDrift) {
        bool given = false;
        const double knots = QString::fromStdString(action.text).toDouble(&given);
        m_unclaimed.setDriftKn(given ? std::optional(knots) : std::nullopt);
    } else if (action.kind == RemoveBearing) {
        takeBearing(action.id);
    } else if (action.kind == AssignBearing) {
        Casualty *owner = m_roster.casualty(action.text);
        for (BearingEvent &bearing : takeBearing(action.id)) {
            bearing.casualtyId = owner ? owner->id() : std::string();
            (owner ? owner->leads : m_unclaimed).add(bearing);
        }
    } else if (Beacon *beacon = m_roster.beacon(action.id); beacon && action.kind == LeftOut) {
        beacon->skipTo(action.offsetS);
        return;
    } else if (beacon && action.kind == HeardElsewhere) {
        const double heardS = beacon->heardS();
        seekAgain(enlist(action.id, action.offsetS), heardS);
    } else if (Casualty *casualty = m_roster.casualty(action.id)) {
        applyToCasualty(action, *casualty);
    }
    noteStep(action.offsetS);
    review(action.offsetS);
}

void Search::applyToCasualty(const Action &action, Casualty &casualty)
{
    using enum Action::Kind;
    if (action.kind == Name) {
        casualty.name = action.text;
    } else if (action.kind == Recover && !casualty.recovery) {
        const std::optional<Destination> last = destinationOf(casualty);
        const bool guessed = !action.place && last && last->verified;
        casualty.recovery = {action.offsetS, guessed ? last->place : action.place};
        m_beforeRecovery = {casualty.id(), m_steering};
    } else if (action.kind == UndoRecovery && casualty.recovery) {
        doubtBearings(casualty, std::exchange(casualty.recovery, std::nullopt)->offsetS);
        if (casualty.hasId(m_beforeRecovery.first) && !targetIsChosen())
            m_steering = std::exchange(m_beforeRecovery, {}).second;
    } else if (action.kind == RemoveAlert && casualty.leads.alert()) {
        const bool heardAsOne =
            casualty.beacon
            && (casualty.beacon->isCasualty() || casualty.state() != Casualty::State::Sought);
        if (heardAsOne)
            casualty.leads.setAlert({});
        else
            strikeOff(casualty);
    }
}

void Search::setAlert(const Action &action)
{
    const Alert alert{action.offsetS, action.id, action.place, action.errorM, action.ageS};
    if (action.id.empty()) {
        m_unclaimed.setAlert(action.place ? std::optional(alert) : std::nullopt);
        return;
    }
    Casualty &casualty = enlist(action.id, action.offsetS);
    casualty.leads.setAlert(alert);
    if (!casualty.isSought())
        seekAgain(casualty, action.offsetS);
    m_steering.noteNewDistress(*this, action.offsetS);
}

void Search::seekAgain(Casualty &casualty, double sinceS)
{
    casualty.recovery.reset();
    casualty.cancelledS.reset();
    // All that was known of its place is of where it was found.
    casualty.leads.setSpentUntil(justBefore(sinceS));
    if (casualty.beacon)
        casualty.beacon->dropFixesBefore(sinceS);
    doubtBearings(casualty, sinceS);
    if (casualty.inDistress())
        m_steering.noteNewDistress(*this, sinceS);
}

Casualty &Search::enlist(const std::string &id, double nowS)
{
    if (Casualty *known = m_roster.casualty(id))
        return *known;
    Casualty &casualty = m_roster.enlist(id, nowS);
    std::erase_if(m_stillAboard, [&](const auto &entry) { return casualty.hasId(entry.first); });
    doubtBearings(casualty, nowS);
    if (casualties().size() == 1) {
        for (const BearingEvent &bearing : m_unclaimed.take([](const auto &) { return true; }))
            casualty.leads.add(bearing);
    }
    return casualty;
}

/// A bearing that nobody named is taken for the only casualty's. Once there is another, that holds
/// only for the time in which it was known to be the only one.
void Search::doubtBearings(const Casualty &another, double sinceS)
{
    for (const Casualty &casualty : casualties()) {
        if (&casualty == &another || !casualty.isSought())
            continue;
        const auto doubtful = [&](const BearingEvent &bearing) {
            return bearing.casualtyId.empty()
                && (bearing.offsetS < casualty.sinceS || bearing.offsetS > sinceS - unheardS);
        };
        for (const BearingEvent &bearing : m_roster.casualty(casualty.id())->leads.take(doubtful))
            m_unclaimed.add(bearing);
    }
}

void Search::strikeOff(const Casualty &casualty)
{
    for (BearingEvent bearing : casualty.leads.bearings()) {
        bearing.casualtyId.clear();
        m_unclaimed.add(bearing);
    }
    m_roster.strikeOff(casualty);
}

std::vector<BearingEvent> Search::takeBearing(const std::string &id)
{
    const auto meant = [&](const BearingEvent &bearing) { return bearing.id == id; };
    std::vector<BearingEvent> taken = m_unclaimed.take(meant);
    for (const Casualty &casualty : casualties())
        std::ranges::move(m_roster.casualty(casualty.id())->leads.take(meant),
                          std::back_inserter(taken));
    return taken;
}

void Search::finish(double nowS)
{
    Search next(m_kind);
    for (const Beacon *beacon : m_roster.beacons()) {
        const Recovery *recovery = recoveryOf(beacon->id());
        if (recovery && nowS - beacon->heardS() < Beacon::newActivationS) {
            next.m_roster.addBystander(*beacon);
            next.m_stillAboard[beacon->id()] = *recovery;
        }
    }
    next.m_ownTrack = std::move(m_ownTrack);
    next.m_unknownUntilS = m_unknownUntilS;
    *this = std::move(next);
}

void Search::noteActivity(double offsetS)
{
    if (hasBegun())
        noteStep(offsetS);
}

void Search::noteStep(double offsetS)
{
    m_activeS = std::max(m_activeS.value_or(offsetS), offsetS);
}

void Search::noteUnknownGap(double offsetS)
{
    m_unknownUntilS = offsetS;
    m_roster.noteUnknownGap();
}

void Search::review(double nowS)
{
    if (!hasBegun() && !(casualties().empty() && m_unclaimed.isEmpty()))
        m_beganS = nowS;
    double endedS = -std::numeric_limits<double>::infinity();
    for (const Casualty &casualty : casualties()) {
        if (casualty.leads.driftKn() != driftKn())
            m_roster.casualty(casualty.id())->leads.setDriftKn(driftKn());
        endedS = std::max(endedS, casualty.recovery ? casualty.recovery->offsetS
                                                    : casualty.cancelledS.value_or(endedS));
    }
    m_unclaimed.setSpentUntil(endedS);
    m_steering.review(*this, nowS);
}

int Search::count(Casualty::State state) const
{
    return static_cast<int>(std::ranges::count(casualties(), state, &Casualty::state));
}

const Casualty *Search::onlySought() const
{
    return count(Casualty::State::Sought) == 1
             ? &*std::ranges::find_if(casualties(), &Casualty::isSought)
             : nullptr;
}

const Recovery *Search::recoveryOf(const std::string &id) const
{
    if (const Casualty *casualty = m_roster.casualty(id))
        return casualty->recovery ? &*casualty->recovery : nullptr;
    const Beacon *beacon = m_roster.beacon(id);
    for (const auto &[aboardId, recovery] : m_stillAboard) {
        if (beacon && beacon->hasId(aboardId))
            return &recovery;
    }
    return nullptr;
}

} // namespace safet
