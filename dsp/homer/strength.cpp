// Power is what the mean spectrum holds above the noise, summed over only as much of the channel as
// the signal fills, since each hertz more adds error.

#include "dsp/homer/strength.h"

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
    Meter(const Scene &scene, Run frames)
        : m_scene(scene),
          m_power(meanPower(scene.frames, frames)),
          m_noise(noiseIn(scene.frames, frames, scene.coverage))
    {}

    double noise() const { return m_noise; }

    /// Without the lines.
    double powerBetween(double lowHz, double highHz) const
    {
        double sum = 0;
        const int end = std::min(binOfOffset(highHz) + 1, m_scene.coverage.endBin);
        for (int k = std::max(binOfOffset(lowHz), m_scene.coverage.firstBin); k < end; ++k) {
            const float gain = m_scene.survey.notch[k];
            sum += gain == 1 ? m_power[k] - m_noise
                             : std::max(0.0, m_power[k] * gain * gain - m_noise);
        }
        return sum * binHz;
    }

    Strength carrierAt(double offsetHz) const
    {
        const int near = binOfOffset(offsetHz);
        const auto peak = static_cast<int>(
            std::max_element(m_power.begin() + near - 1, m_power.begin() + near + 2)
            - m_power.begin());
        double sum = 0;
        for (int k = peak - carrierReach; k <= peak + carrierReach; ++k)
            sum += m_power[k] - m_noise;
        const double shift = powerPeakShift(m_power[peak - 1], m_power[peak], m_power[peak + 1]);
        return strengthOf(offsetOfBin(peak + shift), sum * binHz);
    }

    /// The middle of the power between two frequencies, and its sum.
    Strength bandAt(double offsetHz, double widthHz) const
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
        return strengthOf(offsetHz + shiftHz, sum);
    }

    Strength strengthOf(double offsetHz, double power) const
    {
        return {offsetHz, std::max(power, leastCn0Hz * m_noise), m_noise};
    }

private:
    const Scene &m_scene;
    Bins m_power;
    double m_noise;
};

Strength sidebandStrength(const Meter &meter, double offsetHz, const Sweep &sweep,
                          std::optional<double> dcHz)
{
    Strength strength = meter.carrierAt(offsetHz);
    const double nearHz = std::max(sweep.lowHz - smearHz, (carrierReach + 1) * binHz);
    const auto sidebandsTo = [&](double farHz) {
        return meter.powerBetween(offsetHz - farHz, offsetHz - nearHz)
             + meter.powerBetween(offsetHz + nearHz, offsetHz + farHz);
    };
    double sidebands = sidebandsTo(sweep.highHz + smearHz);
    if (dcHz && std::abs(offsetHz - *dcHz) < carrierReach * binHz)
        strength.power = std::min(strength.power, mostCarrierRatio * sidebands);
    if (strength.power + sidebands > harmonicsCn0Hz * meter.noise())
        sidebands = sidebandsTo(3 * sweep.highHz);
    return meter.strengthOf(strength.offsetHz, strength.power + sidebands);
}

Strength strengthUnder(const Meter &meter, const Hypothesis &hypothesis, const Sweep &sweep,
                       std::optional<double> dcHz)
{
    const double lowHz = sweep.lowHz - smearHz;
    const double highHz = sweep.highHz + smearHz;
    const double originHz = hypothesis.originHz();
    switch (hypothesis.kind) {
    case Hypothesis::Kind::Sidebands:
        return sidebandStrength(meter, originHz, sweep, dcHz);
    case Hypothesis::Kind::Product:
        return meter.bandAt(originHz, hypothesis.widthHz + 2 * highHz);
    case Hypothesis::Kind::Swept:
        return meter.strengthOf(originHz + (lowHz + highHz) / 2,
                                meter.powerBetween(originHz + lowHz, originHz + highHz));
    case Hypothesis::Kind::Left:
        return meter.strengthOf(0, meter.powerBetween(lowHz, highHz));
    case Hypothesis::Kind::Right:
        break;
    }
    return meter.strengthOf(0, meter.powerBetween(-highHz, -lowHz));
}

/// A strong homer's harmonics raise the whole channel's mean. The true noise shows in the cells
/// near the carrier whose neighbours are quiet, and is approached from above.
double noiseBetweenTones(const Scene &scene, Run frames, const Strength &strength)
{
    const int middle = binOfOffset(strength.offsetHz);
    const int first = std::max(scene.coverage.firstBin, middle - quietReach);
    const int count = std::min(scene.coverage.endBin, middle + quietReach) - first;
    double noise = strength.noise;
    for (int round = 0; round < 4; ++round) {
        const auto quiet = static_cast<float>(4 * 1.5 * noise);
        double sum = 0;
        int cells = 0;
        for (std::int64_t n = frames.first; n < frames.end; ++n) {
            std::array<float, 2 * quietReach> power{};
            for (int k = 0; k < count; ++k)
                power[k] = std::norm(scene.frames[n].spectrum[first + k]);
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

Strength carrierStrength(const Scene &scene, Run frames, double offsetHz)
{
    return Meter(scene, frames).carrierAt(offsetHz);
}

Strength homerStrength(const Scene &scene, Run frames, const Hypothesis &hypothesis,
                       const Sweep &sweep)
{
    Strength strength = strengthUnder(Meter(scene, frames), hypothesis, sweep, scene.coverage.dcHz);
    if (strength.cn0DbHz() > raisesNoiseDbHz)
        strength.noise = noiseBetweenTones(scene, frames, strength);
    return strength;
}

} // namespace safet::dsp::homer
