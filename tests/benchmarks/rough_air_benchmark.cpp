#include "tests/benchmarks/benchmark.h"
#include "tests/trials/rough_air_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

using test::FaintTrial;

void knownBeacon(const Options &options)
{
    using enum FaintTrial::Change;
    using enum FaintTrial::Order;
    std::printf("| Later bursts | dB-Hz | First generation | Its first faint burst | Second | Its "
                "first | At other times |\n|---|---|---|---|---|---|---|\n");
    for (const auto &[name, cn0DbHz, change, order] : std::initializer_list<
             std::tuple<const char *, double, FaintTrial::Change, FaintTrial::Order>>{
             {"Its own", 22, None, Anew},
             {"Its own", 21, None, Anew},
             {"Its own", 20, None, Anew},
             {"Drifting", 22, Drifts, Anew},
             {"From up to 40 km away", 22, Moves, Lasts},
             {"The same, from another place each time", 22, Moves, Anew},
             {"From up to 1,000 km away", 22, Leaps, Lasts},
             {"With its first fix", 22, FirstFix, Lasts},
             {"The same", 24, FirstFix, Lasts},
             {"Another country's and maker's, a new one each time", 20, Stranger, Anew},
             {"The same", 22, Stranger, Anew},
             {"The same", 25, Stranger, Anew},
             {"Another country's, of the same maker", 22, CountryAndNumber, Lasts},
             {"The same, in turn with its own", 22, CountryAndNumber, InTurn},
             {"Another maker's, of the same country", 22, MakerAndNumber, Lasts},
             {"Another country's, with the same maker and number", 22, OtherCountry, Lasts},
             {"The next number's, which has been read too", 22, KnownSibling, Lasts}}) {
        std::printf("| %s | %.0f |", name, cn0DbHz);
        int others = 0;
        for (const int generation : {1, 2}) {
            const int beacons = options.trials(100 / generation);
            const FaintTrial::Result result =
                FaintTrial{generation, cn0DbHz, change, beacons, order}.run();
            std::printf(" %d of %d |", result.heard, result.sent);
            order == InTurn ? std::printf(" |")
                            : std::printf(" %d of %d |", result.firstHeard, beacons);
            others += result.others;
        }
        std::printf(" %d |\n", others);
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
