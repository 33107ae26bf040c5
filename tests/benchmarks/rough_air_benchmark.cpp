#include "tests/benchmarks/benchmark.h"
#include "tests/trials/rough_air_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

using test::FaintTrial;

void knownBeacon(const Options &options)
{
    using enum FaintTrial::Change;
    const int beacons = options.trials(100);
    std::printf("| Later bursts | dB-Hz | First generation, of %d | Second, of %d | At other times "
                "|\n|---|---|---|---|---|\n",
                beacons * FaintTrial::burstsEach, (beacons + 1) / 2 * FaintTrial::burstsEach);
    for (const auto &[name, cn0DbHz, change] :
         std::initializer_list<std::tuple<const char *, double, FaintTrial::Change>>{
             {"Its own", 22, None},
             {"Its own", 21, None},
             {"Its own", 20, None},
             {"Drifting", 22, Drifts},
             {"Up to 40 km away", 22, Moves},
             {"Anywhere", 22, Leaps},
             {"Another country's, with another number", 20, Stranger},
             {"The same", 22, Stranger},
             {"The same", 25, Stranger},
             {"Another country's, with the same number", 22, OtherCountry}}) {
        const FaintTrial::Result first = FaintTrial{1, cn0DbHz, change, beacons}.run();
        const FaintTrial::Result second = FaintTrial{2, cn0DbHz, change, (beacons + 1) / 2}.run();
        std::printf("| %s | %.0f | %d | %d | %d |\n", name, cn0DbHz, first.heard, second.heard,
                    first.others + second.others);
    }
}

void stoppedBeacon(const Options &options)
{
    std::printf("| Generation | Minutes after its last burst | `heard` |\n|---|---|---|\n");
    for (const auto &[generation, runs, minutes] : {std::tuple(1, 50, 50), std::tuple(2, 20, 6)}) {
        int heard = 0;
        for (int run = 1; run <= options.trials(runs); ++run)
            heard += test::heardAfterItStopped(generation, 60.0 * minutes, run);
        std::printf("| %d | %d | %d |\n", generation, options.trials(runs) * minutes, heard);
    }
}

void roughAir(const Options &options)
{
    const int count = options.trials(1000);
    std::printf(
        "| Burst | Whole message, of %d | Only the id | Wrong or twice |\n|---|---|---|---|\n",
        count);
    const auto print = [](const char *name, const test::BurstTally &tally) {
        std::printf("| %s | %d | %d | %d |\n", name, tally.full, tally.identity, tally.wrong);
    };
    print("42 dB-Hz, 60 Hz from a spur 13 dB stronger", test::tallyBesideSpur(60, count));
    print("The same, 25 Hz from it", test::tallyBesideSpur(25, count));
    print("55 dB-Hz, up to 3 ms dropped", test::tallyWithGap(1, count));
    print("The same, second generation", test::tallyWithGap(2, count));
}

} // namespace

SAFET_BENCHMARK("known-beacon", knownBeacon)
SAFET_BENCHMARK("stopped-beacon", stoppedBeacon)
SAFET_BENCHMARK("rough-air", roughAir)

} // namespace safet::benchmark
