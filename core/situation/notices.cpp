#include "core/situation/notices.h"

#include <algorithm>

namespace safet {
namespace {

/// Far more than a crew can attend to. The history keeps everything.
constexpr std::size_t noticesKept = 200;

std::pair<int, int> urgencyOf(const Notice &notice)
{
    const bool ofDistress = notice.message && notice.message->purpose == Purpose::Distress;
    if (notice.kind == Notice::Kind::Distress)
        return {notice.message->integrity == Integrity::None ? 3 : 4, notice.id};
    return {ofDistress ? 2 : notice.kind == Notice::Kind::Silent ? 0 : 1, notice.id};
}

bool saysTheSame(const Notice &a, const Notice &b)
{
    return a.kind == b.kind && a.sender() == b.sender() && a.channelHz == b.channelHz;
}

Notice noticeOf(Notice::Kind kind, const Transmission &heard)
{
    return {.kind = kind, .offsetS = heard.offsetS, .message = heard.message};
}

} // namespace

std::optional<Action::Kind> Notice::acknowledgement() const
{
    if (kind == Kind::Distress)
        return Action::Kind::AcknowledgeDistress;
    if (kind == Kind::Cancellation)
        return Action::Kind::AcknowledgeCancellation;
    return std::nullopt;
}

std::optional<Notice> Notices::follow(const Transmission &heard, const Beacon::Change &change,
                                      const Search &search)
{
    using enum Notice::Kind;
    const Message &message = heard.message;
    const Beacon &beacon = *search.roster().beacon(message.sender());
    if (search.recoveryOf(beacon.id())) {
        withdrawAll(beacon);
        return std::nullopt;
    }
    if (beacon.heardS() >= heard.offsetS)
        withdraw(Silent, beacon);

    std::optional<Notice> notice;
    if (change.news) {
        for (const Notice::Kind outdated : {Test, FirstPosition})
            withdraw(outdated, beacon);
        const bool distress = message.purpose == Purpose::Distress;
        if (distress || (message.purpose == Purpose::Cancellation && !message.testCoded)) {
            withdraw(Cancellation, beacon);
            notice = raise(noticeOf(distress ? Distress : Cancellation, heard));
        } else if (beacon.isCasualty()) {
            notice = raise(noticeOf(Test, heard));
        }
    } else if (change.firstFix && beacon.isCasualty()) {
        notice = raise(noticeOf(FirstPosition, heard));
    }
    // The challenge asks for a notice of each burst. One that still stands tells of the latest.
    for (Notice &old : m_notices) {
        if (old.kind == Test && beacon.hasId(old.sender()) && beacon.isCasualty()) {
            old.offsetS = beacon.latest().offsetS;
            old.message = beacon.latest().message;
        }
    }
    keepOne(beacon);
    return notice;
}

std::optional<Notice> Notices::follow(const Action &action, const Search &search)
{
    if (action.endsSearch()) {
        withdraw([](const Notice &notice) { return notice.message.has_value(); });
        m_silentSinceS.clear();
    }
    withdraw([&](const Notice &notice) {
        return notice.acknowledgement() == action.kind && notice.sender() == action.id;
    });
    const Casualty *casualty = search.roster().casualty(action.id);
    if (!casualty || !casualty->beacon)
        return std::nullopt;
    const Beacon &beacon = *casualty->beacon;
    if (casualty->recovery)
        withdrawAll(beacon);
    if (action.kind != Action::Kind::HeardElsewhere)
        return std::nullopt;
    const bool distress = beacon.purpose() == Purpose::Distress;
    Notice notice =
        noticeOf(distress ? Notice::Kind::Distress : Notice::Kind::Test, beacon.latest());
    notice.afterRecovery = true;
    return raise(notice);
}

std::optional<Notice> Notices::follow(const HomerEvent &event, bool wasCovered)
{
    const auto onItsChannel = [&](Notice::Kind kind) {
        return [&event, kind](const Notice &old) {
            return old.kind == kind && old.channelHz == event.reading.channelHz;
        };
    };
    Notice notice{.kind = Notice::Kind::HomerCeased,
                  .offsetS = event.offsetS,
                  .channelHz = event.reading.channelHz,
                  .underCover = wasCovered};
    if (event.state == HomerState::Ceased || event.withdrawn)
        withdraw(onItsChannel(Notice::Kind::HomerStopped));
    if (event.state == HomerState::Ceased)
        return raise(notice);
    if (event.withdrawn)
        withdraw(onItsChannel(Notice::Kind::HomerStarted));
    if (event.state != HomerState::Present || wasCovered)
        return std::nullopt;
    // "Ceased" must not stay on the screen while the homer is on.
    if (withdraw(onItsChannel(Notice::Kind::HomerCeased)) && event.resumed)
        return std::nullopt;
    notice.kind = Notice::Kind::HomerStarted;
    return raise(notice);
}

std::optional<Notice> Notices::follow(const HomerCount &count, std::span<const OwnedHomer> stopped)
{
    Notice notice{.kind = Notice::Kind::HomerStopped,
                  .offsetS = count.offsetS,
                  .channelHz = count.channelHz,
                  .homersLeft = static_cast<int>(count.homers.size())};
    withdraw([&](const Notice &old) {
        return saysTheSame(old, notice) && old.homersLeft != notice.homersLeft;
    });
    for (const OwnedHomer &homer : stopped)
        notice.stoppedIds.push_back(homer.ownerId);
    return stopped.empty() ? std::nullopt : std::optional(raise(notice));
}

void Notices::follow(const HeardEvent &heard, const Search &search)
{
    if (const Beacon *beacon = search.roster().beacon(heard.hexId))
        withdraw(Notice::Kind::Silent, *beacon);
}

std::optional<Notice> Notices::noteSilence(const Beacon &beacon)
{
    const auto [told, isFirst] = m_silentSinceS.try_emplace(beacon.id(), beacon.heardS());
    if (!isFirst && std::exchange(told->second, beacon.heardS()) == beacon.heardS())
        return std::nullopt;
    return raise({.kind = Notice::Kind::Silent,
                  .offsetS = beacon.heardS(),
                  .message = beacon.latest().message});
}

Notice Notices::raise(Notice notice)
{
    withdraw([&](const Notice &old) { return saysTheSame(old, notice); });
    notice.id = ++m_count;
    m_notices.push_back(notice);
    std::ranges::sort(m_notices, std::greater(), urgencyOf);
    m_notices.resize(std::min(m_notices.size(), noticesKept));
    return notice;
}

/// Where both ids of one beacon have a notice of the same kind, only that of its hex id stays.
void Notices::keepOne(const Beacon &beacon)
{
    std::vector<Notice::Kind> told;
    for (const Notice &notice : m_notices) {
        if (beacon.id() != beacon.aisId() && notice.sender() == beacon.id())
            told.push_back(notice.kind);
    }
    withdraw([&](const Notice &notice) {
        return notice.message && notice.sender() == beacon.aisId()
            && std::ranges::count(told, notice.kind) > 0;
    });
}

void Notices::withdraw(Notice::Kind kind, const Beacon &beacon)
{
    withdraw([&](const Notice &old) { return old.kind == kind && beacon.hasId(old.sender()); });
}

void Notices::withdrawAll(const Beacon &beacon)
{
    withdraw([&](const Notice &old) { return beacon.hasId(old.sender()); });
}

bool Notices::withdraw(const std::function<bool(const Notice &)> &which)
{
    return std::erase_if(m_notices, which) > 0;
}

} // namespace safet
