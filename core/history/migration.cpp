// Schema 1 knew runs only. This first tells the exercises among them by their frequencies, and then
// cuts each kind's events into searches.

#include "core/history/migration.h"

#include "core/history/rows.h"
#include "core/situation/names.h"

#include <algorithm>
#include <map>

namespace safet {
namespace {

struct OldRun
{
    Run run;
    double startS = 0; ///< On one clock for all live runs. Where that was unset, no time passed.
};

std::vector<OldRun> selectOldRuns(Database &database)
{
    std::vector<OldRun> runs;
    std::optional<double> epochS;
    double endS = 0;
    for (const Run &run : selectRuns(database)) {
        double startS = endS;
        if (run.isLive() && run.start.isValid() && !run.clockUnset) {
            const auto unixS = static_cast<double>(run.start.toSecsSinceEpoch());
            startS = std::max(endS, unixS - epochS.value_or(unixS - endS));
            epochS = unixS - startS;
        }
        runs.push_back({run, startS});
        if (run.isLive())
            endS = startS + run.durationS;
    }
    return runs;
}

/// An exercise did not watch the real frequencies. A burst tells more surely than a homer, since a
/// practice homer could be watched beside the real ones.
std::optional<SearchKind> kindByFrequency(Database &database, qint64 runId)
{
    const auto anyHeard = [&](const char *type, const char *name, const QString &condition) {
        return database
            .value(QString("SELECT EXISTS (SELECT 1 FROM events WHERE run_id = ? AND type = ? AND "
                           "CASE WHEN json_valid(details) THEN json_extract(details, ?) END %1)")
                       .arg(condition),
                   {runId, type, name})
            .toBool();
    };
    if (anyHeard("burst", "$.frequency_hz", "BETWEEN 405e6 AND 407e6"))
        return SearchKind::Real;
    if (anyHeard("burst", "$.frequency_hz", "> 50e6"))
        return SearchKind::Exercise;
    if (anyHeard("homer", "$.channel_hz", "NOT IN (121375000, 121775000)"))
        return SearchKind::Real;
    if (anyHeard("homer", "$.channel_hz", "IN (121375000, 121775000)"))
        return SearchKind::Exercise;
    return std::nullopt;
}

/// A run that does not tell its kind has that of its neighbours. They reach as far as a day's
/// pause, or a run that opens with a fresh search, as it did when an exercise began or ended.
void tellExercises(Database &database, std::vector<OldRun> &runs, SearchKind presentKind)
{
    std::vector<Run *> untold;
    const auto settle = [&](SearchKind kind) {
        for (Run *run : std::exchange(untold, {}))
            run->kind = kind;
    };
    std::optional<SearchKind> kind;
    double endS = 0;
    for (auto &[run, startS] : runs) {
        if (!run.isLive())
            continue;
        const QVariant opensFresh =
            database.value("SELECT 1 FROM events WHERE run_id = ? AND type = 'action' AND "
                           "state = 'fresh-search' AND offset_s = 0",
                           {run.id});
        if (opensFresh.toBool() || startS - endS >= Search::idleS) {
            settle(SearchKind::Real);
            kind = std::optional<SearchKind>();
        }
        endS = startS + run.durationS;
        untold.push_back(&run);
        if (const std::optional<SearchKind> told = kindByFrequency(database, run.id))
            kind = told;
        if (kind)
            settle(*kind);
    }
    settle(presentKind);
}

class SearchCutter
{
public:
    explicit SearchCutter(Database &database)
        : m_database(database),
          m_lastOldId(database.value("SELECT max(id) FROM events").toLongLong())
    {}

    void take(const OldRun &old)
    {
        const Run &run = old.run;
        m_database.run("UPDATE runs SET kind = ? WHERE id = ?", {qNameOf(run.kind), run.id});
        if (!run.isLive())
            m_open.erase(run.kind);
        const QString columns =
            QString("id, offset_s, CASE type WHEN 'action' THEN state END, hex_id, "
                    "type = 'action' AND instr(details, 'latitude'), %1, type IN ('burst', 'ais'), "
                    "type = 'action' OR (type = 'homer' AND state != 'carrier')")
                .arg(beginsSearch());
        std::vector<Row> rows;
        selectRows(m_database, columns, "events WHERE run_id = ?", {run.id},
                   [&](const QSqlQuery &row) {
                       rows.push_back({row.value(0).toLongLong(), run.id, row.value(1).toDouble(),
                                       row.value(2).toString(), row.value(3).toString(),
                                       row.value(4).toBool(), row.value(5).toBool(),
                                       row.value(6).toBool(), row.value(7).toBool()});
                   });
        std::ranges::sort(rows, {}, &Row::id);
        for (const Row &row : rows)
            take(row, run, old.startS + row.offsetS);
        moveRows(m_open[run.kind]);
    }

private:
    struct Row
    {
        qint64 id = 0;
        qint64 runId = 0;
        double offsetS = 0;
        QString action;
        QString hexId;
        bool hasPlace = false;
        bool begins = false;
        bool isMessage = false;
        bool isOtherActivity = false;
    };

