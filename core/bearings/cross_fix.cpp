// The likelihood's peaks are sought from where pairs of bearings cross. The bearings cross if the
// highest explains them clearly better than any direction alone does. The region is the ellipse
// that holds 95 % of the probability on and around that peak and its rivals.

#include "core/bearings/cross_fix.h"

#include "core/bearings/bearing_model.h"
#include "core/navigation/navigation.h"

#include <QtMath>

#include <functional>
#include <memory>
#include <random>
#include <set>

namespace safet {
namespace {

using Line = BearingModel::Line;

/// Beyond a homer's range even from an aircraft.
constexpr double farthestM = 300e3;
/// In natural logarithms of the likelihood: 20 to 1, and 150 to 1.
constexpr double leastCrossingGain = 3;
constexpr double deepestCounted = 5;
constexpr double regionShare = 0.955;
/// Errors have a common part, such as a compass's, so many bearings are worth no more than these.
constexpr double mostIndependent = 100;

struct Height
{
    MapPoint point;
    double logLikelihood;
};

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

/// The highest first.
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

/// The best point that is so far away that only its direction counts.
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

/// Those that agree with a point.
struct Support
{
    Support(const BearingModel &model, MapPoint point)
    {
        double weights = 0;
        for (const Line &line : model.lines()) {
            const BearingModel::Agreement shares = BearingModel::agreement(line, point);
            if (shares.trust() < 0.5)
                continue;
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
        ageS /= weights;
        acrossM = std::sqrt(count / weights);
    }

    int count = 0;
    int ahead = 0;
    const Line *newest = nullptr;
    double sharpness = 0; ///< Of their mean direction: the inverse of its variance.
    double ageS = 0;      ///< Their mean, as they count.
    double acrossM = 0;   ///< By how much one of them typically misses.
};

struct Cell
{
    MapPoint point;
    double weight;
};

/// Covers each peak with a lattice of half its width, out to where the likelihood is below `floor`.
std::vector<Cell> cellsAround(const std::vector<Height> &peaks, const BearingModel &model,
                              double floor)
{
    constexpr std::size_t mostCells = 20'000;
    Spread places;
    for (const Line &line : model.lines())
        places.add(line.from, 1.0 / model.lines().size());
    // Before any bearing, 1 to 2 km is as likely as 10 to 20.
    const double nearM2 = places.nn + places.ee + 1e4;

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
        for (std::vector<std::pair<long, long>> open{{0, 0}};
             !open.empty() && inside->size() < mostCells;) {
            const auto [i, k] = open.back();
            open.pop_back();
            const MapPoint point = peak.point + 1.0 * i * one + 1.0 * k * other;
            if (!tried.emplace(i, k).second || std::abs(point) > farthestM || isCovered(point))
                continue;
            const double height = model.logLikelihood(point);
            if (height < floor)
                continue;
            inside->emplace(i, k);
            cells.push_back({point, std::exp(height - peaks[0].logLikelihood) * std::abs(one)
                                        * std::abs(other) / (std::norm(point) + nearM2)});
            open.insert(open.end(), {{i + 1, k}, {i - 1, k}, {i, k + 1}, {i, k - 1}});
        }
        covered.emplace_back([=](MapPoint point) {
            return inside->contains({std::lround(((point - peak.point) / one).real()),
                                     std::lround(((point - peak.point) / other).real())});
        });
    }
    return cells;
}

Region regionOf(std::vector<Cell> cells, MapPoint centre, const Support &support,
                const BearingModel &model)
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

    // What all the bearings share does not average out.
    constexpr double gaussianReach = 2.45;
    const double sharedM = gaussianReach
                         * std::hypot(BearingModel::driftMps * support.ageS,
                                      support.acrossM / std::sqrt(mostIndependent));
    const double reach = std::max(reachOf(*edge), 2.0);
    const QGeoCoordinate place = model.coordinateOf(centre);
    return {placeOf(place), std::hypot(reach * std::abs(axes.first), sharedM),
            std::hypot(reach * std::abs(axes.second), sharedM),
            std::fmod(place.azimuthTo(model.coordinateOf(centre + axes.first)), 180)};
}

} // namespace

CrossFix crossBearings(std::span<const BearingEvent> bearings)
{
    std::vector<const BearingEvent *> placed;
    for (const BearingEvent &bearing : bearings) {
        if (bearing.place)
            placed.push_back(&bearing);
    }
    if (placed.empty())
        return {};
    const BearingModel model(placed);
    CrossFix fix{.offsetS = model.newestS(), .reportedS = model.newestS()};
    const Height direction = bestDirection(model);
    if (const std::vector<Height> peaks = peaksOf(model); !peaks.empty()) {
        const MapPoint best = peaks[0].point;
        const Support support(model, best);
        const double gain = model.logLikelihood(best, false) - direction.logLikelihood;
        if (gain > leastCrossingGain && support.ahead >= 2 && std::abs(best) < farthestM) {
            const double floor = peaks[0].logLikelihood - std::min(deepestCounted, gain - 0.5);
            fix.bearingsUsed = support.count;
            fix.region = regionOf(cellsAround(peaks, model, floor), best, support, model);
            return fix;
        }
    }
    const Support support(model, direction.point);
    const Line &from = support.newest ? *support.newest : model.lines().back();
    fix.bearingsUsed = std::max(1, support.count);
    fix.direction = *from.bearing;
    if (support.newest) {
        fix.direction->bearingDeg = wrappedDeg(
            from.bearing->bearingDeg + qRadiansToDegrees(std::arg(direction.point / from.along)));
        fix.direction->errorDeg =
            qRadiansToDegrees(std::sqrt((1 + support.count / mostIndependent) / support.sharpness));
    }
    return fix;
}

} // namespace safet
