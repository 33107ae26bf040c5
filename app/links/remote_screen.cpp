#include "app/links/remote_screen.h"

#include "core/export/hand_over_formats.h"

namespace safet::app {
namespace {

/// One minute's, and ten: a plotter drops a silent target by itself, but ATAK never does.
constexpr int plotterWithdrawals = 12;
constexpr int takWithdrawals = 120;

/// A plotter may keep a mark at every place that a waypoint has had, so it does not follow a GPS's
/// jitter, or an estimate's.
bool movesWaypoint(const Destination &destination, const Place &waypoint)
{
    constexpr double leastStepM = 20;
    const double doubtM =
        destination.source == Destination::Source::Estimate ? destination.uncertaintyM : 0;
    return coordinateOf(waypoint).distanceTo(coordinateOf(destination.place))
        >= std::max(leastStepM, doubtM / 4);
}

} // namespace

RemoteScreen::RemoteScreen(Reader reader, const LinkAddress &address) : m_reader(reader)
{
    connect(&m_link, &Link::opened, this, &RemoteScreen::sendDue);
    m_link.use(address);
}

bool RemoteScreen::isSame(const RemoteMark &one, const RemoteMark &other) const
{
    return m_reader == Reader::Tak ? one.uid == other.uid : one.targetNumber == other.targetNumber;
}

void RemoteScreen::assume(const std::vector<RemoteMark> &marks)
{
    for (const RemoteMark &mark : marks) {
        if (std::ranges::none_of(m_entries,
                                 [&](const Entry &entry) { return isSame(entry.mark, mark); }))
            m_entries.push_back({.mark = mark, .sent = true});
    }
}

void RemoteScreen::show(const std::vector<HandOver> &handOvers, bool again)
{
    std::vector<RemoteMark> wanted;
    const auto isWanted = [&](const RemoteMark &mark) {
        return std::ranges::any_of(wanted, [&](const auto &other) { return isSame(mark, other); });
    };
    for (const HandOver &handOver : handOvers) {
        if (RemoteMark mark = handOver.mark(); !isWanted(mark)) {
            wanted.push_back(std::move(mark));
            put(handOver);
        }
    }
    for (Entry &entry : m_entries) {
        const bool withdrawnNow = entry.handOver && !isWanted(entry.mark);
        if (withdrawnNow)
            entry.handOver.reset();
        entry.due = entry.due || again || withdrawnNow;
    }
    const int enough = m_reader == Reader::Tak ? takWithdrawals : plotterWithdrawals;
    std::erase_if(m_entries, [&](const Entry &entry) {
        return !entry.handOver && (!entry.sent || entry.withdrawals >= enough);
    });
    sendDue();
}

void RemoteScreen::put(const HandOver &handOver)
{
    const RemoteMark mark = handOver.mark();
    auto entry = std::ranges::find_if(m_entries,
                                      [&](const Entry &other) { return isSame(other.mark, mark); });
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, Entry{.mark = mark});
    const bool renamed = entry->mark.name != mark.name;
    // For a plotter that goes by the name.
    if (renamed && entry->sent && m_reader == Reader::Plotter)
        m_link.send(lostTargetSentence(entry->mark));
    if (renamed || !entry->handOver || movesWaypoint(handOver.destination, entry->waypoint))
        entry->waypoint = mark.place;
    entry->due = entry->due || !entry->handOver || entry->mark != mark;
    entry->mark = mark;
    entry->handOver = handOver;
    entry->withdrawals = 0;
}

void RemoteScreen::sendDue()
{
    for (Entry &entry : m_entries) {
        if (!entry.due || !m_link.isOpen())
            continue;
        m_link.send(bytesOf(entry));
        // ATAK reads one event from each connection, once that is closed.
        if (m_reader == Reader::Tak)
            m_link.callAgain();
        entry.due = false;
        entry.sent = true;
        entry.withdrawals += entry.handOver ? 0 : 1;
    }
}

QByteArray RemoteScreen::bytesOf(const Entry &entry) const
{
    if (m_reader == Reader::Tak) {
        const QDateTime now = QDateTime::currentDateTimeUtc();
        return entry.handOver ? markerEvent(*entry.handOver, now) : deletionEvent(entry.mark, now);
    }
    if (!entry.handOver)
        return lostTargetSentence(entry.mark);
    return targetSentence(*entry.handOver) + waypointSentence(entry.mark.name, entry.waypoint);
}

std::vector<RemoteMark> RemoteScreen::marks() const
{
    std::vector<RemoteMark> all;
    all.reserve(m_entries.size());
    for (const Entry &entry : m_entries)
        all.push_back(entry.mark);
    return all;
}

} // namespace safet::app
