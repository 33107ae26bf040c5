#pragma once

// Trials of a homer under something stronger, and of several on one frequency.

#include "tests/support/homer_rig.h"

namespace safet::test {

struct CoverKind
{
    const char *name;
    /// Lays it over the homer, from its carrier's start until its stop.
    void (*add)(HomerRig &rig, const dsp::CarrierSignal &cover, unsigned seed);
};

std::span<const CoverKind> coverKinds();

struct CoverTally
{
    int runs = 0;
    int falselyCeased = 0;
    int covered = 0;     ///< Told so.
    int goneOn = 0;      ///< Present at the end, in the same episode.
    int ceasedAfter = 0; ///< Of as many more, in which it stops under the cover.
};

/// A homer of any kind at 45 dB-Hz, and a cover 10 to 35 dB stronger for 10 to 20 s.
CoverTally tallyCovers(const CoverKind &kind, int runs, bool sharedRadio);

struct CrowdKind
{
    const char *name = "";
    int homers = 4;
    double spanHz = 2000; ///< That their carriers lie in, 100 Hz apart or more.
    double weakestDbHz = 40;
    double spreadDb = 20;
    double fadingDb = 0;
};

struct CrowdTally
{
    int runs = 0;
    int right = 0; ///< From 10 s after each change until the next.
    int tooMany = 0;
    int falselyCeased = 0;
    int pauses = 0;
    int pausesTimed = 0;
    double slowestS = 0; ///< Of the right ones.
};

/// All start together, and each pauses once. One stops after 22 s, and starts again after 36 s.
CrowdTally tallyCrowds(const CrowdKind &kind, int runs);

/// The highest count of one homer of any kind: up to 100 dB-Hz, fading, clipped, or beside a spur,
/// speech, a steady tone or data.
int mostCountedOfOne(unsigned seed);

} // namespace safet::test
