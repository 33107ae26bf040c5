#pragma once

// Trials of the second-generation receiver, for its tests and its benchmark.

#include "dsp/simulate/spread.h"
#include "tests/trials/burst_trials.h"

namespace safet::test {

/// Every bit is random, so the receiver can lean on nothing but BCH. Within 12 kHz of the channel,
/// with the chip-rate error of that clock and the beacon's own; either code, shape and mirroring.
dsp::SpreadSignal randomSpread(Dice &dice, double cn0DbHz);

/// A scene with only the second-generation receiver listening.
struct SpreadScene : BurstScene
{
    explicit SpreadScene(std::uint64_t seed);

    using BurstScene::add;
    void add(const dsp::SpreadSignal &burst);
};

struct SpreadDeparture
{
    const char *name;
    void (*apply)(dsp::SpreadSignal &burst, SpreadScene &scene);
};

std::span<const SpreadDeparture> spreadDepartures();
/// Long enough for the search to rest.
extern const SpreadDeparture afterSteadyNoise;

void countSpread(BurstTally &tally, const dsp::SpreadSignal &burst,
                 std::span<const BurstEvent> events);

/// Single random bursts, each to a new receiver.
BurstTally tallySpread(double cn0DbHz, int count, std::uint64_t seed,
                       const SpreadDeparture *departure = nullptr);

/// With a first-generation burst every two seconds, from 40 to 100 dB-Hz.
Nuisance firstGenerationNuisance();
int spreadRowsFrom(const Nuisance &nuisance, double seconds);

} // namespace safet::test
