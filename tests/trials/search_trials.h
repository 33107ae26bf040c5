#pragma once

// Trials of finding a beacon: bearings from a turned antenna, and the fix from bearings.

#include "core/events/search_events.h"
#include "dsp/simulate/air.h"
#include "tests/support/dice.h"

namespace safet::test {

/// The defaults are those of the baseline in docs/performance.md.
struct BearingTrial
{
    const char *name = "";
    int bearings = 8;
    int wild = 1;
    int backwards = 0;
    double errorDeg = 5;
    double spreadDeg = 200;
    double driftMps = 0;
    double lastsS = 0;
    double compassDeg = 0; ///< An error that all of them share: one standard deviation.
    bool stated = true;
};

/// Of a beacon that ends at `beacon`.
std::vector<BearingEvent> drawBearings(Dice &dice, const Place &beacon, const BearingTrial &kind);
struct SearchTally
{
    int crossed = 0;
    int inside = 0;
    int lost = 0; ///< Right estimates that one more, perfect bearing removed.
    double medianMissM = 0;
    double medianAxisM = 0;
};

SearchTally tallySearches(const BearingTrial &kind, int count);

struct AntennaKind
{
    const char *name = "";
    bool directional = true;
    double cn0DbHz = 45; ///< With the antenna pointing at it.
    double fadingDb = 0;
    double echoDb = -200;
    double gainedDb = 0; ///< Over the two turns, as the boat comes closer.
    bool pauses = false;
    bool sharedRadio = false;
};

/// A homer as an antenna hears it that starts at north and turns clockwise. Its pattern is made
/// apart from the demo's.
dsp::Air antennaAir(Dice &dice, const AntennaKind &kind, double bearingDeg, double turnS);

struct AntennaTally
{
    int given = 0;
    int withinFive = 0;
    int withinTwoErrors = 0;
    double medianErrorDeg = 0; ///< As stated.
};

/// Two turns each, with a compass that jitters, through the real detector.
AntennaTally tallyAntenna(const AntennaKind &kind, int count);

} // namespace safet::test
