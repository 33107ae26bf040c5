// Power is what the mean spectrum holds above the noise, summed over only as much of the channel as
// the signal fills, since each hertz more adds error.

#include "dsp/homer/follow/signal_level.h"

#include <utility>

namespace safet::dsp::homer {
namespace {

constexpr int carrierReach = 3;
/// The frames smear a sweep this far beyond its ends.
constexpr double smearHz = 90;
/// Above this C/N0 a keyed carrier's harmonics are worth their noise. They hold a sixth of it.
constexpr double harmonicsCn0Hz = 3000;
/// AM of the least legal depth has this much more power in its carrier than beside it. At the
/// radio's centre any more is the radio's own spike.
constexpr double mostCarrierRatio = 2.8;
/// Keeps a logarithm finite when noise outweighs the signal: 10 dB-Hz.
constexpr double leastCn0Hz = 10;

constexpr double raisesNoiseDbHz = 43;
constexpr int quietReach = 96;
constexpr int fewestQuietCells = 60;

class Meter
{
public:
    Meter(const ChannelData &channel, Range frames)
        : m_channel(channel),
          m_power(meanPower(channel.frames, frames)),
          m_noise(noiseIn(channel.frames, frames, channel.coverage))
    {}

    double noise() const { return m_noise; }

    /// Without the lines.
    double powerBetween(double lowHz, double highHz) const
    {
        double sum = 0;
        const int end = std::min(binOfOffset(highHz) + 1, m_channel.coverage.endBin);
        for (int k = std::max(binOfOffset(lowHz), m_channel.coverage.firstBin); k < end; ++k) {
            const float gain = m_channel.survey.notch[k];
            sum += gain == 1 ? m_power[k] - m_noise
                             : std::max(0.0, m_power[k] * gain * gain - m_noise);
        }
        return sum * binHz;
    }

    SignalLevel carrierAt(double offsetHz) const
    {
        const int near = binOfOffset(offsetHz);
        const auto peak = static_cast<int>(
            std::max_element(m_power.begin() + near - 1, m_power.begin() + near + 2)
            - m_power.begin());
        double sum = 0;
        for (int k = peak - carrierReach; k <= peak + carrierReach; ++k)
            sum += m_power[k] - m_noise;
        const double shift = powerPeakShift(m_power[peak - 1], m_power[peak], m_power[peak + 1]);
        return levelOf(offsetOfBin(peak + shift), sum * binHz);
    }

    /// The middle of the power between two frequencies, and its sum.
    SignalLevel bandAt(double offsetHz, double widthHz) const
    {
        double sum = 0;
        double moment = 0;
        for (int k = binOfOffset(offsetHz - widthHz / 2); k <= binOfOffset(offsetHz + widthHz / 2);
             ++k) {
            const double power = powerBetween(offsetOfBin(k), offsetOfBin(k));
            sum += power;
            moment += power * (offsetOfBin(k) - offsetHz);
        }
        const double shiftHz = sum > 0 ? std::clamp(moment / sum, -widthHz / 4, widthHz / 4) : 0;
        return levelOf(offsetHz + shiftHz, sum);
    }

