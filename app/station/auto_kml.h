#pragma once

#include "app/station/history_writer.h"

#include <QDeadlineTimer>

#include <future>

namespace safet::app {

/// Keeps a current KML of each run in a folder, written on a thread of its own.
class AutoKml
{
public:
    explicit AutoKml(QString folder);

    /// The current run has changed.
    void markStale() { m_stale = true; }
    /// Writes the current run if it has changed, and the last write has had its rest.
    void poll(HistoryWriter &writer);
    /// Writes the current run, which has ended.
    void finish(HistoryWriter &writer);
    /// Writes the runs that ended without that.
    void catchUp(HistoryWriter &writer);

    /// Empty while writing works.
    const QString &warning() const { return m_warning; }

private:
    struct Outcome
    {
        QString fault;
        std::chrono::milliseconds took{};
    };

    void writeCurrent(HistoryWriter &writer);
    void write(const Run &run, HistoryWriter &writer, const QString &oldPath);
    QString pathOf(const Run &run) const;

    QString m_folder;
    QString m_currentPath;
    bool m_stale = false;
    QDeadlineTimer m_rest;
    QString m_warning;
    std::future<Outcome> m_job; ///< Destroying it waits for it.
};

} // namespace safet::app
