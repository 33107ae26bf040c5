#include "core/history/history.h"

#include "core/history/rows.h"
#include "core/history/schema.h"
#include "core/situation/names.h"

#include <algorithm>
#include <map>

namespace safet {
namespace {

void putEpisode(Database &database, qint64 runId, const HomerEpisode &episode)
{
    insertRow(database, "REPLACE INTO homer_episodes", episodeColumns + QString(", run_id"),
              valuesOf(episode) << runId);
}

void putRun(Database &database, const Run &run, std::span<const HomerEpisode> episodes)
{
    QVariantList values = valuesOf(run);
    const QString update =
        QString("UPDATE runs SET (%1) = %2 WHERE id = ?").arg(runColumns, placeholdersFor(values));
    database.run(update, values << run.id);
    for (const HomerEpisode &episode : episodes)
        putEpisode(database, run.id, episode);
}

std::vector<HomerEpisode> selectEpisodes(Database &database, qint64 runId)
{
    std::vector<HomerEpisode> episodes;
    selectRows(database, episodeColumns, "homer_episodes WHERE run_id = ? ORDER BY number", {runId},
               [&](const QSqlQuery &row) { episodes.push_back(episodeIn(row)); });
    return episodes;
}

/// Also by a later run that went on with the search.
void amendBearings(Database &database, RunLog &log)
{
    if (log.bearings.empty())
        return;
    selectRows(database, eventColumns,
               "events WHERE search_key IN (SELECT search_key FROM events WHERE run_id = ? AND "
               "type = 'bearing') AND type = 'action' AND "
               "state IN ('remove-bearing', 'assign-bearing') ORDER BY run_id, id",
               {log.run.id}, [&](const QSqlQuery &row) {
                   const auto action = std::get<Action>(eventIn(row));
                   const auto bearing =
                       std::ranges::find(log.bearings, action.id, &BearingEvent::id);
                   if (bearing == log.bearings.end())
                       return;
                   if (action.kind == Action::Kind::RemoveBearing)
                       log.bearings.erase(bearing);
                   else
                       bearing->casualtyId = action.text;
               });
}

RunLog selectLog(Database &database, const Run &run)
{
    constexpr const char *rows = R"(events WHERE run_id = ? AND (
        type IN ('burst', 'ais', 'bearing', 'track')
        OR id IN (SELECT max(id) FROM events WHERE run_id = ? AND type = 'fix'
                  GROUP BY search_key, hex_id)
        OR (state = 'recover' AND NOT EXISTS (
            SELECT 1 FROM events AS later
            WHERE later.search_key = events.search_key AND later.type = 'action'
                AND later.hex_id = events.hex_id AND later.id > events.id
                AND later.state IN ('undo-recovery', 'heard-elsewhere'))))
        ORDER BY id)";
    RunLog log{run, {}, selectEpisodes(database, run.id)};
    selectRows(database, eventColumns, rows, {run.id, run.id},
               [&](const QSqlQuery &row) { log.add(eventIn(row)); });
    amendBearings(database, log);
    return log;
}

} // namespace

History::History(const QString &path, Access access, SearchKind presentKind)
    : m_database(access == Access::Read ? openForReading(path, presentKind)
                                        : openForWriting(path, presentKind))
{}

History::History() : m_database(openInMemory()) {}

History::~History() = default;

std::vector<StoredRun> History::runs() const
{
    const QString columns =
        runColumns
        + QString(", id, (SELECT count(*) FROM events WHERE run_id = runs.id AND "
                  "type IN ('burst', 'ais')), "
                  "(SELECT count(*) FROM homer_episodes WHERE run_id = runs.id AND "
                  "details NOT LIKE '%\"withdrawn\":true%')");
    std::vector<StoredRun> runs;
    selectRows(*m_database, columns, "runs ORDER BY id DESC", {}, [&](const QSqlQuery &row) {
        runs.push_back({runIn(row), row.value(runColumnCount + 1).toInt(),
                        row.value(runColumnCount + 2).toInt()});
    });
    return runs;
}

