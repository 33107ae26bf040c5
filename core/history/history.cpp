#include "core/history/history.h"

#include "core/history/rows.h"
#include "core/history/schema.h"
#include "core/situation/names.h"

#include <algorithm>
#include <map>

namespace safet {
namespace {

/// Selects `columns`, and hands each row on. A row that makes no sense is damage.
void selectRows(Database &database, const QString &columns, const QString &from,
                const QVariantList &values, const std::function<void(const QSqlQuery &)> &onRow)
{
    try {
        database.run("SELECT " + columns + " FROM " + from, values, onRow);
    } catch (const RowError &error) {
        database.throwDamaged(error.what());
    }
}

QString placeholdersFor(const QVariantList &values)
{
    return '(' + QString("?,").repeated(values.size()).chopped(1) + ')';
}

void insertRow(Database &database, const QString &verb, const QString &columns,
               const QVariantList &values)
{
    database.run(verb + " (" + columns + ") VALUES " + placeholdersFor(values), values);
}

template <typename Happening>
void insertEvent(Database &database, qint64 runId, const Happening &event)
{
    if (QVariantList values = valuesOf(event); !values.isEmpty())
        insertRow(database, "INSERT INTO events", eventColumns + QString(", run_id"),
                  values << runId);
}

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

std::vector<Run> selectRuns(Database &database, std::optional<qint64> runId)
{
    std::vector<Run> runs;
    selectRows(database, runColumns + QString(", id"),
               runId ? QString("runs WHERE id = %1").arg(*runId) : "runs ORDER BY id", {},
               [&](const QSqlQuery &row) { runs.push_back(runIn(row)); });
    return runs;
}

std::vector<HomerEpisode> selectEpisodes(Database &database, qint64 runId)
{
    std::vector<HomerEpisode> episodes;
    selectRows(database, episodeColumns, "homer_episodes WHERE run_id = ? ORDER BY number", {runId},
               [&](const QSqlQuery &row) { episodes.push_back(episodeIn(row)); });
    return episodes;
}

void addTo(RunLog &log, const Event &event)
{
    if (const auto *burst = std::get_if<BurstEvent>(&event))
        log.bursts.push_back(*burst);
    else if (const auto *bearing = std::get_if<BearingEvent>(&event))
        log.bearings.push_back(*bearing);
    else if (const auto *point = std::get_if<OwnPoint>(&event))
        log.ownTrack.push_back(*point);
    else
        log.crossFix = std::get<CrossFix>(event);
}

/// Also by a later run that went on with the search.
void dropRemovedBearings(Database &database, RunLog &log)
{
    if (log.bearings.empty())
        return;
    selectRows(database, "hex_id", "events WHERE run_id >= ? AND type = 'action' AND state = ?",
               {log.run.id, qNameOf(OperatorAction::Kind::RemoveBearing)},
               [&](const QSqlQuery &row) {
                   const std::string id = row.value(0).toString().toStdString();
                   std::erase_if(log.bearings,
                                 [&](const BearingEvent &bearing) { return bearing.id == id; });
               });
}

} // namespace

History::History(const QString &path, Access access)
    : m_database(access == Access::Read ? openForReading(path) : openForWriting(path))
{}

History::History() : m_database(openInMemory()) {}

History::~History() = default;

std::vector<StoredRun> History::runs() const
{
    const QString columns = runColumns
                          + QString(", id, (SELECT count(*) FROM events WHERE run_id = runs.id AND "
                                    "type IN ('burst', 'ais')), "
                                    "(SELECT count(*) FROM homer_episodes WHERE run_id = runs.id)");
    std::vector<StoredRun> runs;
    selectRows(*m_database, columns, "runs ORDER BY id DESC", {}, [&](const QSqlQuery &row) {
        runs.push_back({runIn(row), row.value(9).toInt(), row.value(10).toInt()});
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
    QStringList list;
    for (const qint64 id : ids)
        list << QString::number(id);
    const QString from = "events WHERE id IN (" + list.join(',') + ')';

    std::map<qint64, Run> runs;
    std::map<qint64, StoredEvent> found;
    m_database->read([&] {
        selectRows(*m_database, runColumns + QString(", id"),
                   "runs WHERE id IN (SELECT run_id FROM " + from + ')', {},
                   [&](const QSqlQuery &row) {
                       const Run run = runIn(row);
                       runs[run.id] = run;
                   });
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
        for (const Run &run : selectRuns(*m_database, runId)) {
            RunLog log{run, {}, selectEpisodes(*m_database, run.id)};
            selectRows(
                *m_database, eventColumns,
                "events WHERE run_id = ? AND type IN ('burst', 'ais', 'bearing', 'fix', 'track') "
                "ORDER BY id",
                {run.id}, [&](const QSqlQuery &row) { addTo(log, eventIn(row)); });
            dropRemovedBearings(*m_database, log);
            logs.push_back(std::move(log));
        }
    });
    return logs;
}

std::vector<SearchRun> History::searchBefore(qint64 runId) const
{
    // Well over six hours of one beacon, so that what the operator did before then still holds.
    constexpr int mostSteps = 5000;
    const QString steps =
        QString("(SELECT events.* FROM events CROSS JOIN runs ON runs.id = run_id "
                "WHERE origin = 'live' AND type IN ('burst', 'ais', 'bearing', 'action') AND "
                "run_id < %1 "
                "ORDER BY events.id DESC LIMIT %2) ORDER BY run_id, id")
            .arg(runId)
            .arg(mostSteps);
    std::vector<SearchRun> search;
    m_database->read([&] {
        std::map<qint64, std::vector<SearchStep>> byRun;
        selectRows(*m_database, eventColumns + QString(", run_id"), steps, {},
                   [&](const QSqlQuery &row) {
                       if (const std::optional<SearchStep> step = searchStepIn(row))
                           byRun[row.value(eventColumnCount).toLongLong()].push_back(*step);
                   });
        // Those that heard nothing count too: without a clock, only their lengths tell the time.
        for (const Run &run : selectRuns(*m_database, std::nullopt)) {
            if (run.kind == RunKind::Live && run.id < runId
                && (!search.empty() || byRun.contains(run.id)))
                search.push_back({run, std::move(byRun[run.id])});
        }
    });
    return search;
}

void History::store(qint64 runId, const OperatorAction &action)
{
    insertEvent(*m_database, runId, action);
}

qint64 History::addRun(const Run &run)
{
    insertRow(*m_database, "INSERT INTO runs", runColumns, valuesOf(run));
    return m_database->value("SELECT last_insert_rowid()").toLongLong();
}

void History::store(const Run &run, std::span<const Event> events,
                    std::span<const HomerEpisode> episodes)
{
    m_database->write([&] {
        putRun(*m_database, run, episodes);
        for (const Event &event : events)
            insertEvent(*m_database, run.id, event);
    });
}

std::size_t History::copyRun(const History &from, Run run, qint64 targetId, std::size_t skipped)
{
    std::vector<QVariantList> rows;
    selectRows(*from.m_database, eventColumns, "events WHERE run_id = ? ORDER BY id", {run.id},
               [&](const QSqlQuery &row) {
                   QVariantList &values = rows.emplace_back();
                   for (int column = 0; column < eventColumnCount; ++column)
                       values << row.value(column);
               });
    const std::vector<HomerEpisode> episodes = selectEpisodes(*from.m_database, run.id);
    run.id = targetId;
    m_database->write([&] {
        putRun(*m_database, run, episodes);
        for (std::size_t i = skipped; i < rows.size(); ++i)
            insertRow(*m_database, "INSERT INTO events", eventColumns + QString(", run_id"),
                      rows[i] << targetId);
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
            if (episode.state != HomerState::Present)
                continue;
            episode.state = HomerState::Unknown;
            putEpisode(*m_database, runId, episode);
            insertEvent(*m_database, runId,
                        HomerEvent{episode.lastHeardS, episode.lastHeardS, HomerState::Unknown,
                                   episode.reading});
        }
        m_database->run("UPDATE runs SET ended = 1 WHERE id = ?", {runId});
    });
}

} // namespace safet
