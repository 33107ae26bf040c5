// The power is followed outwards from the data until it is gone. A running median then removes the
// noise and the dips at the data's edges, and leaves a step or a ramp where it is.

#include "dsp/measure/power_points.h"

#include "dsp/estimates.h"

#include <cmath>
#include <numeric>

namespace safet::dsp {
namespace {

constexpr int cellsPerMs = 16;
constexpr int medianReach = 12;
/// The full power is taken from 10 to 20 ms inside the burst's end, clear of a ramp of 5 ms.
constexpr int plateauFar = 20 * cellsPerMs;
constexpr int plateauNear = 10 * cellsPerMs;
/// Under this share of the data's power, the burst has ended.
constexpr double goneShare = 0.15;
constexpr double powerPointShare = 0.9;
/// A cell's length, and half of the edge at which the modulation begins.
constexpr double powerPointErrorS = 0.2e-3;

double medianBetween(std::span<const double> powers, int from, int to)
{
    return medianOf(std::vector(powers.begin() + from, powers.begin() + to));
}

/// Going in from `gone`, the first cell that reaches the level.
int cellReaching(std::span<const double> powers, int gone, double level)
{
    int cell = gone;
    while (cell > gone - plateauNear
           && medianBetween(powers, cell - medianReach, cell + medianReach + 1) < level)
        --cell;
    return cell;
}

} // namespace

std::optional<PowerEdge> findPowerEdge(const Excerpt &excerpt, const PowerCurve &power,
                                       double insideS, int direction)
{
    constexpr int group = 2 * cellsPerMs;
    const auto timeOf = [&](double cell) {
        return insideS + direction * (cell - plateauFar - group) * powerCellS;
    };
    std::vector<double> powers;
    const auto addCells = [&](int count) {
        for (int i = 0; i < count; ++i)
            powers.push_back(power.at(timeOf(std::ssize(powers))));
    };
    addCells(plateauFar + group);
    const double gonePower = goneShare * medianOf(std::vector(powers));
    do {
        const double timeS = timeOf(std::ssize(powers) + group);
        if (timeS < excerpt.startS() || timeS > excerpt.endS())
            return std::nullopt;
        addCells(group);
    } while (std::reduce(powers.end() - group, powers.end()) > group * gonePower);

    const int gone = static_cast<int>(powers.size()) - group / 2;
    const double full = medianBetween(powers, gone - plateauFar, gone - plateauNear);
    constexpr double medianPenalty = 1.25;
    const double noise =
        uncertaintySigmas * medianPenalty * power.scatter / std::sqrt(2 * medianReach + 1);
    const auto cellAt = [&](double share) {
        return cellReaching(powers, gone, std::min(share, 1.0) * full);
    };
    const int spread = cellAt(powerPointShare - noise) - cellAt(powerPointShare + noise);
    const int top = cellAt(powerPointShare);
    // A slow ramp has not come down to a tenth where it was taken for gone.
    addCells(2 * group);
    int foot = top;
    while (foot < gone + 2 * group
           && medianBetween(powers, foot - medianReach, foot + medianReach + 1)
                  > (1 - powerPointShare) * full)
        ++foot;
    const double footCells = 1 + (foot - top) * noise / 2;
    return PowerEdge{
        {timeOf(top + 0.5), spread * powerCellS / 2 + powerPointErrorS},
        {std::max(0, foot - top - 1) * powerCellS, (spread / 2.0 + footCells) * powerCellS}};
}

} // namespace safet::dsp
