#include "dsp/homer/period/autocorrelation.h"

#include "dsp/channel/vectorised.h"

#include <numeric>

namespace safet::dsp::homer {
namespace {

constexpr std::size_t mostPeriods = 3;
/// In standard deviations. It is low, since it only spares the folding of plain noise.
constexpr double periodThreshold = 3;
/// The deviation of the product of two profiles of noise, whose neighbouring cells are alike.
constexpr double productDeviation = 14;
constexpr double lastingWeight = 6;
constexpr double usualLasting = 0.05;
/// Up to this lag rows are alike because their frames overlap, or a sound lasts.
constexpr int nearestLag = 10;

/// Profiles are kept in 16 bits, which halves the work of their products.
constexpr float profileScale = 512;

inline float productOf(const std::int16_t *a, const std::int16_t *b)
{
    int sum = 0;
    for (int i = 0; i < 2 * toneCount; ++i)
        sum += a[i] * b[i];
    return static_cast<float>(sum) * (1 / profileScale / profileScale);
}

/// Catmull and Rom's cubic, whose peaks may lie between the points.
double between(std::span<const float> values, double place)
{
    const auto whole = static_cast<std::size_t>(place);
    const double x = place - whole;
    const float *v = &values[whole - 1];
    const double cubic = 3 * (v[1] - v[2]) + v[3] - v[0];
    const double square = 2 * v[0] - 5 * v[1] + 4 * v[2] - v[3];
    return v[1] + x * (v[2] - v[0] + x * (square + x * cubic)) / 2;
}

} // namespace

SAFET_VECTORISED void Autocorrelation::add(const TonePlane &plane)
{
    const ToneRow &row = plane.back();
    const double elapsedS = m_profiles.empty() ? 0 : row.stamp.timeS - m_profiles.back().timeS;
    Profile &profile = m_profiles.push();
    profile.timeS = row.stamp.timeS;
    for (int t = 0; t < toneCount; ++t) {
        profile.scores[t] =
            static_cast<std::int16_t>(row.scores[steepestSlope - 1][t] * profileScale);
        profile.scores[toneCount + t] =
            static_cast<std::int16_t>(row.scores[steepestSlope + 1][t] * profileScale);
    }

    Sums fresh;
    for (std::int64_t n = m_profiles.all().end - 2; n >= m_profiles.all().first; --n) {
        const Profile &earlier = m_profiles[n];
        const double lag = (profile.timeS - earlier.timeS) * (1 / hopS) + 0.5;
        if (lag < 0 || lag >= lagCount)
            break;
        fresh.products[static_cast<int>(lag)] +=
            productOf(profile.scores.data(), earlier.scores.data());
        ++fresh.pairs[static_cast<int>(lag)];
    }
    for (std::size_t span = 0; span < m_sums.size(); ++span) {
        Sums &sums = m_sums[span];
        const auto kept =
            static_cast<float>(std::exp(-2 * std::abs(elapsedS) / searchSpansS[span]));
        for (int lag = 0; lag < lagCount; ++lag) {
            sums.products[lag] = sums.products[lag] * kept + fresh.products[lag];
            sums.pairs[lag] = sums.pairs[lag] * kept + fresh.pairs[lag];
        }
    }
}

double Autocorrelation::lastingIn(const Sums &sums, float steady)
{
    return (sums.products[2] / std::max(1.0F, sums.pairs[2]) - steady) / (2 * toneCount);
}

bool Autocorrelation::soundsLikeSpeech() const
{
    // Of the 90 that unbroken input gives.
    constexpr float fewestPairs = 60;
    const Sums &sums = m_sums[2];
    return sums.pairs[2] > fewestPairs && lastingIn(sums, 0) > 2 * usualLasting;
}

SAFET_VECTORISED std::vector<double> Autocorrelation::periodsS(std::size_t span) const
{
    const Sums &sums = m_sums[span];
    const auto reach = static_cast<int>(longestLagShare * searchSpansS[span] / hopS);
    const auto total = [&](const Lags &lags) {
        return std::accumulate(lags.begin() + nearestLag, lags.begin() + reach, 0.0F);
    };
    // What is steady resembles itself at every lag.
    const float steady = total(sums.products) / std::max(1.0F, total(sums.pairs));
    Lags excess{};
    for (int lag = 0; lag < lagCount; ++lag)
        excess[lag] = sums.products[lag] - steady * sums.pairs[lag];

    // Tones that last make chance peaks higher, and the verdict's bar too.
    const double lasting = lastingIn(sums, steady);
    const double threshold =
        periodThreshold * (1 + lastingWeight * std::max(0.0, lasting - usualLasting));

    const auto scoreOf = [&](double periodS) {
        double sum = 0;
        double pairs = 1;
        for (double lag = periodS / hopS; lag < reach; lag += periodS / hopS) {
            sum += between(excess, lag);
            pairs += sums.pairs[std::lrint(lag)];
        }
        return sum / (productDeviation * std::sqrt(pairs / 2));
    };
    const double ratio = 1 + 0.5 / reach;
    std::vector<std::pair<double, double>> peaks;
    double before = 0;
    double middle = 0;
    for (double periodS = shortestPeriodS; periodS < longestPeriodS; periodS *= ratio) {
        const double after = scoreOf(periodS * ratio);
        if (middle > threshold && middle > before && middle >= after)
            peaks.emplace_back(middle, periodS * std::pow(ratio, peakShift(before, middle, after)));
        before = middle;
        middle = after;
    }
    std::ranges::sort(peaks, std::greater());
    std::vector<double> periods;
    for (const auto &[score, periodS] : peaks) {
        if (periods.size() < mostPeriods && score > 0.6 * peaks.front().first)
            periods.push_back(periodS);
    }
    return periods;
}

} // namespace safet::dsp::homer
