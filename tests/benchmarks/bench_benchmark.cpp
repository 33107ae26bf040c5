#include "dsp/burst/timeline.h"
#include "dsp/measure/burst_meter.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/trials/bench_trials.h"
#include "tests/trials/spread_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

struct FigureTally
{
    int given = 0;
    int uncovered = 0; ///< Further off than its own uncertainty.
    double worst = 0;

    void count(const test::BenchFigure &figure, const BurstMeasurements &measured,
               const BurstFigures &truth)
    {
        const std::optional<double> value = measured.*figure.member;
        const std::optional<double> uncertainty = measured.uncertainty.*figure.member;
        if (!value || !uncertainty)
            return;
        const double error = std::abs(*value - (truth.*figure.member).value_or(0));
        ++given;
        uncovered += error > *uncertainty ? 1 : 0;
        worst = std::max(worst, error);
    }
};

void printRow(double rateHz, double cn0DbHz, std::span<const FigureTally> tallies, int count)
{
    std::printf("| %.0f | %.0f |", rateHz / 1e3, cn0DbHz);
    FigureTally all;
    for (const FigureTally &tally : tallies) {
        if (tally.given == 0)
            std::printf(" none |");
        else if (tally.given == count)
            std::printf(" %.2g |", tally.worst);
        else
            std::printf(" %.2g (%d %%) |", tally.worst, 100 * tally.given / count);
        all.given += tally.given;
        all.uncovered += tally.uncovered;
    }
    std::printf(" %d of %d |\n", all.uncovered, all.given);
}

void printAccuracy(double rateHz, double cn0DbHz, int count)
{
    const std::span<const test::BenchFigure> figures = test::benchFigures();
    std::vector<FigureTally> tallies(figures.size());
    test::Dice dice(static_cast<std::uint64_t>(rateHz + cn0DbHz));
    for (int i = 0; i < count; ++i) {
        const test::BenchBeacon beacon = test::randomBenchBeacon(dice);
        const test::BenchRadio radio{.rateHz = rateHz,
                                     .offsetHz = dice.between(-0.1, 0.1) * rateHz,
                                     .cn0DbHz = cn0DbHz,
                                     .filtered = i % 2 == 0,
                                     .mirrored = i % 4 < 2 && rateHz < 100e3,
                                     .leadS = dice.between(0.1, 0.2),
                                     .seed = dice.bits()};
        for (const BurstEvent &burst : test::hear(beacon, radio)) {
            for (std::size_t k = 0; k < figures.size(); ++k)
                tallies[k].count(figures[k], burst.measured, beacon.truth());
        }
    }
    printRow(rateHz, cn0DbHz, tallies, count);
}

double meterMilliseconds(double cn0DbHz)
{
    constexpr double rateHz = 128e3;
    constexpr int rounds = 20;
    test::Dice dice(1);
    dsp::BurstSignal signal;
    signal.frame = test::randomFrame(dice);
    signal.startS = 0.3;
    signal.cn0DbHz = cn0DbHz;
    dsp::Air air;
    air.add(std::make_shared<dsp::BurstEmitter>(signal));
    std::vector<dsp::Sample> samples(1.5 * rateHz);
    air.render(samples, {0, rateHz, signal.frequencyHz});

    dsp::Timeline timeline({{rateHz, 0, rateHz, 0}, 1024, 2, 1}, 0, [](auto) {});
    dsp::BurstMeter meter;
    const dsp::SampleBlock block{samples, {rateHz, signal.frequencyHz}};
    meter.noteHeard(block);
    timeline.append(block);
    dsp::DecodedBurst burst;
    burst.frame = signal.frame;
    burst.heard.dataStartS = signal.startS + signal.preambleS;
    burst.heard.cn0DbHz = cn0DbHz;
    burst.heard.frame.hasTail = true;
    for (int bit = 0; bit < longFrameBits; ++bit)
        burst.heard.frame.llr[bit] = signal.frame.at(bit + 1) ? 1 : -1;

    const double before = cpuSeconds();
    for (int i = 0; i < rounds; ++i) {
        BurstMeasurements measured;
        meter.measure(timeline, burst, {0, 0, rateHz}, measured);
    }
    return 1e3 * (cpuSeconds() - before) / rounds;
}

void printSpreadAccuracy(double cn0DbHz, int count)
{
    constexpr std::array members{&BurstFigures::durationMs, &BurstFigures::chipRate,
                                 &BurstFigures::iqOffsetPercent, &BurstFigures::evmPercent};
    std::vector<FigureTally> tallies(members.size());
    test::Dice dice(static_cast<std::uint64_t>(cn0DbHz));
    for (int i = 0; i < count; ++i) {
        dsp::SpreadSignal burst = test::randomSpread(dice, cn0DbHz);
        burst.qLateChips = dice.between(-0.03, 0.03);
        burst.bitRipple = dice.between(0, 0.05);
        const BurstFigures truth{.durationMs = 1e3 * dsp::spread::chipRateHz / burst.chipRateHz,
                                 .chipRate = burst.chipRateHz,
                                 .iqOffsetPercent = 50 + 100 * burst.qLateChips,
                                 .evmPercent = 100 * burst.bitRipple};
        test::SpreadScene scene(dice.bits());
        scene.tuning.rateHz = 250e3;
        scene.add(burst);
        for (const BurstEvent &heard : scene.receive()) {
            for (std::size_t k = 0; k < members.size(); ++k)
                tallies[k].count({"", members.at(k), 0}, heard.measured, truth);
        }
    }
    printRow(250e3, cn0DbHz, tallies, count);
}

void beaconCheck(const Options &options)
{
    const int count = options.trials(200);
    std::printf("Worst error in %d bursts a row. In brackets, the share that got the figure.\n\n"
                "| kS/s | dB-Hz |",
                count);
    for (const test::BenchFigure &figure : test::benchFigures())
        std::printf(" %s |", figure.name);
    std::printf(" Beyond their uncertainty |\n|");
    for (std::size_t i = 0; i < test::benchFigures().size() + 3; ++i)
        std::printf("---|");
    std::printf("\n");
    for (const double cn0DbHz : {90, 70, 60, 45, 33})
        printAccuracy(250e3, cn0DbHz, count);
    for (const double rateHz : {48e3, 16e3})
        printAccuracy(rateHz, 70, count);

    std::printf(
        "\nSecond generation, %d bursts a row.\n\n| kS/s | dB-Hz | Length, ms | Chip rate | Offset "
        "of Q, %% | Error vector, %% | Beyond their uncertainty |\n|---|---|---|---|---|---|---|\n",
        count / 2);
    for (const double cn0DbHz : {90, 70, 55})
        printSpreadAccuracy(cn0DbHz, count / 2);

    std::printf("\n| dB-Hz | Processor time a burst, ms |\n|---|---|\n");
    for (const double cn0DbHz : {33, 45, 70})
        std::printf("| %.0f | %.1f |\n", cn0DbHz, meterMilliseconds(cn0DbHz));
}

} // namespace

SAFET_BENCHMARK("beacon-check", beaconCheck)

} // namespace safet::benchmark
