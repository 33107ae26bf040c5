#pragma once

#include "core/search/search_record.h"
#include "core/situation/run_log.h"

#include <QStringList>

#include <memory>
#include <span>
#include <stdexcept>

namespace safet {

class Database;

class HistoryError : public std::runtime_error
{
public:
    enum class Cause { Damaged, LaterVersion, Unavailable };

    HistoryError(Cause cause, const QString &what)
        : std::runtime_error(what.toStdString()), m_cause(cause)
    {}
    Cause cause() const { return m_cause; }

private:
    Cause m_cause;
};

struct StoredRun
{
    Run run;
    int burstCount = 0;
    int episodeCount = 0;
};

struct StoredSearch
{
    qint64 id = 0;
    SearchKind kind = SearchKind::Real;
    QDateTime began; ///< Both are invalid for a recording that does not tell its start.
    QDateTime last;
    bool finished = false;
    QStringList ids; ///< Its casualties' hex ids and MMSIs, in the order first met.
    qint64 key = 0;  ///< What its events carry.
};

/// The search that a run goes on with.
struct OpenSearch
{
    qint64 key = 0; ///< 0 if nothing has been stored since the last one ended.
    SearchRecord record{};
};

struct StoredEvent
{
    qint64 id = 0;
    Run run;
    Event event; ///< One that was announced.
};

struct HistoryFilter
{
    std::optional<qint64> runId;
    bool bursts = true;
    bool homers = true; ///< And bearings.
    bool radios = true;
    /// These three leave only bursts.
    std::optional<Purpose> purpose;
    bool withPosition = false;
    QString text; ///< Part of the hex id, country or identity, in any letter case.
};

/// The SQLite store. It belongs to the thread that made it; other threads and processes may open
/// the same file. Every function throws HistoryError.
class History
{
public:
    static constexpr int schemaVersion = 2;

    enum class Access { Read, Write };

    /// Write makes the file if there is none, and upgrades one of an earlier schema. Read upgrades
    /// a copy. There, the last live runs are taken for `presentKind` if they do not tell their own.
    History(const QString &path, Access access, SearchKind presentKind = SearchKind::Real);
    /// A history that lives in memory only.
    History();
    ~History();

    /// Newest first.
    std::vector<StoredRun> runs() const;
    /// Newest first.
    std::vector<StoredSearch> searches() const;
    /// Newest first. A view keeps these, and asks for events() a page at a time.
    std::vector<qint64> find(const HistoryFilter &filter) const;
    /// In the order of `ids`.
    std::vector<StoredEvent> events(std::span<const qint64> ids) const;
    /// One run, or all of them, oldest first.
    std::vector<RunLog> logs(std::optional<qint64> runId = {}) const;

    /// Of a live run: the latest of its kind. Of another: its own. Its size is bounded.
    OpenSearch searchOf(const Run &run) const;
    /// Gives the search with this key the next id, unless it has one. Returns its id.
    qint64 numberSearch(qint64 key, SearchKind kind);
    /// Does so for each of the other's.
    void copySearches(const History &from);
    /// Finishes the latest search of this kind, at the end of its last run.
    void finishSearch(SearchKind kind);

    /// Returns its id.
    qint64 addRun(const Run &run);
    /// Stores the run's times, the events and the episodes: all of it on the disk, or none.
    void store(const Run &run, std::span<const Event> events,
               std::span<const HomerEpisode> episodes = {}, qint64 searchKey = 0);

    /// Copies a run's times, its episodes and all but its first `skipped` events into the run
    /// `targetId`. Returns how many events it has.
    std::size_t copyRun(const History &from, Run run, qint64 targetId, std::size_t skipped = 0);

    /// The runs that were never ended, because they go on or because the power was cut.
    std::vector<qint64> openRunIds() const;
    /// Ends a run. A homer still present in it becomes unknown.
    void endRun(qint64 runId);

private:
    std::unique_ptr<Database> m_database;
};

} // namespace safet
