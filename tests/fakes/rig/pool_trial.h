#pragma once

#include <cstdint>
#include <optional>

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

/// The seed draws the start times. Signals are 45 dB-Hz: steady in every other run, and in the rest
/// that strong in the troughs of waves 10 dB deep.
PoolTrial tryPoolRun(std::uint64_t seed, double retuneS);

/// The hardest start of such a run: a burst falls into the homer's first two seconds, holds the
/// radio and silences the homer for up to one of them. Gives the time until `present`.
std::optional<double> presentDespiteABurst(std::uint64_t seed, double retuneS);

/// Whether one shared radio reads a second-generation burst that it did not expect, at any time and
/// within 12 kHz of its channel.
bool catchesSpreadBurst(std::uint64_t seed, double retuneS, double cn0DbHz);

} // namespace safet::test
