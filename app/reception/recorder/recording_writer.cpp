#include "app/reception/recorder/recording_writer.h"

#include <algorithm>
#include <cmath>

namespace safet::app {
namespace {

/// Kept before and after a burst: with a long first-generation one that makes a second.
constexpr double burstMarginS = 0.24;
/// A burst is reported within a second of its end.
constexpr double recentS = 5;
/// What a SigMF description takes at most, and each stretch in it.
constexpr std::uint64_t metadataBytes = 4096;
constexpr std::uint64_t captureBytes = 200;

double keptUntilS(const BurstEvent &burst)
{
    return burst.offsetS + (burst.message.generation == 1 ? 0.52 : 1) + burstMarginS;
}

/// As 20250604T153000Z, or as 90s where the time of day is unknown.
std::string fileStamp(const std::optional<dsp::UtcTime> &start, double timeS)
{
    if (!start)
        return std::to_string(std::lround(timeS)) + "s";
    std::string text = dsp::isoText(dsp::after(*start, timeS));
    std::erase_if(text, [](char c) { return c == '-' || c == ':'; });
    return text.substr(0, text.find('.')) + "Z";
}

} // namespace

RecordingWriter::RecordingWriter(const dsp::ReceiverSettings &receiver)
    : m_receiver(receiver),
      m_burstCutter(Band::Burst, receiver, [this](const auto &block) { remember(block); })
{}

RecorderStatus RecordingWriter::status() const
{
    RecorderStatus status = m_status;
    status.usedBytes = m_folder.usedBytes();
    return status;
}

void RecordingWriter::setSettings(const RecorderSettings &settings)
{
    m_settings = settings;
    m_folder = RecordingFolder(settings.folder, settings.quotaBytes);
    if (!settings.keepBursts) {
        writeBurstsUntil(HUGE_VAL);
        m_recent.clear();
    }
}

void RecordingWriter::record(std::optional<Band> band)
{
    if (m_recordingCutter)
        m_recordingCutter->flush();
    try {
        if (m_recording)
            m_recording->close();
    } catch (const std::runtime_error &error) {
        stopRecording(causeOf(error));
    }
    m_recording.reset();
    m_recordingCutter.reset();
    m_status.recording = band;
    if (!band)
        return;
    m_status.recordedS = 0;
    m_status.warning = {};
    m_recordingCutter = std::make_unique<dsp::BandCutter>(
        *band, m_receiver, [this](const auto &block) { addToRecording(block); });
}

void RecordingWriter::process(const dsp::SampleBlock &block)
{
    if (block.tuning.kind != dsp::SampleKind::Iq) {
        if (m_status.recording)
            stopRecording(cause::audioInput);
        return;
    }
    if (m_status.recording)
        m_recordingCutter->process(block);
    if (m_settings.keepBursts)
        m_burstCutter.process(block);
}

void RecordingWriter::keep(const BurstEvent &burst)
{
    m_waitingBursts.push_back(burst);
    if (!m_recent.empty())
        writeBurstsUntil(m_recent.back().block.endS());
}

void RecordingWriter::finish()
{
    record(std::nullopt);
    m_burstCutter.flush();
    writeBurstsUntil(HUGE_VAL);
    m_recent.clear();
}

std::unique_ptr<dsp::SigmfWriter> RecordingWriter::open(const std::string &name,
                                                        const std::string &description,
                                                        const dsp::SampleBlock &first,
                                                        std::uint64_t dataBytes)
{
    const std::string base = m_folder.newBase(name);
    m_folder.claim(metadataBytes + dataBytes);
    return std::make_unique<dsp::SigmfWriter>(base,
                                              dsp::SigmfHeader{.rateHz = first.tuning.rateHz,
                                                               .description = description,
                                                               .inputStart = m_settings.inputStart,
                                                               .simulated = m_settings.simulated});
}

void RecordingWriter::addToRecording(const dsp::SampleBlock &block)
{
    if (!m_status.recording)
        return;
    const std::string band(infoOf(*m_status.recording).fileName);
    try {
        if (m_recording && !m_recording->takes(block)) {
            m_recording->close();
            m_recording.reset();
        }
        if (!m_recording) {
            m_recording = open(band + "_" + fileStamp(m_settings.inputStart, block.startS()),
                               "The " + band + " band", block, 0);
            m_status.file = m_recording->metaPath();
        }
        m_folder.claim(block.samples.size_bytes() + (block.startsStretch() ? captureBytes : 0));
        m_recording->write(block);
        m_status.recordedS += block.endS() - block.startS();
    } catch (const std::runtime_error &error) {
        stopRecording(causeOf(error));
    }
}

void RecordingWriter::stopRecording(const Cause &why)
{
    m_recording.reset();
    m_status.recording.reset();
    m_status.warning = cause::recordingStopped(why);
}

void RecordingWriter::remember(const dsp::SampleBlock &block)
{
    Piece &piece =
        m_recent.emplace_back(Piece{{block.samples.begin(), block.samples.end()}, block});
    piece.block.samples = piece.copy;
    writeBurstsUntil(block.endS());
    while (m_recent.front().block.endS() < block.endS() - recentS)
        m_recent.pop_front();
}

void RecordingWriter::writeBurstsUntil(double timeS)
{
    while (!m_waitingBursts.empty() && keptUntilS(m_waitingBursts.front()) <= timeS) {
        try {
            writeBurst(m_waitingBursts.front());
        } catch (const std::runtime_error &error) {
            m_status.warning = cause::burstNotKept(causeOf(error));
        }
        m_waitingBursts.pop_front();
    }
}

void RecordingWriter::writeBurst(const BurstEvent &burst)
{
    std::vector<dsp::SampleBlock> blocks;
    std::uint64_t bytes = 0;
    for (const Piece &piece : m_recent) {
        dsp::SampleBlock block = piece.block;
        const auto indexOf = [&](double timeS) {
            const double index = std::round((timeS - block.startS()) * block.tuning.rateHz);
            return static_cast<std::size_t>(std::clamp<double>(index, 0, block.samples.size()));
        };
        const std::size_t first = indexOf(burst.offsetS - burstMarginS);
        block.samples = block.samples.subspan(first, indexOf(keptUntilS(burst)) - first);
        block.firstIndex += static_cast<std::int64_t>(first);
        if (block.samples.empty() || (!blocks.empty() && block.tuning != blocks[0].tuning))
            continue;
        blocks.push_back(block);
        bytes += block.samples.size_bytes();
    }
    if (blocks.empty())
        return;

    const std::string name = std::string(RecordingFolder::burstPrefix)
                           + fileStamp(m_settings.inputStart, burst.offsetS) + "_"
                           + burst.message.hexId;
    const auto file = open(name, "Burst " + burst.message.hex, blocks[0], bytes);
    for (const dsp::SampleBlock &block : blocks)
        file->write(block);
    file->close();
    ++m_status.burstsKept;
}

} // namespace safet::app
