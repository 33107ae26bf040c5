#include "dsp/burst/decode/frame_decoder.h"
#include "tests/benchmarks/plot.h"
#include "tests/benchmarks/speed.h"
#include "tests/trials/burst_trials.h"
#include "tests/trials/spread_trials.h"

#include <cstdio>
#include <numbers>

namespace safet::benchmark {
namespace {

struct PerfectSync
{
    double rightPercent = 0;   ///< Always taking the likeliest codewords.
    double trustedPercent = 0; ///< Taking them only when as sure as the receiver must be.
};

/// With the carrier and the bit clock known, and square edges, a bit is its sign plus noise.
PerfectSync perfectSync(double cn0DbHz, int count)
{
    test::Dice dice(5);
    PerfectSync result;
    for (int trial = 0; trial < count; ++trial) {
        const dsp::BurstSignal burst = test::randomBurst(dice, cn0DbHz);
        const double dataShare = std::pow(std::sin((burst.positiveRad - burst.negativeRad) / 2), 2);
        const double bitSnr = std::pow(10, cn0DbHz / 10) * dataShare / burst.bitRate;
        dsp::SoftFrame soft;
        for (int bit = 1; bit <= burst.frame.size(); ++bit) {
            const double radius = std::sqrt(-2 * std::log(1 - dice.between(0, 1)));
            const double noise = radius * std::cos(dice.between(0, 2 * std::numbers::pi));
            soft.llr[bit - 1] = static_cast<float>((burst.frame.at(bit) ? 4 : -4) * bitSnr
                                                   + std::sqrt(8 * bitSnr) * noise);
        }
        Bits frame = burst.frame;
        double doubt = 0;
        for (const auto *field : {&dsp::ProtectedField::first(), &dsp::ProtectedField::second()}) {
            const auto verdict = field->judge(field->ratiosIn(soft));
            field->write(verdict.word, frame);
            doubt += verdict.doubt();
        }
        result.rightPercent += frame == burst.frame ? 100.0 / count : 0;
        result.trustedPercent +=
            frame == burst.frame && doubt < dsp::trustedDoubt ? 100.0 / count : 0;
    }
    return result;
}

void burstSensitivity(const Options &options)
{
    const int count = options.trials(5000);
    std::printf("%d bursts a level.\n\n| C/N0, dB-Hz | Whole message | At least the id | Wrong | "
                "Ideal receiver "
                "| Ideal, with no doubts |\n|---|---|---|---|---|---|\n",
                count);
    Plot plot{"Single long bursts, blind",
              "C/N0, dB-Hz",
              "%",
              {{"Full", {}},
               {"At least the id", {}},
               {"Ideal receiver", {}, true},
               {"Ideal, with no doubts", {}, true},
               {"Wrong", {}}}};
    for (const double level :
         {24.0, 25.0, 26.0, 27.0, 28.0, 29.0, 29.5, 30.0, 30.5, 31.0, 32.0, 33.0, 34.0, 35.0}) {
        const test::BurstTally tally = test::tallyBursts(level, count, std::lround(level * 10));
        const PerfectSync limit = perfectSync(level, count);
        const std::array percents{
            100.0 * tally.full / count, 100.0 * (tally.full + tally.identity) / count,
            limit.trustedPercent, limit.rightPercent, 100.0 * tally.wrong / count};
        std::printf("| %.1f | %.1f %% | %.1f %% | %d | %.1f %% | %.1f %% |\n", level, percents[0],
                    percents[1], tally.wrong, percents[2], percents[3]);
        for (std::size_t i = 0; i < percents.size(); ++i)
            plot.curves[i].points.append({level, percents[i]});
    }
    drawPlot(plot, options.plotDir + "/sensitivity.png");
}

void burstRepeats(const Options &options)
{
    const int runs = options.trials(500);
    std::printf("| C/N0, dB-Hz | Read within 5 bursts, of %d runs | Wrong | Moving beacon: full, "
                "of %d | Wrong |\n"
                "|---|---|---|---|---|\n",
                runs, 12 * runs);
    for (const double level : {25.0, 26.0, 27.0, 28.0}) {
        test::BurstTally steady;
        int read = 0;
        int movingFull = 0;
        int movingWrong = 0;
        for (int run = 0; run < runs; ++run) {
            const auto seed = static_cast<std::uint64_t>(level * 1e6 + run);
            read += test::burstsUntilRead(level, 5, seed, steady) ? 1 : 0;
            const test::BurstTally moving = test::tallyMovingBeacon(level, 12, ~seed);
            movingFull += moving.full;
            movingWrong += moving.wrong;
        }
        std::printf("| %.0f | %d | %d | %d | %d |\n", level, read, steady.wrong, movingFull,
                    movingWrong);
    }
}

void burstDepartures(const Options &options)
{
    const int count = options.trials(200);
    std::printf(
        "| Burst | Right at 48 dB-Hz | At 38 dB-Hz | Wrong or twice |\n|---|---|---|---|\n");
    const auto printRow = [](const char *name, const test::BurstTally &strong,
                             const test::BurstTally &weak) {
        std::printf("| %s | %d of %d | %d | %d |\n", name, strong.full, strong.sent, weak.full,
                    strong.wrong + weak.wrong);
    };
    for (const test::Departure &departure : test::departures())
        printRow(departure.name, test::tallyDeparture(departure, 48, count, 1),
                 test::tallyDeparture(departure, 38, count, 2));
    printRow("three at once, 3 kHz apart", test::tallyOverlapping(48, 0, count, 1),
             test::tallyOverlapping(38, 0, count, 2));
    printRow("the same, the middle one 15 dB up", test::tallyOverlapping(48, 15, count, 1),
             test::tallyOverlapping(38, 15, count, 2));

    std::printf("\n| C/N0, dB-Hz | Worst of %d: frequency | C/N0 | Delay after the end "
                "|\n|---|---|---|---|\n",
                count);
    for (const double level : {30.5, 36.0, 48.0, 70.0, 90.0}) {
        const test::BurstTally tally = test::tallyBursts(level, count, 3);
        std::printf("| %.1f | %.2f Hz | %.2f dB | %.2f s |\n", level, tally.worstFrequencyHz,
                    tally.worstCn0Db, tally.worstDelayS);
    }
}

void burstFalseAlarms(const Options &options)
{
    std::printf(
        "| On the air | Minutes | Rows | Times real time, with simulating |\n|---|---|---|---|\n");
    for (const test::Nuisance &nuisance : test::nuisances()) {
        const int minutes = options.trials(std::string_view(nuisance.name) == "noise" ? 600 : 20);
        const double startS = cpuSeconds();
        const int rows = test::rowsFrom(nuisance, 60.0 * minutes);
        std::printf("| %s | %d | %d | %.0f |\n", nuisance.name, minutes, rows,
                    60 * minutes / (cpuSeconds() - startS));
    }
}

void burstSpeed(const Options &options)
{
    constexpr double centerHz = 405.925e6;
    printSpeedHeading();
    printSpeed("406 MHz: noise", dsp::Air(), centerHz, options);
    test::Dice dice(1);
    dsp::Air first;
    first.add(std::make_shared<dsp::BurstEmitter>(test::randomBurst(dice, 50)));
    printSpeed("A first-generation burst, then the search for more", first, centerHz, options);
    dsp::SpreadSignal burst = test::randomSpread(dice, 35);
    burst.code = dsp::spread::Code::Normal;
    dsp::Air second;
    second.add(std::make_shared<dsp::SpreadEmitter>(burst));
    printSpeed("The same, of a weak second-generation one", second, centerHz, options);
    test::BurstScene voices(1);
    voices.durationS = 60;
    test::nuisances().back().apply(voices);
    printSpeed("Two FM voices", voices.air, centerHz, options);
}

} // namespace

SAFET_BENCHMARK("burst-sensitivity", burstSensitivity)
SAFET_BENCHMARK("burst-repeats", burstRepeats)
SAFET_BENCHMARK("burst-departures", burstDepartures)
SAFET_BENCHMARK("burst-false-alarms", burstFalseAlarms)
SAFET_BENCHMARK("burst-speed", burstSpeed)

} // namespace safet::benchmark
