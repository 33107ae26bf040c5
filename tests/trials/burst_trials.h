#pragma once

#include "core/events/events.h"
#include "dsp/receiver.h"
#include "dsp/schedule/time_span.h"
#include "dsp/simulate/beacon.h"
#include "tests/support/dice.h"

namespace safet::test {

/// A long standard-location frame whose id and position bits are all random.
Bits randomFrame(Dice &dice);

/// Anywhere in the channels, with timing, shape and polarity drawn across T.001's tolerances.
dsp::BurstSignal randomBurst(Dice &dice, double cn0DbHz);

/// For a scene's `radio`: a converter whose range ends at this level.
inline auto clippingAt(float level)
{
    return [level](std::span<dsp::Sample> samples, double) {
        for (dsp::Sample &sample : samples)
            sample = {std::clamp(sample.real(), -level, level),
                      std::clamp(sample.imag(), -level, level)};
        return true;
    };
}

/// Some air, and the radio that hears it.
struct BurstScene
{
    explicit BurstScene(std::uint64_t seed) : air(seed) {}

    void add(const dsp::BurstSignal &burst);

    /// What the receiver reports.
    std::vector<BurstEvent> receive();

    dsp::Air air;
    dsp::ReceiverSettings settings{.frequenciesHz = {{{{406.05e6}, {}}}},
                                   .secondGeneration = false};
    dsp::Tuning tuning{128e3, 406.05e6};
    double durationS = 0; ///< Grows to hold each burst that is added.
    std::size_t blockSize = 8192;
    /// The radio drops the samples of this time without a word, so that what follows comes early.
    dsp::TimeSpan dropped{};
    std::vector<HeardEvent> heard; ///< Left by receive().
    /// What the radio does to each block, given its start time. False drops the block.
    std::function<bool(std::span<dsp::Sample>, double)> radio;
};

struct BurstTally
{
    int sent = 0;
    int full = 0;     ///< Right, with integrity full.
    int identity = 0; ///< The right id, and no more trusted.
    int wrong = 0;    ///< Trusted and wrong, or reported twice.
    double worstFrequencyHz = 0;
    double worstCn0Db = 0;
    double worstDelayS = 0; ///< From a burst's end to its report.

    void count(const dsp::BurstSignal &burst, std::span<const BurstEvent> events);
};

/// Single random bursts, each to a new receiver.
BurstTally tallyBursts(double cn0DbHz, int count, std::uint64_t seed);

/// How many of one beacon's bursts it took to read it in full, if `most` were enough.
/// Counts what it reports in `tally`.
std::optional<int> burstsUntilRead(double cn0DbHz, int most, std::uint64_t seed, BurstTally &tally);

/// A beacon whose position changes by the least step between bursts of the same level.
BurstTally tallyMovingBeacon(double cn0DbHz, int count, std::uint64_t seed);

/// A shared radio comes back from a look this far into the burst's bits.
void comeBackAt(const dsp::BurstSignal &burst, BurstScene &scene, double bitsMissed);

/// A way in which real bursts differ from the standard's, or are hindered.
struct Departure
{
    const char *name;
    void (*apply)(dsp::BurstSignal &burst, BurstScene &scene);
};

std::span<const Departure> departures();
BurstTally tallyDeparture(const Departure &departure, double cn0DbHz, int count,
                          std::uint64_t seed);

/// Three beacons at once, 3 kHz apart, the middle one `middleOverDb` stronger.
BurstTally tallyOverlapping(double cn0DbHz, double middleOverDb, int count, std::uint64_t seed);

/// Air with no beacon on it.
struct Nuisance
{
    const char *name;
    void (*apply)(BurstScene &scene);
};

std::span<const Nuisance> nuisances();
int rowsFrom(const Nuisance &nuisance, double seconds);

} // namespace safet::test