std::vector<qint64> History::find(const HistoryFilter &filter) const
{
    QStringList conditions{"type IN (?, ?, ?, ?, ?, ?)"};
    QVariantList values{filter.bursts ? "burst" : "",   filter.bursts ? "ais" : "",
                        filter.homers ? "homer" : "",   filter.radios ? "radio" : "",
                        filter.homers ? "bearing" : "", filter.homers ? "fix" : ""};
    const auto require = [&](const QString &condition, const QVariant &value) {
        conditions << condition;
        values << value;
    };
    if (filter.runId)
        require("run_id = ?", *filter.runId);
    if (filter.purpose)
        require("purpose = ?", qNameOf(*filter.purpose));
    if (const QString text = filter.text.trimmed(); !text.isEmpty())
        require("instr(keywords, ?)", text.toCaseFolded());
    if (filter.withPosition)
        conditions << "latitude IS NOT NULL";

    std::vector<qint64> ids;
    selectRows(*m_database, "id", "events WHERE " + conditions.join(" AND "), values,
               [&](const QSqlQuery &row) { ids.push_back(row.value(0).toLongLong()); });
    // Sorting here leaves SQLite free to answer from the index alone.
    std::ranges::sort(ids, std::greater());
    return ids;
}

std::vector<StoredEvent> History::events(std::span<const qint64> ids) const
{
    const QString from = "events WHERE id IN " + listOf(ids);
    std::map<qint64, Run> runs;
    std::map<qint64, StoredEvent> found;
    m_database->read([&] {
        for (const Run &run : selectRuns(*m_database, "id IN (SELECT run_id FROM " + from + ')'))
            runs[run.id] = run;
        selectRows(*m_database, eventColumns + QString(", id, run_id"), from, {},
                   [&](const QSqlQuery &row) {
                       const qint64 id = row.value(eventColumnCount).toLongLong();
                       const qint64 runId = row.value(eventColumnCount + 1).toLongLong();
                       found[id] = {id, runs[runId], eventIn(row)};
                   });
    });

    std::vector<StoredEvent> events;
    for (const qint64 id : ids) {
        if (const auto event = found.find(id); event != found.end())
            events.push_back(event->second);
    }
    return events;
}

std::vector<RunLog> History::logs(std::optional<qint64> runId) const
{
    std::vector<RunLog> logs;
    m_database->read([&] {
        for (const Run &run : selectRuns(*m_database, runId ? QString("id = %1").arg(*runId) : "1"))
            logs.push_back(selectLog(*m_database, run));
    });
    return logs;
}

qint64 History::addRun(const Run &run)
{
    insertRow(*m_database, "INSERT INTO runs", runColumns, valuesOf(run));
    return m_database->value("SELECT last_insert_rowid()").toLongLong();
}

void History::store(const Run &run, std::span<const Event> events,
                    std::span<const HomerEpisode> episodes, qint64 searchKey)
{
    m_database->write([&] {
        putRun(*m_database, run, episodes);
        for (const Event &event : events)
            insertEvent(*m_database, run.id, searchKey, event);
    });
}

std::size_t History::copyRun(const History &from, Run run, qint64 targetId, std::size_t skipped)
{
    const QString columns = eventColumns + QString(", search_key");
    std::vector<QVariantList> rows;
    selectRows(*from.m_database, columns, "events WHERE run_id = ? ORDER BY id", {run.id},
               [&](const QSqlQuery &row) {
                   QVariantList &values = rows.emplace_back();
                   for (int column = 0; column <= eventColumnCount; ++column)
                       values << row.value(column);
               });
    const std::vector<HomerEpisode> episodes = selectEpisodes(*from.m_database, run.id);
    run.id = targetId;
    m_database->write([&] {
        putRun(*m_database, run, episodes);
        for (std::size_t i = skipped; i < rows.size(); ++i)
            insertRow(*m_database, "INSERT INTO events", columns + ", run_id", rows[i] << targetId);
    });
    return rows.size();
}

std::vector<qint64> History::openRunIds() const
{
    std::vector<qint64> ids;
    selectRows(*m_database, "id", "runs WHERE NOT ended", {},
               [&](const QSqlQuery &row) { ids.push_back(row.value(0).toLongLong()); });
    return ids;
}

void History::endRun(qint64 runId)
{
    m_database->write([&] {
        for (HomerEpisode &episode : selectEpisodes(*m_database, runId)) {
            if (!episode.isOpen())
                continue;
            episode.state = HomerState::Unknown;
            episode.cover.reset();
            putEpisode(*m_database, runId, episode);
            const QVariant key = m_database->value(
                "SELECT search_key FROM events WHERE run_id = ? ORDER BY id DESC LIMIT 1", {runId});
            insertEvent(*m_database, runId, key.toLongLong(),
                        HomerEvent{episode.lastHeardS, episode.lastHeardS, HomerState::Unknown,
                                   episode.reading});
        }
        m_database->run("UPDATE runs SET ended = 1 WHERE id = ?", {runId});
    });
}

} // namespace safet
