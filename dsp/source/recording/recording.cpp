// Settles how a file is read: by the options, then by what the file and its name say, and for two
// channels of sound by looking at them.

#include "dsp/source/recording/recording.h"

#include "dsp/source/recording/file_recording.h"
#include "dsp/source/recording/identify.h"
#include "dsp/source/recording/pcm_reader.h"
#include "dsp/source/recording/stereo_classifier.h"
#include "dsp/source/recording/text.h"

#include <numeric>

namespace safet::dsp {
namespace {

/// Three minutes of a sound card, and five seconds where they must be waited for.
constexpr std::uint64_t judgedFrames = 1 << 23;
constexpr std::uint64_t judgedPipeFrames = 1 << 18;
constexpr double highestSoundRateHz = 384e3;
constexpr double highestUsualSoundRateHz = 96e3;
constexpr double highestCenterHz = 1e11;

/// rtl_sdr's bytes lie around 127.5, where those of every other format lie 64 away on average, or
/// further.
bool looksLikeRtlSdr(ByteStream &stream)
{
    const std::string head = stream.peek(0, 4096);
    const double distance =
        std::accumulate(head.begin(), head.end(), 0.0, [](double sum, unsigned char byte) {
            return sum + std::abs(byte - 127.5);
        });
    return distance < 48.0 * static_cast<double>(head.size());
}

void applyFormat(const std::string &name, IdentifiedFile &file)
{
    Layout &layout = file.layout;
    layout.content = name == "audio" ? Content::Audio : Content::Iq;
    if (name == "audio") {
        // Without a header, it is what rtl_fm writes.
        if (!layout.format || layout.container.empty())
            layout.format = SampleFormat{SampleFormat::Type::Signed, 2, 1};
    } else if (!formatNamed(name)) {
        throw SourceError(cause::noSuchFormat(name));
    } else if (!file.decoder) {
        layout.format = formatNamed(name);
    }
}

void applyOptions(const FileOptions &options, IdentifiedFile &file)
{
    Layout &layout = file.layout;
    if (options.format)
        applyFormat(*options.format, file);
    if (options.rateHz)
        layout.rateHz = options.rateHz;
    // Programs write 0 for a centre that they do not know.
    const auto settle = [&](std::optional<double> &centerHz) {
        if (options.centerHz)
            centerHz = options.centerHz;
        if (centerHz <= 0.0 || centerHz > highestCenterHz)
            centerHz.reset();
    };
    settle(layout.centerHz);
    for (Capture &capture : layout.captures)
        settle(capture.centerHz);
}

MissingOption missingOption(const std::string &name, const Layout &layout, bool format)
{
    const bool rate = !layout.rateHz;
    Cause why = format ? cause::unknownFormat : cause::unknownRate;
    if (!layout.fault.empty())
        why = layout.fault;
    Cause wanted =
        format ? Cause(layout.format ? cause::audioOption : cause::formatOption) : "--rate HZ";
    if (format && rate)
        wanted = cause::withRateOption(wanted);
    return {cause::within(name, cause::giveOption(why, wanted)), format, rate};
}

/// `fill` gives the next samples, and how many: fewer only at the end.
template <class Fill>
std::optional<Content> classifyStereo(double rateHz, std::uint64_t frames, const Fill &fill)
{
    StereoClassifier judge(rateHz);
    std::vector<Sample> buffer(std::min<std::size_t>(judge.windowSize(), judgedPipeFrames));
    for (std::uint64_t frame = 0; frame < frames && !judge.isSure(); frame += buffer.size()) {
        const std::span<Sample> window = std::span(buffer).first(fill(frame, std::span(buffer)));
        repair(window);
        judge.add(window);
        if (window.size() < buffer.size())
            break;
    }
    return judge.verdict();
}

std::optional<Content> classifyStereo(IdentifiedFile &file, const SampleFormat &format,
                                      double rateHz)
{
    if (file.decoder) {
        const auto verdict =
            classifyStereo(rateHz, judgedFrames, [&](auto, std::span<Sample> window) {
                try {
                    return file.decoder->read(window).value_or(0);
                } catch (const SourceError &) {
                    return std::size_t{0}; // It is reported when the reading comes to it.
                }
            });
        file.decoder->seek(0);
        return verdict;
    }
    const std::size_t frameBytes = format.frameBytes();
    const std::uint64_t frames = std::min(file.stream->size() ? judgedFrames : judgedPipeFrames,
                                          file.layout.dataBytes.value_or(UINT64_MAX) / frameBytes);
    return classifyStereo(rateHz, frames, [&](std::uint64_t frame, std::span<Sample> window) {
        const std::string bytes =
            file.stream->peek(file.layout.dataOffset + frame * frameBytes,
                              std::min<std::uint64_t>(window.size(), frames - frame) * frameBytes);
        decodeSamples(bytes.data(), format, window.first(bytes.size() / frameBytes));
        return bytes.size() / frameBytes;
    });
}

SampleKind kindOf(IdentifiedFile &file, const SampleFormat &format, double rateHz,
                  std::vector<Cause> &warnings)
{
    if (format.channels == 1)
        return SampleKind::MonoAudio;
    auto content = file.layout.content;
    if (!content)
        content = rateHz > highestSoundRateHz ? Content::Iq : classifyStereo(file, format, rateHz);
    if (!content && rateHz <= highestUsualSoundRateHz)
        warnings.emplace_back(cause::takenForIq);
    return content == Content::Audio ? SampleKind::StereoAudio : SampleKind::Iq;
}

std::unique_ptr<Recording> openNamed(const std::string &path, const std::string &name,
                                     const FileOptions &options)
{
    IdentifiedFile file = identify(path);
    Layout &layout = file.layout;
    std::vector<Cause> warnings;
    applyOptions(options, file);
    if (path == "-" && !layout.format && layout.rateHz && looksLikeRtlSdr(*file.stream)) {
        applyFormat("cu8", file);
        warnings.emplace_back(cause::takenForCu8);
    }
    const bool realSigmf = layout.container == "SigMF" && layout.format
                        && layout.format->channels == 1 && layout.content == Content::Iq;
    if (!layout.format || !layout.rateHz || realSigmf)
        throw missingOption(name, layout, !layout.format || realSigmf);
    if (!layout.fault.empty() && !options.rateHz && !options.format)
        warnings.push_back(layout.fault);

    const SampleFormat format = *layout.format;
    const double rateHz = *layout.rateHz;
    if (!(rateHz >= lowestRateHz && rateHz <= highestRateHz)) {
        throw SourceError(cause::rateOutOfLimits(numberText(rateHz), numberText(lowestRateHz),
                                                 numberText(highestRateHz)));
    }
    const SampleKind kind = kindOf(file, format, rateHz, warnings);
    const bool iq = kind == SampleKind::Iq;
    if (!iq)
        layout.captures.resize(std::min<std::size_t>(layout.captures.size(), 1));
    const std::string content = !iq ? "audio" : file.decoder ? "IQ" : format.name();
    const RecordingInfo info{(layout.container.empty() ? "raw" : layout.container) + ", " + content,
                             {rateHz, iq ? layout.centerHz : std::nullopt, kind},
                             layout.start,
                             layout.simulated};

    std::unique_ptr<FrameReader> reader = std::move(file.decoder);
    if (!reader)
        reader = std::make_unique<PcmReader>(std::move(file.stream), format, layout);
    if (reader->frames() == 0U)
        throw SourceError(cause::noSamplesInFile);
    return std::make_unique<FileRecording>(name, std::move(reader), info, layout.captures,
                                           std::move(warnings));
}

} // namespace

const std::vector<std::string> &formatNames()
{
    static const std::vector<std::string> names{"cu8", "cs8", "cs16", "cf32", "audio"};
    return names;
}

std::unique_ptr<Recording> openRecording(const std::string &path, const FileOptions &options)
{
    const std::string name = path == "-" ? "standard input" : path;
    try {
        return openNamed(path, name, options);
    } catch (const MissingOption &) {
        throw;
    } catch (const SourceError &error) {
        throw SourceError(cause::within(name, error.cause));
    }
}

} // namespace safet::dsp
