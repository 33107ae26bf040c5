#include "core/situation/situation.h"

#include "core/navigation/magnetic.h"
#include "core/search/aboard.h"
#include "core/situation/status.h"

#include <algorithm>

namespace safet {

Situation::Situation()
{
    connect(this, &Situation::reset, this, &Situation::changed);
    connect(this, &Situation::reset, this, &Situation::noticesChanged);
}

void Situation::begin(const Run &run, const SearchRecord &search)
{
    m_run = run;
    m_nowS = 0;
    m_burstCount = 0;
    m_listeningSinceS = {{0}};
    m_homers = {};
    m_level = {};
    m_chosenHomer = {};
    m_notices = {};
    resume(search);
}

void Situation::resume(const SearchRecord &search)
{
    const std::vector<Notice> standing = notices();
    m_search = Search(m_run.kind);
    m_recent = {};
    m_notices.withdraw([](const Notice &notice) { return notice.message.has_value(); });

    const std::vector<RunPlace> places = placeRuns(search.earlier, m_run);
    for (std::size_t i = 0; i < places.size(); ++i) {
        Run run = search.earlier[i].run;
        run.start = run.timeAt(-places[i].startS);
        for (const Event &step : search.earlier[i].steps)
            take(shifted(step, places[i].startS), run);
        if (!places[i].known || (i + 1 < places.size() && !places[i + 1].known))
            m_search.noteUnknownGap(places[i].startS + run.durationS);
    }
    m_missedBefore = m_search.roster().missedCount();
    for (const Event &step : search.current)
        take(step, m_run);

    // Whether the lesser ones were acknowledged is not stored.
    m_notices.withdraw([&](const Notice &notice) {
        return !notice.acknowledgement() && std::ranges::none_of(standing, [&](const Notice &old) {
            return old.kind == notice.kind && old.sender() == notice.sender();
        });
    });
    if (m_search.hasBegun()) {
        m_search.setId(search.id);
        if (search.id == 0)
            emit searchBegan();
    }
    if (m_search.isIdleAt(m_nowS))
        closeIfIdle(m_nowS);
    else
        emit reset();
}

void Situation::correctClock(const Run &run)
{
    m_run = run;
    emit reset();
}

void Situation::apply(const Event &event)
{
    if (const auto *level = std::get_if<HomerLevel>(&event)) {
        m_homers.apply(event);
        if (const FollowedHomer followed = followedHomer();
            level->channelHz == followed.channelHz && followed.takes(*level)) {
            m_level.add(*level);
            emit levelChanged();
        }
    } else if (std::holds_alternative<HomerUpdate>(event)) {
        m_homers.apply(event);
        if (homer().status == HomerStatus::Present)
            m_search.noteActivity(offsetOf(event));
        emit homerChanged();
    } else if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        m_nowS = std::max(m_nowS, homer->reportedS);
        take(event, m_run);
        const bool wasCovered = m_homers.isCovered(homer->reading.channelHz);
        m_homers.apply(event);
        emit homerChanged();
        announce(m_notices.follow(*homer, wasCovered));
    } else if (const auto *count = std::get_if<HomerCount>(&event)) {
        const std::vector<OwnedHomer> stopped = m_homers.recount(*count);
        emit homerChanged();
        announce(m_notices.follow(*count, stopped));
    } else if (std::holds_alternative<HomerGap>(event)) {
        m_homers.apply(event);
    } else if (std::holds_alternative<OwnPoint>(event)) {
        take(event, m_run);
    } else if (transmissionIn(event) || std::holds_alternative<HeardEvent>(event)
               || std::holds_alternative<BearingEvent>(event)
               || std::holds_alternative<Action>(event)) {
        m_nowS = std::max(m_nowS, reportedOf(event));
        m_burstCount += std::holds_alternative<BurstEvent>(event) ? 1 : 0;
        m_homers.apply(event);
        const bool hadBegun = m_search.hasBegun();
        const Outcome outcome = take(event, m_run);
        if (m_search.hasBegun() && !hadBegun)
            emit searchBegan();
        show(event, outcome);
    }
}

Situation::Outcome Situation::take(const Event &step, const Run &run)
{
    Outcome outcome;
    if (const Transmission *heard = transmissionIn(step)) {
        outcome.change = m_search.add(*heard, run);
        outcome.listed = m_recent.add(step);
        outcome.notice = m_notices.follow(*heard, outcome.change, m_search);
        m_lastFixAge = outcome.change.fixAge;
    } else if (const auto *action = std::get_if<Action>(&step)) {
        const int missed = m_search.roster().missedCount();
        m_search.apply(*action);
        outcome.notice = m_notices.follow(*action, m_search);
        if (action->endsSearch()) {
            m_recent = {};
            m_missedBefore += m_search.roster().missedCount() - missed;
        }
    } else if (const auto *faint = std::get_if<HeardEvent>(&step)) {
        m_search.add(*faint);
        m_notices.follow(*faint, m_search);
    } else if (const auto *bearing = std::get_if<BearingEvent>(&step)) {
        m_search.add(*bearing);
    } else if (const auto *point = std::get_if<OwnPoint>(&step)) {
        m_search.add(*point);
    } else if (const auto *homer = std::get_if<HomerEvent>(&step)) {
        if (homer->state != HomerState::Carrier && !homer->withdrawn)
            m_search.noteActivity(homer->offsetS);
    }
    return outcome;
}

