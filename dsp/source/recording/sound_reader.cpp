#include "dsp/source/recording/sound_reader.h"

#include "dsp/source/source.h"

#include <algorithm>
#include <array>
#include <utility>

namespace safet::dsp {

bool isSoundFile(std::string_view head, std::string_view name)
{
    constexpr std::array marks{"fLaC", "OggS", "ID3", "FORM", "RIFX", "riff", "caff", ".snd"};
    constexpr std::array extensions{".wav", ".flac", ".ogg", ".oga", ".opus", ".mp3"};
    return std::ranges::any_of(marks, [&](const char *mark) { return head.starts_with(mark); })
        || std::ranges::any_of(extensions, [&](const char *end) { return name.ends_with(end); });
}

SoundReader::SoundReader(const std::string &path) : m_path(path)
{
    open();
    if (m_info.channels > 2)
        throw SourceError(cause::tooManyChannels(m_info.channels));
}

void SoundReader::open()
{
    m_info = {};
    m_file.reset(sf_open(m_path.c_str(), SFM_READ, &m_info));
    if (!m_file)
        throw SourceError(cause::noSoundFile);
    m_position = 0;
    m_damaged = false;
}

bool SoundReader::isLossless() const
{
    return (m_info.format & SF_FORMAT_SUBMASK) <= SF_FORMAT_DOUBLE;
}

Layout SoundReader::layout() const
{
    SF_FORMAT_INFO kind{m_info.format & SF_FORMAT_TYPEMASK, "sound", nullptr};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &kind, sizeof kind);
    const std::string name = kind.name;
    return {.container = name.substr(0, name.find(' ')),
            .format = SampleFormat{.channels = m_info.channels},
            .content = isLossless() ? std::nullopt : std::optional(Content::Audio),
            .rateHz = m_info.samplerate};
}

std::optional<std::size_t> SoundReader::read(std::span<Sample> samples)
{
    if (const auto frame = std::exchange(m_seekTo, std::nullopt)) {
        // A decoder that has met damage does not seek any more.
        open();
        if (*frame > 0 && *frame >= m_info.frames)
            return std::nullopt;
        m_position = *frame;
        m_damaged = *frame > 0 && sf_seek(m_file.get(), *frame, SEEK_SET) < 0;
    }
    m_mono.resize(m_info.channels == 1 ? samples.size() : 0);
    float *values = m_mono.empty() ? reinterpret_cast<float *>(samples.data()) : m_mono.data();
    const sf_count_t count =
        m_damaged ? 0 : sf_readf_float(m_file.get(), values, std::ssize(samples));
    m_damaged = m_damaged || sf_error(m_file.get()) != SF_ERR_NO_ERROR;
    if (count > 0) {
        std::ranges::copy(m_mono, samples.begin());
        m_position += count;
        return count;
    }
    // The length of an MP3 file may be an estimate.
    const bool exact = (m_info.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_MPEG;
    const bool endMissing =
        m_info.frames == SF_COUNT_MAX ? !isLossless() : exact && m_position < m_info.frames;
    if (m_damaged || endMissing)
        throw SourceError(cause::damagedAfter(m_position));
    return std::nullopt;
}

std::optional<std::uint64_t> SoundReader::frames() const
{
    if (m_info.frames == SF_COUNT_MAX)
        return std::nullopt;
    return m_info.frames;
}

void SoundReader::seek(std::uint64_t frame)
{
    m_seekTo = frame;
}

} // namespace safet::dsp
