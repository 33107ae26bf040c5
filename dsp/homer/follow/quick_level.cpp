#include "dsp/homer/follow/quick_level.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

constexpr double aimKeptS = 60;
/// Frames overlap, and the filters delay them, so these still hold samples of the old gain.
constexpr int framesOfOldGain = 2;

} // namespace

void QuickLevel::aimAt(const Hypothesis &hypothesis, const Sweep &sweep, double heardS)
{
    m_hypothesis = hypothesis;
    m_sweep = sweep;
    m_heardS = heardS;
}

std::optional<HomerLevel> QuickLevel::measure(const ChannelData &channel, double gainDb,
                                              std::optional<double> carrierHz,
                                              std::optional<double> channelHz)
{
    const std::int64_t end = channel.frames.all().end;
    // A shared radio changes its gain between looks, where that spoils nothing.
    const bool newLook = m_nextFrame < end && channel.frames[m_nextFrame].stamp.followsGap;
    if (std::exchange(m_gainDb, gainDb) != gainDb && !newLook)
        m_nextFrame = end + framesOfOldGain;
    const Range frames{m_nextFrame, end};
    if (frames.size() <= 0)
        return std::nullopt;
    m_nextFrame = end;
    const double timeS =
        (channel.frames[frames.first].stamp.timeS + channel.frames.back().stamp.timeS) / 2;
    if (!carrierHz && (!m_heardS || timeS > *m_heardS + aimKeptS))
        return std::nullopt;
    const SignalLevel level = carrierHz
                                ? carrierLevel(channel, frames, *carrierHz - channelHz.value_or(0))
                                : roughHomerLevel(channel, frames, m_hypothesis, m_sweep);
    if (level.noise <= 0)
        return std::nullopt;
    return HomerLevel{timeS, channelHz, 10 * std::log10(level.power) - gainDb, level.cn0DbHz()};
}

} // namespace safet::dsp::homer
