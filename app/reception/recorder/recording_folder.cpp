#include "app/reception/recorder/recording_folder.h"

#include "core/events/causes.h"

#include <algorithm>

namespace safet::app {
namespace {

namespace fs = std::filesystem;

/// Recordings must not take the room that the history needs.
constexpr std::uint64_t diskReserveBytes = 50'000'000;

bool isKeptBurst(const fs::path &path)
{
    return path.filename().string().starts_with(RecordingFolder::burstPrefix)
        && path.extension() == ".sigmf-data";
}

} // namespace

RecordingFolder::RecordingFolder(fs::path path, std::uint64_t quotaBytes)
    : m_path(std::move(path)), m_quotaBytes(quotaBytes)
{
    measure();
}

void RecordingFolder::measure()
{
    m_usedBytes = m_burstBytes = 0;
    std::error_code error;
    for (const fs::directory_entry &entry : fs::directory_iterator(m_path, error)) {
        const std::uint64_t bytes = entry.file_size(error);
        if (error)
            continue;
        m_usedBytes += bytes;
        m_burstBytes += isKeptBurst(entry.path()) ? bytes : 0;
    }
}

std::string RecordingFolder::newBase(const std::string &name)
{
    if (m_path.empty())
        throw Failure(cause::noFolder);
    std::error_code error;
    fs::create_directories(m_path, error);
    if (error)
        throw Failure(cause::cannotMakeFolder(m_path.string(), error.message()));
    measure();
    const std::string first = m_path / name;
    std::string base = first;
    for (int copy = 2; fs::exists(base + ".sigmf-data"); ++copy)
        base = first + "_" + std::to_string(copy);
    return base;
}

bool RecordingFolder::deleteOldestBurst()
{
    std::pair<fs::file_time_type, fs::path> oldest{fs::file_time_type::max(), {}};
    for (const fs::directory_entry &entry : fs::directory_iterator(m_path)) {
        if (isKeptBurst(entry.path()))
            oldest = std::min(oldest, {entry.last_write_time(), entry.path()});
    }
    if (!fs::remove(oldest.second))
        return false;
    fs::remove(oldest.second.replace_extension(".sigmf-meta"));
    measure();
    return true;
}

void RecordingFolder::claim(std::uint64_t bytes)
{
    if (fs::space(m_path).available < diskReserveBytes + bytes)
        throw Failure(cause::diskFull);
    while (m_usedBytes + bytes > m_quotaBytes) {
        const bool deletingHelps = m_usedBytes - m_burstBytes + bytes <= m_quotaBytes;
        if (!deletingHelps || !deleteOldestBurst())
            throw Failure(cause::quotaUsedUp(m_quotaBytes / 1'000'000, m_path.string()));
    }
    m_usedBytes += bytes;
}

} // namespace safet::app
