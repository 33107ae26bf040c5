#include "dsp/homer/frames/framer.h"

#include "dsp/channel/vectorised.h"

#include <bit>
#include <numbers>

namespace safet::dsp::homer {
namespace {

/// Four seconds: a carrier's first three can be traced back, with the quiet before them.
constexpr int framesKept = 256;
constexpr double channelPassbandHz = 17'000;
/// The most that the downconverter passes of its input's rate, to either side.
constexpr double usableShare = 0.45;
/// A carrier and both its first sidebands.
constexpr double narrowestCoverHz = 3200;
/// A look of less than 12 ms cannot tell a sweep from a steady tone.
constexpr std::size_t shortestFrame = 480;

/// A homer cannot hide in the short gaps between looks, so a part of each counts as watched. Of a
/// long gap next to nothing does.
constexpr double gapShareWatched = 0.7;
constexpr double mostGapWatchedS = 0.25;

/// Below this part of a frame's strongest bin lie only leakage and rounding.
constexpr float frameRange = 1e-8F;

struct Cover
{
    double lowHz;
    double highHz;
};

double channelOffsetHz(const Tuning &tuning, std::optional<double> channelHz)
{
    return channelHz && tuning.centerHz ? *channelHz - *tuning.centerHz : 0;
}

/// From the channel's middle.
Cover coverOf(const Tuning &tuning, std::optional<double> channelHz)
{
    const double inputHz = -channelOffsetHz(tuning, channelHz);
    const double lowHz = std::max(-channelPassbandHz, inputHz - tuning.rateHz / 2);
    const double highHz = std::min(channelPassbandHz, inputHz + tuning.rateHz / 2);
    const double excessHz = std::max(0.0, (highHz - lowHz) / 2 - usableShare * tuning.rateHz);
    return {lowHz + excessHz, highHz - excessHz};
}

/// Hann's, scaled so that a transform's powers are per hertz.
void shapeWindow(std::vector<float> &window, std::size_t length)
{
    window.resize(length);
    const double scale = 1 / std::sqrt(0.375 * length * channelRateHz);
    for (std::size_t i = 0; i < length; ++i)
        window[i] = scale * std::pow(std::sin(std::numbers::pi * i / length), 2);
}

SAFET_VECTORISED void applyWindow(const Sample *samples, std::span<const float> window,
                                  Sample *__restrict windowed)
{
    for (std::size_t i = 0; i < window.size(); ++i)
        windowed[i] = samples[i] * window[i];
}

/// Within 0.005, and in a form that vectorises.
inline float roughLog(float value)
{
    const auto bits = std::bit_cast<std::int32_t>(value);
    const float fraction = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
    const float octaves = static_cast<float>(bits) * 0x1p-23F - 127;
    return (octaves + 0.346F * fraction * (1 - fraction)) * std::numbers::ln2_v<float>;
}

SAFET_VECTORISED void fillSteady(Frame &frame, Bins &lastLog, bool first)
{
    float peak = 1e-22F;
#pragma omp simd reduction(max : peak)
    for (int k = 0; k < frameSize; ++k) {
        frame.steady[k] = std::norm(frame.spectrum[k]);
        peak = peak > frame.steady[k] ? peak : frame.steady[k];
    }
    for (int k = 0; k < frameSize; ++k) {
        const float level = roughLog(frame.steady[k] + peak * frameRange);
        const float before = first ? level : lastLog[k];
        frame.steady[k] = level < before ? level : before;
        lastLog[k] = level;
    }
}

} // namespace

bool Framer::reaches(const Tuning &tuning, std::optional<double> channelHz)
{
    const Cover cover = coverOf(tuning, channelHz);
    return std::min(cover.highHz, watchedHz) - std::max(cover.lowHz, -watchedHz)
        >= narrowestCoverHz;
}

Framer::Framer(std::optional<double> channelHz) : m_channelHz(channelHz), m_frames(framesKept)
{
    shapeWindow(m_window, frameSize);
    m_pending.reserve(frameSize);
}

void Framer::beginStretch(const Tuning &tuning, double startS)
{
    endStretch();
    if (!m_downconverter || tuning != m_tuning)
        tune(tuning);
    m_open = true;
    m_startS = startS;
    m_framesInStretch = 0;
}

void Framer::tune(const Tuning &tuning)
{
    m_tuning = tuning;
    const Cover cover = coverOf(tuning, m_channelHz);
    const double offsetHz = channelOffsetHz(tuning, m_channelHz);
    m_shiftBins = binOfOffset((cover.lowHz + cover.highHz) / 2) - middleBin;
    m_downconverter.emplace(Downconverter::Design{tuning.rateHz, offsetHz + m_shiftBins * binHz,
                                                  channelRateHz, (cover.highHz - cover.lowHz) / 2});
    m_coverage = {binOfOffset(cover.lowHz), binOfOffset(cover.highHz) + 1, {}, tuning.kind};
    if (tuning.kind == SampleKind::Iq && -offsetHz > cover.lowHz && -offsetHz < cover.highHz)
        m_coverage.dcHz = -offsetHz;
}

void Framer::take(std::span<const Sample> input)
{
    collect(m_downconverter->process(input));
}

void Framer::endStretch()
{
    if (!m_open)
        return;
    collect(m_downconverter->flush());
    if (m_framesInStretch == 0 && m_pending.size() >= shortestFrame) {
        if (m_shortWindow.size() != m_pending.size())
            shapeWindow(m_shortWindow, m_pending.size());
        addFrame(m_shortWindow);
    }
    m_pending.clear();
    m_open = false;
}

void Framer::collect(std::span<const Sample> channel)
{
    while (!channel.empty()) {
        const std::size_t count = std::min(channel.size(), frameSize - m_pending.size());
        append(m_pending, channel.first(count));
        channel = channel.subspan(count);
        if (m_pending.size() == frameSize) {
            addFrame(m_window);
            m_pending.erase(m_pending.begin(), m_pending.begin() + frameSize / 2);
        }
    }
}

FrameTime Framer::stampFor(int length) const
{
    FrameTime stamp{m_startS + m_framesInStretch * hopS + length / channelRateHz / 2, 0,
                    m_framesInStretch == 0};
    if (m_frames.empty())
        return stamp;
    const FrameTime &last = m_frames.back().stamp;
    const double gapS = std::max(0.0, stamp.timeS - last.timeS - hopS);
    stamp.watchS = last.watchS + hopS + std::min(gapShareWatched * gapS, mostGapWatchedS);
    return stamp;
}

void Framer::addFrame(std::span<const float> window)
{
    // The frame's middle goes to the transform's time 0.
    const auto length = static_cast<int>(window.size());
    const int half = length / 2;
    const std::span<Sample> input = m_fft.input();
    std::fill(input.begin() + length - half, input.end() - half, Sample());
    applyWindow(m_pending.data(), window.first(half), &input[frameSize - half]);
    applyWindow(&m_pending[half], window.subspan(half), input.data());

    const bool first = m_frames.empty();
    const FrameTime stamp = stampFor(length);
    Frame &frame = m_frames.push();
    frame.stamp = stamp;
    arrange(m_fft.run(), frame);
    fillSteady(frame, m_lastLog, first);
    ++m_framesInStretch;
}

void Framer::arrange(std::span<const Sample> transform, Frame &frame) const
{
    const auto at = [&](int bin) { return transform[bin < 0 ? bin + frameSize : bin]; };
    if (m_coverage.kind == SampleKind::Iq) {
        std::fill_n(frame.spectrum.begin(), m_coverage.firstBin, Sample());
        std::fill(frame.spectrum.begin() + m_coverage.endBin, frame.spectrum.end(), Sample());
        const int zeroBin = middleBin + m_shiftBins;
        std::copy(transform.end() - (zeroBin - m_coverage.firstBin), transform.end(),
                  &frame.spectrum[m_coverage.firstBin]);
        std::copy_n(transform.begin(), m_coverage.endBin - zeroBin, &frame.spectrum[zeroBin]);
        return;
    }
    frame.spectrum.fill({});
    constexpr float scale = std::numbers::sqrt2_v<float> / 2;
    for (int k = 1; middleBin + k < m_coverage.endBin; ++k) {
        frame.spectrum[middleBin + k] = (at(k) + std::conj(at(-k))) * scale;
        frame.spectrum[middleBin - k] = (at(-k) - std::conj(at(k))) * Sample(0, -scale);
    }
}

} // namespace safet::dsp::homer
