#include "dsp/simulate/ais.h"

#include "dsp/ais/framing.h"

#include <algorithm>
#include <numbers>

namespace safet::dsp {
namespace {

constexpr int phaseStepsPerBit = 16;
constexpr int rampBits = 8;
constexpr int trailingBits = 3;

} // namespace

AisEmitter::AisEmitter(const AisSignal &signal) : m_signal(signal)
{
    std::vector<float> levels(rampBits);
    float level = signal.inverted ? -1 : 1;
    for (const bool bit : ais::frameOf(signal.payload, signal.trainingStartsWithOne))
        levels.push_back(level *= bit ? 1 : -1);
    levels.resize(levels.size() + trailingBits);

    // A bit's frequency pulse is a rectangle through a Gaussian filter.
    constexpr int reach = 3 * phaseStepsPerBit;
    const double sharpness =
        std::numbers::pi * signal.bandwidthTime * std::sqrt(2 / std::numbers::ln2);
    std::vector<double> pulse;
    for (int step = -reach; step < reach; ++step) {
        const double bits = (step + 0.5) / phaseStepsPerBit;
        pulse.push_back((std::erf(sharpness * (bits + 0.5)) - std::erf(sharpness * (bits - 0.5)))
                        / 2);
    }
    std::vector<double> frequencies(levels.size() * phaseStepsPerBit + pulse.size());
    for (std::size_t bit = 0; bit < levels.size(); ++bit) {
        for (std::size_t step = 0; step < pulse.size(); ++step)
            frequencies[bit * phaseStepsPerBit + step] += levels[bit] * pulse[step];
    }
    double phaseRad = signal.phaseRad;
    for (std::size_t step = 0; step <= levels.size() * phaseStepsPerBit; ++step) {
        m_phasesRad.push_back(phaseRad);
        phaseRad += 2 * std::numbers::pi * signal.deviationHz
                  * frequencies[step + reach - phaseStepsPerBit / 2]
                  / (signal.bitRate * phaseStepsPerBit);
    }
}

void AisEmitter::addTo(std::span<Sample> samples, const AirWindow &window) const
{
    const double stepsPerS = m_signal.bitRate * phaseStepsPerBit;
    const auto last = static_cast<double>(m_phasesRad.size() - 1);
    const auto indexOf = [&](double timeS) {
        return static_cast<std::size_t>(std::clamp<double>(
            std::ceil((timeS - window.startS) * window.rateHz), 0, samples.size()));
    };
    const std::size_t first = indexOf(m_signal.startS);
    const std::size_t end = indexOf(m_signal.startS + last / stepsPerS);
    if (first == end || !window.holds(m_signal.frequencyHz))
        return;
    const std::complex<double> gain =
        Air::amplitudeFor(m_signal.cn0DbHz) * m_signal.fading.gainAt(m_signal.startS);
    for (std::size_t i = first; i < end; ++i) {
        const double ageS = window.startS + i / window.rateHz - m_signal.startS;
        const double place = std::clamp(ageS * stepsPerS, 0.0, last - 1e-6);
        const auto step = static_cast<std::size_t>(place);
        const double ramp = std::min(
            {1.0, place / (rampBits * phaseStepsPerBit), (last - place) / phaseStepsPerBit});
        const double phaseRad = std::lerp(m_phasesRad[step], m_phasesRad[step + 1], place - step);
        samples[i] +=
            Sample(gain
                   * std::polar(ramp, phaseRad
                                          + 2 * std::numbers::pi
                                                * (m_signal.frequencyHz - window.centerHz) * ageS));
    }
}

} // namespace safet::dsp
