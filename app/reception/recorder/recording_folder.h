#pragma once

#include <cstdint>
#include <filesystem>

namespace safet::app {

/// Names the recordings, and keeps them within the quota. Throws std::runtime_error.
class RecordingFolder
{
public:
    /// Files whose names begin with this are deleted, oldest first, when room is needed.
    static constexpr std::string_view burstPrefix = "burst_";

    RecordingFolder() = default;
    RecordingFolder(std::filesystem::path path, std::uint64_t quotaBytes);

    /// A path without extension that no recording has yet.
    std::string newBase(const std::string &name);

    /// To be called before so much is written.
    void claim(std::uint64_t bytes);

    std::uint64_t usedBytes() const { return m_usedBytes; }

private:
    void measure();
    bool deleteOldestBurst();

    std::filesystem::path m_path;
    std::uint64_t m_quotaBytes = 0;
    std::uint64_t m_usedBytes = 0;
    std::uint64_t m_burstBytes = 0;
};

} // namespace safet::app
