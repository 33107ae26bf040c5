#pragma once

#include "core/situation/run_log.h"
#include "core/situation/search_record.h"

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
    static constexpr int schemaVersion = 1;

    enum class Access { Read, Write };

    /// Write makes the file if there is none.
    History(const QString &path, Access access);
    /// A history that lives in memory only.
    History();
    ~History();

    /// Newest first.
    std::vector<StoredRun> runs() const;
    /// Newest first. A view keeps these, and asks for events() a page at a time.
    std::vector<qint64> find(const HistoryFilter &filter) const;
    /// In the order of `ids`.
    std::vector<StoredEvent> events(std::span<const qint64> ids) const;
    /// One run, or all of them, oldest first.
    std::vector<RunLog> logs(std::optional<qint64> runId = {}) const;

    /// The latest bursts, bearings and actions of the live runs before this one, oldest first.
    std::vector<SearchRun> searchBefore(qint64 runId) const;

    /// Returns its id.
    qint64 addRun(const Run &run);
    /// Stores the run's times, the events and the episodes: all of it on the disk, or none.
    void store(const Run &run, std::span<const Event> events,
               std::span<const HomerEpisode> episodes = {});

    void store(qint64 runId, const OperatorAction &action);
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
