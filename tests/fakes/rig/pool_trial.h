#pragma once

#include "tests/fakes/radio/simulated_radio.h"

namespace safet::test {

/// What one shared radio made of a pool run.
struct PoolTrial
{
    static constexpr int strangers = 5;

    bool firstBurstHeard = false;
    int burstsMissedAfterFirstHeard = 0;
    int strangersHeard = 0; ///< Single bursts from other beacons.
    int wrongEvents = 0;    ///< Rows, and homer states, beyond what was on the air.
    int looksInKnownBursts = 0;
    std::optional<double> presentAfterS;
    std::optional<double> ceasedAfterS;
    double homerShare = 0;
};

/// Every other run is steady. In the rest, waves take the signals 10 dB down.
enum class PoolLevels {
    Near, ///< At 30 m: bursts of -17 dBm and a homer of -24 dBm, on the crests.
    Far,  ///< 45 dB-Hz, in the troughs.
};

/// The seed draws the start times. A radio of less than 250 kS/s gets narrowOptions().
PoolTrial tryPoolRun(std::uint64_t seed, const RadioModel &radio, PoolLevels levels);

/// The hardest start of such a run: a burst falls into the homer's first two seconds, holds the
/// radio and silences the homer for up to one of them. Gives the time until `present`.
std::optional<double> presentDespiteABurst(std::uint64_t seed, const RadioModel &radio,
                                           PoolLevels levels);

/// Whether one shared radio reads a second-generation burst that it did not expect, at any time and
/// within 12 kHz of its channel.
bool catchesSpreadBurst(std::uint64_t seed, double retuneS, double cn0DbHz);

} // namespace safet::test
