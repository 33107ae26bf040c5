#include "dsp/homer/tones/demodulator.h"

#include <numbers>

namespace safet::dsp::homer {
namespace {

/// A delay of this over FM's bandwidth gives the tone the most power: the product's phase then
/// swings by about 1.8 rad, where the first Bessel function peaks.
constexpr double bestDelayCycles = 0.6;

/// Eight frames: short enough for a capsule that rocks in waves.
constexpr float phaseMemory = 0.88F;
constexpr float frequencyMemory = 0.97F;
/// A line stronger than this has no need of its phase, and may be a spur that covers the carrier.
constexpr float strongestFollowedSnr = 12;

} // namespace

const Baseband &Demodulator::run(const Frame &frame, const Hypothesis &hypothesis,
                                 const Survey &survey, Weights weights)
{
    m_baseband = {};
    if (hypothesis.kind == Hypothesis::Kind::Product) {
        multiply(frame, hypothesis, survey.notch);
        return m_baseband;
    }
    const Bins &gains = weights == Weights::Whitened ? survey.whitening : survey.notch;
    const int origin = binOfOffset(hypothesis.originHz());
    m_baseband.residualHz = hypothesis.originHz() - offsetOfBin(origin);
    const auto weighted = [&](int bin) {
        return bin >= 0 && bin < frameSize ? frame.spectrum[bin] * gains[bin] : Sample();
    };
    for (int k = lowestToneBin - 1; k < basebandSize / 2; ++k) {
        m_baseband.at(k) = hypothesis.kind == Hypothesis::Kind::Right
                             ? std::conj(weighted(origin - k))
                             : weighted(origin + k);
        if (hypothesis.twoSided())
            m_baseband.at(-k) = weighted(origin - k);
    }
    return m_baseband;
}

void Demodulator::multiply(const Frame &frame, const Hypothesis &hypothesis, const Bins &notch)
{
    constexpr int mask = productSize - 1;
    const int middle = binOfOffset(hypothesis.offsetHz);
    const double widthHz = std::max(hypothesis.widthHz, 3200.0);
    const int reach = std::min(static_cast<int>(widthHz / 2 / binHz) + 8, productSize / 2 - 1);
    const std::span<Sample> spectrum = m_toTime.input();
    std::ranges::fill(spectrum, Sample());
    for (int k = std::max(0, middle - reach); k <= std::min(frameSize - 1, middle + reach); ++k)
        spectrum[(k - middle) & mask] = frame.spectrum[k] * notch[k];
    const std::span<const Sample> signal = m_toTime.run();

    const auto delay = static_cast<int>(
        std::max(1.0, std::round(bestDelayCycles / widthHz * productSize * binHz)));
    const std::span<Sample> product = m_toSpectrum.input();
    for (int n = 0; n < productSize; ++n)
        product[n] = signal[n] * std::conj(signal[(n - delay) & mask]);
    const std::span<const Sample> tones = m_toSpectrum.run();
    for (int k = lowestToneBin - 1; k < basebandSize / 2; ++k) {
        m_baseband.at(k) = tones[k];
        m_baseband.at(-k) = tones[productSize - k];
    }
}

Sample CarrierPhase::follow(const Frame &frame, double offsetHz, double noise)
{
    static const auto turns = [] {
        std::array<Sample, sumCount> all{};
        for (int i = 0; i < sumCount; ++i)
            all[i] = std::polar(phaseMemory, 2 * std::numbers::pi_v<float> * i / sumCount);
        return all;
    }();
    if (frame.stamp.followsGap) {
        m_sums = {};
        m_noiseGain = 0;
    }
    const double bin = middleBin + offsetHz / binHz;
    const auto below = static_cast<int>(bin);
    const auto share = static_cast<float>(bin - below);
    const Sample carrier = (frame.spectrum[below] * (1 - share) + frame.spectrum[below + 1] * share)
                         / static_cast<float>(std::sqrt(noise));
    for (int i = 0; i < sumCount; ++i) {
        m_sums[i] = m_sums[i] * turns[i] + carrier;
        m_powers[i] = m_powers[i] * frequencyMemory + std::norm(m_sums[i]);
    }
    m_noiseGain = m_noiseGain * phaseMemory * phaseMemory + 1.2F;

    const Sample sum = m_sums[std::ranges::max_element(m_powers) - m_powers.begin()];
    const float snr = std::norm(sum) / m_noiseGain - 1;
    constexpr float fullGain = (1 + phaseMemory) / (1 - phaseMemory) / 1.2F;
    if (snr <= 0 || std::norm(carrier) > 2 * strongestFollowedSnr
        || snr > fullGain * strongestFollowedSnr) {
        return {};
    }
    return std::conj(sum * sum) / std::norm(sum) * std::exp(-1.5F / snr);
}

} // namespace safet::dsp::homer
