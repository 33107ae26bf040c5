// Each slope is taken out of the frame by a chirp, after which the tone is one sharp peak. Powers
// are scored against the frame's own mean, so gain steps and clicks change nothing.

#include "dsp/homer/tones/tone_plane.h"

#include "dsp/channel/vectorised.h"

#include <numbers>

namespace safet::dsp::homer {
namespace {

/// A frame with a tone stronger than this is scaled down to it, so that a cell scores in full only
/// within 3 dB of the strongest. Noise reaches it in about one frame in thirty.
constexpr float clearScore = 2 * fullScore;
/// Noise hardly ever reaches this, and a pure tone scores no more than about twice as much.
constexpr float loudScore = 15;

using Sidebands = std::array<std::array<Sample, toneCount>, slopeCount>;

double timeOfSample(int n, int size)
{
    return (n < size / 2 ? n : n - size) / (size * binHz);
}

SAFET_VECTORISED void multiplyInto(std::span<Sample> product, const Sample *a, const Sample *b)
{
    for (std::size_t n = 0; n < product.size(); ++n)
        product[n] = a[n] * b[n];
}

SAFET_VECTORISED void combine(const Sidebands &upper, const Sidebands &lower, Sample carrier,
                              SlopeScores &power)
{
    for (int s = 0; s < slopeCount; ++s) {
        for (int t = 0; t < toneCount; ++t) {
            power[s][t] = std::norm(upper[s][t]) + std::norm(lower[s][t])
                        + 2 * (upper[s][t] * lower[s][t] * carrier).real();
        }
    }
}

/// The slope that has the highest power, and that power.
SAFET_VECTORISED std::pair<int, float> highestSlope(const SlopeScores &power)
{
    std::pair<int, float> best;
    for (int s = 0; s < slopeCount; ++s) {
        float highest = 0;
#pragma omp simd reduction(max : highest)
        for (int t = 0; t < toneCount; ++t)
            highest = highest > power[s][t] ? highest : power[s][t];
        if (highest > best.second)
            best = {s, highest};
    }
    return best;
}

/// Turns powers into scores, and returns the highest before it is limited.
SAFET_VECTORISED float normalise(SlopeScores &cells, float deviation)
{
    float sum = 0;
    float highest = 0;
    for (const ToneScores &tones : cells) {
#pragma omp simd reduction(+ : sum) reduction(max : highest)
        for (int t = 0; t < toneCount; ++t) {
            sum += tones[t];
            highest = highest > tones[t] ? highest : tones[t];
        }
    }
    const float mean = sum / (slopeCount * toneCount);
    const float unit = std::max(mean * deviation, std::numeric_limits<float>::min());
    const float scale = 1 / std::max(unit, (highest - mean) / clearScore);
    for (ToneScores &tones : cells) {
        for (float &cell : tones) {
            const float score = (cell - mean) * scale;
            cell = score < fullScore ? score : fullScore;
        }
    }
    return (highest - mean) / unit;
}

} // namespace

ChirpBank::ChirpBank()
{
    for (int s = 0; s < slopeCount; ++s) {
        for (int n = 0; n < size; ++n) {
            const double timeS = timeOfSample(n, size);
            m_chirps[s][n] = Sample(std::polar(1.0, -std::numbers::pi * (s - steepestSlope)
                                                        * slopeHzPerS * timeS * timeS));
        }
    }
}

void ChirpBank::score(const Baseband &baseband, bool twoSided, Sample carrier, ToneRow &row)
{
    transform(baseband);
    combine(m_upper, m_lower, carrier, row.scores);
    row.peak = peakOf(row.scores);
    const float deviation = twoSided ? std::sqrt((1 + std::norm(carrier)) / 2) : 1;
    const float highest = normalise(row.scores, deviation);
    row.peak.clear = highest > clearScore;
    row.peak.loud = highest > loudScore;
}

void ChirpBank::transform(const Baseband &baseband)
{
    if (baseband.residualHz != m_shiftHz) {
        m_shiftHz = baseband.residualHz;
        const double stepRad = -2 * std::numbers::pi * m_shiftHz * timeOfSample(1, size);
        const Sample step(std::polar(1.0, stepRad));
        Sample phasor(std::polar(1.0, -stepRad * size / 2));
        for (int n = -size / 2; n < size / 2; ++n, phasor *= step)
            m_shift[n & (size - 1)] = phasor;
    }
    for (int k = -size / 2; k < size / 2; ++k)
        m_toTime.input()[k & (size - 1)] = baseband.at(k);
    Signal signal;
    multiplyInto(signal, m_toTime.run().data(), m_shift.data());
    for (int s = 0; s < slopeCount; ++s) {
        multiplyInto(m_toSpectrum.input(), signal.data(), m_chirps[s].data());
        const std::span<const Sample> spectrum = m_toSpectrum.run();
        std::copy_n(spectrum.begin() + lowestToneBin, toneCount, m_upper[s].begin());
        std::copy_n(spectrum.rbegin() + lowestToneBin - 1, toneCount,
                    m_lower[slopeCount - 1 - s].begin());
    }
}

Peak ChirpBank::peakOf(const SlopeScores &power) const
{
    const auto [slope, highest] = highestSlope(power);
    if (highest == 0)
        return {};
    const auto tone =
        static_cast<int>(std::ranges::find(power[slope], highest) - power[slope].begin());
    double toneShift = 0;
    double slopeShift = 0;
    if (tone > 0 && tone + 1 < toneCount)
        toneShift = powerPeakShift(power[slope][tone - 1], highest, power[slope][tone + 1]);
    if (slope > 0 && slope + 1 < slopeCount)
        slopeShift = powerPeakShift(power[slope - 1][tone], highest, power[slope + 1][tone]);
    const float upper = std::norm(m_upper[slope][tone]);
    const float lower = std::norm(m_lower[slope][tone]);
    return {static_cast<float>(toneHzOf(tone + toneShift)),
            static_cast<float>((slope - steepestSlope + slopeShift) * slopeHzPerS),
            (upper - lower) / (upper + lower)};
}

} // namespace safet::dsp::homer
