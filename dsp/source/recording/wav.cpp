// libsndfile reads WAV too, but not from a pipe that was peeked at, and it does not tell a cut-off
// file from one whose sizes were never filled in.

#include "dsp/source/recording/wav.h"

#include "dsp/source/source.h"

#include <algorithm>

namespace safet::dsp {
namespace {

constexpr std::size_t riffHeaderBytes = 12;
constexpr std::size_t chunkHeaderBytes = 8;
constexpr int mostChunks = 1000;
/// Programs that cannot seek back leave a size from here up.
constexpr std::uint64_t placeholderSize = 0x7FFF0000;

void readFormatChunk(std::string_view chunk, Layout &layout)
{
    constexpr std::uint64_t pcm = 1;
    constexpr std::uint64_t ieeeFloat = 3;
    constexpr std::uint64_t extensible = 0xFFFE;
    if (chunk.size() < 16)
        throw SourceError(cause::wavCutOff);
    std::uint64_t tag = littleEndian(chunk, 0, 2);
    if (tag == extensible && chunk.size() >= 26)
        tag = littleEndian(chunk, 24, 2);
    const auto channels = static_cast<int>(littleEndian(chunk, 2, 2));
    const auto bits = static_cast<int>(littleEndian(chunk, 14, 2));
    layout.rateHz = littleEndian(chunk, 4, 4);
    if (channels != 1 && channels != 2)
        throw SourceError(cause::tooManyChannels(channels));
    if (tag != pcm && tag != ieeeFloat)
        return;
    if (tag == pcm ? bits < 8 || bits > 32 : bits != 32 && bits != 64)
        throw SourceError(cause::wavBits(bits));
    using enum SampleFormat::Type;
    const auto type = tag == ieeeFloat ? Float : bits == 8 ? Unsigned : Signed;
    layout.format = SampleFormat{type, (bits + 7) / 8, channels};
}

/// Two Windows SYSTEMTIMEs, start and stop, then the centre. SDR Console puts XML here instead.
void readAuxiChunk(std::string_view chunk, Layout &layout)
{
    if (chunk.size() < 36 || chunk.starts_with('<') || chunk.starts_with("\xFF\xFE"))
        return;
    const auto word = [&](int index) {
        return static_cast<int>(littleEndian(chunk, 2 * index, 2));
    };
    layout.start = fromUtc({word(0), word(1), word(3), word(4), word(5), word(6) + word(7) / 1e3});
    if (const std::uint64_t centerHz = littleEndian(chunk, 32, 4); centerHz != 0)
        layout.centerHz = centerHz;
}

/// A recorder that crashed leaves the size at zero or where it last wrote it, and one that passed
/// 4 GB lets it wrap. Then samples follow where the next chunk should.
std::optional<std::uint64_t> trustedSize(ByteStream &stream, std::uint64_t offset,
                                         std::uint64_t size)
{
    const auto fileSize = stream.size();
    const bool fits = fileSize && size <= *fileSize - offset;
    const bool placeholder = (size & placeholderSize) == placeholderSize;
    if (size == 0 || (!fits && placeholder))
        return std::nullopt;
    if (!fits)
        return size;
    const std::string next = stream.peek(offset + size + size % 2, chunkHeaderBytes);
    if (next.size() < chunkHeaderBytes || next.starts_with("TAG") || next.starts_with("ID3"))
        return size;
    const bool named = std::all_of(next.begin(), next.begin() + 4,
                                   [](unsigned char c) { return c >= ' ' && c <= '~'; });
    if (named && littleEndian(next, 4, 4) < *fileSize - offset - size)
        return size;
    return std::nullopt;
}

} // namespace

bool isWav(std::string_view head)
{
    return (head.starts_with("RIFF") || head.starts_with("RF64") || head.starts_with("BW64"))
        && head.size() >= riffHeaderBytes && head.substr(8, 4) == "WAVE";
}

Layout parseWav(ByteStream &stream)
{
    constexpr std::size_t chunkBytesUsed = 40;
    Layout layout{.container = "WAV"};
    std::optional<std::uint64_t> longDataSize;
    std::uint64_t offset = riffHeaderBytes;
    for (int chunks = 0; chunks < mostChunks && offset <= largestHeaderBytes; ++chunks) {
        const std::string header = stream.peek(offset, chunkHeaderBytes);
        if (header.size() < chunkHeaderBytes)
            throw SourceError(cause::wavCutOff);
        const std::uint64_t size = littleEndian(header, 4, 4);
        offset += chunkHeaderBytes;
        if (header.starts_with("data")) {
            if (!layout.rateHz)
                throw SourceError(cause::wavNoFormat);
            layout.dataOffset = offset;
            layout.dataBytes = trustedSize(stream, offset, longDataSize.value_or(size));
            return layout;
        }
        const std::string chunk =
            stream.peek(offset, std::min<std::uint64_t>(size, chunkBytesUsed));
        if (header.starts_with("fmt "))
            readFormatChunk(chunk, layout);
        else if (header.starts_with("auxi"))
            readAuxiChunk(chunk, layout);
        else if (header.starts_with("ds64") && chunk.size() >= 16)
            longDataSize = littleEndian(chunk, 8, 8);
        offset += size + size % 2;
    }
    throw SourceError(cause::wavNoSamples);
}

} // namespace safet::dsp
