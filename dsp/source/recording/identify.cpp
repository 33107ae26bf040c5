#include "dsp/source/recording/identify.h"

#include "core/message/saved_text.h"
#include "dsp/source/recording/file_name.h"
#include "dsp/source/recording/portapack.h"
#include "dsp/source/recording/sdriq.h"
#include "dsp/source/recording/sigmf.h"
#include "dsp/source/recording/sound_reader.h"
#include "dsp/source/recording/text.h"
#include "dsp/source/recording/wav.h"
#include "dsp/source/source.h"

#include <filesystem>

namespace safet::dsp {
namespace {

using Path = std::filesystem::path;

/// The file with this extension, in lower or in upper case.
std::optional<std::string> fileBeside(const std::string &base, std::string extension)
{
    std::error_code error;
    if (std::filesystem::exists(base + extension, error))
        return base + extension;
    for (char &c : extension)
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    if (std::filesystem::exists(base + extension, error))
        return base + extension;
    return std::nullopt;
}

std::string metadataText(const std::string &path)
{
    const std::string name = Path(path).filename();
    try {
        ByteStream stream(path);
        const std::uint64_t size = stream.size().value_or(0);
        if (size == 0 || size > largestHeaderBytes)
            throw SourceError(size == 0 ? cause::emptyFile : cause::metadataTooLarge);
        return utf8Of(stream.peek(0, size));
    } catch (const SourceError &error) {
        throw SourceError(cause::inMetadata(name, error.cause));
    }
}

Layout portapackBeside(const std::string &path)
{
    const auto textPath = fileBeside(Path(path).replace_extension(), ".txt");
    try {
        if (textPath)
            return parsePortapack(metadataText(*textPath));
    } catch (const SourceError &error) {
        return {.fault = error.cause};
    }
    return {.fault = cause::noTextBeside};
}

/// Samples outlive their metadata: without it they open with options.
SigmfMetadata sigmfMetadataIn(const std::string &metaPath)
{
    try {
        return parseSigmf(metadataText(metaPath));
    } catch (const SourceError &error) {
        return {{.fault = error.cause}, {}};
    }
}

IdentifiedFile identifySigmf(const std::string &path, const std::string &metaPath)
{
    const SigmfMetadata metadata = lowerCase(path).ends_with(".sigmf-data")
                                     ? sigmfMetadataIn(metaPath)
                                     : parseSigmf(metadataText(metaPath));
    const std::string base = sigmfBase(path);
    std::string dataPath = fileBeside(base, ".sigmf-data").value_or(base + ".sigmf-data");
    if (!metadata.dataset.empty())
        dataPath = Path(metaPath).replace_filename(metadata.dataset);
    try {
        return {metadata.layout, std::make_unique<ByteStream>(dataPath), nullptr};
    } catch (const SourceError &error) {
        throw SourceError(cause::inSamples(Path(dataPath).filename().string(), error.cause));
    }
}

IdentifiedFile identifyByContent(const std::string &path, const std::string &name, bool namedRaw)
{
    IdentifiedFile file{{}, std::make_unique<ByteStream>(path), nullptr};
    const std::string head = file.stream->peek(0, sdriqHeaderBytes);
    if (head.empty())
        throw SourceError(cause::emptyFile);
    if (name.ends_with(".sigmf"))
        throw SourceError(cause::sigmfArchive);
    if (isWav(head))
        file.layout = parseWav(*file.stream);
    else if (name.ends_with(".sdriq"))
        file.layout = parseSdriq(head);

    const bool compressed =
        isWav(head) ? !file.layout.format : !namedRaw && isSoundFile(head, name);
    if (compressed) {
        if (!file.stream->size())
            throw SourceError(cause::compressedPipe);
        auto decoder = std::make_unique<SoundReader>(path == "-" ? "/dev/stdin" : path);
        file.layout = decoder->layout();
        file.decoder = std::move(decoder);
    } else if (name.ends_with(".c16") || name.ends_with(".c8")) {
        file.layout = portapackBeside(path);
    }
    return file;
}

void fillFromName(Layout &layout, const Layout &named, const std::string &name)
{
    const auto fill = [](auto &value, const auto &other) { value = value ? value : other; };
    // A header with a centre is that of IQ, unless the name says otherwise.
    fill(layout.content, named.content);
    if (layout.centerHz)
        fill(layout.content, std::optional(Content::Iq));
    if (!layout.format && named.format)
        layout.content = Content::Iq;
    fill(layout.format, named.format);
    fill(layout.rateHz, named.rateHz);
    fill(layout.centerHz, named.centerHz);
    fill(layout.start, named.start);
    // SDRangel writes local time into a WAV header, and UTC into the name.
    static const Regex sdrangel("t[0-9]{2}_[0-9]{2}_[0-9]{2}_[0-9]{3}\\.wav$");
    if (named.start && sdrangel.find(name))
        layout.start = named.start;
    if (layout.container.empty())
        layout.container = named.container;
}

} // namespace

IdentifiedFile identify(const std::string &path)
{
    const std::string name = plainName(Path(path).filename().string());
    const Layout named = parseFileName(name);
    std::error_code error;
    const bool exists = path == "-" || std::filesystem::exists(path, error);
    const auto metaPath =
        name.ends_with(".sigmf-meta") && exists ? path : fileBeside(sigmfBase(path), ".sigmf-meta");

    const bool sigmf = metaPath && (!exists || sigmfBase(path) != path);
    IdentifiedFile file = sigmf ? identifySigmf(path, *metaPath)
                                : identifyByContent(path, name, named.format.has_value());
    if (!sigmf && name.ends_with(".sigmf-data"))
        file.layout.fault = cause::noMetaBeside;
    fillFromName(file.layout, named, name);
    return file;
}

} // namespace safet::dsp
