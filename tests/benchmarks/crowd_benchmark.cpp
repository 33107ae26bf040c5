#include "tests/benchmarks/benchmark.h"
#include "tests/trials/crowd_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

void homerCovers(const Options &options)
{
    const int runs = options.trials(21);
    std::printf("| Cover | Radio | False `ceased`, of %d | Told as covered, of %d | Same episode "
                "after | `ceased` after, if it stopped |\n|---|---|---|---|---|---|\n",
                2 * runs, runs);
    for (const test::CoverKind &kind : test::coverKinds()) {
        for (const bool shared : {false, true}) {
            const test::CoverTally tally = test::tallyCovers(kind, runs, shared);
            std::printf("| %s | %s | %d | %d | %d | %d |\n", kind.name, shared ? "shared" : "own",
                        tally.falselyCeased, tally.covered, tally.goneOn, tally.ceasedAfter);
        }
    }
}

void homerCounts(const Options &options)
{
    const int runs = options.trials(100);
    std::printf("| Homers | Right, of %d | Slowest of those | Too many | False `ceased` | Pauses "
                "timed |\n|---|---|---|---|---|---|\n",
                runs);
    for (const test::CrowdKind &kind : std::initializer_list<test::CrowdKind>{
             {.name = "2 within 2 kHz", .homers = 2},
             {.name = "4 within 2 kHz"},
             {.name = "4 within 500 Hz", .spanHz = 500},
             {.name = "4 within 2 kHz, 60 to 80 dB-Hz", .weakestDbHz = 60},
             {.name = "3 of 50 to 60 dB-Hz, waves 10 dB deep",
             .homers = 3,
             .weakestDbHz = 50,
             .spreadDb = 10,
             .fadingDb = 10}}) {
        const test::CrowdTally tally = test::tallyCrowds(kind, runs);
        std::printf("| %s | %d | %.1f s | %d | %d | %d of %d |\n", kind.name, tally.right,
                    tally.slowestS, tally.tooMany, tally.falselyCeased, tally.pausesTimed,
                    tally.pauses);
    }
    int doubled = 0;
    for (int seed = 0; seed < 4 * runs; ++seed)
        doubled += test::mostCountedOfOne(seed) > 1 ? 1 : 0;
    std::printf("\nOne homer counted as more in %d of %d runs.\n", doubled, 4 * runs);
}

} // namespace

SAFET_BENCHMARK("homer-covers", homerCovers)
SAFET_BENCHMARK("homer-count", homerCounts)

} // namespace safet::benchmark
