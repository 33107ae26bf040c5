// Each look gives a tone and its slope. For every period and phase a curve is fitted to both by
// least squares, as a sawtooth and as a sweep there and back. The slopes matter: looks that keep
// step with the sweep always meet the same tones, as they would with a two-tone signal.

#include "dsp/homer/looks/glide_fit.h"

namespace safet::dsp::homer {
namespace {

/// How far a tone and its slope may be from the curve, for noise and the curve's plainness.
constexpr double toneToleranceHz = 18;
constexpr double slopeToleranceHzPerS = 1100;
/// A misfit counts as three tolerances at most: a look may fall on the flyback.
constexpr double worstMisfit = 9;
constexpr double mostMeanMisfit = 3;
/// A few looks fit many curves. One outside the limits wins only where it is clearly better.
constexpr double irregularMisfit = 0.3;
/// The slowest legal sweep moves 1,400 Hz a second, and the tail of a curved one less. The tones
/// of a voice or a tune hardly move within a look.
constexpr double leastMedianSlopeHzPerS = 800;
constexpr double leastSlopesExplained = 0.65;
constexpr double leastShareOfMeanSlope = 0.35;

/// Slopes count for half as much in the fit as in the misfit, since one on the flyback is wild.
constexpr double glideSlopeS = 0.5 * toneToleranceHz / slopeToleranceHzPerS;
/// So few glides cannot bear a fourth term.
constexpr double glideStiffness = 10;

double misfitOf(const SweepCurve &curve, const Glide &glide)
{
    const Glide due = curve.glideAt(glide.timeS);
    const double offTone = (due.toneHz - glide.toneHz) / toneToleranceHz;
    const double offSlope = (due.slopeHzPerS - glide.slopeHzPerS) / slopeToleranceHzPerS;
    return std::min(worstMisfit, offTone * offTone + offSlope * offSlope);
}

double misfitOf(const SweepCurve &curve, std::span<const Glide> glides)
{
    double sum = 0;
    for (const Glide &glide : glides)
        sum += misfitOf(curve, glide);
    return sum / glides.size();
}

std::optional<SweepCurve> bestCurve(std::span<const Glide> glides)
{
    constexpr int phases = 40;
    const double spanS = glides.front().timeS - glides.back().timeS;
    const double middleS = glides.back().timeS + spanS / 2;
    const double rateStepHz = 1.5 / phases / spanS;
    SweepCurve best;
    double leastMisfit = worstMisfit;
    const auto consider = [&](double rateHz, double epochS, double outwardShare) {
        SweepCurve curve{1 / rateHz, epochS, outwardShare};
        curve.fit(glides, glideSlopeS, glideStiffness);
        if (!curve.isPlausible())
            return;
        const double misfit = misfitOf(curve, glides) + (curve.isRegular() ? 0 : irregularMisfit);
        if (misfit < leastMisfit) {
            leastMisfit = misfit;
            best = curve;
        }
    };
    for (double rateHz = 1.9; rateHz < 4.2; rateHz += rateStepHz) {
        for (int phase = 0; phase < phases; ++phase) {
            consider(rateHz, middleS + phase / rateHz / phases, 1);
            if (phase < phases / 2)
                consider(rateHz, middleS + phase / rateHz / phases, 0.5);
        }
    }
    for (double step = 0.5; step > 0.1 && leastMisfit < worstMisfit; step /= 2) {
        const SweepCurve from = best;
        for (const int faster : {-1, 0, 1}) {
            for (const int later : {-1, 0, 1}) {
                consider(1 / from.periodS + faster * step * rateStepHz,
                         from.epochS + later * step * from.periodS / phases, from.outwardShare);
            }
        }
    }
    return leastMisfit <= mostMeanMisfit ? std::optional(best) : std::nullopt;
}

double medianSlope(std::vector<Glide> glides)
{
    return medianOf(glides, [](const Glide &glide) { return std::abs(glide.slopeHzPerS); });
}

/// The share of the slopes heard that the curve explains. Those of steady notes are only noise.
double slopeShareExplained(const SweepCurve &curve, std::span<const Glide> glides)
{
    double explained = 0;
    for (const Glide &glide : glides) {
        const double due = curve.glideAt(glide.timeS).slopeHzPerS;
        explained += std::abs(due - glide.slopeHzPerS) < std::abs(glide.slopeHzPerS) ? 1 : 0;
    }
    return explained / glides.size();
}

/// A sine rests at its ends. Looks that meet it only there may as well have met two notes.
bool isMetInMotion(const SweepCurve &curve, std::span<const Glide> glides)
{
    std::vector<Glide> due;
    due.reserve(glides.size());
    for (const Glide &glide : glides)
        due.push_back(curve.glideAt(glide.timeS));
    const Sweep sweep = curve.sweep();
    const double meanSlope = (sweep.highHz - sweep.lowHz) * sweep.rateHz / curve.outwardShare;
    return medianSlope(due) >= leastShareOfMeanSlope * meanSlope;
}

} // namespace

std::optional<GlideFit> fitGlides(std::span<const Glide> glides)
{
    if (medianSlope({glides.begin(), glides.end()}) < leastMedianSlopeHzPerS)
        return std::nullopt;
    const std::optional<SweepCurve> curve = bestCurve(glides);
    if (!curve || !curve->isRegular() || !isMetInMotion(*curve, glides)
        || slopeShareExplained(*curve, glides) < leastSlopesExplained)
        return std::nullopt;
    double sum = 0;
    double worst = 0;
    for (const Glide &glide : glides) {
        const double misfit = misfitOf(*curve, glide);
        sum += misfit;
        worst = std::max(worst, misfit);
    }
    return GlideFit{*curve, (sum - worst) / (glides.size() - 1)};
}

} // namespace safet::dsp::homer