    struct Group
    {
        qint64 key = 0;         ///< Its first row's old id.
        qint64 unmovedFrom = 0; ///< The rows from this one to `last` are still to get the key.
        Row last;
        bool begun = false;
        std::optional<double> activeS;
        std::optional<QString> alertId;
    };

    /// Beyond all old ones, in their order, with room for a row before and after each.
    qint64 newIdOf(qint64 oldId) const { return m_lastOldId + 3 * oldId; }

    void take(Row row, const Run &run, double timeS)
    {
        Group &group = m_open[run.kind];
        if (group.activeS && timeS - *group.activeS >= Search::idleS)
            end(group, Action::Kind::Close);
        if (group.key == 0)
            group.key = row.id;
        if (group.unmovedFrom == 0)
            group.unmovedFrom = row.id;
        group.last = row;

        if (row.action == "fresh-search") {
            setAction(row, Action::Kind::Finish, {});
            moveRows(group);
            group = {};
            if (run.isLive()) {
                const bool real = run.kind == SearchKind::Real;
                end(m_open[real ? SearchKind::Exercise : SearchKind::Real], Action::Kind::Finish);
            }
            return;
        }
        if (row.action == "set-alert")
            row.begins = replaceAlert(row, group);
        if (row.begins || (group.begun ? row.isOtherActivity : row.isMessage))
            group.activeS = std::max(timeS, group.activeS.value_or(timeS));
        if (row.begins && !std::exchange(group.begun, true))
            insertRow(m_database, "INSERT INTO searches", "key, kind",
                      {group.key, qNameOf(run.kind)});
    }

    /// There was one alert: each took the place of the last, and an empty one cleared it. Returns
    /// whether there is one now.
    bool replaceAlert(const Row &row, Group &group)
    {
        const std::optional<QString> before = std::exchange(group.alertId, row.hexId);
        if (row.hexId.isEmpty() && !row.hasPlace) {
            setAction(row, Action::Kind::RemoveAlert, before.value_or(QString()));
            group.alertId.reset();
        } else if (before && *before != row.hexId) {
            insertEvent(m_database, row.runId, group.key,
                        Action{row.offsetS, Action::Kind::RemoveAlert, before->toStdString()},
                        newIdOf(row.id) - 1);
        }
        return group.alertId.has_value();
    }

    void setAction(const Row &row, Action::Kind kind, const QString &id)
    {
        m_database.run("UPDATE events SET state = ?, hex_id = ? WHERE id = ?",
                       {qNameOf(kind), id, row.id});
    }

    void end(Group &group, Action::Kind how)
    {
        moveRows(group);
        if (group.key != 0)
            insertEvent(m_database, group.last.runId, group.key, Action{group.last.offsetS, how},
                        newIdOf(group.last.id) + 1);
        group = {};
    }

    void moveRows(Group &group)
    {
        if (group.unmovedFrom == 0)
            return;
        m_database.run("UPDATE events SET search_key = ?, id = ? + 3 * id "
                       "WHERE id BETWEEN ? AND ? AND +run_id = ?",
                       {group.key, m_lastOldId, std::exchange(group.unmovedFrom, 0), group.last.id,
                        group.last.runId});
    }

    Database &m_database;
    qint64 m_lastOldId;
    std::map<SearchKind, Group> m_open;
};

} // namespace

void groupIntoSearches(Database &database, SearchKind presentKind)
{
    database.run("ALTER TABLE runs ADD COLUMN kind TEXT NOT NULL DEFAULT 'real'");
    database.run("ALTER TABLE events ADD COLUMN search_key INTEGER NOT NULL DEFAULT 0");
    database.run(R"(CREATE TABLE searches (
        id INTEGER PRIMARY KEY,
        key INTEGER NOT NULL UNIQUE,
        kind TEXT NOT NULL))");

    std::vector<OldRun> runs = selectOldRuns(database);
    tellExercises(database, runs, presentKind);
    SearchCutter cutter(database);
    for (const OldRun &run : runs)
        cutter.take(run);
    database.run("CREATE INDEX events_by_search ON events (search_key, type)");
}

} // namespace safet
