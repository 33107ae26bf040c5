#include "dsp/measure/excerpt.h"

#include "dsp/burst/timeline.h"

#include <cmath>
#include <numbers>

namespace safet::dsp {

void Excerpt::cut(const Timeline &timeline, double fromS, double toS, double carrierHz)
{
    const std::int64_t first = timeline.indexAt(fromS);
    m_samples.resize(timeline.indexAt(toS) - first);
    timeline.samples().copy(first, m_samples);
    assign(std::move(m_samples), timeline.timeOf(first), timeline.rateHz(), carrierHz);
}

void Excerpt::assign(std::vector<Sample> samples, double startS, double rateHz, double carrierHz)
{
    m_samples = std::move(samples);
    m_startS = startS;
    m_rateHz = rateHz;
    const std::complex<double> step = std::polar(1.0, -2 * std::numbers::pi * carrierHz / m_rateHz);
    std::complex<double> turn = 1;
    for (Sample &sample : m_samples) {
        sample *= Sample(turn);
        turn *= step;
    }
}

Excerpt Excerpt::between(double fromS, double toS, double rateHz) const
{
    constexpr double passbandShare = 0.45;
    const std::span<const Sample> samples = part(fromS, toS);
    Downconverter interpolator({m_rateHz, 0, rateHz, passbandShare * m_rateHz});
    Excerpt finer;
    finer.m_rateHz = rateHz;
    finer.m_startS = timeOf(samples);
    append(finer.m_samples, interpolator.process(samples));
    append(finer.m_samples, interpolator.flush());
    return finer;
}

std::span<const Sample> Excerpt::part(double fromS, double toS) const
{
    const auto indexAt = [this](double timeS) {
        return std::clamp<std::int64_t>(std::llround((timeS - m_startS) * m_rateHz), 0,
                                        std::ssize(m_samples));
    };
    return std::span(m_samples).first(indexAt(toS)).subspan(indexAt(fromS));
}

std::complex<double> Excerpt::mean(double middleS, double widthS) const
{
    // Sample k stands for the places from k to k + 1.
    const double width = widthS * m_rateHz;
    const double middle = (middleS - m_startS) * m_rateHz + 0.5;
    const double from = std::max(0.0, middle - width / 2);
    const double to = std::min(static_cast<double>(m_samples.size()), middle + width / 2);
    if (to <= from)
        return 0;
    const auto first = static_cast<std::size_t>(from);
    const std::size_t last = std::min(static_cast<std::size_t>(to), m_samples.size() - 1);
    std::complex<double> sum;
    for (std::size_t i = first; i < last; ++i)
        sum += m_samples[i];
    sum -= std::complex<double>(m_samples[first]) * (from - static_cast<double>(first));
    sum += std::complex<double>(m_samples[last]) * (to - static_cast<double>(last));
    return sum / width;
}

} // namespace safet::dsp
