#include "core/situation/situation.h"

#include "core/message/ais/reader.h"
#include "core/search/magnetic.h"

#include <algorithm>

namespace safet {
namespace {

/// Hours of bursts. A clock that is set after that no longer dates the earlier runs.
constexpr std::size_t stepsKept = 5000;

bool isAboutABeacon(const Notice &notice)
{
    return notice.message.has_value();
}

std::optional<double> sumIfKnown(const std::optional<double> &a, const std::optional<double> &b)
{
    return a && b ? std::optional(*a + *b) : std::nullopt;
}

} // namespace

Situation::Situation()
{
    connect(this, &Situation::reset, this, &Situation::changed);
    connect(this, &Situation::burstAdded, this, &Situation::changed);
    connect(this, &Situation::bearingsChanged, this, &Situation::changed);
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

void Situation::begin(const Run &run)
{
    m_run = run;
    m_nowS = 0;
    applyAction({0, OperatorAction::Kind::FreshSearch});
    m_earlier.clear();
    m_steps.clear();
    m_burstCount = 0;
    m_listeningSinceS = {{0}};
    m_homers = {};
    m_search = {};
    m_level = {};
    m_notices.withdraw([](const Notice &) { return true; });
    emit reset();
    emit noticesChanged();
}

void Situation::resume(std::vector<SearchRun> earlier)
{
    m_earlier = std::move(earlier);
    correctClock(m_run);
}

void Situation::replaySearch()
{
    applyAction({0, OperatorAction::Kind::FreshSearch});
    const auto replay = [this](const std::vector<SearchStep> &steps, Run run, double startS) {
        run.start = run.timeAt(-startS);
        for (SearchStep step : steps) {
            std::visit([&](auto &any) { any.offsetS += startS; }, step);
            if (auto *burst = std::get_if<BurstEvent>(&step)) {
                burst->reportedS += startS;
                listBurst(*burst);
                addBurst(*burst, run);
            } else if (const auto *bearing = std::get_if<BearingEvent>(&step)) {
                m_search.add(*bearing);
            } else {
                applyAction(std::get<OperatorAction>(step));
            }
        }
    };
    const std::vector<RunPlace> places = placeRuns(m_earlier, m_run);
    for (std::size_t i = 0; i < m_earlier.size(); ++i) {
        forgetBefore(places[i].startS - resumedS);
        replay(m_earlier[i].steps, m_earlier[i].run, places[i].startS);
        if (!places[i].known)
            m_unknownUntilS = places[i].startS + m_earlier[i].run.durationS;
        if (!places[i].known || (i + 1 < places.size() && !places[i + 1].known))
            m_beacons.noteUnknownGap();
    }
    forgetBefore(-resumedS);
    m_missedBefore = m_beacons.missedCount();
    replay(m_steps, m_run, 0);
}

void Situation::forgetBefore(double offsetS)
{
    m_beacons.forgetBefore(offsetS, offsetS + resumedS);
    m_search.forgetBefore(offsetS);
    for (std::vector<BurstEvent> *list : {&m_recentBursts, &m_recentAis})
        std::erase_if(*list, [&](const BurstEvent &burst) { return burst.offsetS < offsetS; });
    m_notices.withdraw(
        [&](const Notice &notice) { return isAboutABeacon(notice) && !beacon(notice.hexId()); });
}

void Situation::record(const SearchStep &step)
{
    if (m_steps.size() == stepsKept)
        m_earlier.clear();
    if (!m_earlier.empty())
        m_steps.push_back(step);
}

void Situation::apply(const Event &event)
{
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        m_nowS = std::max(m_nowS, burst->reportedS);
        m_burstCount += burst->message.ais ? 0 : 1;
        record(*burst);
        const std::size_t noticeCount = notices().size();
        const bool listed = listBurst(*burst);
        const std::optional<Notice> notice = addBurst(*burst, m_run);
        if (listed)
            emit burstAdded(*burst);
        else
            emit changed();
        if (notice)
            announce(*notice);
        else if (notices().size() != noticeCount)
            emit noticesChanged();
    } else if (const auto *heard = std::get_if<HeardEvent>(&event)) {
        m_nowS = std::max(m_nowS, heard->reportedS);
        m_beacons.add(*heard);
        emit changed();
    } else if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        m_nowS = std::max(m_nowS, homer->reportedS);
        addHomerEvent(*homer);
    } else if (std::holds_alternative<HomerUpdate>(event)) {
        m_homers.apply(event);
        emit homerChanged();
    } else if (const auto *level = std::get_if<HomerLevel>(&event)) {
        if (level->channelHz != m_homers.foremost().reading.channelHz)
            return;
        m_level.add(*level);
        emit levelChanged();
    } else if (const auto *bearing = std::get_if<BearingEvent>(&event)) {
        record(*bearing);
        m_search.add(*bearing);
        emit bearingsChanged();
    } else if (const auto *point = std::get_if<OwnPoint>(&event)) {
        m_search.add(*point);
    }
}

