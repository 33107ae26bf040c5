#include "tests/trials/rough_air_trials.h"

#include "core/message/bch.h"
#include "dsp/simulate/interference.h"

namespace safet::test {
namespace {

using Change = FaintTrial::Change;

void changeId(Bits &frame, Change change, int countryBit, int makerBit, int numberBits, Dice &dice)
{
    if (change != Change::Stranger && change != Change::OtherCountry)
        return;
    const std::uint64_t country = frame.field(countryBit, countryBit + 9);
    frame.setField(countryBit, countryBit + 9, 201 + (country - 200 + dice.bits() % 570) % 575);
    if (change == Change::Stranger)
        frame.setField(makerBit, makerBit + numberBits - 1, dice.bits());
}

/// Gives each later burst's time and frequency.
std::vector<HeardEvent> addFirstGeneration(const FaintTrial &trial, Dice &dice, BurstScene &scene)
{
    const Place place{dice.between(-70, 70), dice.between(-170, 170)};
    dsp::BurstSignal burst = randomBurst(dice, 38);
    setStandardPosition(burst.frame, place.latitudeDeg, place.longitudeDeg);
    sealFrame(burst.frame);
    scene.tuning = {16e3, burst.frequencyHz + 2345};
    scene.add(burst);
    burst.cn0DbHz = trial.cn0DbHz;
    const Bits own = burst.frame;
    std::vector<HeardEvent> sent;
    for (int i = 0; i < FaintTrial::burstsEach; ++i) {
        burst.startS += dice.between(2.5, 3.5);
        burst.phaseRad = dice.between(0, 7);
        burst.frequencyHz += dice.between(-1, 1) * (trial.change == Change::Drifts ? 100 : 2);
        burst.frame = own;
        changeId(burst.frame, trial.change, 27, 41, 24, dice);
        const double reachDeg = trial.change == Change::Moves ? 0.25
                              : trial.change == Change::Leaps ? 10
                                                              : 0;
        setStandardPosition(burst.frame, place.latitudeDeg + dice.between(-reachDeg, reachDeg),
                            place.longitudeDeg + dice.between(-reachDeg, reachDeg));
        sealFrame(burst.frame);
        if (trial.change == Change::Carrier)
            burst.positiveRad = burst.negativeRad = 0;
        scene.add(burst);
        sent.push_back({burst.startS, 0, {}, burst.frequencyHz});
    }
    return sent;
}

std::vector<HeardEvent> addSecondGeneration(const FaintTrial &trial, Dice &dice, SpreadScene &scene)
{
    dsp::SpreadSignal burst = randomSpread(dice, 38);
    burst.code = dsp::spread::Code::Normal;
    burst.frame.replace(
        1, frameOfHex("3FFFE1A738C95C7BE00BD8BE00000000001FFFF0FFFF7FFFEF0470400A448FD"));
    burst.frame.setField(1, 30, dice.bits());
    bchSecondGeneration.writeParity(burst.frame);
    scene.add(burst);
    burst.cn0DbHz = trial.cn0DbHz;
    const Bits own = burst.frame;
    std::vector<HeardEvent> sent;
    for (int i = 0; i < FaintTrial::burstsEach; ++i) {
        burst.startS += dice.between(2.5, 3.5);
        burst.phaseRad = dice.between(0, 7);
        burst.frequencyHz += dice.between(-1, 1) * (trial.change == Change::Drifts ? 5 : 1);
        burst.frame = own;
        changeId(burst.frame, trial.change, 31, 1, 30, dice);
        burst.frame.setField(159, 202, dice.bits());
        const int moved = trial.change == Change::Leaps ? 20
                        : trial.change == Change::Moves ? 14
                                                        : 1;
        for (const int last : {66, 90})
            burst.frame.setField(last - moved + 1, last, dice.bits());
        bchSecondGeneration.writeParity(burst.frame);
        scene.add(burst);
        sent.push_back({burst.startS, 0, {}, burst.frequencyHz});
    }
    return sent;
}

} // namespace

FaintTrial::Result FaintTrial::run() const
{
    Dice dice(std::lround(cn0DbHz) + 100 * static_cast<int>(change));
    Result result;
    for (int beacon = 0; beacon < beacons; ++beacon) {
        SpreadScene scene(dice.bits());
        scene.settings.firstGeneration = generation == 1;
        scene.settings.secondGeneration = generation == 2;
        const std::vector<HeardEvent> sent = generation == 1
                                               ? addFirstGeneration(*this, dice, scene)
                                               : addSecondGeneration(*this, dice, scene);
        scene.receive();
        for (const HeardEvent &heard : scene.heard) {
            const auto own = std::ranges::find_if(sent, [&](const HeardEvent &burst) {
                return std::abs(burst.offsetS - heard.offsetS) < 0.01;
            });
            ++(own == sent.end() ? result.others : result.heard);
            if (own == sent.end())
                continue;
            result.meanCn0ErrorDb +=
                (heard.cn0DbHz - cn0DbHz - result.meanCn0ErrorDb) / result.heard;
            result.worstFrequencyHz =
                std::max(result.worstFrequencyHz, std::abs(heard.frequencyHz - own->frequencyHz));
        }
    }
    return result;
}

int heardAfterItStopped(int generation, double seconds, std::uint64_t seed)
{
    Dice dice(seed);
    SpreadScene scene(seed);
    scene.settings.firstGeneration = generation == 1;
    scene.settings.secondGeneration = generation == 2;
    const FaintTrial silent{.cn0DbHz = -100};
    generation == 1 ? addFirstGeneration(silent, dice, scene)
                    : addSecondGeneration(silent, dice, scene);
    scene.durationS = seconds;
    scene.receive();
    return static_cast<int>(scene.heard.size());
}

BurstTally tallyBesideSpur(double apartHz, int count)
{
    Dice dice(std::lround(apartHz));
    BurstTally tally;
    for (int i = 0; i < count; ++i) {
        BurstScene scene(dice.bits());
        dsp::BurstSignal burst = randomBurst(dice, 42);
        burst.startS = dice.between(0.5, 3.5);
        dsp::CarrierSignal spur{burst.frequencyHz + (i % 2 == 0 ? apartHz : -apartHz), 55};
        spur.driftHzPerS = dice.between(-0.5, 0.5);
        scene.tuning = {16e3, burst.frequencyHz + 2345};
        scene.air.add(std::make_shared<dsp::CarrierEmitter>(spur));
        scene.add(burst);
        tally.count(burst, scene.receive());
    }
    return tally;
}

BurstTally tallyWithGap(int generation, int count)
{
    Dice dice(generation);
    BurstTally tally;
    for (int i = 0; i < count; ++i) {
        SpreadScene scene(dice.bits());
        scene.settings.firstGeneration = true;
        const auto dropFrom = [&](const auto &burst) {
            const double fromS = dice.between(burst.startS, burst.endS());
            scene.dropped = {fromS, fromS + dice.between(0, 0.003)};
            scene.add(burst);
        };
        if (generation == 1) {
            const dsp::BurstSignal burst = randomBurst(dice, 55);
            scene.tuning = {16e3, burst.frequencyHz + 2345};
            dropFrom(burst);
            tally.count(burst, scene.receive());
        } else {
            const dsp::SpreadSignal burst = randomSpread(dice, 55);
            dropFrom(burst);
            countSpread(tally, burst, scene.receive());
        }
    }
    return tally;
}

} // namespace safet::test
