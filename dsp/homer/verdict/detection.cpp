#include "dsp/homer/verdict/detection.h"

namespace safet::dsp::homer {
namespace {

/// Enough for a strong homer in one look, a fair one, and one at the limit.
constexpr std::array followSpansS = {0.25, 1.0, 2.5};

/// What noise does not score over so many rows at any phase. The constant is for its long tail.
double followThreshold(int rows)
{
    return 4.8 * std::sqrt(rows) + 6;
}

/// The same, but within reach of the few rows that a strong homer adds at a time.
double freshThreshold(int rows)
{
    return std::min(followThreshold(rows), 3.0 * rows + 1);
}

/// While following, a voice may talk over the homer for half of the time.
constexpr double leastShareFollowed = 0.5;

SweepCurve bestPhase(const TonePlane &plane, Range rows, const SweepCurve &known)
{
    const auto shifts = static_cast<int>(3 * known.periodS / hopS);
    SweepCurve best = known;
    SweepCurve trial = known;
    double bestScore = 0;
    for (int shift = 0; shift < shifts; ++shift) {
        trial.epochS = known.epochS + shift * known.periodS / shifts;
        const double score = scoreOver(plane, rows, trial);
        if (score > bestScore) {
            bestScore = score;
            best = trial;
        }
    }
    return best;
}

} // namespace

double secondsOf(const TonePlane &plane, Range rows)
{
    if (rows.size() == 0)
        return 0;
    return plane[rows.end - 1].stamp.timeS - plane[rows.first].stamp.timeS + hopS;
}

double scoreOver(const TonePlane &plane, Range rows, const SweepCurve &curve)
{
    double sum = 0;
    for (std::int64_t n = rows.first; n < rows.end; ++n)
        sum += curve.scoreIn(plane[n]);
    return sum;
}

double meanScoreOf(const TonePlane &plane, const Detection &detection)
{
    return scoreOver(plane, detection.rows, detection.curve) / std::max(1, detection.rows.size());
}

bool isFaint(const TonePlane &plane, const Detection &detection)
{
    return meanScoreOf(plane, detection) < 0.62 * fullScore;
}

Range heardRows(const TonePlane &plane, Range within, const SweepCurve &curve)
{
    // The line between heard and not is half the tone's mean score where it was heard.
    Range heard = within;
    for (int round = 0; round < 3 && heard.size() > 0; ++round) {
        const double level = std::max(1.0, scoreOver(plane, heard, curve) / heard.size());
        heard = richestRange(within,
                             [&](std::int64_t n) { return curve.scoreIn(plane[n]) - level / 2; });
    }
    return heard;
}

double shareOnCurve(const TonePlane &plane, Range rows, const SweepCurve &curve)
{
    int clear = 0;
    int onCurve = 0;
    for (std::int64_t n = rows.first; n < rows.end; ++n) {
        if (plane[n].peak.clear) {
            ++clear;
            onCurve += curve.scoreIn(plane[n]) > fullScore / 2 ? 1 : 0;
        }
    }
    const double byChance = 0.05 * rows.size();
    return clear <= 2 * byChance + 2 ? 1 : std::min(1.0, onCurve / (clear - byChance));
}

bool goesOnAfter(double heardUntilS, const TonePlane &plane, const Detection &detection)
{
    const Range later =
        plane.latest([&](const ToneRow &row) { return row.stamp.timeS > heardUntilS; });
    const Range fresh{std::max(detection.rows.first, later.first), detection.rows.end};
    return fresh.size() > 0
        && scoreOver(plane, fresh, detection.curve) >= freshThreshold(fresh.size());
}

std::optional<Detection> findKnown(const TonePlane &plane, const SweepCurve &known)
{
    for (const double spanS : followSpansS) {
        const Range rows = plane.watched(spanS);
        const SweepCurve curve = bestPhase(plane, rows, known);
        if (scoreOver(plane, rows, curve) < followThreshold(rows.size())
            || shareOnCurve(plane, rows, curve) < leastShareFollowed) {
            continue;
        }
        const Range heard = heardRows(plane, plane.watched(std::max(spanS, 0.5)), curve);
        if (heard.size() > 0)
            return Detection{curve, heard};
    }
    return std::nullopt;
}

bool holdsMorse(const TonePlane &plane, Range rows)
{
    // A beacon keeps the tone only roughly.
    constexpr auto middle = static_cast<int>(1000 / binHz) - lowestToneBin;
    for (int tone = middle - 2; tone <= middle + 2; ++tone) {
        double sum = 0;
        for (std::int64_t n = rows.first; n < rows.end; ++n)
            sum += plane[n].scores[steepestSlope][tone];
        if (sum > 0.75 * followThreshold(rows.size()))
            return true;
    }
    return false;
}

} // namespace safet::dsp::homer
