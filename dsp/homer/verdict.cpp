// A high score is not enough, for speech and music have that too. It must be had on a smooth curve,
// from all parts of that and from more than one period, and no other tone may be heard instead.

#include "dsp/homer/verdict.h"

#include "dsp/homer/track_finder.h"

namespace safet::dsp::homer {
namespace {

/// In standard deviations. The best track through an hour of noise scores about 8.
constexpr double leastScore = 9.8;
/// Tones that last make the rows less independent, and so chance scores higher.
constexpr double persistenceWeight = 5;
/// What the other periods must score without the best one, as a share of the threshold.
constexpr double leastRepeatShare = 0.65;
/// Polishing gains less than this, so a track further below the threshold is dropped before it.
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
constexpr double leastShareOnTrack = 0.75;
/// For a second, a whistle can come near a sweep by chance. But it was there before, off the track.
/// So can a voice, in looks that add up to no more.
constexpr double briefS = 1.6;
constexpr double briefContextS = 2.2;
constexpr double leastShareOnBriefTrack = 0.88;

/// A free path beats the right curve by what it picks from noise. Where it gains more, the tones
/// are not on a smooth curve: they are the notes of a tune, or the harmonics of a voice.
double mostPathScore(double trackScore, int steps)
{
    return std::hypot(1.2 * trackScore, 2 * std::sqrt(steps));
}

double repeatOf(const Fold &fold, const Track &track)
{
    const TonePlane &plane = fold.plane();
    const Run rows = fold.rows();
    double total = 0;
    double best = 0;
    double sum = 0;
    for (std::int64_t n = rows.first, first = n; n < rows.end; ++n) {
        const double evidence = fold.evidenceIn(plane[n], track);
        total += evidence;
        sum += evidence;
        while (plane[n].stamp.timeS - plane[first].stamp.timeS >= track.periodS)
            sum -= fold.evidenceIn(plane[first++], track);
        best = std::max(best, sum);
    }
    const double periodRows = track.periodS / hopS;
    return (total - best) / std::sqrt(std::max(periodRows, rows.size() - periodRows));
}

/// The weakest part's mean score, over that of them all. Looks may have missed two parts.
double weakestPartOf(const Fold &fold, const Track &track)
{
    std::array<double, sweepParts> sums{};
    std::array<int, sweepParts> counts{};
    double total = 0;
    for (std::int64_t n = fold.rows().first; n < fold.rows().end; ++n) {
        const ToneRow &row = fold.plane()[n];
        const double y = track.positionAt(row.stamp.timeS).y;
        const int part = std::min(sweepParts - 1, static_cast<int>((y + 1) / 2 * sweepParts));
        const double evidence = fold.evidenceIn(row, track);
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

std::optional<Sighting> judge(Fold &fold, double periodS)
{
    const double needed = leastScore * std::sqrt(1 + persistenceWeight * fold.persistence());
    const Fold::Path path = fold.pathAt(periodS);
    if (path.score < needed)
        return std::nullopt;
    std::optional<Track> track = smoothTrack(fold, path);
    if (!track)
        return std::nullopt;
    const double hoped = polishGain * fold.scoreOf(*track);
    if (hoped < needed || path.score > mostPathScore(hoped, path.steps))
        return std::nullopt;
    polish(*track, fold);
    const double score = fold.scoreOf(*track);
    const TonePlane &plane = fold.plane();
    const Run heard = heardRows(plane, fold.rows(), *track);
    const double heardS = secondsOf(plane, heard);
    const double listenedS = heard.size() * hopS; // Less, by the gaps between looks.

    const bool strong = score >= needed && path.score <= mostPathScore(score, path.steps);
    const bool lasts = heardS >= std::max(leastHeardS, leastPeriodsHeard * periodS)
                    && repeatOf(fold, *track) >= leastRepeatShare * needed;
    const Run context = heardS < briefS ? plane.watched(briefContextS) : fold.rows();
    const bool alone = shareOnTrack(plane, context, *track)
                    >= (listenedS < briefS ? leastShareOnBriefTrack : leastShareOnTrack);
    if (!strong || !lasts || !alone || weakestPartOf(fold, *track) < leastPartShare) {
        return std::nullopt;
    }
    const Sweep sweep = track->sweep();
    const bool certain =
        heardS >= certainAfterS && listenedS >= certainAfterS / 2 && score >= certainShare * needed;
    if (sweep.highHz - sweep.lowHz < narrowestSpanHz || !(certain || track->isRegular()))
        return std::nullopt;
    return Sighting{*track, heard, certain};
}

} // namespace safet::dsp::homer
