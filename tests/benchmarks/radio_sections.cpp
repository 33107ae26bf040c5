#include "tests/benchmarks/benchmark.h"
#include "tests/fakes/rig/pool_trial.h"
#include "tests/fakes/rig/soak.h"

#include <algorithm>
#include <cstdio>
#include <limits>
#include <vector>

namespace safet::benchmark {
namespace {

void printDelays(const char *name, std::vector<double> delaysS, double limitS)
{
    if (delaysS.empty())
        return;
    std::ranges::sort(delaysS);
    std::printf("| %s | median %.1f s, worst %.1f s; %td of %zu within %.0f s |\n", name,
                delaysS[delaysS.size() / 2], delaysS.back(),
                std::ranges::upper_bound(delaysS, limitS) - delaysS.begin(), delaysS.size(),
                limitS);
}

void printPoolRuns(int runs, double retuneS)
{
    constexpr double notAtAllS = std::numeric_limits<double>::infinity();
    test::PoolTrial sum;
    int firstHeard = 0;
    std::vector<double> presentS;
    std::vector<double> interruptedS;
    std::vector<double> ceasedS;
    for (int seed = 1; seed <= runs; ++seed) {
        const test::PoolTrial trial = test::tryPoolRun(seed, retuneS);
        firstHeard += trial.firstBurstHeard ? 1 : 0;
        sum.burstsMissedAfterFirstHeard += trial.burstsMissedAfterFirstHeard;
        sum.looksInKnownBursts += trial.looksInKnownBursts;
        sum.strangersHeard += trial.strangersHeard;
        sum.wrongEvents += trial.wrongEvents;
        sum.homerShare += trial.homerShare;
        presentS.push_back(trial.presentAfterS.value_or(notAtAllS));
        interruptedS.push_back(test::presentDespiteABurst(seed, retuneS).value_or(notAtAllS));
        ceasedS.push_back(trial.ceasedAfterS.value_or(notAtAllS));
    }
    std::printf("| Retune | %.0f ms |\n|---|---|\n| First bursts heard | %d of %d |\n"
                "| Bursts missed after one was heard | %d |\n"
                "| Looks during a known beacon's burst | %d |\n"
                "| Unknown beacons' bursts heard | %d of %d |\n",
                1000 * retuneS, firstHeard, runs, sum.burstsMissedAfterFirstHeard,
                sum.looksInKnownBursts, sum.strangersHeard, runs * test::PoolTrial::strangers);
    printDelays("Homer present", presentS, 2);
    printDelays("The same, with a burst put into its first 2 s", interruptedS, 2);
    printDelays("Homer ceased", ceasedS, 6);
    std::printf("| Homer's share of the time | %.0f %% |\n| Any other event | %d |\n\n",
                100 * sum.homerShare / runs, sum.wrongEvents);
}

void sharedRadioSection(const Options &options)
{
    for (const double retuneS : {0.02, 0.06})
        printPoolRuns(options.trials(200), retuneS);
}

void sharedSpreadSection(const Options &options)
{
    const int count = options.trials(200);
    std::printf("Of %d unexpected second-generation bursts.\n\n| C/N0, dB-Hz | 20 ms to retune "
                "| 60 ms |\n|---|---|---|\n",
                count);
    for (const double level : {45, 50, 60}) {
        std::printf("| %.0f |", level);
        for (const double retuneS : {0.02, 0.06}) {
            int caught = 0;
            for (int seed = 1; seed <= count; ++seed)
                caught += test::catchesSpreadBurst(seed, retuneS, level) ? 1 : 0;
            std::printf(" %d |", caught);
        }
        std::printf("\n");
    }
}

void soakSection(const Options &options)
{
    const int hours = options.trials(24);
    const test::SoakResult result = test::soak(hours * 3600.0, 200, 1);
    std::printf("| Hours | %d |\n|---|---|\n| Faults | %d |\n| Announced as lost | %d |\n"
                "| Slowest return | %.1f s |\n| Bursts sent | %d |\n| Outside an outage | %d |\n"
                "| Of those, missing from the history | %d |\n| Stored | %d |\n"
                "| Wrong, repeated or mistimed rows | %d |\n| Homer wrongly ceased | %d |\n"
                "| Heap in the first and last quarter | %.1f, %.1f MB |\n",
                hours, result.faults, result.losses, result.slowestReturnS, result.burstsSent,
                result.burstsOutsideOutages, result.burstsMissing, result.burstsStored,
                result.wrongRows, result.falseCeased, result.earlyHeapBytes / 1e6,
                result.lateHeapBytes / 1e6);
}

} // namespace

SAFET_BENCHMARK("shared-radio", sharedRadioSection)
SAFET_BENCHMARK("shared-radio-spread", sharedSpreadSection)
SAFET_BENCHMARK("soak", soakSection)

} // namespace safet::benchmark
