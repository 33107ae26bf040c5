#include "tests/benchmarks/speed.h"
#include "tests/fakes/rig/ais_sharing_trial.h"
#include "tests/trials/ais_trials.h"

#include <cstdio>

namespace safet::benchmark {
namespace {

void aisSensitivity(const Options &options)
{
    std::printf("| C/N0, dB-Hz | Messages | Read | Wrong |\n|---|---|---|---|\n");
    for (const double cn0DbHz : {44, 45, 46, 47, 48, 52}) {
        const int count = options.trials(cn0DbHz < 50 ? 10'000 : 2000);
        const test::AisTally tally = test::tallyAis({cn0DbHz, count});
        std::printf("| %.0f | %d | %.1f %% | %d |\n", cn0DbHz, count, 100.0 * tally.found / count,
                    tally.wrong);
    }
    const int count = options.trials(500);
    const auto deviating = [](double hertz) {
        return [hertz](dsp::AisSignal &signal) { signal.deviationHz = hertz; };
    };
    std::printf("\n| Beacon | Found, of %d | Wrong |\n|---|---|---|\n", count);
    for (const auto &[name, trial] : std::initializer_list<std::pair<const char *, test::AisTrial>>{
             {"A train of eight at 44 dB-Hz", {44, count, 8}},
             {"The same at 43", {43, count, 8}},
             {"One message at 47, between ships of up to 70",
              {.beacons = count, .amongShips = true}},
             {"At 48, with 4 % too little deviation",
              {.cn0DbHz = 48, .beacons = count, .change = deviating(2300)}},
             {"At 52, with 10 % too little",
              {.cn0DbHz = 52, .beacons = count, .change = deviating(2160)}},
             {"At 52, with 10 % too much",
              {.cn0DbHz = 52, .beacons = count, .change = deviating(2640)}}}) {
        const test::AisTally tally = test::tallyAis(trial);
        std::printf("| %s | %d | %d |\n", name, tally.found, tally.wrong);
    }
}

void aisFalseAlarms(const Options &options)
{
    std::printf("| On the air | Minutes | Beacons | Ships |\n|---|---|---|---|\n");
    for (const bool ships : {false, true}) {
        const int minutes = options.trials(ships ? 30 : 600);
        const test::AisTally tally = test::tallyWithoutBeacons(60.0 * minutes, ships);
        std::printf("| %s | %d | %d | %d |\n", ships ? "Ships in every slot" : "Noise", minutes,
                    tally.wrong, tally.ships);
    }
}

void aisSpeed(const Options &options)
{
    printSpeedHeading();
    for (const int aSecond : {0, 10, 75}) {
        test::Dice dice(1);
        dsp::Air air;
        for (int i = 0; i < options.trials(60) * aSecond; ++i) {
            dsp::AisSignal ship = test::randomShip(dice, dice.between(45, 70));
            ship.startS += (i - i % 2) / static_cast<double>(aSecond);
            ship.frequencyHz = i % 2 == 0 ? ais::channelAHz : ais::channelBHz;
            air.add(std::make_shared<dsp::AisEmitter>(ship));
        }
        printSpeed(("AIS: " + std::to_string(aSecond) + " ships a second").c_str(), air, 161.925e6,
                   options);
    }
}

void aisSharing(const Options &options)
{
    using Trial = test::AisSharingTrial;
    const int count = options.trials(50);
    std::printf("| Median and worst of %d | Homer present | Homer ceased | First AIS fix | AIS "
                "messages | Any other event |\n|---|---|---|---|---|---|\n",
                count);
    for (const bool shares : {false, true}) {
        std::vector<Trial> trials;
        int messages = 0;
        int wrong = 0;
        for (int seed = 1; seed <= count; ++seed) {
            messages += trials.emplace_back(test::tryAisSharing(seed, shares)).aisMessages;
            wrong += trials.back().wrongEvents;
        }
        std::printf("| %s |", shares ? "Shared with AIS" : "Not shared");
        for (const auto time :
             {&Trial::presentAfterS, &Trial::ceasedAfterS, &Trial::firstFixAfterS}) {
            const auto secondsOf = [time](const Trial &trial) {
                return (trial.*time).value_or(INFINITY);
            };
            std::ranges::sort(trials, {}, secondsOf);
            std::printf(" %.1f s, %.1f s |", secondsOf(trials[count / 2]),
                        secondsOf(trials.back()));
        }
        std::printf(" %.0f %% | %d |\n", 100.0 * messages / (8 * count), wrong);
    }
}

} // namespace

SAFET_BENCHMARK("ais-sensitivity", aisSensitivity)
SAFET_BENCHMARK("ais-false-alarms", aisFalseAlarms)
SAFET_BENCHMARK("ais-speed", aisSpeed)
SAFET_BENCHMARK("ais-sharing", aisSharing)

} // namespace safet::benchmark
