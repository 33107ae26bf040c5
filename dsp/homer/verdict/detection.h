#pragma once

#include "dsp/homer/verdict/sweep_curve.h"

namespace safet::dsp::homer {

/// A sweep, and the rows in which it was heard.
struct Detection
{
    SweepCurve curve;
    Range rows;
    bool certain = false; ///< Heard for long, and well.
    bool rough = false;   ///< A sweep, but other rates and ranges would fit as well.
    bool odd = false;     ///< Outside the limits, or with more that repeats beside it.
};

/// From the first of these rows to the last.
double secondsOf(const TonePlane &plane, Range rows);

double scoreOver(const TonePlane &plane, Range rows, const SweepCurve &curve);

/// A row's share, up to fullScore.
double meanScoreOf(const TonePlane &plane, const Detection &detection);

/// Whether it scores as a homer of less than some 33 dB-Hz does.
bool isFaint(const TonePlane &plane, const Detection &detection);

/// The rows of `within` from where the curve's tone begins to where it ends.
Range heardRows(const TonePlane &plane, Range within, const SweepCurve &curve);

/// Of the rows with a clear tone, the share in which the curve is on it. 1 if they are few.
double shareOnCurve(const TonePlane &plane, Range rows, const SweepCurve &curve);

/// Whether the detection's later rows hold the sweep by themselves. What was heard before must not
/// carry the noise after it.
bool goesOnAfter(double heardUntilS, const TonePlane &plane, const Detection &detection);

/// Looks for a known sweep in the latest rows, at any phase, since a beacon may start
/// it anew after a pause. That takes much less signal than to find it.
std::optional<Detection> findKnown(const TonePlane &plane, const SweepCurve &known);

/// Whether the 1 kHz tone of a Morse letter sounds in these rows.
bool holdsMorse(const TonePlane &plane, Range rows);

} // namespace safet::dsp::homer
