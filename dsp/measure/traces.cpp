#include "dsp/measure/traces.h"

#include "dsp/channel/fft.h"

#include <array>
#include <bit>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

/// C/S T.001 section 2.3.4.
constexpr double resolutionHz = 100;
/// A Hann window of this length has that noise bandwidth.
constexpr double spectrumWindowS = 1.5 / resolutionHz;
/// Half-overlapping windows that are averaged before the peak is held: 30 ms, which the 15 ones of
/// the sync outlast, so that their lines show at full height.
constexpr std::size_t windowsAveraged = 3;

/// Per bin, where a steady carrier of amplitude 1 gives 1.
std::vector<float> heldPowers(std::span<const Sample> samples, std::size_t length, Hold hold)
{
    Fft fft(static_cast<int>(std::bit_ceil(3 * length / 2)));
    std::vector<float> window(length);
    for (std::size_t i = 0; i < length; ++i)
        window[i] = (1 - std::cos(2 * std::numbers::pi * (i + 0.5) / length)) / length;

    std::vector<std::array<float, windowsAveraged>> recent(fft.size());
    std::vector<float> peaks(fft.size());
    std::size_t count = 0;
    for (std::size_t at = 0; at + length <= samples.size(); at += length / 2, ++count) {
        for (std::size_t i = 0; i < length; ++i)
            fft.input()[i] = samples[at + i] * window[i];
        const std::span<const Sample> bins = fft.run();
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            recent[bin][count % windowsAveraged] = std::norm(bins[bin]);
            float sum = 0;
            for (const float power : recent[bin])
                sum += power;
            const float mean = peaks[bin] + (std::norm(bins[bin]) - peaks[bin]) / (count + 1);
            peaks[bin] = hold == Hold::Mean ? mean : std::max(peaks[bin], sum / windowsAveraged);
        }
    }
    return peaks;
}

} // namespace

Trace phaseTrace(const Excerpt &excerpt, const PhaseLevels &levels, const Keying &keying)
{
    constexpr std::size_t points = 500;
    Trace trace{-2e-3, 20e-6, {}};
    for (std::size_t i = 0; i <= points; ++i) {
        const double timeS = keying.startS + trace.placeOf(i);
        trace.values.push_back(std::arg(levels.levelled(excerpt.mean(timeS, trace.step), timeS))
                               + levels.middleRad());
    }
    return trace;
}

Trace spectrumTrace(std::span<const Sample> samples, double rateHz,
                    std::pair<double, double> reachHz, double carrierPower, Hold hold)
{
    const auto [lowHz, highHz] = reachHz;
    constexpr double floorShare = 1e-12;
    const std::vector<float> peaks =
        heldPowers(samples, static_cast<std::size_t>(spectrumWindowS * rateHz), hold);
    const auto size = std::ssize(peaks);
    const auto binAt = [&](double hertz) { return std::lround(hertz / rateHz * size); };

    Trace trace{std::ceil(lowHz / resolutionHz) * resolutionHz, resolutionHz, {}};
    for (std::size_t i = 0; trace.placeOf(i) <= highHz; ++i) {
        float power = 0;
        const auto last = binAt(trace.placeOf(i) + resolutionHz / 2);
        for (auto bin = binAt(trace.placeOf(i) - resolutionHz / 2); bin <= last; ++bin)
            power = std::max(power, peaks[(bin + 2 * size) % size]);
        trace.values.push_back(10 * std::log10(std::max(power / carrierPower, floorShare)));
    }
    return trace;
}

double spectrumNoiseDbc(double cn0Hz, Hold hold)
{
    // The highest of some 50,000 averages of three, or of 3,000 averages of 130.
    const double peakOverMeanDb = hold == Hold::Peak ? 8.5 : 1.5;
    return 10 * std::log10(resolutionHz / cn0Hz) + peakOverMeanDb;
}

} // namespace safet::dsp
