#include "app/station/search_keeper.h"

#include <QRandomGenerator>

#include <algorithm>

namespace safet::app {

SearchKeeper::SearchKeeper(HistoryWriter &writer, Situation &situation)
    : m_writer(writer), m_situation(situation)
{
    watch();
}

void SearchKeeper::watchAlone()
{
    m_situation.disconnect();
    watch();
}

void SearchKeeper::watch()
{
    connect(&m_situation, &Situation::acted, this, &SearchKeeper::storeAction);
    connect(&m_situation, &Situation::searchBegan, this, [this] {
        if (m_writer.searchKey() != 0)
            m_situation.setSearchId(m_writer.numberSearch());
    });
}

void SearchKeeper::beginRun()
{
    const OpenSearch search = m_writer.openSearch().value_or(OpenSearch());
    useKey(search.key);
    m_finishedKey = 0;
    m_situation.begin(m_writer.run(), search.record);
    takeNewEstimates(); // They are stored already.
}

std::span<const Event> SearchKeeper::storeNext(std::span<const Event> events)
{
    const double firstS = reportedOf(events.front());
    const bool areBearings = std::holds_alternative<BearingEvent>(events.front());
    const auto standsApart = [&](const Event &event) {
        // So that each moment's bearings get their estimate, at any speed.
        if (areBearings || std::holds_alternative<BearingEvent>(event))
            return event.index() != events.front().index() || reportedOf(event) != firstS;
        return std::holds_alternative<Action>(event) || reportedOf(event) - firstS >= Search::idleS
            || m_situation.search().isIdleAt(reportedOf(event));
    };
    const auto count = std::ranges::find_if(events, standsApart) - events.begin();
    const std::span<const Event> next = events.first(std::max<std::size_t>(1, count));
    store(next);
    return next;
}

std::vector<Event> SearchKeeper::takeNewEstimates()
{
    std::map<std::string, CrossFix> before = std::exchange(m_estimates, {});
    std::vector<Event> changed;
    const auto tell = [&](const std::string &id, CrossFix fix) {
        fix.casualtyId = id;
        fix.reportedS = m_lastStoredS;
        changed.emplace_back(std::move(fix));
    };
    const auto review = [&](const std::string &id, const Leads &leads) {
        if (leads.bearings().empty())
            return;
        const auto old = before.extract(id);
        const CrossFix &fix = leads.crossFix();
        // Bearings that are spent leave the last estimate as it was.
        if (old && fix.verdicts.empty()) {
            m_estimates[id] = old.mapped();
        } else if (!fix.verdicts.empty()) {
            m_estimates[id] = fix;
            if (!old || old.mapped() != fix)
                tell(id, fix);
        }
    };
    const Search &search = m_situation.search();
    for (const Casualty &casualty : search.casualties())
        review(casualty.id(), casualty.leads);
    review({}, search.unclaimed());
    for (const auto &[id, gone] : before)
        tell(id, {.offsetS = m_writer.run().durationS});
    return changed;
}

void SearchKeeper::followClock()
{
    m_situation.correctClock(m_writer.run());
    if (!m_writer.run().isLive())
        return;
    const std::optional<OpenSearch> search = m_writer.openSearch();
    if (search && !search->record.earlier.empty())
        resume(*search);
}

void SearchKeeper::followMove()
{
    if (m_situation.search().hasBegun())
        m_situation.setSearchId(m_writer.numberSearch());
    m_situation.correctClock(m_writer.run());
}

void SearchKeeper::finish(SearchKind kind)
{
    const Search &search = m_situation.search();
    if (kind != search.kind()) {
        m_writer.finishSearch(kind);
        emit actionStored();
    } else if (search.hasBegun() || !search.roster().bystanders().empty()) {
        m_situation.act({.kind = Action::Kind::Finish});
    }
}

bool SearchKeeper::canReopen(const StoredSearch &search) const
{
    const Run &run = m_writer.run();
    return run.id != 0 && search.finished && search.kind == run.kind
        && (run.isLive() || search.key == m_finishedKey);
}

void SearchKeeper::reopen(qint64 id)
{
    std::vector<StoredSearch> searches;
    try {
        searches = m_writer.history().searches();
    } catch (const HistoryError &error) {
        qWarning("%s", error.what());
    }
    const auto search = std::ranges::find(searches, id, &StoredSearch::id);
    if (search == searches.end() || !canReopen(*search))
        return;
    // Also one that has not begun, so that only one of a kind is ever open.
    m_situation.act({.kind = Action::Kind::Finish});
    useKey(search->key);
    storeAction({m_situation.nowS(), Action::Kind::Reopen});
    resume(m_writer.openSearch().value_or(OpenSearch()));
}

void SearchKeeper::store(std::span<const Event> events)
{
    m_writer.add(events);
    m_lastStoredS = reportedOf(events.back());
    const auto *action = std::get_if<Action>(&events.back());
    if (action && action->endsSearch()) {
        if (m_situation.search().hasBegun())
            m_finishedKey = m_writer.searchKey();
        m_estimates.clear();
        useKey(0);
    }
    if (action)
        emit actionStored();
}

void SearchKeeper::storeAction(const Action &action)
{
    const Event event = action;
    // Before the first run there is nothing to store it in.
    if (m_writer.searchKey() != 0)
        store({&event, 1});
}

void SearchKeeper::useKey(qint64 key)
{
    // A random one needs no changing when its events move between memory and disk.
    m_writer.setSearchKey(
        key != 0 ? key : static_cast<qint64>(QRandomGenerator::system()->generate64() >> 1U | 1U));
}

void SearchKeeper::resume(const OpenSearch &search)
{
    useKey(search.key);
    m_situation.resume(search.record);
    takeNewEstimates(); // They are stored already.
}

} // namespace safet::app
