// Viterbi's search over tone and slope. The tone moves as its slope says and the slope changes
// gently; a sharp turn or a flyback has a price. The search goes
// round twice and keeps the middle lap, which has forgotten where it began.

#include "dsp/homer/period/fold.h"

#include "dsp/channel/vectorised.h"

namespace safet::dsp::homer {
namespace {

/// In standard deviations of a folded cell, of which a homer at the limit scores about 3.
constexpr float slipPrice = 0.3F;
constexpr float bendPrice = 0.9F;
constexpr float turnPrice = 3;
constexpr float jumpPrice = 6;
constexpr float forbidden = -1e9F;

inline float higher(float a, float b)
{
    return a > b ? a : b;
}

inline void addScores(float *__restrict sums, const ToneScores &scores)
{
    for (int t = 0; t < toneCount; ++t)
        sums[t] += scores[t];
}

} // namespace

SAFET_VECTORISED void Fold::load(const TonePlane &plane, Range rows)
{
    m_plane = &plane;
    m_rows = rows;
    m_means = {};
    for (std::int64_t n = rows.first; n < rows.end; ++n) {
        for (int s = 0; s < slopeCount; ++s)
            addScores(m_means[s].data(), plane[n].scores[s]);
    }
    for (ToneScores &tones : m_means) {
        for (float &mean : tones)
            mean /= rows.size();
    }
    const ToneScores &means = m_means[steepestSlope];
    float sum = 0;
    for (std::int64_t n = rows.first + 2; n < rows.end; ++n) {
        const ToneScores &now = plane[n].scores[steepestSlope];
        const ToneScores &before = plane[n - 2].scores[steepestSlope];
#pragma omp simd reduction(+ : sum)
        for (int t = 0; t < toneCount; ++t)
            sum += (now[t] - means[t]) * (before[t] - means[t]);
    }
    m_persistence = std::max(0.0F, sum / (rows.size() * toneCount));
}

float Fold::evidenceIn(const ToneRow &row, const SweepCurve &curve) const
{
    const Place place = curve.placeAt(row.stamp.timeS);
    return place.scoreIn(row.scores) - place.scoreIn(m_means);
}

double Fold::scoreOf(const SweepCurve &curve) const
{
    double sum = 0;
    for (std::int64_t n = m_rows.first; n < m_rows.end; ++n)
        sum += evidenceIn((*m_plane)[n], curve);
    return sum / std::sqrt(m_rows.size());
}

double Fold::foldedScoreOf(const SweepCurve &curve, const Path &path) const
{
    double sum = 0;
    for (int step = 0; step < path.steps; ++step)
        sum += curve.placeAt(path.glides[step].timeS).scoreIn(m_folded[step]);
    return sum / std::sqrt(path.steps);
}

/// A row between two steps is moved to the nearer along each of its slopes.
SAFET_VECTORISED void Fold::gather(const Path &path)
{
    // The totals are not in use yet, and have the margins.
    for (Layer &layer : std::span(m_totals).first(path.steps))
        layer = {};
    std::array<int, mostSteps> counts{};
    for (std::int64_t n = m_rows.first; n < m_rows.end; ++n) {
        const ToneRow &row = (*m_plane)[n];
        const double periods = (row.stamp.timeS - path.glides[0].timeS) / path.periodS;
        const double place = (periods - std::floor(periods)) * path.steps;
        const double nearest = std::floor(place + 0.5);
        const int step = static_cast<int>(nearest) % path.steps;
        ++counts[step];
        for (int s = 0; s < slopeCount; ++s) {
            const double moved = 2 * (s - steepestSlope) * (place - nearest);
            addScores(&m_totals[step][s][static_cast<int>(margin + 0.5 - moved)], row.scores[s]);
        }
    }
    const auto scale = static_cast<float>(std::sqrt(1.0 * path.steps / m_rows.size()));
    for (int step = 0; step < path.steps; ++step) {
        for (int s = 0; s < slopeCount; ++s) {
            const float *sums = &m_totals[step][s][margin];
            for (int t = 0; t < toneCount; ++t)
                m_folded[step][s][t] = (sums[t] - counts[step] * m_means[s][t]) * scale;
        }
    }
}

SAFET_VECTORISED float Fold::advance(const Layer &before, float bestBefore, const SlopeScores &gain,
                                     Layer &after)
{
    Layer slipped;
    for (int s = 0; s < slopeCount; ++s) {
        slipped[s].fill(forbidden);
        for (int t = margin; t < margin + toneCount; ++t)
            slipped[s][t] =
                higher(before[s][t], higher(before[s][t - 1], before[s][t + 1]) - slipPrice);
    }
    float best = forbidden;
    for (int s = 0; s < slopeCount; ++s) {
        const int gentler = std::max(s - 1, 0);
        const int steeper = std::min(s + 1, slopeCount - 1);
        const auto from = [&](int slope) {
            return &slipped[slope][margin - (s + slope - 2 * steepestSlope)];
        };
        const float *straight = from(s);
        const float *bentUp = from(gentler);
        const float *bentDown = from(steeper);
        const float *turned = from(slopeCount - 1 - s);
        after[s].fill(forbidden);
#pragma omp simd reduction(max : best)
        for (int t = 0; t < toneCount; ++t) {
            const float smooth = higher(straight[t], higher(bentUp[t], bentDown[t]) - bendPrice);
            const float sharp = higher(turned[t] - turnPrice, bestBefore - jumpPrice);
            const float total = gain[s][t] + higher(smooth, sharp);
            after[s][margin + t] = total;
            best = higher(best, total);
        }
    }
    return best;
}

Fold::Cell Fold::find(const Layer &layer, float total)
{
    for (int s = 0; s < slopeCount; ++s) {
        if (const auto found = std::ranges::find(layer[s], total); found != layer[s].end())
            return {s, std::max(0, static_cast<int>(found - layer[s].begin()) - margin)};
    }
    return {};
}

/// The cell from which advance() came to this one.
Fold::Cell Fold::stepBack(const Layer &before, float bestBefore, Cell cell)
{
    Cell best{-1, 0};
    float highest = bestBefore - jumpPrice;
    const auto consider = [&](int slope, float price) {
        for (int slip = -1; slip <= 1 && slope >= 0 && slope < slopeCount; ++slip) {
            const int tone = cell.tone - (cell.slope + slope - 2 * steepestSlope) + slip;
            const float total = before[slope][margin + tone] - price - std::abs(slip) * slipPrice;
            if (total > highest) {
                highest = total;
                best = {slope, tone};
            }
        }
    };
    consider(cell.slope, 0);
    consider(cell.slope - 1, bendPrice);
    consider(cell.slope + 1, bendPrice);
    consider(slopeCount - 1 - cell.slope, turnPrice);
    return best.slope < 0 ? find(before, bestBefore) : best;
}

Fold::Path Fold::pathAt(double periodS)
{
    Path path{periodS, static_cast<int>(std::lround(periodS / hopS))};
    for (int step = 0; step < path.steps; ++step)
        path.glides[step].timeS = m_plane->back().stamp.timeS + step * periodS / path.steps;
    gather(path);

    const int last = 2 * path.steps - 1;
    std::array<float, 2 * mostSteps> best{};
    m_totals[0] = {};
    for (int i = 1; i <= last; ++i)
        best[i] = advance(m_totals[i - 1], best[i - 1], m_folded[i % path.steps], m_totals[i]);

    Cell cell = find(m_totals[last], best[last]);
    for (int i = last - 1; i >= path.steps / 2; --i) {
        cell = stepBack(m_totals[i], best[i], cell);
        Glide &glide = path.glides[i % path.steps];
        glide.toneHz = toneHzOf(cell.tone);
        glide.weight = std::max(0.0F, m_folded[i % path.steps][cell.slope][cell.tone]);
    }
    for (const Glide &glide : std::span(path.glides).first(path.steps))
        path.score += glide.weight / std::sqrt(path.steps);
    return path;
}

} // namespace safet::dsp::homer
