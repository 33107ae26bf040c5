#include "dsp/homer/episode/input_meter.h"

#include <numeric>

namespace safet::dsp::homer {
namespace {

constexpr int meterStride = 61;
/// Fewer samples, at the end of a stretch, wait for the next slice.
constexpr int fewestMetered = 8;
/// It fades 2 dB a second.
constexpr double inputPowerKept = 0.978;

constexpr float clippedValue = 0.98F;
/// An impulse is no overload.
constexpr double leastClippedShare = 0.005;
/// As long as the longest search for a sweep can look back on its copies.
constexpr double overloadKeptS = 6;

/// At 1.024 MS/s, longer than a keyed carrier is off.
constexpr int openingSize = 4096;
/// Holds FM too.
constexpr double dominantHalfWidthHz = 5000;

bool isClipped(Sample sample)
{
    return std::max(std::abs(sample.real()), std::abs(sample.imag())) > clippedValue;
}

} // namespace

void InputMeter::take(std::span<const Sample> samples, std::int64_t index)
{
    for (auto i = (meterStride - index % meterStride) % meterStride; i < std::ssize(samples);
         i += meterStride) {
        m_sum += std::norm(samples[i]);
        m_clipped += isClipped(samples[i]) ? 1 : 0;
        ++m_count;
    }
    append(m_opening, samples.first(std::min(samples.size(), openingSize - m_opening.size())));
}

void InputMeter::endSlice(const Tuning &tuning, double nowS)
{
    if (m_count < fewestMetered)
        return;
    m_rateHz = tuning.rateHz;
    m_power = std::max(m_sum / m_count, m_power * inputPowerKept);
    m_clipsNow = tuning.kind == SampleKind::Iq && m_clipped > leastClippedShare * m_count;
    if (const auto hz = m_clipsNow ? dominantHz() : std::nullopt) {
        m_overload = {m_overloaderHz ? m_overload.fromS : nowS, nowS};
        m_overloaderHz = hz;
    } else if (nowS > m_overload.untilS + overloadKeptS) {
        m_overloaderHz.reset();
    }
    m_sum = 0;
    m_clipped = m_count = 0;
    m_opening.clear();
}

/// The middle of the signal that has more than half of the power, if one has.
std::optional<double> InputMeter::dominantHz()
{
    if (std::ranges::none_of(m_opening, isClipped))
        return std::nullopt;
    if (!m_fft)
        m_fft.emplace(openingSize);
    m_opening.resize(openingSize);
    std::ranges::copy(m_opening, m_fft->input().begin());
    const std::span<const Sample> bins = m_fft->run();
    const auto powerOf = [](Sample bin) { return std::norm(bin); };
    const auto peak = std::ranges::max_element(bins, {}, powerOf) - bins.begin();
    const auto reach =
        static_cast<int>(std::min(dominantHalfWidthHz / m_rateHz, 0.25) * openingSize);
    double near = 0;
    double moment = 0;
    for (auto k = peak - reach; k <= peak + reach; ++k) {
        near += powerOf(bins[k & (openingSize - 1)]);
        moment += powerOf(bins[k & (openingSize - 1)]) * static_cast<double>(k);
    }
    if (2 * near <= std::transform_reduce(bins.begin(), bins.end(), 0.0, std::plus(), powerOf))
        return std::nullopt;
    return std::remainder(moment / near / openingSize, 1) * m_rateHz;
}

} // namespace safet::dsp::homer