    SignalLevel levelOf(double offsetHz, double power) const
    {
        return {offsetHz, std::max(power, leastCn0Hz * m_noise), m_noise};
    }

private:
    const ChannelData &m_channel;
    Bins m_power;
    double m_noise;
};

SignalLevel sidebandLevel(const Meter &meter, double offsetHz, const Sweep &sweep,
                          std::optional<double> dcHz)
{
    SignalLevel level = meter.carrierAt(offsetHz);
    const double nearHz = std::max(sweep.lowHz - smearHz, (carrierReach + 1) * binHz);
    const auto sidebandsTo = [&](double farHz) {
        return meter.powerBetween(offsetHz - farHz, offsetHz - nearHz)
             + meter.powerBetween(offsetHz + nearHz, offsetHz + farHz);
    };
    double sidebands = sidebandsTo(sweep.highHz + smearHz);
    if (dcHz && std::abs(offsetHz - *dcHz) < carrierReach * binHz)
        level.power = std::min(level.power, mostCarrierRatio * sidebands);
    if (level.power + sidebands > harmonicsCn0Hz * meter.noise())
        sidebands = sidebandsTo(3 * sweep.highHz);
    return meter.levelOf(level.offsetHz, level.power + sidebands);
}

SignalLevel levelUnder(const Meter &meter, const Hypothesis &hypothesis, const Sweep &sweep,
                       std::optional<double> dcHz)
{
    const double lowHz = sweep.lowHz - smearHz;
    const double highHz = sweep.highHz + smearHz;
    const double originHz = hypothesis.originHz();
    switch (hypothesis.kind) {
    case Hypothesis::Kind::Sidebands:
        return sidebandLevel(meter, originHz, sweep, dcHz);
    case Hypothesis::Kind::Product:
        return meter.bandAt(originHz, hypothesis.widthHz + 2 * highHz);
    case Hypothesis::Kind::Swept:
        return meter.levelOf(originHz + (lowHz + highHz) / 2,
                             meter.powerBetween(originHz + lowHz, originHz + highHz));
    case Hypothesis::Kind::Left:
        return meter.levelOf(0, meter.powerBetween(lowHz, highHz));
    case Hypothesis::Kind::Right:
        break;
    }
    return meter.levelOf(0, meter.powerBetween(-highHz, -lowHz));
}

/// A strong homer's harmonics raise the whole channel's mean. The true noise shows in the cells
/// near the carrier whose neighbours are quiet, and is approached from above.
double noiseBetweenTones(const ChannelData &channel, Range frames, const SignalLevel &level)
{
    const int middle = binOfOffset(level.offsetHz);
    const int first = std::max(channel.coverage.firstBin, middle - quietReach);
    const int count = std::min(channel.coverage.endBin, middle + quietReach) - first;
    double noise = level.noise;
    for (int round = 0; round < 4; ++round) {
        const auto quiet = static_cast<float>(4 * 1.5 * noise);
        double sum = 0;
        int cells = 0;
        for (std::int64_t n = frames.first; n < frames.end; ++n) {
            std::array<float, 2 * quietReach> power{};
            for (int k = 0; k < count; ++k)
                power[k] = std::norm(channel.frames[n].spectrum[first + k]);
            for (int k = 3; k + 3 < count; ++k) {
                if (power[k - 3] + power[k - 2] + power[k + 2] + power[k + 3] < quiet) {
                    sum += std::min(power[k], quiet);
                    ++cells;
                }
            }
        }
        if (cells < fewestQuietCells || sum == 0)
            break;
        const double before = std::exchange(noise, sum / cells);
        if (before < 1.15 * noise)
            break;
    }
    return noise;
}

} // namespace

HomerReading readingOf(const SignalLevel &level, const ChannelData &channel,
                       std::optional<double> channelHz)
{
    HomerReading reading;
    reading.channelHz = channelHz;
    reading.levelDbfs = 10 * std::log10(level.power);
    if (channel.coverage.kind == SampleKind::Iq) {
        reading.frequencyHz = channelHz.value_or(0) + level.offsetHz;
        reading.cn0DbHz = level.cn0DbHz();
    }
    return reading;
}

SignalLevel carrierLevel(const ChannelData &channel, Range frames, double offsetHz)
{
    return Meter(channel, frames).carrierAt(offsetHz);
}

SignalLevel roughHomerLevel(const ChannelData &channel, Range frames, const Hypothesis &hypothesis,
                            const Sweep &sweep)
{
    return levelUnder(Meter(channel, frames), hypothesis, sweep, channel.coverage.dcHz);
}

SignalLevel homerLevel(const ChannelData &channel, Range frames, const Hypothesis &hypothesis,
                       const Sweep &sweep)
{
    SignalLevel level = roughHomerLevel(channel, frames, hypothesis, sweep);
    if (level.cn0DbHz() > raisesNoiseDbHz)
        level.noise = noiseBetweenTones(channel, frames, level);
    return level;
}

} // namespace safet::dsp::homer
