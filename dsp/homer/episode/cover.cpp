#include "dsp/homer/episode/cover.h"

namespace safet::dsp::homer {
namespace {

/// For each measurement, of which there are four or five a second: half a decibel a second.
constexpr double mostRise = 1.025;

/// Against anything that is no steady noise, a homer needs this much to be heard for sure.
constexpr double sureOverCoverHz = 10'000;

/// Less is what chance makes of the noise in one frame, or what the homer was heard over.
constexpr double leastCoverRatio = 2;

/// A click now and then hides nothing.
constexpr double coverSpanS = 0.5;
constexpr double leastCoveredShare = 0.35;
constexpr int fewestCoveredFrames = 3;

/// The frames that overlap its last moment still hold the homer.
constexpr double ownTailS = 4 * hopS;

} // namespace

void CoverMeter::noteHeard(const SignalLevel &level, double widthHz, double gainDb)
{
    const double gain = std::pow(10, gainDb / 10);
    const bool same = m_power > 0 && std::abs(level.offsetHz - m_offsetHz) < widthHz;
    m_power = std::min(level.power / gain, same ? mostRise * m_power : level.power / gain);
    m_noise = std::min(level.noise / gain, same ? mostRise * m_noise : level.noise / gain);
    m_offsetHz = level.offsetHz;
    m_widthHz = widthHz;
}

std::optional<Cover> CoverMeter::coverOf(const ChannelData &channel, double heardS,
                                         double gainDb) const
{
    // A receiver's sound grows loud by itself when the signal goes.
    if (channel.coverage.kind != SampleKind::Iq)
        return std::nullopt;
    const double covering =
        std::pow(10, gainDb / 10) * std::max(leastCoverRatio * m_noise, m_power / sureOverCoverHz);
    const int first = std::max(channel.coverage.firstBin, binOfOffset(m_offsetHz - m_widthHz / 2));
    const int end = std::min(channel.coverage.endBin, binOfOffset(m_offsetHz + m_widthHz / 2));
    const Range lately = channel.frames.watched(coverSpanS);
    int covered = 0;
    double coverPower = 0;
    for (std::int64_t n = lately.first; n < lately.end; ++n) {
        const Frame &frame = channel.frames[n];
        if (frame.stamp.timeS < heardS + ownTailS)
            continue;
        // A steady line is notched out, and hides nothing.
        float sum = 0;
        for (int k = first; k < end; ++k)
            sum += std::norm(frame.spectrum[k] * channel.survey.notch[k]);
        if (sum > covering * (end - first)) {
            ++covered;
            coverPower += sum / static_cast<double>(end - first);
        }
    }
    if (covered < std::max<double>(fewestCoveredFrames, leastCoveredShare * lately.size()))
        return std::nullopt;
    return channel.survey.noise > coverPower / covered / 4 ? Cover::Noise : Cover::Signal;
}

} // namespace safet::dsp::homer
