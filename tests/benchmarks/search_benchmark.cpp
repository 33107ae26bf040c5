#include "core/bearings/cross_fix.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/trials/search_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

void crossFixes(const Options &options)
{
    const int count = options.trials(1000);
    std::printf("| Bearings | Cross, of %d | Truth inside the region | Median miss | Median half "
                "axis |\n|---|---|---|---|---|\n",
                count);
    for (const test::BearingTrial &kind : std::initializer_list<test::BearingTrial>{
             {.name = "8, one wild"},
             {.name = "8, none wild", .wild = 0},
             {.name = "8, one wild and one backwards", .backwards = 1},
             {.name = "4, one wild", .bearings = 4},
             {.name = "3", .bearings = 3, .wild = 0},
             {.name = "2", .bearings = 2, .wild = 0},
             {.name = "8 within 40°, one wild", .spreadDeg = 40},
             {.name = "40 of 15°, ten wild", .bearings = 40, .wild = 10, .errorDeg = 15},
             {.name = "20 over two hours of drift at 0.8 knots, two wild",
             .bearings = 20,
             .wild = 2,
             .driftMps = 0.4,
             .lastsS = 7200},
             {.name = "8 of 4°, and a compass 3° off", .wild = 0, .errorDeg = 4, .compassDeg = 3},
             {.name = "40 of 3° within 120°, and a compass 4° off",
             .bearings = 40,
             .wild = 0,
             .errorDeg = 3,
             .spreadDeg = 120,
             .compassDeg = 4},
             {.name = "4 of 20°, no doubt stated",
             .bearings = 4,
             .wild = 0,
             .errorDeg = 20,
             .stated = false},
             {.name = "10 of 30°, no doubt stated",
             .bearings = 10,
             .wild = 0,
             .errorDeg = 30,
             .stated = false},
             {.name = "100 at random, no doubt stated",
             .bearings = 100,
             .wild = 100,
             .stated = false}}) {
        const test::SearchTally tally = test::tallySearches(kind, count);
        std::printf("| %s | %d | %.1f %% | %.0f m | %.0f m |\n", kind.name, tally.crossed,
                    100.0 * tally.inside / std::max(1, tally.crossed), tally.medianMissM,
                    tally.medianAxisM);
    }
    test::Dice dice(1);
    const std::vector<BearingEvent> many =
        test::drawBearings(dice, {50, -1}, {.bearings = 1000, .wild = 100});
    const double beforeS = cpuSeconds();
    const int used = crossBearings(many).bearingsUsed;
    std::printf("\n1,000 bearings take %.0f ms, and %d of them are used.\n",
                1e3 * (cpuSeconds() - beforeS), used);
}

void turnedAntenna(const Options &options)
{
    const int count = options.trials(100);
    std::printf("| Two turns | A bearing, of %d | Within 5° | Within twice its error | Its median "
                "error |\n|---|---|---|---|---|\n",
                count);
    for (const test::AntennaKind &kind : std::initializer_list<test::AntennaKind>{
             {.name = "45 dB-Hz"},
             {.name = "35 dB-Hz", .cn0DbHz = 35},
             {.name = "80 dB-Hz", .cn0DbHz = 80},
             {.name = "A shared radio", .sharedRadio = true},
             {.name = "A pause of 2 s", .pauses = true},
             {.name = "Growing by 10 dB", .gainedDb = 10},
             {.name = "Waves, 10 dB deep", .fadingDb = 10},
             {.name = "An echo, 10 dB down", .echoDb = -10},
             {.name = "A whip, with a pause, growing by 10 dB",
             .directional = false,
             .gainedDb = 10,
             .pauses = true},
             {.name = "A whip on waves, 10 dB deep", .directional = false, .fadingDb = 10}}) {
        const test::AntennaTally tally = test::tallyAntenna(kind, count);
        if (kind.directional)
            std::printf("| %s | %d | %d | %d | %.1f° |\n", kind.name, tally.given, tally.withinFive,
                        tally.withinTwoErrors, tally.medianErrorDeg);
        else
            std::printf("| %s | %d | | | |\n", kind.name, tally.given);
    }
}

} // namespace

SAFET_BENCHMARK("cross-fix", crossFixes)
SAFET_BENCHMARK("turned-antenna", turnedAntenna)

} // namespace safet::benchmark
