#include "tests/trials/spread_trials.h"

#include "core/message/bch.h"
#include "dsp/simulate/interference.h"

#include <algorithm>

namespace safet::test {
namespace {

using dsp::SpreadSignal;

constexpr double spreadChannelHz = 406.05e6;

void addSpur(SpreadSignal &burst, SpreadScene &scene)
{
    scene.air.add(std::make_shared<dsp::CarrierEmitter>(
        dsp::CarrierSignal{burst.frequencyHz + 2000, burst.cn0DbHz + 22}));
}

void addFirstGeneration(SpreadSignal &burst, SpreadScene &scene)
{
    Dice dice(std::lround(burst.frequencyHz));
    dsp::BurstSignal other = randomBurst(dice, burst.cn0DbHz + 15);
    other.frequencyHz = 406.04e6;
    scene.add(other);
}

void clipHard(SpreadSignal &burst, SpreadScene &scene)
{
    burst.cn0DbHz += 50;
    scene.radio = clippingAt(0.01F);
}

/// The radio is on the other band from before the burst until `lateS` into it.
void missStart(const SpreadSignal &burst, SpreadScene &scene, double lateS)
{
    scene.blockSize = 256;
    scene.radio = [backS = burst.startS + lateS](std::span<dsp::Sample>, double timeS) {
        return timeS < backS - 0.2 || timeS > backS;
    };
}

const std::array allSpreadDepartures = std::to_array<SpreadDeparture>({
    {"square chips",
     [](SpreadSignal &burst, SpreadScene &) { burst.shape = dsp::ChipShape::Square; }},
    {"drift of 100 Hz/s", [](SpreadSignal &burst, SpreadScene &) { burst.driftHzPerS = 100; }},
    {"fading at 3 Hz, 19 dB deep",
     [](SpreadSignal &burst, SpreadScene &) {
         burst.fading = {3, 19, burst.phaseRad};
     }},
    {"17 kHz off",
     [](SpreadSignal &burst, SpreadScene &) {
         burst.frequencyHz = spreadChannelHz + 17e3;
         burst.chipRateHz = dsp::spread::chipRateHz * burst.frequencyHz / spreadChannelHz;
     }},
    {"a spur 22 dB stronger", addSpur},
    {"a first-generation burst 15 dB stronger", addFirstGeneration},
    {"50 dB stronger and clipped", clipHard},
    {"first 150 ms missed",
     [](SpreadSignal &burst, SpreadScene &scene) { missStart(burst, scene, 0.15); }},
    {"whole preamble missed",
     [](SpreadSignal &burst, SpreadScene &scene) { missStart(burst, scene, 0.172); }},
    {"100 kS/s", [](SpreadSignal &, SpreadScene &scene) { scene.tuning.rateHz = 100e3; }},
    {"250 kS/s, tuned 60 kHz away",
     [](SpreadSignal &, SpreadScene &scene) { scene.tuning = {250e3, 405.99e6}; }},
});

} // namespace

const SpreadDeparture afterSteadyNoise{
    "after 10 s of steady noise", [](SpreadSignal &burst, SpreadScene &) { burst.startS += 10; }};

SpreadSignal randomSpread(Dice &dice, double cn0DbHz)
{
    SpreadSignal burst;
    burst.frame = Bits(bchSecondGeneration.length);
    for (int first = 1; first < burst.frame.size(); first += 50)
        burst.frame.setField(first, first + 49, dice.bits());
    bchSecondGeneration.writeParity(burst.frame);
    burst.cn0DbHz = cn0DbHz;
    burst.startS = dice.between(0.1, 0.9);
    burst.frequencyHz += dice.between(-12e3, 12e3);
    burst.chipRateHz *= burst.frequencyHz / spreadChannelHz;
    burst.chipRateHz += dice.between(-0.6, 0.6);
    burst.phaseRad = dice.between(0, 7);
    burst.shape =
        dice.bits() % 2 == 0 ? dsp::ChipShape::HalfSine : dsp::ChipShape::RootRaisedCosine;
    burst.code = dice.bits() % 2 == 0 ? dsp::spread::Code::Normal : dsp::spread::Code::SelfTest;
    burst.swapped = dice.bits() % 2 == 0;
    return burst;
}

SpreadScene::SpreadScene(std::uint64_t seed) : BurstScene(seed)
{
    settings.firstGeneration = false;
    settings.secondGeneration = true;
}

void SpreadScene::add(const SpreadSignal &burst)
{
    air.add(std::make_shared<dsp::SpreadEmitter>(burst));
    durationS = std::max(durationS, burst.endS() + 0.3);
}

std::span<const SpreadDeparture> spreadDepartures()
{
    return allSpreadDepartures;
}

BurstTally tallySpread(double cn0DbHz, int count, std::uint64_t seed,
                       const SpreadDeparture *departure)
{
    Dice dice(seed);
    BurstTally tally;
    for (int trial = 0; trial < count; ++trial) {
        SpreadSignal burst = randomSpread(dice, cn0DbHz);
        SpreadScene scene(dice.bits());
        if (departure)
            departure->apply(burst, scene);
        scene.add(burst);
        countSpread(tally, burst, scene.receive());
    }
    return tally;
}

Nuisance firstGenerationNuisance()
{
    return {"first-generation bursts", [](BurstScene &scene) {
                Dice dice(3);
                for (int second = 0; second < scene.durationS; second += 2) {
                    dsp::BurstSignal burst = randomBurst(dice, dice.between(40, 100));
                    burst.startS += second;
                    scene.air.add(std::make_shared<dsp::BurstEmitter>(burst));
                }
            }};
}

int spreadRowsFrom(const Nuisance &nuisance, double seconds)
{
    SpreadScene scene(12);
    scene.durationS = seconds;
    nuisance.apply(scene);
    return static_cast<int>(scene.receive().size());
}

void countSpread(BurstTally &tally, const SpreadSignal &burst, std::span<const BurstEvent> events)
{
    ++tally.sent;
    const bool selfTest = burst.code == dsp::spread::Code::SelfTest;
    const auto right = std::ranges::find_if(events, [&](const BurstEvent &event) {
        return frameOfHex(event.message.hex) == burst.frame
            && event.message.integrity == Integrity::Full
            && (event.message.purpose == Purpose::SelfTest) == selfTest;
    });
    tally.wrong += static_cast<int>(events.size());
    if (right == events.end())
        return;
    --tally.wrong;
    ++tally.full;
    const auto note = [](double &worst, double error) { worst = std::max(worst, std::abs(error)); };
    note(tally.worstFrequencyHz,
         right->frequencyHz.value_or(0) - burst.frequencyHz - burst.driftHzPerS / 2);
    note(tally.worstCn0Db, right->cn0DbHz.value_or(0) - burst.cn0DbHz);
    note(tally.worstDelayS, right->reportedS - burst.endS());
}

} // namespace safet::test
