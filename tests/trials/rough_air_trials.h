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
        Leaps,  ///< By up to 1,000 km.
        // Another beacon takes its place, frequency and rate.
        Stranger,         ///< Of another country, maker and serial number.
        CountryAndNumber, ///< Of the same maker.
        MakerAndNumber,   ///< Of the same country.
        OtherCountry,     ///< With the same maker and number.
        KnownSibling,     ///< With the next number. It has been read too.
        Carrier,          ///< With no data.
        // It had no position when it was read.
        FirstFix,
    };

    enum class Order {
        Anew,   ///< Each burst has another such change.
        Lasts,  ///< They all have the same.
        InTurn, ///< Every other burst has it, and only those count.
    };

    int generation = 1;
    double cn0DbHz = 22;
    Change change = Change::None;
    int beacons = 10;
    Order order = Order::Anew;
    static constexpr int burstsEach = 10;

    struct Result
    {
        int sent = 0;
        int heard = 0;      ///< At the time of a burst.
        int firstHeard = 0; ///< Of each beacon's first faint burst.
        int others = 0;
        double meanCn0ErrorDb = 0;
        double worstFrequencyHz = 0;
    };

    Result run() const;
};

/// `heard` events in this time after a beacon's last burst. With an even seed a faint carrier stays
/// on its frequency.
int heardAfterItStopped(int generation, double seconds, std::uint64_t seed);

/// At 42 dB-Hz, beside a spur 13 dB stronger.
BurstTally tallyBesideSpur(double apartHz, int count);

/// At 55 dB-Hz, with up to 3 ms dropped anywhere in each burst.
BurstTally tallyWithGap(int generation, int count);

} // namespace safet::test
