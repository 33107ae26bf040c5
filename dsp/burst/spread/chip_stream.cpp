// Overlapping frames of 13 ms are taken to the frequency domain. There a bin that stands above the
// rest (a spur, a first-generation burst) is cut down, the chip filter is applied, and the frame is
// scaled to unit power, which also tames impulses. The bins keep their phases, so a burst that is
// strong enough to be cut down itself still despreads.

#include "dsp/burst/spread/chip_stream.h"

#include "dsp/burst/spread/spreading.h"
#include "dsp/channel/vectorised.h"
#include "dsp/estimates.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace safet::dsp::spread {
namespace {

/// Over the median density. Noise passes it in 1 bin of 50, which costs nothing measurable.
constexpr float binCeiling = 4;
constexpr int binsPerGroup = 16;
/// Over the median group. The top of a burst's own spectrum is twice its median.
constexpr float groupCeiling = 3;
/// The bursts of one search, and the quiet on either side by which their level is measured.
constexpr std::size_t keptHops = 240;
static_assert(NoiseWatch::hopsPerBurst * ChipStream::hopSize == burstSamples);

/// Between the spectra of the two chip shapes; a wider one makes the search no better.
double chipResponse(double frequencyHz)
{
    return std::cos(std::numbers::pi * frequencyHz / sampleRateHz);
}

double halfSineSpectrum(double frequencyHz)
{
    const double cycles = frequencyHz / chipRateHz;
    const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(x) / x; };
    return (sinc(std::numbers::pi * (cycles - 0.5)) + sinc(std::numbers::pi * (cycles + 0.5)))
         / std::numbers::sqrt2;
}

SAFET_VECTORISED float limitAndWeigh(std::span<const Sample> spectrum, const float *powers,
                                     float ceiling, const float *response, Sample *shaped)
{
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        const float power = powers[bin];
        const float gain = response[bin] / std::sqrt(power > ceiling ? power : ceiling);
        shaped[bin] = spectrum[bin] * gain;
        total += power * gain * gain;
    }
    return total;
}

} // namespace

ChipStream::ChipStream() : m_forward(frameSize), m_inverse(frameSize, Fft::Direction::Inverse)
{
    for (int i = 0; i < frameSize; ++i) {
        m_window[i] = std::sin(std::numbers::pi * (i + 0.5) / frameSize);
        m_response[i] = chipResponse(std::remainder(i * sampleRateHz / frameSize, sampleRateHz));
    }
    restart();
}

void ChipStream::restart()
{
    m_input.fill({});
    m_overlap.fill({});
    m_taken = 0;
    m_output.restart(keptHops * hopSize, -hopSize);
    m_levels.clear();
    m_watch = {};
}

SAFET_VECTORISED ChipStream::Level ChipStream::shapeSpectrum(std::span<const Sample> spectrum)
{
    std::array<float, frameSize> powers;
    for (int bin = 0; bin < frameSize; ++bin) {
        const Sample &value = spectrum[bin];
        powers[bin] = value.real() * value.real() + value.imag() * value.imag();
    }
    std::array<float, frameSize / binsPerGroup> groups;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const float *first = &powers[group * binsPerGroup];
        groups[group] = std::reduce(first, first + binsPerGroup);
    }
    const std::span<Sample> shaped = m_inverse.input();
    if (!std::isnormal(std::reduce(groups.begin(), groups.end()))) {
        std::ranges::fill(shaped, Sample());
        return {};
    }
    const float usual = medianOf(groups);
    const float median = std::max(usual / binsPerGroup, std::numeric_limits<float>::min());

    const float kept =
        limitAndWeigh(spectrum, powers.data(), binCeiling * median, m_response.data(), &shaped[0]);
    // The window passes half of the power.
    const float scale = std::sqrt(0.5F / kept);
    for (Sample &bin : shaped)
        bin *= scale;
    float broad = 0;
    for (const float group : groups)
        broad += std::min(group, groupCeiling * usual);
    return {broad / (frameSize * hopSize), median / hopSize, kept * binCeiling * median};
}

SAFET_VECTORISED void ChipStream::filterFrame()
{
    std::ranges::transform(m_input, m_window, m_forward.input().begin(), std::multiplies());
    std::copy_n(m_input.begin() + hopSize, hopSize, m_input.begin());
    m_levels.push_back(shapeSpectrum(m_forward.run()));
    m_watch.add(m_levels.back().filtered);
    if (m_levels.size() > keptHops)
        m_levels.pop_front();

    const std::span<const Sample> frame = m_inverse.run();
    for (int i = 0; i < hopSize; ++i)
        m_overlap[i] += frame[i] * m_window[i];
    m_output.append(m_overlap);
    for (int i = 0; i < hopSize; ++i)
        m_overlap[i] = frame[hopSize + i] * m_window[hopSize + i];
}

std::size_t ChipStream::take(std::span<const Sample> samples)
{
    const std::size_t filled = m_taken % hopSize;
    const std::size_t count = std::min(samples.size(), hopSize - filled);
    std::copy_n(samples.begin(), count, m_input.begin() + hopSize + filled);
    m_taken += static_cast<std::int64_t>(count);
    if (filled + count == hopSize)
        filterFrame();
    return count;
}

void ChipStream::flush()
{
    static constexpr std::array<Sample, hopSize> silence{};
    take(silence);
    take(silence);
}

std::vector<ChipStream::Level> ChipStream::levels(std::int64_t first, std::int64_t last) const
{
    std::vector<Level> within;
    for (std::size_t hop = 0; hop < m_levels.size(); ++hop) {
        const std::int64_t start = m_output.begin() + static_cast<std::int64_t>(hop) * hopSize;
        if (start >= first && start + frameSize <= last)
            within.push_back(m_levels[hop]);
    }
    return within;
}

double ChipStream::efficiencyAt(double offsetHz)
{
    constexpr int steps = 64;
    double signal = 0;
    double noise = 0;
    for (int step = 0; step < steps; ++step) {
        const double frequencyHz = ((step + 0.5) / steps - 0.5) * sampleRateHz;
        const double response = chipResponse(frequencyHz);
        signal += response * halfSineSpectrum(frequencyHz - offsetHz);
        noise += response * response;
    }
    return signal * signal / noise * (sampleRateHz / chipRateHz / steps);
}

} // namespace safet::dsp::spread
