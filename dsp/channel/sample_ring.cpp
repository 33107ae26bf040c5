#include "dsp/channel/sample_ring.h"

#include <algorithm>

namespace safet::dsp {

void SampleRing::restart(std::size_t capacity, std::int64_t first)
{
    m_samples.resize(capacity);
    m_first = m_end = first;
}

void SampleRing::append(std::span<const Sample> samples)
{
    while (!samples.empty()) {
        const std::size_t count = std::min(samples.size(), m_samples.size() - placeOf(m_end));
        std::copy_n(samples.data(), count, &m_samples[placeOf(m_end)]);
        m_end += static_cast<std::int64_t>(count);
        samples = samples.subspan(count);
    }
}

std::span<Sample> SampleRing::latest(std::size_t count)
{
    return std::span(m_samples).subspan(placeOf(m_end - static_cast<std::int64_t>(count)), count);
}

void SampleRing::copy(std::int64_t first, std::span<Sample> into) const
{
    const std::int64_t from = std::clamp<std::int64_t>(begin() - first, 0, std::ssize(into));
    const std::int64_t to = std::clamp(m_end - first, from, std::ssize(into));
    std::ranges::fill(into.first(from), Sample());
    for (std::int64_t at = from; at < to;) {
        const std::size_t place = placeOf(first + at);
        const auto count = std::min<std::int64_t>(to - at, m_samples.size() - place);
        std::copy_n(&m_samples[place], count, &into[at]);
        at += count;
    }
    std::ranges::fill(into.subspan(to), Sample());
}

std::span<const Sample> SampleRing::view(std::int64_t first, std::span<Sample> spare) const
{
    if (first >= begin() && first + std::ssize(spare) <= m_end
        && placeOf(first) + spare.size() <= m_samples.size())
        return std::span(m_samples).subspan(placeOf(first), spare.size());
    copy(first, spare);
    return spare;
}

} // namespace safet::dsp
