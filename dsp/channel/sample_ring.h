#pragma once

#include "dsp/channel/aligned.h"
#include "dsp/samples.h"

namespace safet::dsp {

/// The latest samples of a stream, by their index in it. Those that are not held read as zeros.
class SampleRing
{
public:
    /// Empties it. The next sample has the index `first`.
    void restart(std::size_t capacity, std::int64_t first = 0);
    void append(std::span<const Sample> samples);

    std::int64_t begin() const { return std::max(m_first, m_end - std::ssize(m_samples)); }
    std::int64_t end() const { return m_end; }

    /// The last `count`, to change in place. They must not straddle a multiple of the capacity.
    std::span<Sample> latest(std::size_t count);
    void copy(std::int64_t first, std::span<Sample> into) const;
    /// The same without copying, where they lie in one piece. Otherwise they are put in `spare`.
    std::span<const Sample> view(std::int64_t first, std::span<Sample> spare) const;

private:
    std::size_t placeOf(std::int64_t index) const { return (index - m_first) % m_samples.size(); }

    AlignedVector<Sample> m_samples;
    std::int64_t m_first = 0;
    std::int64_t m_end = 0;
};

} // namespace safet::dsp
