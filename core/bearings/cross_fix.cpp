// Bearings cross if the likelihood's highest peak explains them clearly better than any direction
// alone does. They disagree if most miss it, or if two pairs of three point to different places.

#include "core/bearings/cross_fix.h"

#include "core/bearings/region.h"
#include "core/chart/coast.h"
#include "core/navigation/navigation.h"

#include <QtMath>

#include <algorithm>

namespace safet {
namespace {

using Bearings = std::vector<const BearingEvent *>;

/// In natural logarithms of the likelihood: 20 to 1.
constexpr double leastCrossingGain = 3;
/// Where the doubt is itself a guess, and a wide one.
constexpr double leastGuessedGain = 0.5;

/// The usual doubt counts as much as this many bearings, and is never widened beyond that.
constexpr double usualErrorWeight = 4;
constexpr double widestErrorDeg = 40;

/// After such a pause the beacon may have been carried elsewhere, and after such a one the date is
/// as likely to be mistyped.
constexpr double pauseS = 2 * 3600;
constexpr double longPauseS = 12 * 3600;

double driftMpsOf(double knots)
{
    return knots * metresPerNauticalMile / 3600 / std::numbers::sqrt2;
}

/// With the doubt that its unstated bearings bear out.
BearingModel modelOf(const Bearings &bearings, double driftMps)
{
    BearingModel model(bearings, {driftMps});
    if (std::ranges::all_of(bearings, &BearingEvent::errorStated))
        return model;
    const std::vector<Height> peaks = peaksOf(model);
    MapPoint point = peaks.empty() ? bestDirection(model).point : peaks[0].point;
    for (int round = 0; round < 3; ++round) {
        const double errorDeg = model.assumed().unstatedErrorDeg;
        double squares = usualErrorWeight * std::pow(BearingEvent::usualErrorDeg, 2);
        double count = usualErrorWeight;
        // Placing the beacon uses up two of them.
        const double free = std::max(0.0, 1 - 2.0 / static_cast<double>(bearings.size()));
        for (const BearingModel::Line &line : model.lines()) {
            const BearingModel::Agreement shares = BearingModel::agreement(line, point);
            const double weight = line.bearing->errorStated ? 0 : shares.trust();
            squares += weight * std::pow(errorDeg * shares.offRad / shares.sigmaRad, 2);
            count += weight * free;
        }
        model = BearingModel(bearings,
                             {driftMps, std::clamp(std::sqrt(squares / count),
                                                   BearingEvent::usualErrorDeg, widestErrorDeg)});
        point = peaks.empty() ? point : model.climb(point);
    }
    return model;
}

/// What bearings say under one assumption of drift.
struct Fit
{
    Fit(const Bearings &bearings, double driftMps);

    bool hasRival() const;
    bool disagrees() const;
    MapPoint point() const { return crosses ? peaks[0].point : direction.point; }
    bool locates() const { return crosses && !disagrees(); }

