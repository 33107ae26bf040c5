// Each bin has the least of its mean powers over the four quarters of the samples.

#include "dsp/channel/steady_spectrum.h"

#include "dsp/channel/fft.h"
#include "dsp/estimates.h"

#include <bit>
#include <numbers>

namespace safet::dsp {
namespace {

constexpr double widestSteadyBinHz = 40;
constexpr int steadyParts = 4;
/// Of the Hann window, in bins.
constexpr double steadyNoiseWidth = 1.5;
constexpr int steadyLineReach = 4;
/// Far below any radio's noise: a radio may give none at all.
constexpr float steadySilence = 1e-16F;

int steadySizeFor(double rateHz)
{
    return static_cast<int>(std::bit_ceil(static_cast<unsigned>(rateHz / widestSteadyBinHz)));
}

} // namespace

SteadySpectrum::SteadySpectrum(std::span<const Sample> samples, const Tuning &tuning)
    : m_binHz(tuning.rateHz / steadySizeFor(tuning.rateHz)),
      m_lowHz(tuning.centerHz.value_or(0) - tuning.rateHz / 2),
      m_power(steadySizeFor(tuning.rateHz), std::numeric_limits<float>::max())
{
    const std::size_t size = m_power.size();
    Fft fft(static_cast<int>(size));
    std::vector<float> window(size); // Its alternating sign puts 0 Hz into the middle bin.
    for (std::size_t i = 0; i < size; ++i)
        window[i] = (i % 2 == 0 ? 1 : -1) * (1 - std::cos(2 * std::numbers::pi * i / size)) / size;

    const std::size_t frames = samples.size() / steadyParts / steadySizeFor(tuning.rateHz);
    std::vector<float> all(size);
    for (int part = 0; part < steadyParts; ++part) {
        std::vector<float> mean(size);
        for (std::size_t frame = 0; frame < frames; ++frame, samples = samples.subspan(size)) {
            std::ranges::transform(samples, window, fft.input().begin(), std::multiplies());
            const std::span<const Sample> bins = fft.run();
            for (std::size_t k = 0; k < size; ++k)
                mean[k] += std::norm(bins[k]) / frames;
        }
        for (std::size_t k = 0; k < size; ++k) {
            m_power[k] = std::min(m_power[k], mean[k]);
            all[k] += mean[k] / steadyParts;
        }
    }
    m_noise = medianOf(all) + steadySilence;
}

double SteadySpectrum::noiseDb() const
{
    return 10 * std::log10(m_noise);
}

std::vector<SteadyLine> SteadySpectrum::linesAbove(double cn0DbHz) const
{
    const double noisePerHz = m_noise / (steadyNoiseWidth * m_binHz);
    const double least = noisePerHz * std::pow(10, cn0DbHz / 10);
    std::vector<SteadyLine> lines;
    for (auto bin = m_power.begin() + steadyLineReach; bin + steadyLineReach < m_power.end();
         ++bin) {
        if (*bin > least
            && std::max_element(bin - steadyLineReach, bin + steadyLineReach + 1) == bin) {
            lines.push_back({m_lowHz + static_cast<double>(bin - m_power.begin()) * m_binHz,
                             10 * std::log10(*bin / noisePerHz)});
        }
    }
    std::ranges::sort(lines, std::greater(), &SteadyLine::cn0DbHz);
    return lines;
}

} // namespace safet::dsp
