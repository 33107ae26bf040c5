#include "core/bearings/crossing.h"

#include <algorithm>
#include <numbers>
#include <random>

namespace safet {
namespace {

using Line = BearingModel::Line;

std::vector<MapPoint> crossingsOf(const std::vector<Line> &lines)
{
    constexpr std::size_t mostPairs = 300;
    std::vector<MapPoint> crossings;
    const auto cross = [&](const Line &one, const Line &other) {
        const double sine = (one.along * std::conj(other.along)).imag();
        const double rangeM = ((other.from - one.from) * std::conj(other.along)).imag() / sine;
        if (std::abs(rangeM) < farthestM)
            crossings.push_back(one.from + rangeM * one.along);
    };
    if (lines.size() * lines.size() <= 2 * mostPairs) {
        for (std::size_t i = 0; i < lines.size(); ++i) {
            for (std::size_t k = 0; k < i; ++k)
                cross(lines[i], lines[k]);
        }
        return crossings;
    }
    // One team among a thousand bearings from a single post must not be passed over.
    const Line &remotest =
        *std::ranges::max_element(lines, {}, [](const Line &line) { return std::norm(line.from); });
    std::minstd_rand random(lines.size());
    for (std::size_t i = 0; i < mostPairs; ++i) {
        const Line &one = lines[random() % lines.size()];
        cross(one, i % 10 == 0 ? remotest : lines[random() % lines.size()]);
    }
    return crossings;
}

} // namespace

std::vector<Height> peaksOf(const BearingModel &model)
{
    const std::size_t mostClimbed = model.lines().size() < 30 ? 12 : 3;
    std::vector<Height> peaks;
    for (const MapPoint point : crossingsOf(model.lines()))
        peaks.push_back({point, model.logLikelihood(point)});
    std::ranges::sort(peaks, std::greater(), &Height::logLikelihood);
    peaks.resize(std::min(peaks.size(), mostClimbed));
    for (Height &peak : peaks) {
        peak.point = model.climb(peak.point);
        peak.logLikelihood = model.logLikelihood(peak.point);
    }
    std::ranges::sort(peaks, std::greater(), &Height::logLikelihood);
    return peaks;
}

Height bestDirection(const BearingModel &model)
{
    constexpr double infinityM = 1e9;
    const std::vector<Line> &lines = model.lines();
    Height best{{}, -std::numeric_limits<double>::infinity()};
    const auto offer = [&](MapPoint point) {
        if (const double height = model.logLikelihood(point, false); height >= best.logLikelihood)
            best = {point, height};
    };
    for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / 40)
        offer(infinityM * lines[i].along);
    for (int halved = 0; halved < 10; ++halved) {
        const MapPoint turn = std::polar(1.0, std::ldexp(0.15, -halved));
        const MapPoint middle = best.point;
        offer(middle * turn);
        offer(middle / turn);
    }
    return best;
}

Support::Support(const BearingModel &model, MapPoint point)
{
    double weights = 0;
    for (const Line &line : model.lines()) {
        const BearingModel::Agreement shares = BearingModel::agreement(line, point);
        if (shares.trust() < 0.5) {
            // One that drift has blurred says nothing either way.
            against += shares.sigmaRad < std::numbers::pi / 4 ? 1 : 0;
            continue;
        }
        ++count;
        ahead += shares.front > 0 ? 1 : 0;
        if (shares.front > 0 && (!newest || line.bearing->offsetS >= newest->bearing->offsetS))
            newest = &line;
        sharpness += 1 / (shares.sigmaRad * shares.sigmaRad);
        const double weight =
            1 / (shares.sigmaRad * shares.sigmaRad * (std::norm(point - line.from) + 1));
        weights += weight;
        ageS += weight * (model.newestS() - line.bearing->offsetS);
    }
    if (count > 0) {
        ageS /= weights;
        acrossM = std::sqrt(count / weights);
    }
}

} // namespace safet
