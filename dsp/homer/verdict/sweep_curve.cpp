#include "dsp/homer/verdict/sweep_curve.h"

#include "dsp/channel/vectorised.h"

namespace safet::dsp::homer {
namespace {

using Terms = std::array<double, 4>;

Terms toneTerms(double y)
{
    return {1, y, y * y - 1, y * (y * y - 1)};
}

Terms slopeTerms(double y, double perS)
{
    return {0, perS, 2 * y * perS, (3 * y * y - 1) * perS};
}

double dot(const Terms &a, const Terms &b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/// By elimination. The matrix is positive definite.
Terms solve(std::array<Terms, 4> matrix, Terms right)
{
    for (int i = 0; i < 4; ++i) {
        for (int row = i + 1; row < 4; ++row) {
            const double factor = matrix[i][row] / matrix[i][i];
            right[row] -= factor * right[i];
            for (int column = row; column < 4; ++column)
                matrix[row][column] -= factor * matrix[i][column];
        }
    }
    for (int i = 3; i >= 0; --i) {
        for (int column = i + 1; column < 4; ++column)
            right[i] -= matrix[i][column] * right[column];
        right[i] /= matrix[i][i];
    }
    return right;
}

} // namespace

SweepCurve::Position SweepCurve::positionAt(double timeS) const
{
    const double periods = (timeS - epochS) / periodS;
    const double phase = periods - std::floor(periods);
    if (phase <= outwardShare) {
        const double pace = 2 / outwardShare;
        return {phase * pace - 1, pace / periodS};
    }
    const double pace = 2 / (1 - outwardShare);
    return {(1 - phase) * pace - 1, -pace / periodS};
}

Glide SweepCurve::glideAt(double timeS) const
{
    const auto [y, perS] = positionAt(timeS);
    return {timeS, dot(cubicHz, toneTerms(y)), dot(cubicHz, slopeTerms(y, perS))};
}

Place SweepCurve::placeAt(double timeS) const
{
    const Glide glide = glideAt(timeS);
    const double slope = glide.slopeHzPerS * (1 / slopeHzPerS) + steepestSlope + 0.5;
    const double tone =
        std::clamp(glide.toneHz * (1 / binHz) - lowestToneBin, 0.0, toneCount - 1.001);
    const auto below = static_cast<int>(tone);
    return {static_cast<int>(std::clamp(slope, 0.0, slopeCount - 0.5)), below,
            static_cast<float>(tone - below)};
}

SAFET_VECTORISED void SweepCurve::fit(std::span<const Glide> glides, double slopeS,
                                      double stiffness)
{
    std::array<Terms, 4> normal{};
    Terms right{};
    const auto observe = [&](const Terms &terms, double value, double weight) {
        for (int i = 0; i < 4; ++i) {
            right[i] += weight * terms[i] * value;
#pragma omp simd
            for (int j = 0; j < 4; ++j)
                normal[i][j] += weight * terms[i] * terms[j];
        }
    };
    for (const Glide &glide : glides) {
        const auto [y, perS] = positionAt(glide.timeS);
        observe(toneTerms(y), glide.toneHz, glide.weight);
        if (slopeS != 0)
            observe(slopeTerms(y, perS * slopeS), glide.slopeHzPerS * slopeS, glide.weight);
    }
    // Where the glides leave it open, the plainer curve.
    const double total = normal[0][0] + 1e-9;
    for (int i = 0; i < 4; ++i)
        normal[i][i] += total * (i < 2 ? 1e-9 : 1e-4);
    const int seldom = isThereAndBack() ? 2 : 3;
    normal[seldom][seldom] += stiffness * total;
    cubicHz = solve(normal, right);
}

bool SweepCurve::isPlausible() const
{
    // A sine comes to rest at its ends, and its nearest cubic turns back a little.
    constexpr std::array leastPace = {-0.25, 0.15, 0.35, 0.15, -0.25};
    for (std::size_t i = 0; i < leastPace.size(); ++i) {
        if (!(dot(cubicHz, slopeTerms(0.5 * i - 1, 1)) / cubicHz[1] >= leastPace[i]))
            return false;
    }
    const double reachHz = std::abs(cubicHz[1]);
    return cubicHz[0] - reachHz > toneHzOf(0) && cubicHz[0] + reachHz < toneHzOf(toneCount)
        && outwardShare >= 0.5 && outwardShare <= 1;
}

Sweep SweepCurve::sweep() const
{
    const double reachHz = std::abs(cubicHz[1]);
    const auto oneWay = cubicHz[1] > 0 ? SweepDirection::Up : SweepDirection::Down;
    return {cubicHz[0] - reachHz, cubicHz[0] + reachHz, 1 / periodS,
            isThereAndBack() ? SweepDirection::UpAndDown : oneWay, std::nullopt};
}

bool SweepCurve::isRegular() const
{
    return periodS > 1 / 4.25 && periodS < 1 / 1.88 && 2 * std::abs(cubicHz[1]) > 600
        && (isThereAndBack() || outwardShare > 0.8);
}

} // namespace safet::dsp::homer
