#include "core/bearings/bearing_model.h"

#include "core/navigation/navigation.h"

#include <QtMath>

#include <numbers>

namespace safet {
namespace {

constexpr double backShare = 0.04;
constexpr double wildShare = 0.1;
constexpr double placeErrorM = 15;

/// The one of a few that is nearest to the others, so that a mistyped place does not bend the map.
QGeoCoordinate middleOf(std::span<const BearingEvent *const> bearings)
{
    std::vector<QGeoCoordinate> places;
    for (std::size_t i = 0; i < bearings.size(); i += 1 + bearings.size() / 16)
        places.push_back(coordinateOf(*bearings[i]->place));
    return std::ranges::min(places, {}, [&](const QGeoCoordinate &place) {
        double sumM = 0;
        for (const QGeoCoordinate &other : places)
            sumM += place.distanceTo(other);
        return sumM;
    });
}

} // namespace

void Spread::add(MapPoint step, double weight)
{
    nn += weight * step.real() * step.real();
    ne += weight * step.real() * step.imag();
    ee += weight * step.imag() * step.imag();
}

MapPoint Spread::solve(MapPoint pull) const
{
    return MapPoint(ee * pull.real() - ne * pull.imag(), nn * pull.imag() - ne * pull.real())
         / (nn * ee - ne * ne);
}

std::pair<MapPoint, MapPoint> Spread::axes() const
{
    const MapPoint skew((nn - ee) / 2, ne);
    const MapPoint along = std::polar(1.0, std::arg(skew) / 2);
    const double longer = (nn + ee) / 2 + std::abs(skew);
    const double shorter = std::max((nn + ee) / 2 - std::abs(skew), 1e-12 * longer);
    return {along * std::sqrt(longer), along * MapPoint(0, std::sqrt(shorter))};
}

BearingModel::BearingModel(std::span<const BearingEvent *const> bearings,
                           const Assumptions &assumed)
    : m_assumed(assumed),
      m_origin(middleOf(bearings)),
      m_newestS(std::ranges::max(bearings, {}, &BearingEvent::offsetS)->offsetS)
{
    constexpr double aheadM = 3000;
    for (const BearingEvent *bearing : bearings) {
        const QGeoCoordinate place = safet::coordinateOf(*bearing->place);
        const MapPoint from = pointOf(place);
        const MapPoint ahead =
            pointOf(place.atDistanceAndAzimuth(aheadM, bearing->bearingDeg)) - from;
        m_lines.push_back(
            {from, ahead / std::abs(ahead),
             qDegreesToRadians(bearing->errorStated ? bearing->errorDeg : assumed.unstatedErrorDeg),
             std::hypot(placeErrorM, assumed.driftMps * (m_newestS - bearing->offsetS)), bearing});
    }
}

MapPoint BearingModel::pointOf(const QGeoCoordinate &coordinate) const
{
    return std::polar(m_origin.distanceTo(coordinate),
                      qDegreesToRadians(m_origin.azimuthTo(coordinate)));
}

QGeoCoordinate BearingModel::coordinateOf(MapPoint point) const
{
    return m_origin.atDistanceAndAzimuth(std::abs(point), qRadiansToDegrees(std::arg(point)));
}

BearingModel::Agreement BearingModel::agreement(const Line &line, MapPoint point)
{
    constexpr double turn = 2 * std::numbers::pi;
    const MapPoint seen = (point - line.from) * std::conj(line.along);
    const double variance =
        line.errorRad * line.errorRad + line.blurM * line.blurM / (std::norm(seen) + 1);
    const bool ahead = seen.real() >= 0;
    const double offRad = std::arg(ahead ? seen : -seen);
    const double density = std::exp(-offRad * offRad / (2 * variance)) / std::sqrt(turn * variance);
    // From so near that its blur is all around, a bearing may as well point anywhere.
    const double blurred = std::min(1.0, variance / turn);
    const double sound = (1 - blurred) * density;
    return {ahead ? (1 - backShare - wildShare) * sound : 0, ahead ? 0 : backShare * sound,
            (wildShare + (1 - wildShare) * blurred) / turn, offRad, std::sqrt(variance)};
}

MapPoint BearingModel::gradientOf(const Line &line, MapPoint point)
{
    return MapPoint(0, 1) * (point - line.from) / (std::norm(point - line.from) + 1);
}

double BearingModel::logLikelihood(MapPoint point, bool withBacks) const
{
    double sum = 0;
    for (const Line &line : m_lines) {
        const Agreement shares = agreement(line, point);
        sum += std::log(shares.total() - (withBacks ? 0 : shares.back));
    }
    return sum;
}

Spread BearingModel::sharpness(MapPoint point) const
{
    // As if it were known to lie within some 300 km.
    Spread sum{1e-11, 0, 1e-11};
    for (const Line &line : m_lines) {
        const Agreement shares = agreement(line, point);
        sum.add(gradientOf(line, point), shares.trust() / (shares.sigmaRad * shares.sigmaRad));
    }
    return sum;
}

MapPoint BearingModel::climb(MapPoint point) const
{
    constexpr int mostSteps = 25;
    double height = logLikelihood(point);
    for (int round = 0; round < mostSteps; ++round) {
        MapPoint pull;
        for (const Line &line : m_lines) {
            const Agreement shares = agreement(line, point);
            pull -= gradientOf(line, point) * shares.trust() * shares.offRad
                  / (shares.sigmaRad * shares.sigmaRad);
        }
        MapPoint step = sharpness(point).solve(pull);
        double reached = logLikelihood(point + step);
        for (int halved = 0; halved < 4 && !(reached > height); ++halved)
            reached = logLikelihood(point + (step /= 2));
        if (!(reached > height + 1e-4))
            break;
        point += step;
        height = reached;
    }
    return point;
}

} // namespace safet
