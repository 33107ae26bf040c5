#include "app/station/auto_kml.h"

#include "core/export/export.h"

#include <QElapsedTimer>

namespace safet::app {

AutoKml::AutoKml(QString folder) : m_folder(std::move(folder)) {}

void AutoKml::poll(HistoryWriter &writer)
{
    using namespace std::chrono_literals;
    if (m_job.valid()) {
        if (m_job.wait_for(0s) != std::future_status::ready)
            return;
        const Outcome outcome = m_job.get();
        m_warning = outcome.fault;
        m_stale = m_stale || !outcome.fault.isEmpty();
        // The whole file is written each time, so a long run gets a twentieth of the time at most.
        m_rest.setRemainingTime(outcome.fault.isEmpty() ? 20 * outcome.took : 5000ms);
    }
    if (m_stale && m_rest.hasExpired())
        writeCurrent(writer);
}

void AutoKml::finish(HistoryWriter &writer)
{
    writeCurrent(writer);
    m_currentPath.clear();
}

void AutoKml::catchUp(HistoryWriter &writer)
{
    for (const Run &run : writer.takeRunsEndedLate())
        write(run, writer, {});
}

void AutoKml::writeCurrent(HistoryWriter &writer)
{
    m_stale = false;
    // The name holds the run's start and id, and either can be corrected.
    write(writer.run(), writer, std::exchange(m_currentPath, pathOf(writer.run())));
}

QString AutoKml::pathOf(const Run &run) const
{
    return m_folder + '/' + exportFileName(run);
}

void AutoKml::write(const Run &run, HistoryWriter &writer, const QString &oldPath)
{
    auto job = [folder = m_folder, path = pathOf(run), oldPath, read = writer.readerOf(run.id),
                earlier = std::move(m_job)]() mutable {
        earlier = {}; // Waits for it.
        QElapsedTimer timer;
        timer.start();
        try {
            QDir().mkpath(folder);
            exportRuns(read(), path, ExportFormat::Kml);
        } catch (const std::runtime_error &error) {
            return Outcome{error.what(), {}};
        }
        if (!oldPath.isEmpty() && oldPath != path)
            QFile::remove(oldPath);
        return Outcome{{}, std::chrono::milliseconds(timer.elapsed())};
    };
    m_job = std::async(std::launch::async, std::move(job));
}

} // namespace safet::app
