// The probability on and around each peak is summed over a lattice. To the ellipse that holds 95 %
// of it is added what the bearings share, and so does not average out: a compass's error, and
// the drift.

#include "core/bearings/region.h"

#include "core/navigation/navigation.h"

#include <QtMath>

#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <set>

namespace safet {
namespace {

/// In natural logarithms: 150 to 1.
constexpr double deepestCounted = 5;

constexpr double regionShare = 0.955;

/// Iron near a compass, a wrong variation, or an antenna that is not mounted true.
constexpr double sharedErrorDeg = 4;
/// Among so few bearings, that error is mostly a part of the doubt that was stated. This and the
/// next are set so that the benchmark's regions hold, with a shared error and without.
constexpr double fewBearings = 8;
constexpr double shownErrorReach = 2.6;

/// A doubt that nobody stated is known only as well as some eight bearings would tell it, so its
/// errors have the longer tails of Student's distribution.
constexpr double unstatedWidening = 1.25;

struct Cell
{
    MapPoint point;
    double weight;
};

/// Covers each peak with a lattice of half its width.
std::vector<Cell> cellsAround(const std::vector<Height> &peaks, const BearingModel &model)
{
    constexpr std::size_t mostCells = 20'000;
    // Before any bearing, a beacon that can be heard is likelier near the teams than far off.
    const auto count = static_cast<double>(model.lines().size());
    MapPoint middle;
    double nearM2 = 1e4;
    for (const BearingModel::Line &line : model.lines()) {
        middle += line.from / count;
        nearM2 += std::norm(line.from - peaks[0].point) / count / 2;
    }
    const auto heightOf = [&](MapPoint point) {
        return model.logLikelihood(point) - 1.5 * std::log1p(std::norm(point - middle) / nearM2);
    };
    const double top = heightOf(peaks[0].point);

    std::vector<Cell> cells;
    std::vector<std::function<bool(MapPoint)>> covered;
    for (const Height &peak : peaks) {
        const auto isCovered = [&](MapPoint point) {
            return std::ranges::any_of(covered, [&](const auto &holds) { return holds(point); });
        };
        const auto [sharpest, bluntest] = model.sharpness(peak.point).axes();
        const MapPoint one = 0.5 / std::conj(sharpest);
        const MapPoint other = 0.5 / std::conj(bluntest);
        auto inside = std::make_shared<std::set<std::pair<long, long>>>();
        std::set<std::pair<long, long>> tried;
        for (std::deque<std::pair<long, long>> open{{0, 0}};
             !open.empty() && inside->size() < mostCells; open.pop_front()) {
            const auto [i, k] = open.front();
            const MapPoint point = peak.point + 1.0 * i * one + 1.0 * k * other;
            if (!tried.emplace(i, k).second || std::abs(point) > farthestM || isCovered(point))
                continue;
            const double height = heightOf(point) - top;
            if (height < -deepestCounted)
                continue;
            inside->emplace(i, k);
            cells.push_back({point, std::exp(height) * std::abs(one) * std::abs(other)});
            open.insert(open.end(), {{i + 1, k}, {i - 1, k}, {i, k + 1}, {i, k - 1}});
        }
        covered.emplace_back([=](MapPoint point) {
            return inside->contains({std::lround(((point - peak.point) / one).real()),
                                     std::lround(((point - peak.point) / other).real())});
        });
    }
    return cells;
}

/// As the spread whose axes are the ellipse's.
Spread ellipseOf(std::vector<Cell> cells, MapPoint centre)
{
    double total = 0;
    for (const Cell &cell : cells)
        total += cell.weight;
    Spread spread{1, 0, 1};
    for (const Cell &cell : cells)
        spread.add(cell.point - centre, cell.weight / total);
    const auto axes = spread.axes();
    const auto reachOf = [&](const Cell &cell) {
        return std::hypot(((cell.point - centre) / axes.first).real(),
                          ((cell.point - centre) / axes.second).real());
    };
    std::ranges::sort(cells, {}, reachOf);
    auto edge = cells.begin();
    for (double held = edge->weight; held < regionShare * total; held += edge->weight)
        ++edge;
    const double reach2 = std::pow(std::max(reachOf(*edge), 2.0), 2);
    return {reach2 * spread.nn, reach2 * spread.ne, reach2 * spread.ee};
}

/// Adds how far each compass's own error may have moved the peak. Where its bearings come from all
/// sides, they show that error: each passes the peak on the same hand.
void addCompassErrors(Spread &ellipse, MapPoint peak, const BearingModel &model)
{
    struct Compass
    {
        MapPoint pull;
        double sharpness = 0;
        double turn = 0;
        double expectedRad = qDegreesToRadians(sharedErrorDeg);
    };
    std::map<std::pair<std::string, BearingSource>, Compass> compasses;
    for (const BearingModel::Line &line : model.lines()) {
        const BearingModel::Agreement shares = BearingModel::agreement(line, peak);
        const double weight = shares.trust() / (shares.sigmaRad * shares.sigmaRad);
        Compass &compass = compasses[{line.bearing->team, line.bearing->source}];
        compass.pull += BearingModel::gradientOf(line, peak) * weight;
        compass.sharpness += weight;
        compass.turn += weight * shares.offRad;
        // Whoever states a fraction of a degree has more than a compass.
        compass.expectedRad = std::min(compass.expectedRad, 2 * line.errorRad);
    }
    const Spread sharpness = model.sharpness(peak);
    for (const auto &[name, compass] : compasses) {
        const MapPoint shift = sharpness.solve(compass.pull);
        const double shown = compass.sharpness - (shift * std::conj(compass.pull)).real();
        const double variance = 1 / (shown + std::pow(compass.expectedRad, -2));
        const double errorRad = compass.turn * variance;
        const double averaged =
            compass.sharpness
            / (compass.sharpness + fewBearings / std::pow(compass.expectedRad, 2));
        ellipse.add(shift, averaged * averaged
                               * (gaussianReach * gaussianReach * variance
                                  + std::pow(shownErrorReach * errorRad, 2)));
    }
}

} // namespace

Region regionOf(const std::vector<Height> &peaks, const BearingModel &model)
{
    const MapPoint centre = peaks[0].point;
    const Support support(model, centre);
    Spread ellipse = ellipseOf(cellsAround(peaks, model), centre);
    addCompassErrors(ellipse, centre, model);
    const double sharedM = gaussianReach
                         * std::hypot(model.assumed().driftMps * support.ageS,
                                      support.acrossM / std::sqrt(mostIndependent));
    const auto [major, minor] = ellipse.axes();
    const double stated = std::ranges::count_if(
        model.lines(), [](const BearingModel::Line &line) { return line.bearing->errorStated; });
    const double widening =
        std::lerp(unstatedWidening, 1.0, stated / static_cast<double>(model.lines().size()));
    const QGeoCoordinate place = model.coordinateOf(centre);
    return {placeOf(place), std::hypot(widening * std::abs(major), sharedM),
            std::hypot(widening * std::abs(minor), sharedM),
            std::fmod(place.azimuthTo(model.coordinateOf(centre + major)), 180)};
}

} // namespace safet
