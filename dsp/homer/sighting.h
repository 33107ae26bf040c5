#pragma once

#include "dsp/homer/track.h"

namespace safet::dsp::homer {

/// A sweep, and the rows in which it was heard.
struct Sighting
{
    Track track;
    Run rows;
    bool certain = false; ///< Heard for long, and well.
    bool rough = false;   ///< A sweep, but other rates and ranges would fit as well.
};

/// From the first of these rows to the last.
double secondsOf(const TonePlane &plane, Run rows);

double scoreOver(const TonePlane &plane, Run rows, const Track &track);

/// The rows of `within` from where the track's tone begins to where it ends.
Run heardRows(const TonePlane &plane, Run within, const Track &track);

/// Of the rows with a clear tone, the share in which the track is on it. 1 if they are few.
double shareOnTrack(const TonePlane &plane, Run rows, const Track &track);

/// Whether the sighting's later rows hold the sweep by themselves. What was heard before must not
/// carry the noise after it.
bool goesOnAfter(double heardUntilS, const TonePlane &plane, const Sighting &sighting);

/// Looks for a known sweep in the latest rows, at any phase, since a beacon may start
/// it anew after a pause. That takes much less signal than to find it.
std::optional<Sighting> follow(const TonePlane &plane, const Track &known);

/// Whether the 1 kHz tone of a Morse letter sounds in these rows.
bool holdsMorse(const TonePlane &plane, Run rows);

} // namespace safet::dsp::homer
