#pragma once

// Bursts too weak to read, and bursts on rough air, of either generation.

#include "tests/trials/spread_trials.h"

namespace safet::test {

/// A beacon is read once, and then sends every 3 s.
struct FaintTrial
{
    enum class Change {
        None,
        Drifts, ///< By up to 100 Hz a burst; the second generation by 5.
        Moves,  ///< By up to 40 km from where it was read.
        Leaps,  ///< To anywhere.
        // Another beacon takes its place, frequency and rate.
        Stranger,     ///< Of another country, maker and serial number.
        OtherCountry, ///< With the same number.
        Carrier,      ///< With no data.
    };

    int generation = 1;
    double cn0DbHz = 22;
    Change change = Change::None;
    int beacons = 10;
    static constexpr int burstsEach = 10;

    struct Result
    {
        int heard = 0; ///< At the time of a burst.
        int others = 0;
        double meanCn0ErrorDb = 0;
        double worstFrequencyHz = 0;
    };

    Result run() const;
};

/// `heard` events in this time after a beacon's last burst.
int heardAfterItStopped(int generation, double seconds, std::uint64_t seed);

/// At 42 dB-Hz, beside a spur 13 dB stronger.
BurstTally tallyBesideSpur(double apartHz, int count);

/// At 55 dB-Hz, with up to 3 ms dropped anywhere in each burst.
BurstTally tallyWithGap(int generation, int count);

} // namespace safet::test
