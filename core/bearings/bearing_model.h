#pragma once

// How likely a set of bearings is, wherever the beacon may be. A bearing is right within its error,
// or else it is the antenna's back, or else it is wild, as an echo is.

#include "core/events/search_events.h"

#include <QGeoCoordinate>

#include <complex>
#include <span>
#include <vector>

namespace safet {

/// North in the real part and east in the imaginary, in metres: its angle is then a bearing.
using MapPoint = std::complex<double>;

/// A symmetric matrix over north and east.
struct Spread
{
    double nn = 0;
    double ne = 0;
    double ee = 0;

    void add(MapPoint step, double weight);
    /// The step that this matrix turns into `pull`.
    MapPoint solve(MapPoint pull) const;
    /// The longer one, and the other. Each is as long as the root of its eigenvalue.
    std::pair<MapPoint, MapPoint> axes() const;
};

class BearingModel
{
public:
    struct Assumptions
    {
        double driftMps = 0; ///< Along either axis: one standard deviation.
        double unstatedErrorDeg = BearingEvent::usualErrorDeg;
    };

    struct Line
    {
        MapPoint from;
        MapPoint along; ///< Of length 1.
        double errorRad;
        double blurM; ///< Of where it was taken, and by the drift since.
        const BearingEvent *bearing;
    };

    /// How one bearing agrees with one point. The three shares add up to its likelihood.
    struct Agreement
    {
        double front;
        double back;
        double wild;
        double offRad; ///< From its line, at whichever end is nearer.
        double sigmaRad;

        double total() const { return front + back + wild; }
        double trust() const { return (front + back) / total(); }
    };

    /// Each must have a place, and there must be some.
    BearingModel(std::span<const BearingEvent *const> bearings, const Assumptions &assumed);

    const std::vector<Line> &lines() const { return m_lines; }
    const Assumptions &assumed() const { return m_assumed; }
    double newestS() const { return m_newestS; }
    QGeoCoordinate coordinateOf(MapPoint point) const;

    static Agreement agreement(const Line &line, MapPoint point);
    /// How a step of the point turns its bearing from a line's start, in radians a metre.
    static MapPoint gradientOf(const Line &line, MapPoint point);
    double logLikelihood(MapPoint point, bool withBacks = true) const;
    /// How sharply the likelihood falls about a point: the inverse of its covariance.
    Spread sharpness(MapPoint point) const;
    /// The nearest peak of the likelihood.
    MapPoint climb(MapPoint point) const;

private:
    MapPoint pointOf(const QGeoCoordinate &coordinate) const;

    Assumptions m_assumed;
    QGeoCoordinate m_origin;
    double m_newestS;
    std::vector<Line> m_lines;
};

} // namespace safet
