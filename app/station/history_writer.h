#pragma once

#include "app/station/data_folder.h"
#include "app/station/run_locks.h"
#include "core/history/history.h"

#include <QCoreApplication>

#include <functional>
#include <map>

namespace safet::app {

/// Writes runs to the history whatever the disk does. While the disk fails, a history in memory
/// takes its place, and is copied to the disk when that works again. Nothing here throws.
class HistoryWriter
{
    Q_DECLARE_TR_FUNCTIONS(HistoryWriter)

public:
    using Reader = std::function<std::vector<RunLog>()>;

    /// Also ends the runs of programs that died. `presentKind` is for an upgrade, as in History.
    HistoryWriter(DataFolder folder, SearchKind presentKind);

    /// Once each: runs of dead programs, and those that reached the disk only after their end.
    std::vector<Run> takeRunsEndedLate() { return std::exchange(m_endedLate, {}); }

    void begin(const Run &run);
    /// Its id changes when it moves between disk and memory.
    const Run &run() const { return m_run; }
    void advanceTo(double nowS) { m_run.durationS = std::max(m_run.durationS, nowS); }
    void setTimes(const Run &corrected);
    /// Announced events and actions are on the disk when it returns. What only prolongs an episode
    /// or the own track waits for the next of those, or for flush().
    void add(std::span<const Event> events);
    bool hasUnsavedEpisodes() const { return !m_unsavedEpisodes.empty(); }
    void flush();
    void end();

    /// What is added from now on carries it.
    void setSearchKey(qint64 key);
    qint64 searchKey() const { return m_searchKey; }
    /// The id of the search with that key, which gets one if it has none.
    qint64 numberSearch();
    /// Of the current run. Absent if the history cannot be read.
    std::optional<OpenSearch> openSearch();
    /// For a kind other than the current run's.
    void finishSearch(SearchKind kind);

    /// If the disk has failed, tries it again.
    void retryDisk();

    History &history() { return m_memory ? *m_memory : *m_disk; }
    /// Rises whenever history() becomes another one.
    int changes() const { return m_changes; }
    /// Reads a run for another thread, which it may take long to do. It throws HistoryError.
    Reader readerOf(qint64 runId);
    QStringList warnings() const;

private:
    /// What the disk already has of a run that went on in memory.
    struct OnDisk
    {
        qint64 runId = 0;
        std::size_t events = 0;
    };

    void persist(const std::function<void(History &)> &write);
    void openDisk();
    void endAbandonedRuns();
    bool keepDiskAside(const HistoryError &error);
    void moveToMemory(const HistoryError &error);
    void moveToDisk();
    OpenSearch searchAcross(const History &disk) const;

    DataFolder m_folder;
    SearchKind m_presentKind;
    RunLocks m_locks;
    std::unique_ptr<History> m_disk;
    std::unique_ptr<History> m_readOnly; ///< The file, while it cannot be opened for writing.
    std::unique_ptr<History> m_memory;
    std::map<qint64, OnDisk> m_onDisk; ///< By the run's id in memory.
    std::vector<Run> m_endedLate;
    int m_changes = 0;
    QString m_fault;
    QString m_damage;

    Run m_run;
    qint64 m_searchKey = 0;
    bool m_running = false;
    HomerLog m_homers;
    std::vector<Event> m_unsaved;
    std::map<int, HomerEpisode> m_unsavedEpisodes;
};

} // namespace safet::app
