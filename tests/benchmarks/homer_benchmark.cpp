#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/plot.h"
#include "tests/benchmarks/speed.h"
#include "tests/support/speech.h"
#include "tests/trials/homer_nuisances.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

using test::HomerRig;
using test::nuisanceSpellS;

/// At any legal rate.
dsp::HomerSignal drawnHomer(HomerRig &rig, const dsp::HomerSignal &kind, double cn0DbHz)
{
    dsp::HomerSignal homer = rig.placed(kind, cn0DbHz);
    homer.rateHz = rig.between(2, 4);
    return homer;
}

/// In rising order, without those not found within `limitS`.
std::vector<double> findingTimesS(const dsp::HomerSignal &kind, double cn0DbHz, int runs,
                                  double limitS, bool threeSweeps = false)
{
    std::vector<double> timesS;
    for (int run = 0; run < runs; ++run) {
        HomerRig rig(std::lround(1000 * cn0DbHz) + run);
        dsp::HomerSignal homer = drawnHomer(rig, kind, cn0DbHz);
        if (threeSweeps)
            homer.carrier.stopS = homer.carrier.startS + 3 / homer.rateHz;
        if (const std::optional<double> timeS = rig.secondsToFind(homer, limitS))
            timesS.push_back(*timeS);
    }
    std::ranges::sort(timesS);
    return timesS;
}

void homerDetection(const Options &options)
{
    const int runs = options.trials(100);
    std::printf("Share of %d runs found within 3 s, and the median time.\n\n| Kind | 22 dB-Hz | 24 "
                "| 27 | 30 | 33 | Within 1 s at 40 | Three sweeps at 40 |\n"
                "|---|---|---|---|---|---|---|---|\n",
                runs);
    Plot plot{"Homers found within 3 s", "C/N0, dB-Hz", "%", {}};
    for (const dsp::HomerKind &kind : dsp::homerKinds()) {
        const auto print = [&](const std::vector<double> &timesS) {
            std::printf(" %.0f %%", 100.0 * timesS.size() / runs);
            if (2 * std::ssize(timesS) > runs)
                std::printf(", %.1f s", timesS[runs / 2]);
            std::printf(" |");
        };
        std::printf("| %s |", kind.name.data());
        plot.curves.append(Curve{kind.name.data(), {}});
        for (const double level : {22, 24, 27, 30, 33}) {
            const std::vector<double> timesS = findingTimesS(kind.signal, level, runs, 3);
            plot.curves.last().points.append({level, 100.0 * timesS.size() / runs});
            print(timesS);
        }
        print(findingTimesS(kind.signal, 40, runs, 1));
        print(findingTimesS(kind.signal, 40, runs, 1, true));
        std::printf("\n");
    }
    drawPlot(plot, options.plotDir + "/homer.png");
}

void homerCeasing(const Options &options)
{
    const int runs = options.trials(70);
    std::printf("| C/N0 at the crests, dB-Hz | One episode, of %d | Latest `ceased` "
                "| Worst error in its time |\n|---|---|---|---|\n",
                runs);
    for (const auto &[level, fadingDb] : {std::pair{30, 0}, {40, 0}, {70, 0}, {45, 20}, {60, 20}}) {
        int whole = 0;
        double latestS = 0;
        double stampErrorS = 0;
        for (int run = 0; run < runs; ++run) {
            HomerRig rig(1000 * level + run);
            const auto &kinds = dsp::homerKinds();
            dsp::HomerSignal homer = drawnHomer(rig, kinds[run % kinds.size()].signal, level);
            homer.carrier.fading = {rig.between(0.2, 1), 1.0 * fadingDb, rig.between(0, 7)};
            homer.pauses = {{rig.between(10, 12), 2}};
            homer.carrier.stopS = rig.between(19, 21);
            rig.add(homer);
            rig.listenUntil(homer.carrier.stopS + 5);
            std::erase_if(rig.events, [](const HomerEvent &event) {
                return event.state == HomerState::Carrier;
            });
            if (rig.states() != std::vector{HomerState::Present, HomerState::Ceased})
                continue;
            ++whole;
            latestS = std::max(latestS, rig.events[1].reportedS - homer.carrier.stopS);
            stampErrorS =
                std::max(stampErrorS, std::abs(rig.events[1].offsetS - homer.carrier.stopS));
        }
        std::printf("| %d%s | %d | %.2f s | %.2f s |\n", level,
                    fadingDb > 0 ? ", with 20 dB of fading" : "", whole, latestS, stampErrorS);
    }
}

/// The radio is away between transmissions, so that each is a new signal.
void hearTransmissions(HomerRig &rig, const test::Looks &looks)
{
    constexpr double transmissionS = 3;
    for (double startS = 0; startS < nuisanceSpellS; startS += transmissionS) {
        rig.shareRadioUntil(rig.nowS + transmissionS, looks);
        rig.skipUntil(rig.nowS + 2 * dsp::homer::unknownAfterS);
    }
}

void homerFalseAlarms(const Options &options)
{
    const int minutes = options.trials(60);
    std::printf("`present` in %d minutes.\n\n| On the air, 24 to 80 dB-Hz | Own radio | Shared, 20 "
                "ms | Shared, 52 ms "
                "| Transmissions of 3 s, 20 ms | The same, 52 ms |\n|---|---|---|---|---|---|\n",
                minutes);
    const std::array<void (*)(HomerRig &), 5> ways = {
        [](HomerRig &rig) { rig.listenUntil(nuisanceSpellS); },
        [](HomerRig &rig) { rig.shareRadioUntil(nuisanceSpellS); },
        [](HomerRig &rig) { rig.shareRadioUntil(nuisanceSpellS, test::slowLooks); },
        [](HomerRig &rig) { hearTransmissions(rig, test::quickLooks); },
        [](HomerRig &rig) { hearTransmissions(rig, test::slowLooks); }};
    for (const test::HomerNuisance &nuisance : test::homerNuisances()) {
        std::array<std::ptrdiff_t, ways.size()> alarms{};
        for (int spell = 1; spell <= minutes; ++spell) {
            HomerRig drawn(spell);
            nuisance.add(drawn, spell);
            for (std::size_t way = 0; way < ways.size(); ++way) {
                HomerRig rig(spell);
                rig.air = drawn.air;
                ways.at(way)(rig);
                alarms.at(way) += std::ranges::count(rig.states(), HomerState::Present);
            }
        }
        std::printf("| %s | %td | %td | %td | %td | %td |\n", nuisance.name, alarms[0], alarms[1],
                    alarms[2], alarms[3], alarms[4]);
    }
}

void homerSpeed(const Options &options)
{
    const auto print = [&](const char *name, const std::shared_ptr<dsp::Emitter> &emitter) {
        dsp::Air air;
        if (emitter)
            air.add(emitter);
        printSpeed(name, air, 121.7e6, options);
    };
    printSpeedHeading();
    print("Both homer frequencies: noise", nullptr);
    print("A homer", std::make_shared<dsp::HomerEmitter>(dsp::HomerSignal{}));
    print("Speech", std::make_shared<dsp::AudioEmitter>(
                        dsp::CarrierSignal{.cn0DbHz = 55},
                        dsp::Audio{test::speech(60), test::speechRateHz}, dsp::AudioEmitter::Am{}));
}

} // namespace

SAFET_BENCHMARK("homer-detection", homerDetection)
SAFET_BENCHMARK("homer-ceasing", homerCeasing)
SAFET_BENCHMARK("homer-false-alarms", homerFalseAlarms)
SAFET_BENCHMARK("homer-speed", homerSpeed)

} // namespace safet::benchmark
