#include "dsp/source/recording/byte_stream.h"

#include "dsp/source/source.h"

#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace safet::dsp {
namespace {

/// A silent pipe must not keep its reader from stopping.
constexpr int pipeWaitMs = 100;

std::string systemCause()
{
    return std::generic_category().message(errno);
}

} // namespace

ByteStream::ByteStream(const std::string &path)
    : m_descriptor(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC))
{
    if (m_descriptor < 0)
        throw SourceError(errno == ENOENT ? cause::noFile : cause::cannotOpen(systemCause()));
    struct stat status = {};
    fstat(m_descriptor, &status);
    if (S_ISDIR(status.st_mode) || isatty(m_descriptor)) {
        close(m_descriptor);
        throw SourceError(S_ISDIR(status.st_mode) ? cause::isFolder : cause::isTerminal);
    }
    if (S_ISREG(status.st_mode))
        m_size = status.st_size;
}

ByteStream::~ByteStream()
{
    close(m_descriptor);
}

std::size_t ByteStream::fetch(std::uint64_t offset, std::span<char> buffer) const
{
    if (m_size && offset >= *m_size)
        return 0;
    ssize_t count = 0;
    do {
        count = m_size
                  ? pread(m_descriptor, buffer.data(), buffer.size(), static_cast<off_t>(offset))
                  : ::read(m_descriptor, buffer.data(), buffer.size());
    } while (count < 0 && errno == EINTR);
    if (count < 0)
        throw SourceError(cause::cannotRead(systemCause()));
    return count;
}

std::string ByteStream::peek(std::uint64_t offset, std::size_t count)
{
    const auto extend = [this](std::string &bytes, std::uint64_t from, std::size_t wanted) {
        std::size_t held = bytes.size();
        bytes.resize(std::max(held, wanted));
        for (std::size_t got = 1; held < wanted && got > 0; held += got)
            got = fetch(from + held, std::span(bytes).subspan(held));
        bytes.resize(held);
    };
    if (m_size) {
        std::string bytes;
        extend(bytes, offset, count);
        return bytes;
    }
    extend(m_head, 0, offset + count);
    return m_head.substr(std::min<std::uint64_t>(offset, m_head.size()), count);
}

std::optional<std::size_t> ByteStream::read(std::uint64_t offset, std::span<char> buffer)
{
    if (offset < m_head.size())
        return m_head.copy(buffer.data(), buffer.size(), offset);
    pollfd waiting{m_descriptor, POLLIN, 0};
    if (!m_size && poll(&waiting, 1, pipeWaitMs) <= 0)
        return 0;
    const std::size_t count = fetch(offset, buffer);
    return count > 0 ? std::optional(count) : std::nullopt;
}

} // namespace safet::dsp
