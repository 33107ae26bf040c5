#include "tests/benchmarks/benchmark.h"
#include "tests/fakes/rig/overload_trial.h"
#include "tests/fakes/rig/pool_trial.h"
#include "tests/fakes/rig/simulated_rig.h"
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

void printPoolRuns(int runs, const test::RadioModel &radio, test::PoolLevels levels)
{
    const double presentLimitS = radio.retuneS <= 0.02 ? 2 : 3;
    constexpr double notAtAllS = std::numeric_limits<double>::infinity();
    test::PoolTrial sum;
    int firstHeard = 0;
    std::vector<double> presentS;
    std::vector<double> interruptedS;
    std::vector<double> ceasedS;
    for (int seed = 1; seed <= runs; ++seed) {
        const test::PoolTrial trial = test::tryPoolRun(seed, radio, levels);
        firstHeard += trial.firstBurstHeard ? 1 : 0;
        sum.burstsMissedAfterFirstHeard += trial.burstsMissedAfterFirstHeard;
        sum.looksInKnownBursts += trial.looksInKnownBursts;
        sum.strangersHeard += trial.strangersHeard;
        sum.wrongEvents += trial.wrongEvents;
        if (trial.wrongEvents > 0)
            std::fprintf(stderr, "Seed %d gave another event.\n", seed);
        sum.homerShare += trial.homerShare;
        presentS.push_back(trial.presentAfterS.value_or(notAtAllS));
        interruptedS.push_back(test::presentDespiteABurst(seed, radio, levels).value_or(notAtAllS));
        ceasedS.push_back(trial.ceasedAfterS.value_or(notAtAllS));
    }
    std::printf("| Radio | %.0f kS/s, %.0f ms to retune, %s |\n|---|---|\n| First bursts heard | "
                "%d of %d |\n"
                "| Bursts missed after one was heard | %d |\n"
                "| Looks during a known beacon's burst | %d |\n"
                "| Unknown beacons' bursts heard | %d of %d |\n",
                radio.rateHz / 1000, 1000 * radio.retuneS,
                levels == test::PoolLevels::Near ? "at 30 m" : "45 dB-Hz", firstHeard, runs,
                sum.burstsMissedAfterFirstHeard, sum.looksInKnownBursts, sum.strangersHeard,
                runs * test::PoolTrial::strangers);
    printDelays("Homer present", presentS, presentLimitS);
    printDelays("The same, with a burst put into its first 2 s", interruptedS, presentLimitS);
    printDelays("Homer ceased", ceasedS, 6);
    std::printf("| Homer's share of the time | %.0f %% |\n| Any other event | %d |\n\n",
                100 * sum.homerShare / runs, sum.wrongEvents);
}

/// The narrowest radio that watches 121.5 MHz too. Clipping's copies crowd it four times as
/// densely.
void poolNearSection(const Options &options)
{
    printPoolRuns(options.trials(200), {.rateHz = 256e3}, test::PoolLevels::Near);
}

void poolFarSection(const Options &options)
{
    printPoolRuns(options.trials(200), test::narrowRadio(), test::PoolLevels::Far);
}

void poolQuickSection(const Options &options)
{
    printPoolRuns(options.trials(200), test::narrowRadio(0.02), test::PoolLevels::Far);
}

void poolFullRateSection(const Options &options)
{
    for (const auto levels : {test::PoolLevels::Near, test::PoolLevels::Far})
        printPoolRuns(options.trials(10), {}, levels);
}

void overloadSection(const Options &options)
{
    const int runs = options.trials(84);
    const std::pair<const char *, test::OverloadTrial> cases[] = {
        {"15 dB beyond full scale", {15}},
        {"3 dB beyond", {3}},
        {"12 dB below", {-12}},
        {"10 dB beyond, on 121.775 MHz", {10, 121.775e6}},
        {"7 dB below, and a second 50 dB below that", {-7, 121.65e6, 50}},
        {"The same, with the same sweep", {-7, 121.65e6, 50, true}}};
    std::printf(
        "| Homer | Heard, of %d | The second heard | Any other event |\n|---|---|---|---|\n", runs);
    for (const auto &[name, trial] : cases) {
        std::array<int, 3> sums{};
        for (int seed = 1001; seed <= 1000 + runs; ++seed) {
            const test::OverloadTrial::Result result = trial.run(seed);
            sums = {sums[0] + result.firstHeard, sums[1] + result.secondHeard,
                    sums[2] + result.wrongEvents};
        }
        std::printf("| %s | %d | %d | %d |\n", name, sums[0], sums[1], sums[2]);
    }
}

void sharedSpreadSection(const Options &options)
{
    const int count = options.trials(200);
    std::printf("Of %d unexpected second-generation bursts.\n\n| C/N0, dB-Hz | 20 ms to retune "
                "| 52 ms |\n|---|---|---|\n",
                count);
    for (const double level : {45, 50, 60}) {
        std::printf("| %.0f |", level);
        for (const double retuneS : {0.02, 0.052}) {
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

SAFET_BENCHMARK("pool-near", poolNearSection)
SAFET_BENCHMARK("pool-far", poolFarSection)
SAFET_BENCHMARK("pool-quick", poolQuickSection)
SAFET_BENCHMARK("pool-full-rate", poolFullRateSection)
SAFET_BENCHMARK("homer-overload", overloadSection)
SAFET_BENCHMARK("shared-radio-spread", sharedSpreadSection)
SAFET_BENCHMARK("soak", soakSection)

} // namespace safet::benchmark
