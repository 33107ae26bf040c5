// A high score is not enough, for speech and music have that too. It must be had on a smooth curve,
// from all parts of that and from more than one period, and no other tone may be heard instead.

#include "dsp/homer/verdict/verdict.h"

#include "dsp/homer/verdict/curve_fit.h"

namespace safet::dsp::homer {
namespace {

/// In standard deviations. The best curve through an hour of noise scores about 8.
constexpr double leastScore = 9.8;
/// Tones that last make the rows less independent, and so chance scores higher.
constexpr double persistenceWeight = 5;
/// What the other periods must score without the best one, as a share of the threshold.
constexpr double leastRepeatShare = 0.65;
/// Polishing gains less than this, so a curve further below the threshold is dropped before it.
constexpr double polishGain = 1.35;

/// A legal test is three sweeps, which at the highest rate last 0.75 s.
constexpr double leastHeardS = 0.66;
constexpr double leastPeriodsHeard = 1.68;
/// A sweep outside the limits must last longer and be clearer. Looks must add up to half of that
/// time: in fewer, steps of notes and fast sirens line up.
constexpr double certainAfterS = 2.4;
constexpr double certainShare = 1.5;
constexpr double narrowestSpanHz = 430;

/// Each sixth of the sweep must score this share of the mean.
constexpr int sweepParts = 6;
constexpr double leastPartShare = 0.35;
constexpr double leastShareOnCurve = 0.75;
/// For a second, a whistle can come near a sweep by chance. But it was there before, off the curve.
/// So can a voice, in looks that add up to no more.
constexpr double briefS = 1.6;
constexpr double briefContextS = 2.2;
constexpr double leastShareOnBriefCurve = 0.88;

/// Over the sweep's mean score. Noise gives 0, a homer's harmonics 0.02, and frames of data 0.05 to
/// 0.5.
constexpr double mostRepeatBeside = 0.04;
/// From this mean score up the sweep is all there is, and what repeats beside it is its own.
constexpr double plainScore = 3.8;

/// A free path beats the right curve by what it picks from noise. Where it gains more, the tones
/// are not on a smooth curve: they are the notes of a tune, or the harmonics of a voice.
double mostPathScore(double curveScore, int steps)
{
    return std::hypot(1.2 * curveScore, 2 * std::sqrt(steps));
}

/// The row that lies so long before this one, if there is one.
const ToneRow *partnerOf(const Fold &fold, std::int64_t n, double agoS, std::int64_t &earlier)
{
    const TonePlane &plane = fold.plane();
    const double wantedS = plane[n].stamp.timeS - agoS;
    while (earlier < n && plane[earlier].stamp.timeS < wantedS - hopS / 2)
        ++earlier;
    return plane[earlier].stamp.timeS <= wantedS + hopS / 2 ? &plane[earlier] : nullptr;
}

/// How much of what lies off the curve repeats, as the noise-like pattern of a frame of data does.
double repeatBeside(const Fold &fold, const SweepCurve &curve)
{
    constexpr int ridgeTones = 5;
    /// Looks seldom meet the same part of the next period.
    constexpr int mostPeriods = 8;
    double sum = 0;
    int cells = 1;
    for (int periods = 1; periods <= mostPeriods; ++periods) {
        for (std::int64_t n = fold.rows().first, earlier = n; n < fold.rows().end; ++n) {
            const ToneRow &row = fold.plane()[n];
            const ToneRow *partner = partnerOf(fold, n, periods * curve.periodS, earlier);
            const Place place = curve.placeAt(row.stamp.timeS);
            for (int tone = 0; partner && tone < toneCount; ++tone) {
                if (std::abs(tone - place.tone) > ridgeTones) {
                    sum += row.scores[steepestSlope][tone] * partner->scores[steepestSlope][tone];
                    ++cells;
                }
            }
        }
    }
    return sum / cells;
}

double repeatOf(const Fold &fold, const SweepCurve &curve)
{
    const TonePlane &plane = fold.plane();
    const Range rows = fold.rows();
    double total = 0;
    double best = 0;
    double sum = 0;
    for (std::int64_t n = rows.first, first = n; n < rows.end; ++n) {
        const double evidence = fold.evidenceIn(plane[n], curve);
        total += evidence;
        sum += evidence;
        while (plane[n].stamp.timeS - plane[first].stamp.timeS >= curve.periodS)
            sum -= fold.evidenceIn(plane[first++], curve);
        best = std::max(best, sum);
    }
    const double periodRows = curve.periodS / hopS;
    return (total - best) / std::sqrt(std::max(periodRows, rows.size() - periodRows));
}

/// The weakest part's mean score, over that of them all. Looks may have missed two parts.
double weakestPartOf(const Fold &fold, const SweepCurve &curve)
{
    std::array<double, sweepParts> sums{};
    std::array<int, sweepParts> counts{};
    double total = 0;
    for (std::int64_t n = fold.rows().first; n < fold.rows().end; ++n) {
        const ToneRow &row = fold.plane()[n];
        const double y = curve.positionAt(row.stamp.timeS).y;
        const int part = std::min(sweepParts - 1, static_cast<int>((y + 1) / 2 * sweepParts));
        const double evidence = fold.evidenceIn(row, curve);
        sums[part] += evidence;
        ++counts[part];
        total += evidence;
    }
    if (std::ranges::count(counts, 0) > 2)
        return 0;
    double weakest = total;
    for (int part = 0; part < sweepParts; ++part)
        weakest = counts[part] > 0 ? std::min(weakest, sums[part] / counts[part]) : weakest;
    return weakest / (total / fold.rows().size());
}

} // namespace

std::optional<Detection> judge(Fold &fold, double periodS)
{
    const double needed = leastScore * std::sqrt(1 + persistenceWeight * fold.persistence());
    const Fold::Path path = fold.pathAt(periodS);
    if (path.score < needed)
        return std::nullopt;
    std::optional<SweepCurve> curve = smoothCurve(fold, path);
    if (!curve)
        return std::nullopt;
    const double hoped = polishGain * fold.scoreOf(*curve);
    if (hoped < needed || path.score > mostPathScore(hoped, path.steps))
        return std::nullopt;
    polish(*curve, fold);
    const double score = fold.scoreOf(*curve);
    const TonePlane &plane = fold.plane();
    const Range heard = heardRows(plane, fold.rows(), *curve);
    const double heardS = secondsOf(plane, heard);
    const double listenedS = heard.size() * hopS; // Less, by the gaps between looks.

    const bool strong = score >= needed && path.score <= mostPathScore(score, path.steps);
    const bool lasts = heardS >= std::max(leastHeardS, leastPeriodsHeard * periodS)
                    && repeatOf(fold, *curve) >= leastRepeatShare * needed;
    const Range context = heardS < briefS ? plane.watched(briefContextS) : fold.rows();
    const bool alone = shareOnCurve(plane, context, *curve)
                    >= (listenedS < briefS ? leastShareOnBriefCurve : leastShareOnCurve);
    if (!strong || !lasts || !alone || weakestPartOf(fold, *curve) < leastPartShare) {
        return std::nullopt;
    }
    const Sweep sweep = curve->sweep();
    const bool certain =
        heardS >= certainAfterS && listenedS >= certainAfterS / 2 && score >= certainShare * needed;
    Detection detection{*curve, heard, certain};
    const double meanScore = meanScoreOf(plane, detection);
    detection.odd =
        !curve->isRegular()
        || (meanScore < plainScore && repeatBeside(fold, *curve) > mostRepeatBeside * meanScore);
    if (sweep.highHz - sweep.lowHz < narrowestSpanHz || (detection.odd && !certain))
        return std::nullopt;
    return detection;
}

} // namespace safet::dsp::homer
