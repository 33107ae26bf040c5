#pragma once

#include <algorithm>
#include <complex>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace safet::dsp {

/// Full scale is 1. Always finite.
using Sample = std::complex<float>;

/// As insert() at the end, which the standard library does one complex number at a time.
inline void append(std::vector<Sample> &to, std::span<const Sample> samples)
{
    const std::size_t held = to.size();
    to.resize(held + samples.size());
    std::copy_n(samples.data(), samples.size(), to.data() + held);
}

enum class SampleKind {
    Iq,
    MonoAudio,   ///< In the real part.
    StereoAudio, ///< Left in the real part, right in the imaginary.
};

struct Tuning
{
    double rateHz = 0;
    std::optional<double> centerHz;
    SampleKind kind = SampleKind::Iq;
    /// Where these samples have been cut from a wider input: its rate, and its centre from this
    /// one.
    std::optional<double> radioRateHz{};
    double radioOffsetHz = 0;

    bool operator==(const Tuning &) const = default;
};

/// Consecutive samples of one tuning. It does not own them.
struct SampleBlock
{
    std::span<const Sample> samples;
    Tuning tuning;
    /// When sample 0 of this unbroken stretch was on the air, from the start of the input.
    double originS = 0;
    /// The first sample's place in its stretch. A gap, a retune or a seek starts a new stretch at
    /// index 0, with an unrelated carrier phase.
    std::int64_t firstIndex = 0;
    double gainDb = 0; ///< The radio's, where it is known.
    /// The computer has lost track of when these samples were taken, so they may be of another
    /// tuning. What is heard in them is real, but their silence proves nothing.
    bool doubtful = false;

    bool startsStretch() const { return firstIndex == 0; }
    double timeOf(std::int64_t index) const
    {
        return originS + static_cast<double>(index) / tuning.rateHz;
    }
    double startS() const { return timeOf(firstIndex); }
    double endS() const { return timeOf(firstIndex + std::ssize(samples)); }
    bool follows(const SampleBlock &before) const
    {
        return tuning == before.tuning && originS == before.originS
            && firstIndex == before.firstIndex + std::ssize(before.samples);
    }
};

} // namespace safet::dsp
