#include "dsp/source/recording/file_recording.h"

#include <algorithm>

namespace safet::dsp {
namespace {

/// Short enough for a smooth replay, and for the processor's cache.
constexpr double fileBlockS = 0.02;
constexpr double largestFileBlock = 16384;
/// Times in metadata come from the computer's clock, which jitters against the samples.
constexpr double shortestTimedGapS = 0.05;
/// Beyond this, a clock has been set in between.
constexpr double longestGapS = 366 * 86400;

} // namespace

FileRecording::FileRecording(std::string name, std::unique_ptr<FrameReader> reader,
                             RecordingInfo info, const std::vector<Capture> &captures,
                             std::vector<Cause> warnings)
    : m_name(std::move(name)),
      m_reader(std::move(reader)),
      m_info(std::move(info)),
      m_warnings(std::move(warnings)),
      m_stretches{{0, 0, m_info.tuning.centerHz}},
      m_samples(
          static_cast<std::size_t>(std::min(m_info.tuning.rateHz * fileBlockS, largestFileBlock)))
{
    const std::uint64_t frames = m_reader->frames().value_or(UINT64_MAX);
    for (std::size_t i = 0; i < captures.size() && captures[i].firstFrame < frames; ++i) {
        if (i > 0)
            addCapture(captures[i], captures[i - 1]);
        else if (const auto time = captures[0].time)
            m_info.start = after(*time, -timeOf(captures[0].firstFrame, m_stretches[0]));
    }
    if (!captures.empty() && captures.back().firstFrame > frames)
        m_warnings.emplace_back(cause::capturesBeyondEnd);
}

void FileRecording::addCapture(const Capture &capture, const Capture &before)
{
    const Stretch last = m_stretches.back();
    const double unbrokenS = timeOf(capture.firstFrame, last);
    const auto lostFrames = [](const Capture &counted) {
        return static_cast<double>(counted.streamIndex.value_or(counted.firstFrame))
             - static_cast<double>(counted.firstFrame);
    };
    double gapS = 0;
    if (capture.streamIndex) {
        gapS = (lostFrames(capture) - lostFrames(before)) / m_info.tuning.rateHz;
    } else if (capture.time && m_info.start) {
        gapS = std::chrono::duration<double>(*capture.time - *m_info.start).count() - unbrokenS;
        gapS = gapS < shortestTimedGapS ? 0 : gapS;
    }
    gapS = gapS > longestGapS ? 0 : std::max(0.0, gapS);
    const auto centerHz = capture.centerHz ? capture.centerHz : last.centerHz;
    if (gapS > 0 || centerHz != last.centerHz)
        m_stretches.push_back({capture.firstFrame, unbrokenS + gapS, centerHz});
}

double FileRecording::timeOf(std::uint64_t frame, const Stretch &stretch) const
{
    return stretch.startS + static_cast<double>(frame - stretch.firstFrame) / m_info.tuning.rateHz;
}

std::optional<SampleBlock> FileRecording::read()
{
    try {
        return readBlock();
    } catch (const SourceError &error) {
        throw SourceError(cause::within(m_name, error.cause));
    }
}

std::optional<SampleBlock> FileRecording::readBlock()
{
    const auto stretchEnd = [this] {
        return m_stretch + 1 < m_stretches.size() ? m_stretches[m_stretch + 1].firstFrame
                                                  : UINT64_MAX;
    };
    for (; m_frame >= stretchEnd(); ++m_stretch)
        m_originFrame = m_frame;
    const auto count = m_reader->read(std::span(m_samples).first(
        std::min<std::uint64_t>(m_samples.size(), stretchEnd() - m_frame)));
    if (!count) {
        if (m_framesRepaired > m_framesRead / 2)
            throw SourceError(cause::mostlyNotNumbers);
        return std::nullopt;
    }
    const std::span<Sample> samples = std::span(m_samples).first(*count);
    m_framesRepaired += repair(samples);
    m_framesRead += *count;

    const Stretch &stretch = m_stretches[m_stretch];
    SampleBlock block{samples, m_info.tuning, timeOf(m_originFrame, stretch),
                      static_cast<std::int64_t>(m_frame - m_originFrame)};
    block.tuning.centerHz = stretch.centerHz;
    m_frame += *count;
    return block;
}

std::optional<double> FileRecording::lengthS() const
{
    const auto frames = m_reader->frames();
    if (!frames)
        return std::nullopt;
    return timeOf(*frames, m_stretches.back());
}

void FileRecording::seek(double timeS)
{
    const auto frames = m_reader->frames();
    if (!frames)
        return;
    timeS = std::max(0.0, timeS);
    const auto next = std::ranges::upper_bound(m_stretches, timeS, {}, &Stretch::startS);
    const Stretch &stretch = *std::prev(next);
    const std::uint64_t end = next == m_stretches.end() ? *frames : next->firstFrame;
    m_stretch = next - m_stretches.begin() - 1;
    m_frame = m_originFrame =
        stretch.firstFrame
        + static_cast<std::uint64_t>(std::min<double>(
            std::round((timeS - stretch.startS) * m_info.tuning.rateHz), end - stretch.firstFrame));
    m_reader->seek(m_frame);
}

std::vector<Cause> FileRecording::warnings() const
{
    std::vector<Cause> warnings = m_warnings;
    if (m_framesRepaired > 0)
        warnings.push_back(cause::someNotNumbers(m_framesRepaired));
    if (m_reader->lastSampleCut())
        warnings.emplace_back(cause::lastSampleCut);
    for (Cause &warning : warnings)
        warning = cause::within(m_name, warning);
    return warnings;
}

} // namespace safet::dsp
