#pragma once

#include "dsp/homer/verdict/sweep_curve.h"

namespace safet::dsp::homer {

/// The spans over which a sweep is looked for: a strong one shows in the first, and the weakest
/// needs the last.
constexpr std::array searchSpansS = {1.0, 1.8, 2.9, 6.0};

/// How much a plane's rows resemble those a while before. It proposes the periods worth folding.
class Autocorrelation
{
public:
    /// Takes in the plane's last row.
    void add(const TonePlane &plane);

    /// The likeliest first. `span` is a place in searchSpansS.
    std::vector<double> periodsS(std::size_t span) const;
    /// Whether tones have lasted, for a second or more.
    bool soundsLikeSpeech() const;

private:
    static constexpr double longestLagShare = 0.8;
    static constexpr int lagCount =
        static_cast<int>(longestLagShare * searchSpansS.back() / hopS) + 4;
    using Lags = std::array<float, lagCount>;

    /// Sums by lag in hops, which forget over half their span.
    struct Sums
    {
        Lags products{};
        Lags pairs{};
    };

    /// A row's scores for gently falling and rising tones, which also catch steeper ones.
    struct alignas(32) Profile
    {
        std::array<std::int16_t, 2 * toneCount> scores{};
        double timeS = 0;
    };

    /// How much of a row is still there two hops later.
    static double lastingIn(const Sums &sums, float steady);

    Ring<Profile> m_profiles{lagCount};
    std::array<Sums, searchSpansS.size()> m_sums{};
};

} // namespace safet::dsp::homer
