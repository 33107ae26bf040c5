#include "dsp/source/recording/pcm_reader.h"

#include "dsp/source/source.h"

#include <algorithm>
#include <cstring>

namespace safet::dsp {

PcmReader::PcmReader(std::unique_ptr<ByteStream> stream, const SampleFormat &format,
                     const Layout &layout)
    : m_stream(std::move(stream)),
      m_format(format),
      m_dataOffset(layout.dataOffset),
      m_promisedBytes(layout.dataBytes)
{
    if (const auto size = m_stream->size()) {
        std::uint64_t stored = *size - std::min(*size, m_dataOffset);
        stored -= std::min(stored, layout.trailingBytes);
        m_storedBytes = std::min(stored, m_promisedBytes.value_or(stored));
    }
}

std::optional<std::size_t> PcmReader::read(std::span<Sample> samples)
{
    const std::size_t frameBytes = m_format.frameBytes();
    const std::uint64_t end = m_storedBytes.value_or(m_promisedBytes.value_or(UINT64_MAX));
    m_buffer.resize(std::max(m_buffer.size(), samples.size() * frameBytes));
    const std::span<char> room = std::span(m_buffer).subspan(
        m_heldBytes,
        std::min<std::uint64_t>(samples.size() * frameBytes - m_heldBytes, end - m_takenBytes));
    const auto got =
        room.empty() ? std::nullopt : m_stream->read(m_dataOffset + m_takenBytes, room);
    if (!got) {
        const std::uint64_t promised = m_promisedBytes.value_or(end == UINT64_MAX ? 0 : end);
        if (promised >= m_takenBytes + frameBytes)
            throw SourceError(cause::truncated(m_takenBytes, promised));
        m_lastSampleCut = m_heldBytes > 0;
        return std::nullopt;
    }
    m_takenBytes += *got;
    const std::size_t count = (m_heldBytes + *got) / frameBytes;
    m_heldBytes = (m_heldBytes + *got) % frameBytes;
    decodeSamples(m_buffer.data(), m_format, samples.first(count));
    std::memmove(m_buffer.data(), m_buffer.data() + count * frameBytes, m_heldBytes);
    return count;
}

std::optional<std::uint64_t> PcmReader::frames() const
{
    if (!m_storedBytes)
        return std::nullopt;
    return *m_storedBytes / m_format.frameBytes();
}

void PcmReader::seek(std::uint64_t frame)
{
    m_takenBytes = frame * m_format.frameBytes();
    m_heldBytes = 0;
}

} // namespace safet::dsp
