#pragma once

#include "app/station/history_writer.h"
#include "core/situation/situation.h"

namespace safet::app {

/// Keeps the Situation's search and the stored one the same: it stores each step under its search's
/// key, gives searches their ids, and reads them back.
class SearchKeeper : public QObject
{
    Q_OBJECT

public:
    SearchKeeper(HistoryWriter &writer, Situation &situation);

    /// Nothing but this hears of the Situation any more.
    void watchAlone();

    /// Shows the writer's new run, with the search that it goes on with.
    void beginRun();
    /// Stores as many of the first events as surely belong to one search, and returns them to be
    /// shown. That is at least one.
    std::span<const Event> storeNext(std::span<const Event> events);
    /// One for each owner whose bearings say something else than when this was last asked.
    std::vector<Event> takeNewEstimates();

    /// The run's times were corrected, and so its distance from earlier runs.
    void followClock();
    /// The writer has changed between disk and memory.
    void followMove();

    /// The latest of this kind, if there is anything to finish.
    void finish(SearchKind kind);
    bool canReopen(const StoredSearch &search) const;
    void reopen(qint64 id);

signals:
    void actionStored();

private:
    void watch();
    void store(std::span<const Event> events);
    void storeAction(const Action &action);
    /// 0 gives a new one.
    void useKey(qint64 key);
    void resume(const OpenSearch &search);

    HistoryWriter &m_writer;
    Situation &m_situation;
    qint64 m_finishedKey = 0; ///< Of the last search that this run finished.
    double m_lastStoredS = 0;
    std::map<std::string, CrossFix> m_estimates;
};

} // namespace safet::app
