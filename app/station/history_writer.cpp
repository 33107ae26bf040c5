#include "app/station/history_writer.h"

#include "app/platform/keep_aside.h"

#include <algorithm>

namespace safet::app {

HistoryWriter::HistoryWriter(DataFolder folder, SearchKind presentKind)
    : m_folder(std::move(folder)), m_presentKind(presentKind), m_locks(m_folder.locks())
{
    try {
        openDisk();
    } catch (const HistoryError &error) {
        moveToMemory(error);
    }
}

void HistoryWriter::begin(const Run &run)
{
    m_run = run;
    m_homers = {};
    persist([this](History &history) {
        const RunLocks::Turn turn(m_locks);
        m_run.id = history.addRun(m_run);
        m_locks.hold(m_memory ? 0 : m_run.id);
    });
    m_running = true;
}

void HistoryWriter::setTimes(const Run &corrected)
{
    m_run.start = corrected.start;
    m_run.opened = corrected.opened;
    m_run.clockUnset = corrected.clockUnset;
    flush();
}

void HistoryWriter::add(std::span<const Event> events)
{
    bool urgent = false;
    for (const Event &event : events) {
        const bool atOnce = isAnnounced(event) || std::holds_alternative<Action>(event);
        urgent = urgent || atOnce;
        advanceTo(reportedOf(event));
        if (atOnce || std::holds_alternative<OwnPoint>(event))
            m_unsaved.push_back(event);
        if (const std::optional<HomerEpisode> episode = m_homers.apply(event))
            m_unsavedEpisodes[episode->number] = *episode;
    }
    if (urgent)
        flush();
}

void HistoryWriter::setSearchKey(qint64 key)
{
    if (!m_unsaved.empty())
        flush();
    m_searchKey = key;
}

qint64 HistoryWriter::numberSearch()
{
    qint64 id = 0;
    persist([&](History &history) { id = history.numberSearch(m_searchKey, m_run.kind); });
    return id;
}

std::optional<OpenSearch> HistoryWriter::openSearch()
{
    if (!m_unsaved.empty())
        flush();
    // A full disk can still be read.
    const History *disk = m_disk ? m_disk.get() : m_readOnly.get();
    try {
        return m_memory && disk && m_run.isLive() ? searchAcross(*disk) : history().searchOf(m_run);
    } catch (const HistoryError &error) {
        m_damage = tr("%1. The search begins afresh.").arg(error.what());
    }
    return m_memory ? std::optional(m_memory->searchOf(m_run)) : std::nullopt;
}

OpenSearch HistoryWriter::searchAcross(const History &disk) const
{
    History both;
    both.copySearches(*m_memory);
    Run current = m_run;
    current.id = std::numeric_limits<qint64>::max();
    const OpenSearch onDisk = disk.searchOf(current);
    for (const SearchRun &earlier : onDisk.record.earlier) {
        const auto isCopy = [&](const auto &entry) { return entry.second.runId == earlier.run.id; };
        if (std::ranges::none_of(m_onDisk, isCopy))
            both.copyRun(disk, earlier.run, both.addRun(earlier.run));
    }
    std::vector<StoredRun> inMemory = m_memory->runs();
    std::ranges::reverse(inMemory);
    for (const StoredRun &stored : inMemory) {
        current.id = both.addRun(stored.run);
        both.copyRun(*m_memory, stored.run, current.id);
    }
    return both.searchOf(current);
}

void HistoryWriter::finishSearch(SearchKind kind)
{
    persist([kind](History &history) { history.finishSearch(kind); });
}

void HistoryWriter::end()
{
    flush();
    persist([this](History &history) { history.endRun(m_run.id); });
    m_running = false;
    m_locks.hold(0);
    retryDisk();
}

void HistoryWriter::retryDisk()
{
    if (!m_memory)
        return;
    try {
        if (!m_disk)
            openDisk();
        moveToDisk();
    } catch (const HistoryError &error) {
        m_fault = error.what();
        keepDiskAside(error);
    }
}

HistoryWriter::Reader HistoryWriter::readerOf(qint64 runId)
{
    if (m_memory)
        return [logs = m_memory->logs(runId)] { return logs; };
    return [path = m_folder.history(), runId] {
        return History(path, History::Access::Read).logs(runId);
    };
}

QStringList HistoryWriter::warnings() const
{
    QStringList all;
    if (m_memory)
        all << tr("%1. Events are kept in memory only, and are lost at power-off.").arg(m_fault);
    if (!m_damage.isEmpty())
        all << m_damage;
    return all;
}

void HistoryWriter::flush()
{
    const std::vector<Event> events = std::exchange(m_unsaved, {});
    std::vector<HomerEpisode> episodes;
    for (const auto &[number, episode] : std::exchange(m_unsavedEpisodes, {}))
        episodes.push_back(episode);
    persist([&](History &history) { history.store(m_run, events, episodes, m_searchKey); });
}

void HistoryWriter::persist(const std::function<void(History &)> &write)
{
    if (m_memory) {
        write(*m_memory);
        return;
    }
    try {
        write(*m_disk);
    } catch (const HistoryError &error) {
        moveToMemory(error);
        write(*m_memory);
        // A damaged file has made way for a new one.
        if (!m_disk && m_running)
            retryDisk();
    }
}

void HistoryWriter::openDisk()
{
    if (!QDir().mkpath(m_folder.path())) {
        throw HistoryError(HistoryError::Cause::Unavailable,
                           tr("Cannot make the data folder %1").arg(m_folder.path()));
    }
    const RunLocks::Turn turn(m_locks);
    const auto open = [this] {
        m_disk =
            std::make_unique<History>(m_folder.history(), History::Access::Write, m_presentKind);
        m_readOnly.reset();
        endAbandonedRuns();
    };
    try {
        open();
    } catch (const HistoryError &error) {
        if (!keepDiskAside(error))
            throw;
        open();
    }
}

void HistoryWriter::endAbandonedRuns()
{
    const std::vector<qint64> open = m_disk->openRunIds();
    for (const StoredRun &stored : m_disk->runs()) {
        if (std::ranges::count(open, stored.run.id) > 0 && !m_locks.heldByAnother(stored.run.id)) {
            m_disk->endRun(stored.run.id);
            m_endedLate.push_back(stored.run);
        }
    }
}

bool HistoryWriter::keepDiskAside(const HistoryError &error)
{
    if (error.cause() != HistoryError::Cause::Damaged)
        return false;
    // Renamed while still open, so that closing it cannot fold its log into it.
    const QString aside = keepAside(m_folder.history(), {"-wal", "-shm", "-journal"});
    m_disk.reset();
    m_onDisk.clear();
    m_endedLate.clear();
    if (!aside.isEmpty())
        m_damage = tr("%1. It is kept as %2, and a new one is begun.").arg(error.what(), aside);
    return !aside.isEmpty();
}

void HistoryWriter::moveToMemory(const HistoryError &error)
{
    m_fault = error.what();
    m_memory = std::make_unique<History>();
    m_endedLate.clear();
    ++m_changes;
    if (m_running) {
        const Run onDisk = m_run;
        m_run.id = m_memory->addRun(m_run);
        m_onDisk[m_run.id].runId = onDisk.id;
        try {
            m_onDisk[m_run.id].events = m_memory->copyRun(*m_disk, onDisk, m_run.id);
        } catch (const HistoryError &unreadable) {
            // Then memory holds the run from here on only.
            keepDiskAside(unreadable);
        }
    }
    if (m_disk)
        keepDiskAside(error);
    try {
        if (!m_disk && error.cause() == HistoryError::Cause::Unavailable)
            m_readOnly =
                std::make_unique<History>(m_folder.history(), History::Access::Read, m_presentKind);
        if (m_disk || m_readOnly)
            m_memory->copySearches(m_disk ? *m_disk : *m_readOnly);
    } catch (const HistoryError &) {
        m_readOnly.reset(); // Searches then count from 1 until the disk is back.
    }
}

void HistoryWriter::moveToDisk()
{
    m_disk->copySearches(*m_memory);
    std::vector<StoredRun> runs = m_memory->runs();
    std::ranges::reverse(runs);
    for (const StoredRun &stored : runs) {
        const bool current = m_running && stored.run.id == m_run.id;
        OnDisk &onDisk = m_onDisk[stored.run.id];
        if (onDisk.runId == 0) {
            const RunLocks::Turn turn(m_locks);
            onDisk.runId = m_disk->addRun(stored.run);
            m_locks.hold(current ? onDisk.runId : 0);
        }
        onDisk.events = m_disk->copyRun(*m_memory, stored.run, onDisk.runId, onDisk.events);
        if (!current) {
            m_disk->endRun(onDisk.runId);
            m_endedLate.emplace_back(stored.run).id = onDisk.runId;
        }
    }
    m_run.id = m_onDisk[m_run.id].runId;
    m_onDisk.clear();
    m_memory.reset();
    ++m_changes;
}

} // namespace safet::app
