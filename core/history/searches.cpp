// The part of History that knows searches. Each event carries the key of the search that it belongs
// to or leads up to, so it can be stored before anyone knows whether it begins one.

#include "core/history/history.h"
#include "core/history/rows.h"
#include "core/history/search_steps.h"
#include "core/situation/names.h"

#include <algorithm>
#include <limits>

namespace safet {
namespace {

constexpr const char *eventTimeMs = "start_ms + CAST(round(1000 * offset_s) AS INTEGER)";

/// A search was finished, closed or opened again.
struct SearchTurn
{
    qint64 key = 0;
    qint64 runId = 0;
    bool ends = false;
    QDateTime time; ///< Invalid if the clock was unset.
};

/// Oldest first. `runs` is a list or a query of their ids.
std::vector<SearchTurn> selectTurns(Database &database, const QString &runs)
{
    std::vector<SearchTurn> turns;
    selectRows(database,
               QString("search_key, run_id, state != 'reopen', "
                       "CASE WHEN NOT clock_unset THEN %1 END")
                   .arg(eventTimeMs),
               "events JOIN runs ON runs.id = run_id WHERE run_id IN " + runs
                   + " AND type = 'action' AND state IN ('finish', 'close', 'reopen') "
                     "ORDER BY run_id, events.id",
               {}, [&](const QSqlQuery &row) {
                   turns.push_back({row.value(0).toLongLong(), row.value(1).toLongLong(),
                                    row.value(2).toBool(), timeOfCell(row.value(3))});
               });
    return turns;
}

std::vector<qint64> endedKeysOf(const std::vector<SearchTurn> &turns)
{
    std::vector<qint64> keys;
    for (const SearchTurn &turn : turns) {
        std::erase(keys, turn.key);
        if (turn.ends)
            keys.push_back(turn.key);
    }
    return keys;
}

/// Those that may hold the search of this one.
QString runsSharing(const Run &run)
{
    if (!run.isLive())
        return QString("(%1)").arg(run.id);
    return QString("(SELECT id FROM runs WHERE origin = 'live' AND kind = '%1' AND id <= %2)")
        .arg(qNameOf(run.kind))
        .arg(run.id);
}

/// 0 if there is none.
qint64 selectOpenKey(Database &database, const QString &runs, const std::vector<SearchTurn> &turns)
{
    return database
        .value("SELECT search_key FROM events WHERE run_id IN " + runs
                   + " AND run_id >= ? AND search_key NOT IN " + listOf(endedKeysOf(turns))
                   + " ORDER BY run_id DESC, id DESC LIMIT 1",
               {turns.empty() ? 0 : turns.back().runId})
        .toLongLong();
}

/// Invalid if the clock was unset.
QDateTime selectFirstMessageTime(Database &database, qint64 key, const QDateTime &withNone)
{
    QDateTime time = withNone;
    selectRows(database, QString("CASE WHEN NOT clock_unset THEN %1 END").arg(eventTimeMs),
               "events JOIN runs ON runs.id = run_id WHERE events.id = (SELECT min(id) FROM events "
               "WHERE search_key = ? AND type IN ('burst', 'ais'))",
               {key}, [&](const QSqlQuery &row) { time = timeOfCell(row.value(0)); });
    return time;
}

/// The searches whose beacons may have been sending aboard when this one began, the latest first.
std::vector<qint64> selectKeysBefore(Database &database, qint64 key, const Run &run,
                                     const std::vector<SearchTurn> &turns)
{
    /// A beacon stays aboard through a second and a third Finish too.
    constexpr std::size_t mostBefore = 3;
    std::vector<qint64> keys;
    QDateTime began = run.clockUnset ? QDateTime() : run.start;
    while (keys.size() < mostBefore) {
        const auto ownFirst = std::ranges::find(turns, key, &SearchTurn::key);
        if (ownFirst == turns.begin())
            break;
        const SearchTurn &before = *std::prev(ownFirst);
        began = selectFirstMessageTime(database, key, began);
        // One that was opened again since has steps that are later than this one's.
        if (!before.ends
            || std::ranges::find(ownFirst, turns.end(), before.key, &SearchTurn::key) != turns.end()
            || static_cast<double>(before.time.secsTo(began)) > Search::idleS)
            break;
        key = keys.emplace_back(before.key);
        began = before.time;
    }
    return keys;
}

} // namespace

std::vector<StoredSearch> History::searches() const
{
    // A row for each casualty, and one for the rest. Being closed is no activity.
    const QString columns =
        QString("searches.id, key, searches.kind, CASE WHEN %1 OR state = 'set-alert' THEN hex_id "
                "END AS casualty, min(CASE WHEN %2 THEN %3 END), max(%3), "
                "max(origin != 'live' AND ended)")
            .arg(fromCasualty, beginsSearch(), eventTimeMs);
    const QString from =
        QString(
            "searches CROSS JOIN events ON search_key = key CROSS JOIN runs ON runs.id = run_id "
            "WHERE type IN ('burst', 'ais', 'bearing', 'action') AND state IS NOT 'close' AND "
            "(purpose IS NULL OR purpose = 'cancellation' OR %1) "
            "GROUP BY searches.id, casualty ORDER BY searches.id DESC, min(events.id)")
            .arg(fromCasualty);
    std::vector<StoredSearch> searches;
    m_database->read([&] {
        const std::vector<qint64> ended =
            endedKeysOf(selectTurns(*m_database, "(SELECT id FROM runs)"));
        selectRows(*m_database, columns, from, {}, [&](const QSqlQuery &row) {
            if (searches.empty() || searches.back().id != row.value(0).toLongLong())
                searches.emplace_back();
            StoredSearch &search = searches.back();
            search.id = row.value(0).toLongLong();
            search.key = row.value(1).toLongLong();
            search.kind = valueNamed(row.value(2).toString(), SearchKind::Replay)
                              .value_or(SearchKind::Replay);
            search.finished = row.value(6).toBool() || std::ranges::count(ended, search.key) > 0;
            if (const QString id = row.value(3).toString(); !id.isEmpty())
                search.ids << id;
            if (const QDateTime began = timeOfCell(row.value(4)); began.isValid())
                search.began = search.began.isValid() ? std::min(search.began, began) : began;
            search.last = std::max(search.last, timeOfCell(row.value(5)));
        });
    });
    return searches;
}

OpenSearch History::searchOf(const Run &run) const
{
    OpenSearch open;
    m_database->read([&] {
        const std::vector<SearchTurn> turns = selectTurns(*m_database, runsSharing(run));
        open.key = selectOpenKey(*m_database, runsSharing(run), turns);
        open.record.id =
            m_database->value("SELECT id FROM searches WHERE key = ?", {open.key}).toLongLong();

        StepsByRun steps;
        const std::vector<qint64> before = selectKeysBefore(*m_database, open.key, run, turns);
        for (auto i = before.size(); i-- > 0;)
            appendSteps(*m_database, before[i], SearchPart::Ended, steps);
        if (open.key != 0)
            appendSteps(*m_database, open.key, SearchPart::Open, steps);

        open.record.current = std::move(steps[run.id]);
        const QString earlier = QString("origin = 'live' AND id >= %1 AND id < %2")
                                    .arg(steps.begin()->first)
                                    .arg(run.id);
        for (const Run &one : selectRuns(*m_database, earlier))
            open.record.earlier.push_back({one, std::move(steps[one.id])});
    });
    return open;
}

qint64 History::numberSearch(qint64 key, SearchKind kind)
{
    insertRow(*m_database, "INSERT OR IGNORE INTO searches", "key, kind", {key, qNameOf(kind)});
    return m_database->value("SELECT id FROM searches WHERE key = ?", {key}).toLongLong();
}

void History::copySearches(const History &from)
{
    m_database->write([&] {
        selectRows(*from.m_database, "key, kind", "searches ORDER BY id", {},
                   [&](const QSqlQuery &row) {
                       insertRow(*m_database, "INSERT OR IGNORE INTO searches", "key, kind",
                                 {row.value(0), row.value(1)});
                   });
    });
}

void History::finishSearch(SearchKind kind)
{
    Run next;
    next.id = std::numeric_limits<qint64>::max();
    next.kind = kind;
    const QString runs = runsSharing(next);
    m_database->write([&] {
        if (const qint64 key = selectOpenKey(*m_database, runs, selectTurns(*m_database, runs))) {
            const Run last = selectRuns(*m_database, "id IN " + runs).back();
            insertEvent(*m_database, last.id, key, Action{last.durationS, Action::Kind::Finish});
        }
    });
}

} // namespace safet
