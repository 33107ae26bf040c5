#include "tests/trials/rough_air_trials.h"

#include "core/message/bch.h"
#include "dsp/simulate/interference.h"

namespace safet::test {
namespace {

using Change = FaintTrial::Change;
using Order = FaintTrial::Order;

/// The first bit of each part, and the number's last.
struct IdLayout
{
    int country;
    int maker;
    int number;
    int last;
};

void changeId(Bits &frame, Change change, const IdLayout &id, Dice &dice)
{
    using enum FaintTrial::Change;
    const auto redraw = [&](int first, int last) {
        const std::uint64_t values = 1U << (last - first + 1);
        frame.setField(first, last,
                       (frame.field(first, last) + 1 + dice.bits() % (values - 1)) % values);
    };
    if (change == Stranger || change == CountryAndNumber || change == OtherCountry) {
        const std::uint64_t country = frame.field(id.country, id.country + 9);
        frame.setField(id.country, id.country + 9, 201 + (country - 200 + dice.bits() % 570) % 575);
    }
    if (change == Stranger || change == MakerAndNumber)
        redraw(id.maker, id.number - 1);
    if (change == Stranger || change == CountryAndNumber || change == MakerAndNumber)
        redraw(id.number, id.last);
    if (change == KnownSibling)
        frame.flip(id.last);
}

/// A faint burst, and whether the trial counts it.
struct Sent
{
    double startS;
    double frequencyHz;
    bool counts;
};

/// `changed` gives the burst's frame with a change that is drawn from the dice.
template <class Signal, class Changed>
std::vector<Sent> addBursts(const FaintTrial &trial, Dice &dice, SpreadScene &scene, Signal burst,
                            double driftHz, const Changed &changed)
{
    const std::uint64_t seed = dice.bits();
    const auto send = [&](Change change, int draw) {
        Dice changes(seed + draw);
        Signal sent = burst;
        changed(sent, change, changes);
        scene.add(sent);
        burst.startS += dice.between(2.5, 3.5);
        burst.phaseRad = dice.between(0, 7);
        burst.frequencyHz += dice.between(-driftHz, driftHz);
    };
    send(Change::None, -1);
    if (trial.change == Change::KnownSibling)
        send(trial.change, -1);
    burst.cn0DbHz = trial.cn0DbHz;
    std::vector<Sent> sent;
    for (int i = 0; i < FaintTrial::burstsEach; ++i) {
        sent.push_back(
            {burst.startS, burst.frequencyHz, trial.order != Order::InTurn || i % 2 == 1});
        send(sent.back().counts ? trial.change : Change::None, trial.order == Order::Anew ? i : 0);
    }
    return sent;
}

std::vector<Sent> addFirstGeneration(const FaintTrial &trial, Dice &dice, SpreadScene &scene)
{
    const Place place{dice.between(-70, 70), dice.between(-170, 170)};
    const dsp::BurstSignal first = randomBurst(dice, 38);
    scene.tuning = {16e3, first.frequencyHz + 2345};
    return addBursts(trial, dice, scene, first, trial.change == Change::Drifts ? 100 : 2,
                     [&](dsp::BurstSignal &burst, Change change, Dice &changes) {
                         changeId(burst.frame, change, {27, 41, 51, 64}, changes);
                         const double reachDeg = change == Change::Moves ? 0.25
                                               : change == Change::Leaps ? 10
                                                                         : 0;
                         setStandardPosition(
                             burst.frame, place.latitudeDeg + changes.between(-reachDeg, reachDeg),
                             place.longitudeDeg + changes.between(-reachDeg, reachDeg));
                         if (trial.change == Change::FirstFix && change == Change::None) {
                             burst.frame.setField(65, 85, 0b0'111111111'0'1111111111);
                             burst.frame.setField(113, 132, 0b1'00000'1111'1'00000'1111);
                         }
                         sealFrame(burst.frame);
                         if (change == Change::Carrier)
                             burst.positiveRad = burst.negativeRad = 0;
                     });
}

std::vector<Sent> addSecondGeneration(const FaintTrial &trial, Dice &dice, SpreadScene &scene)
{
    dsp::SpreadSignal first = randomSpread(dice, 38);
    first.code = dsp::spread::Code::Normal;
    first.frame.replace(
        1, frameOfHex("3FFFE1A738C95C7BE00BD8BE00000000001FFFF0FFFF7FFFEF0470400A448FD"));
    first.frame.setField(1, 30, dice.bits());
    return addBursts(trial, dice, scene, first, trial.change == Change::Drifts ? 5 : 1,
                     [&](dsp::SpreadSignal &burst, Change change, Dice &changes) {
                         changeId(burst.frame, change, {31, 1, 17, 30}, changes);
                         burst.frame.setField(159, 202, dice.bits());
                         const int moved = change == Change::FirstFix ? 23
                                         : change == Change::Leaps    ? 20
                                         : change == Change::Moves    ? 14
                                                                      : 1;
                         for (const int last : {66, 90})
                             burst.frame.setField(last - moved + 1, last, changes.bits());
                         bchSecondGeneration.writeParity(burst.frame);
                     });
}

std::vector<Sent> addBeacon(const FaintTrial &trial, Dice &dice, SpreadScene &scene)
{
    scene.settings.firstGeneration = trial.generation == 1;
    scene.settings.secondGeneration = trial.generation == 2;
    return trial.generation == 1 ? addFirstGeneration(trial, dice, scene)
                                 : addSecondGeneration(trial, dice, scene);
}

} // namespace

FaintTrial::Result FaintTrial::run() const
{
    Dice dice(std::lround(cn0DbHz) + 100 * static_cast<int>(change));
    Result result;
    for (int beacon = 0; beacon < beacons; ++beacon) {
        SpreadScene scene(dice.bits());
        const std::vector<Sent> sent = addBeacon(*this, dice, scene);
        result.sent += static_cast<int>(std::ranges::count(sent, true, &Sent::counts));
        const std::vector<BurstEvent> read = scene.receive();
        for (const HeardEvent &heard : scene.heard) {
            const auto own = std::ranges::find_if(sent, [&](const Sent &burst) {
                return std::abs(burst.startS - heard.offsetS) < 0.01;
            });
            result.others += own == sent.end() ? 1 : 0;
            if (own == sent.end() || !own->counts || heard.hexId != read.at(0).message.hexId)
                continue;
            ++result.heard;
            result.firstHeard += own == sent.begin() ? 1 : 0;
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
    const Sent next = addBeacon({generation, -100}, dice, scene).front();
    if (seed % 2 == 0)
        scene.air.add(std::make_shared<dsp::CarrierEmitter>(
            dsp::CarrierSignal{next.frequencyHz, dice.between(12, 26), next.startS}));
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
