#include "dsp/homer/verdict/curve_fit.h"

#include "dsp/channel/vectorised.h"

namespace safet::dsp::homer {
namespace {

struct Shape
{
    double outwardShare;
    double price; ///< In standard deviations: a rare shape must fit better to be chosen.
};
constexpr std::array<Shape, 4> shapes = {{{1, 0}, {0.5, 0}, {0.85, 0.7}, {0.7, 0.7}}};

/// A step of the path this far from the curve counts for half in the next fit.
constexpr std::array strayHz = {150.0, 50.0};
constexpr double pathStiffness = 0.003;

void fitRobustly(SweepCurve &curve, std::span<const Glide> path)
{
    std::array<Glide, mostSteps> room{};
    const std::span<Glide> glides = std::span(room).first(path.size());
    curve.fit(path, 0, pathStiffness);
    for (const double scaleHz : strayHz) {
        for (std::size_t i = 0; i < path.size(); ++i) {
            const double stray = (path[i].toneHz - curve.glideAt(path[i].timeS).toneHz) / scaleHz;
            glides[i] = path[i];
            glides[i].weight /= 1 + stray * stray;
        }
        curve.fit(glides, 0, pathStiffness);
    }
}

/// The start of a period with which a straight sweep of this shape explains most of the path.
SAFET_VECTORISED double likeliestEpochS(SweepCurve curve, std::span<const Glide> path)
{
    const int perStep = curve.isThereAndBack() ? 3 : 1;
    const int starts = static_cast<int>(path.size()) * perStep;
    const double stepS = curve.periodS / starts;
    curve.epochS = -stepS / 2;
    // Backwards, and twice round, so that the starts follow each other.
    using Starts = std::array<double, 3 * mostSteps>;
    std::array<double, 2 * Starts().size() + 1> ys{};
    for (int i = 0; i < starts; ++i)
        ys[starts - i] = ys[2 * starts - i] = curve.positionAt(i * stepS).y;
    double total = 1e-9;
    double meanHz = 0;
    for (const Glide &glide : path) {
        total += glide.weight;
        meanHz += glide.weight * glide.toneHz;
    }
    meanHz /= total;

    Starts sums{};
    Starts squares{};
    Starts products{};
    for (int i = 0; i < std::ssize(path); ++i) {
        const double *y = &ys[starts - i * perStep];
        for (int start = 0; start < starts; ++start) {
            sums[start] += path[i].weight * y[start];
            squares[start] += path[i].weight * y[start] * y[start];
            products[start] += path[i].weight * y[start] * (path[i].toneHz - meanHz);
        }
    }
    int best = 0;
    double mostExplained = 0;
    for (int start = 0; start < starts; ++start) {
        const double explained = products[start] * products[start]
                               / (1e-9 + squares[start] - sums[start] * sums[start] / total);
        if (explained > mostExplained) {
            mostExplained = explained;
            best = start;
        }
    }
    return path[0].timeS + (best - 0.5) * stepS;
}

/// The curve with one of its figures moved by about a bin's worth, times `step`.
SweepCurve nudged(SweepCurve curve, int figure, double step, double spanS)
{
    const double sweepHzPerS = 2 * std::abs(curve.cubicHz[1]) / curve.periodS / curve.outwardShare;
    const double stepS = step * binHz / sweepHzPerS;
    if (figure < 4) {
        curve.cubicHz[figure] += step * binHz * (figure == 3 ? 2 : 1);
    } else if (figure == 4) {
        curve.epochS += stepS;
    } else if (figure == 5) {
        curve.periodS *= 1 + 2 * stepS / spanS;
    } else {
        // Moves the flyback, and leaves the tones between where they are.
        curve.epochS += stepS;
        curve.cubicHz[0] += std::copysign(binHz, curve.cubicHz[1]) * step;
    }
    return curve;
}

} // namespace

std::optional<SweepCurve> smoothCurve(const Fold &fold, const Fold::Path &path)
{
    const std::span<const Glide> glides = std::span(path.glides).first(path.steps);
    const double stepS = path.periodS / path.steps;
    std::optional<SweepCurve> best;
    double bestScore = 0;
    for (const Shape &shape : shapes) {
        SweepCurve curve{path.periodS, 0, shape.outwardShare};
        const double epochS = likeliestEpochS(curve, glides);
        // A turn is placed well by the whole path. A flyback hangs on the few steps beside it.
        const int reach = curve.isThereAndBack() ? 0 : 1;
        for (int shift = -reach; shift <= reach; ++shift) {
            curve.epochS = epochS + shift * stepS;
            fitRobustly(curve, glides);
            const double score = fold.foldedScoreOf(curve, path) - shape.price;
            if (score > bestScore && curve.isPlausible()) {
                bestScore = score;
                best = curve;
            }
        }
    }
    return best;
}

void polish(SweepCurve &curve, const Fold &fold)
{
    constexpr int figures = 7;
    const double firstS = fold.plane()[fold.rows().first].stamp.timeS;
    const double spanS = fold.plane().back().stamp.timeS - firstS;
    // From the middle of the rows, a change of period moves the curve least.
    curve.epochS += curve.periodS * std::round((firstS + spanS / 2 - curve.epochS) / curve.periodS);
    double best = fold.scoreOf(curve);
    for (const double step : {1.0, 1.0, 0.5, 0.5}) {
        for (int figure = 0; figure < figures; ++figure) {
            for (const double way : {step, -step}) {
                const SweepCurve trial = nudged(curve, figure, way, spanS);
                const double score = trial.isPlausible() ? fold.scoreOf(trial) : 0;
                if (score > best) {
                    best = score;
                    curve = trial;
                    break;
                }
            }
        }
    }
}

} // namespace safet::dsp::homer