void Situation::show(const Event &step, const Outcome &outcome)
{
    if (const auto *action = std::get_if<Action>(&step); action && action->endsSearch()) {
        emit reset();
        return;
    }
    const Transmission *heard = transmissionIn(step);
    if (heard && outcome.listed)
        emit messageListed(*heard);
    emit changed();
    announce(outcome.notice);

    // Where the boat was is not stored with each message, so the verdict is.
    const Beacon *beacon = heard ? m_search.roster().beacon(heard->message.sender()) : nullptr;
    if (beacon && isHeardElsewhere(m_search, *beacon, outcome.change, boatPlace()))
        act({.kind = Action::Kind::HeardElsewhere, .id = beacon->id()});
}

void Situation::announce(const std::optional<Notice> &notice)
{
    emit noticesChanged();
    if (notice)
        emit noticeRaised(*notice);
}

void Situation::act(Action action)
{
    action.offsetS = m_nowS;
    if (action.kind == Action::Kind::Recover)
        action.place = boatPlace();
    emit acted(action);
    apply(action);
}

void Situation::acknowledge(int noticeId)
{
    const auto found = std::ranges::find(notices(), noticeId, &Notice::id);
    if (found == notices().end())
        return;
    if (const std::optional<Action::Kind> kind = found->acknowledgement()) {
        act({.kind = *kind, .id = found->sender()});
    } else {
        m_notices.withdraw([&](const Notice &notice) { return notice.id == noticeId; });
        emit noticesChanged();
    }
}

void Situation::advanceTo(double nowS)
{
    m_nowS = nowS;
    closeIfIdle(nowS);
    std::vector<Notice> silences;
    for (const Casualty &casualty : m_search.casualties()) {
        if (!casualty.isSought() || !casualty.beacon
            || !statusOf(*casualty.beacon, *this).silentForS)
            continue;
        if (const std::optional<Notice> notice = m_notices.noteSilence(*casualty.beacon))
            silences.push_back(*notice);
    }
    for (const Notice &notice : silences)
        announce(notice);
    emit timeAdvanced();
}

void Situation::closeIfIdle(double atS)
{
    if (m_search.isIdleAt(atS))
        act({.kind = Action::Kind::Close});
}

int Situation::missedCount() const
{
    return std::max(0, m_search.roster().missedCount() - m_missedBefore);
}

void Situation::setHomerListening(bool listening, const QString &whyNot)
{
    if (m_homers.setListening(listening, whyNot))
        emit homerChanged();
}

FollowedHomer Situation::followedHomer() const
{
    const HomerView view = homer();
    // An overload is most often the homer's own doing, and its level then says so.
    FollowedHomer followed{.channelHz = view.reading.channelHz,
                           .covered = view.status == HomerStatus::Covered
                                   && view.episode->cover != Cover::Overload};
    const Casualty *target = m_search.target();
    auto one = std::ranges::find_if(view.counted, [&](const OwnedHomer &each) {
        return view.counted.size() == 1 || (target && each.ownerId == target->id());
    });
    if (one == view.counted.end() && m_chosenHomer.channelHz == followed.channelHz)
        one = std::ranges::find(view.counted, m_chosenHomer.number, &OwnedHomer::number);
    if (one == view.counted.end())
        return followed;
    followed.number = view.counted.size() > 1 ? one->number : 0;
    if (m_search.roster().casualty(one->ownerId))
        followed.casualtyId = one->ownerId;
    return followed;
}

bool Situation::canChooseHomer() const
{
    const Casualty *target = m_search.target();
    return homer().counted.size() > 1 && !(target && followedHomer().casualtyId == target->id());
}

void Situation::followNextHomer()
{
    if (!canChooseHomer())
        return;
    const HomerView view = homer();
    auto next = std::ranges::find(view.counted, followedHomer().number, &OwnedHomer::number);
    next = next == view.counted.end() ? view.counted.begin() : next + 1;
    m_chosenHomer = {view.reading.channelHz, next == view.counted.end() ? 0 : next->number};
    m_level = {};
    emit levelChanged();
}

void Situation::setListening(Band band, bool listening)
{
    if (listening == isListening(band))
        return;
    m_listeningSinceS[band] = listening ? std::optional(m_nowS) : std::nullopt;
    emit timeAdvanced();
}

void Situation::setOwnFix(const std::optional<OwnFix> &fix)
{
    const bool moved =
        fix.has_value() != m_ownFix.has_value()
        || (fix
            && (fix->coordinate != m_ownFix->coordinate || fix->courseDeg != m_ownFix->courseDeg
                || fix->stale() != m_ownFix->stale()));
    m_ownFix = fix;
    if (!moved)
        return;
    updateVariation();
    emit changed();
}

std::optional<Place> Situation::boatPlace() const
{
    return ownPlace().isValid() ? std::optional(placeOf(ownPlace())) : std::nullopt;
}

void Situation::setUnits(const Units &units)
{
    m_units = units;
    updateVariation();
    emit changed();
}

void Situation::updateVariation()
{
    const QDate date =
        (m_run.start.isValid() ? m_run.start : QDateTime::currentDateTimeUtc()).date();
    if (m_units.magnetic && m_ownFix)
        m_units.variationDeg = variationDeg(placeOf(m_ownFix->coordinate), date);
    m_units.variationExpired = magneticModelExpired(date);
}

void Situation::setNamedBeacons(std::vector<NamedBeacon> beacons)
{
    m_namedBeacons = std::move(beacons);
    emit changed();
}

} // namespace safet