    BearingModel model;
    std::vector<Height> peaks;
    Height direction;
    bool crosses = false;
};

Fit::Fit(const Bearings &bearings, double driftMps)
    : model(modelOf(bearings, driftMps)), peaks(peaksOf(model)), direction(bestDirection(model))
{
    if (peaks.empty() || std::abs(peaks[0].point) >= farthestM
        || Support(model, peaks[0].point).ahead < 2)
        return;
    const double gain = model.logLikelihood(peaks[0].point, false) - direction.logLikelihood;
    const bool stated = std::ranges::all_of(bearings, &BearingEvent::errorStated);
    crosses = gain > (stated ? leastCrossingGain : leastGuessedGain);
}

/// Any two bearings cross somewhere, so two alone cannot outvote a third that crosses one of them.
bool Fit::hasRival() const
{
    const Support support(model, peaks[0].point);
    const double regionM = gaussianReach * support.acrossM;
    return support.count == 2 && support.against > 0
        && std::ranges::any_of(peaks, [&](const Height &rival) {
               const auto agreesOnlyThere = [&](const BearingModel::Line &line) {
                   return BearingModel::agreement(line, peaks[0].point).trust() < 0.5
                       && BearingModel::agreement(line, rival.point).trust() >= 0.5;
               };
               // With a guessed doubt the region is wide enough to hold a rival that is near.
               const bool apart = std::abs(rival.point - peaks[0].point) > 3 * regionM
                               || std::ranges::all_of(model.lines(), [](const auto &line) {
                                      return line.bearing->errorStated;
                                  });
               return apart && Support(model, rival.point).ahead >= 2
                   && rival.logLikelihood > peaks[0].logLikelihood - leastCrossingGain
                   && std::ranges::any_of(model.lines(), agreesOnlyThere);
           });
}

bool Fit::disagrees() const
{
    const Support support(model, point());
    const double atRandom =
        -std::log(2 * std::numbers::pi) * static_cast<double>(model.lines().size());
    return support.against > support.count || (crosses && hasRival())
        || (support.against > 1 && model.logLikelihood(point()) < atRandom);
}

BearingEvent directionOf(const Fit &fit)
{
    const Support support(fit.model, fit.direction.point);
    if (!support.newest)
        return *fit.model.lines().back().bearing;
    BearingEvent direction = *support.newest->bearing;
    direction.bearingDeg =
        wrappedDeg(direction.bearingDeg
                   + qRadiansToDegrees(std::arg(fit.direction.point / support.newest->along)));
    direction.errorDeg =
        qRadiansToDegrees(std::sqrt((1 + support.count / mostIndependent) / support.sharpness));
    return direction;
}

/// The fit's bearings are among `all`.
CrossFix fixOf(const Fit &fit, std::span<const BearingEvent> all)
{
    CrossFix fix{.offsetS = fit.model.newestS(), .reportedS = fit.model.newestS()};
    for (const BearingEvent &bearing : all)
        fix.verdicts.push_back({bearing.id});
    if (fit.disagrees())
        return fix;
    if (fit.crosses)
        fix.region = regionOf(fit.peaks, fit.model);
    else
        fix.direction = directionOf(fit);

    using enum BearingVerdict::Use;
    for (const BearingModel::Line &line : fit.model.lines()) {
        const BearingModel::Agreement shares = BearingModel::agreement(line, fit.point());
        BearingVerdict &verdict = fix.verdicts[line.bearing - all.data()];
        verdict.use = shares.trust() < 0.5 ? Rejected : shares.back > 0 ? Reversed : Used;
        verdict.residualDeg = qRadiansToDegrees(
            verdict.use == Rejected ? std::arg(line.along / (fit.point() - line.from))
                                    : -shares.offRad);
        fix.bearingsUsed += verdict.use == Rejected ? 0 : 1;
    }
    return fix;
}

/// When the bearings after the last such pause began, and when those before it ended.
std::optional<std::pair<double, double>> lastPauseIn(const Bearings &bearings, double leastS)
{
    std::vector<double> timesS;
    std::ranges::transform(bearings, std::back_inserter(timesS), &BearingEvent::offsetS);
    std::ranges::sort(timesS, std::greater());
    const auto pause = std::ranges::adjacent_find(
        timesS, [&](double laterS, double earlierS) { return laterS - earlierS >= leastS; });
    return pause == timesS.end() ? std::nullopt : std::optional(std::pair(pause[0], pause[1]));
}

/// Those since the last pause, if they and the earlier ones each cross, but at different places.
std::optional<Bearings> sinceItMoved(const Bearings &bearings)
{
    const auto pause = lastPauseIn(bearings, pauseS);
    if (!pause)
        return std::nullopt;
    Bearings later;
    Bearings earlier;
    for (const BearingEvent *bearing : bearings)
        (bearing->offsetS >= pause->first ? later : earlier).push_back(bearing);
    const Fit now(later, 0);
    const Fit then(earlier, 0);
    if (!now.locates() || !then.locates() || Support(now.model, now.point()).ahead < 3)
        return std::nullopt;
    const Region here = regionOf(now.peaks, now.model);
    const Region there = regionOf(then.peaks, then.model);
    return holds(here, there.centre) || holds(there, here.centre) ? std::nullopt
                                                                  : std::optional(later);
}

void widenByDrift(Region &region, double driftKn, double ageS)
{
    const double driftedM = gaussianReach * driftMpsOf(driftKn) * ageS;
    region.semiMajorM = std::hypot(region.semiMajorM, driftedM);
    region.semiMinorM = std::hypot(region.semiMinorM, driftedM);
}

CrossFix driftingFixOf(const Bearings &placed, const Fit &still, double driftKn,
                       std::span<const BearingEvent> all)
{
    const double driftMps = driftMpsOf(driftKn);
    const bool atOnce =
        std::ranges::min(placed, {}, &BearingEvent::offsetS)->offsetS == still.model.newestS();
    if (driftKn == 0 || atOnce)
        return fixOf(still, all);
    const Fit drifting(placed, driftMps);
    if (drifting.locates())
        return fixOf(drifting, all);
    // It is then an estimate of the earlier time, and shows its age.
    if (const auto pause = lastPauseIn(placed, longPauseS)) {
        std::vector<BearingEvent> redated(all.begin(), all.end());
        for (BearingEvent &bearing : redated)
            bearing.offsetS = std::min(bearing.offsetS, pause->second);
        const CrossFix earlier = crossBearings(redated, driftKn);
        return earlier.region ? earlier : fixOf(drifting, all);
    }
    if (!still.locates())
        return fixOf(drifting, all);
    // Drift has blurred the old bearings until they no longer cross. It is near where they did.
    CrossFix fix = fixOf(still, all);
    std::vector<double> agesS;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (fix.verdicts[i].use != BearingVerdict::Use::Rejected)
            agesS.push_back(fix.offsetS - all[i].offsetS);
    }
    std::ranges::sort(agesS);
    widenByDrift(*fix.region, driftKn, agesS[agesS.size() / 2]);
    return fix;
}

/// An estimate on the edge of crossing is not lost by one more bearing that points at it.
std::optional<CrossFix> keptFrom(std::span<const BearingEvent> bearings,
                                 std::optional<double> driftKn)
{
    constexpr std::size_t mostRetraced = 12;
    const BearingEvent &last = bearings.back();
    if (bearings.size() > mostRetraced || !last.place)
        return std::nullopt;
    CrossFix fix = crossBearings(bearings.first(bearings.size() - 1), driftKn);
    if (!fix.region)
        return std::nullopt;
    const double laterS = last.offsetS - fix.offsetS;
    if (laterS > 0 && laterS < longPauseS) {
        widenByDrift(*fix.region, fix.driftKn, laterS);
        fix.offsetS = fix.reportedS = last.offsetS;
    }
    const auto sideOf = [&](const Place &edge) {
        return std::remainder(
            last.bearingDeg - coordinateOf(*last.place).azimuthTo(coordinateOf(edge)), 360);
    };
    if (!holds(*fix.region, *last.place)
        && std::ranges::none_of(outlineOf(*fix.region), [&](const Place &edge) {
               return std::abs(sideOf(edge)) < 2 * last.errorDeg;
           }))
        return std::nullopt;
    fix.verdicts.push_back({last.id, BearingVerdict::Use::Used, sideOf(fix.region->centre)});
    ++fix.bearingsUsed;
    return fix;
}

} // namespace

CrossFix crossBearings(std::span<const BearingEvent> bearings, std::optional<double> driftKn)
{
    Bearings placed;
    for (const BearingEvent &bearing : bearings) {
        if (bearing.place)
            placed.push_back(&bearing);
    }
    if (placed.empty())
        return {};
    const std::optional<Bearings> later = sinceItMoved(placed);
    const Fit still(later.value_or(placed), 0);
    const Place about =
        placeOf(still.model.coordinateOf(still.crosses ? still.point() : MapPoint()));
    const double knots = driftKn ? *driftKn : isOnLand(about) ? 0 : usualDriftKn;

    CrossFix fix = driftingFixOf(later.value_or(placed), still, knots, bearings);
    fix.driftKn = knots;
    fix.driftChosen = driftKn.has_value();
    fix.moved = later.has_value();
    return fix.region ? fix : keptFrom(bearings, driftKn).value_or(fix);
}

} // namespace safet
