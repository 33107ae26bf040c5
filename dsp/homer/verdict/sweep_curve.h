#pragma once

#include "core/events/events.h"
#include "dsp/homer/tones/tone_plane.h"

namespace safet::dsp::homer {

/// ICAO Annex 10 allows 2 to 4 sweeps a second. A faulty beacon is still a beacon.
constexpr double shortestPeriodS = 1 / 5.3;
constexpr double longestPeriodS = 1 / 1.45;

/// A tone at one moment.
struct Glide
{
    double timeS = 0;
    double toneHz = 0;
    double slopeHzPerS = 0;
    double weight = 1;
};

/// A place among a row's scores, between two tones.
struct Place
{
    int slope = 0;
    int tone = 0;
    float above = 0;

    float scoreIn(const SlopeScores &scores) const
    {
        return scores[slope][tone] + above * (scores[slope][tone + 1] - scores[slope][tone]);
    }
};

/// A sweep as a smooth curve. In each period a position y runs evenly from -1 to 1 and back, and
/// the tone is a cubic in y. That holds a sawtooth, straight or curved, a triangle and a sine.
struct SweepCurve
{
    struct Position
    {
        double y;
        double perS;
    };

    Position positionAt(double timeS) const;
    Glide glideAt(double timeS) const;
    Place placeAt(double timeS) const;
    float scoreIn(const ToneRow &row) const { return placeAt(row.stamp.timeS).scoreIn(row.scores); }

    /// Sets the cubic by weighted least squares. A slope's error counts as the tone's would after
    /// `slopeS`. `stiffness` holds back the term that this kind of sweep seldom needs.
    void fit(std::span<const Glide> glides, double slopeS, double stiffness);

    bool isThereAndBack() const { return outwardShare < 0.65; }
    /// Whether the tone moves one way between its ends, and those are in the plane.
    bool isPlausible() const;
    /// Whether it is of a usual shape and near enough to ICAO Annex 10's limits to be believed at
    /// first sight.
    bool isRegular() const;
    Sweep sweep() const;

    double periodS = 0;
    double epochS = 0;       ///< When a period begins.
    double outwardShare = 1; ///< Of the period. 1 is a sawtooth, which flies back at once.
    /// The weights of 1, y, y^2 - 1 and y^3 - y: the last two leave the ends where they are.
    std::array<double, 4> cubicHz{};
};

} // namespace safet::dsp::homer
