#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/plot.h"
#include "tests/trials/spread_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

void spreadSensitivity(const Options &options)
{
    const int count = options.trials(400);
    std::printf("%d bursts a level.\n\n| C/N0, dB-Hz | Read | After 10 s of steady noise | Wrong "
                "or twice | Worst frequency "
                "| Worst C/N0 | Longest delay |\n|---|---|---|---|---|---|---|\n",
                count);
    Plot plot{"Second-generation bursts, blind", "C/N0, dB-Hz", "%", {{"Read", {}}, {"Wrong", {}}}};
    for (const double level : {27.0, 28.0, 29.0, 30.0, 30.5, 31.0, 32.0, 38.0, 50.0}) {
        const test::BurstTally tally = test::tallySpread(level, count, std::lround(level * 10));
        const test::BurstTally rested =
            test::tallySpread(level, count, std::lround(level * 10), &test::afterSteadyNoise);
        const double percent = 100.0 * tally.full / count;
        std::printf("| %.1f | %.1f %% | %.1f %% | %d | %.1f Hz | %.1f dB | %.2f s |\n", level,
                    percent, 100.0 * rested.full / count, tally.wrong + rested.wrong,
                    std::max(tally.worstFrequencyHz, rested.worstFrequencyHz),
                    std::max(tally.worstCn0Db, rested.worstCn0Db),
                    std::max(tally.worstDelayS, rested.worstDelayS));
        if (level <= 32) {
            plot.curves[0].points << QPointF(level, percent);
            plot.curves[1].points << QPointF(level, 100.0 * tally.wrong / count);
        }
    }
    drawPlot(plot, options.plotDir + "/second-generation.png");
}

void spreadHindrances(const Options &options)
{
    const int count = options.trials(50);
    std::printf("\n| Burst | Read at 50 dB-Hz | At 38 | Wrong or twice |\n|---|---|---|---|\n");
    for (const test::SpreadDeparture &departure : test::spreadDepartures()) {
        const test::BurstTally strong = test::tallySpread(50, count, 1, &departure);
        const test::BurstTally weak = test::tallySpread(38, count, 2, &departure);
        std::printf("| %s | %d of %d | %d | %d |\n", departure.name, strong.full, count, weak.full,
                    strong.wrong + weak.wrong);
    }
}

void spreadFalseAlarms(const Options &options)
{
    std::printf("\n| On the air | Minutes | Rows |\n|---|---|---|\n");
    std::vector<test::Nuisance> nuisances(test::nuisances().begin(), test::nuisances().end());
    nuisances.push_back(test::firstGenerationNuisance());
    for (const test::Nuisance &nuisance : nuisances) {
        const int minutes = options.trials(std::string_view(nuisance.name) == "noise" ? 60 : 5);
        std::printf("| %s | %d | %d |\n", nuisance.name, minutes,
                    test::spreadRowsFrom(nuisance, 60.0 * minutes));
    }
}

void secondGeneration(const Options &options)
{
    spreadSensitivity(options);
    spreadHindrances(options);
    spreadFalseAlarms(options);
}

} // namespace

SAFET_BENCHMARK("second-generation", secondGeneration)

} // namespace safet::benchmark