void Situation::advanceTo(double nowS)
{
    m_nowS = nowS;
    emit timeAdvanced();
}

void Situation::setHomerListening(bool listening, const QString &whyNot)
{
    if (m_homers.setListening(listening, whyNot))
        emit homerChanged();
}

void Situation::setListening(Band band, bool listening)
{
    if (listening == isListening(band))
        return;
    m_listeningSinceS[band] = listening ? std::optional(m_nowS) : std::nullopt;
    emit timeAdvanced();
}

void Situation::correctClock(const Run &run)
{
    m_run = run;
    if (!m_earlier.empty()) {
        replaySearch();
        emit noticesChanged();
    }
    emit reset();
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

BeaconStatus Situation::statusOf(const Beacon &beacon) const
{
    const double heardS = beacon.heardS();
    BeaconStatus status;
    status.fix = beacon.fix();
    status.drift = beacon.drift();
    status.beforeRestart = heardS < 0;
    if (isTimeKnown(heardS))
        status.heardAgoS = std::max(0.0, m_nowS - heardS);
    if (status.fix && isTimeKnown(status.fix->offsetS))
        status.fixAge = status.fix->ageAt(m_nowS);
    if (status.fix && m_ownFix && !m_ownFix->stale())
        status.course = courseBetween(m_ownFix->coordinate, coordinateOf(status.fix->position));
    if (isListening(Band::Burst))
        status.nextBurstInS = beacon.nextBurstInS(m_nowS);
    for (const Band band : allBands) {
        const std::optional<double> sinceS = m_listeningSinceS[band];
        if (!sinceS || !beacon.isHeardOn(band))
            continue;
        status.listening = true;
        const double silentS = m_nowS - std::max(heardS, *sinceS);
        if (beacon.repeats() && !status.nextBurstInS && beacon.isSilentAfter(silentS))
            status.silentForS = std::max(silentS, status.silentForS.value_or(0));
    }
    return status;
}

bool Situation::matchesAlert(const std::string &hexId) const
{
    const Beacon *known = beacon(hexId);
    return m_search.alert() && m_search.alert()->matches(known ? known->toldHexId() : hexId);
}

void Situation::chooseTarget(const std::string &hexId)
{
    act(OperatorAction::Kind::Choose, hexId);
    emit changed();
}

void Situation::removeBearing(const std::string &id)
{
    act(OperatorAction::Kind::RemoveBearing, id);
    emit bearingsChanged();
}

void Situation::setAlert(const std::string &hexId, const std::optional<Place> &place)
{
    act(OperatorAction::Kind::SetAlert, hexId, place);
    emit changed();
}

void Situation::startFreshSearch()
{
    act(OperatorAction::Kind::FreshSearch);
    emit reset();
    emit noticesChanged();
}

void Situation::acknowledge(int noticeId)
{
    const auto found = std::ranges::find(notices(), noticeId, &Notice::id);
    if (found == notices().end())
        return;
    if (isAboutABeacon(*found)) {
        using enum OperatorAction::Kind;
        act(found->kind == Notice::Kind::Distress ? AcknowledgeDistress : AcknowledgeCancellation,
            found->hexId());
    } else {
        m_notices.withdraw([&](const Notice &notice) { return notice.id == noticeId; });
    }
    emit noticesChanged();
}

void Situation::act(OperatorAction::Kind kind, const std::string &hexId,
                    const std::optional<Place> &place)
{
    const OperatorAction action{m_nowS, kind, hexId, place};
    emit acted(action);
    record(action);
    applyAction(action);
}

void Situation::applyAction(const OperatorAction &action)
{
    using enum OperatorAction::Kind;
    if (action.kind == Choose) {
        m_beacons.choose(action.hexId, action.offsetS);
    } else if (action.kind == RemoveBearing) {
        m_search.removeBearing(action.hexId);
    } else if (action.kind == SetAlert) {
        m_search.setAlert({action.offsetS, action.hexId, action.place});
        m_beacons.prefer(action.hexId, action.offsetS);
    } else if (action.kind == FreshSearch) {
        m_search.startAfresh();
        m_beacons = {};
        m_recentBursts.clear();
        m_recentAis.clear();
        m_missedBefore = 0;
        m_unknownUntilS.reset();
        m_notices.withdraw(isAboutABeacon);
    } else {
        const auto kind = action.kind == AcknowledgeDistress ? Notice::Kind::Distress
                                                             : Notice::Kind::Cancellation;
        m_notices.withdraw([&](const Notice &notice) {
            return notice.kind == kind && notice.hexId() == action.hexId;
        });
    }
}

std::span<const BurstEvent> Situation::runsBursts() const
{
    return std::span(m_recentBursts)
        .last(std::min<std::size_t>(m_burstCount, m_recentBursts.size()));
}

RunLog Situation::log() const
{
    RunLog log{m_run, {runsBursts().begin(), runsBursts().end()}, m_homers.latestEpisodes()};
    log.run.durationS = m_nowS;
    return log;
}

RunSummary Situation::summary() const
{
    RunSummary summary;
    summary.homerFromRunStartS = m_homers.firstAnnouncedS();
    summary.homerFromPowerOnS = sumIfKnown(m_run.sincePowerOnS, summary.homerFromRunStartS);
    summary.homerFromProgramStartS =
        sumIfKnown(m_run.sinceProgramStartS, summary.homerFromRunStartS);

    const std::vector<HomerEpisode> &episodes = m_homers.latestEpisodes();
    if (!episodes.empty()) {
        const HomerEpisode last = std::ranges::max(episodes, {}, [](const HomerEpisode &episode) {
            return std::pair(episode.state == HomerState::Present, episode.lastHeardS);
        });
        if (last.state == HomerState::Ceased)
            summary.homerCeasedS = last.lastHeardS;
    }

    summary.burstsReceived = m_burstCount;
    summary.burstsMissed = std::max(0, m_beacons.missedCount() - m_missedBefore);
    return summary;
}

bool Situation::listBurst(const BurstEvent &burst)
{
    constexpr double trainS = 20;
    const Message &message = burst.message;
    std::vector<BurstEvent> &list = message.ais ? m_recentAis : m_recentBursts;
    if (message.ais && std::ranges::any_of(list, [&](const BurstEvent &old) {
            return burst.offsetS - old.offsetS < trainS && ais::saysTheSame(old.message, message);
        }))
        return false;
    list.push_back(burst);
    if (list.size() > recentBurstLimit)
        list.erase(list.begin());
    return true;
}

std::optional<Notice> Situation::addBurst(const BurstEvent &burst, const Run &run)
{
    const Beacon::Change change = m_beacons.add(burst, run);
    m_lastFixAge = change.fixAge;

    const Message &message = burst.message;
    const Beacon &sender = *beacon(message.hexId);
    const bool distress = message.purpose == Purpose::Distress;
    std::optional<Notice> notice;
    if (change.news
        && (distress || (message.purpose == Purpose::Cancellation && !message.testCoded))) {
        m_notices.withdraw([&](const Notice &old) {
            return old.kind == Notice::Kind::Cancellation && sender.hasId(old.hexId());
        });
        notice =
            m_notices.raise({.kind = distress ? Notice::Kind::Distress : Notice::Kind::Cancellation,
                             .offsetS = burst.offsetS,
                             .message = message,
                             .channelHz = {}});
    }
    if (sender.isHeardOn(Band::Burst) && sender.isHeardOn(Band::Ais))
        m_notices.keepOne(sender.hexId(), sender.aisId());
    return notice;
}

void Situation::addHomerEvent(const HomerEvent &event)
{
    m_homers.apply(event);
    emit homerChanged();

    Notice notice{.kind = Notice::Kind::HomerCeased,
                  .offsetS = event.offsetS,
                  .message = {},
                  .channelHz = event.reading.channelHz};
    if (event.state == HomerState::Ceased) {
        announce(m_notices.raise(notice));
    } else if (event.withdrawn) {
        m_notices.withdraw(
            [&](const Notice &old) { return old.isAbout(Notice::Kind::HomerStarted, notice); });
        emit noticesChanged();
    } else if (event.state == HomerState::Present) {
        // "Ceased" must not stay on the screen while the homer is on.
        const bool withdrawn = m_notices.withdraw(
            [&](const Notice &old) { return old.isAbout(Notice::Kind::HomerCeased, notice); });
        notice.kind = Notice::Kind::HomerStarted;
        if (event.resumed && withdrawn)
            emit noticesChanged();
        else
            announce(m_notices.raise(notice));
    }
}

void Situation::announce(const Notice &notice)
{
    emit noticesChanged();
    emit noticeRaised(notice);
}

} // namespace safet
