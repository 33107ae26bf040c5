#include "tests/trials/burst_trials.h"

#include "core/message/bch.h"
#include "dsp/receiver.h"

#include <algorithm>

namespace safet::test {
namespace {

/// Shorter than any beacon's period; the receiver assumes none.
constexpr double trialRepeatS = 2;

dsp::BurstSignal repeatOf(dsp::BurstSignal burst, Dice &dice)
{
    burst.startS += trialRepeatS + dice.between(0, 0.1);
    burst.frequencyHz += dice.between(-5, 5);
    burst.phaseRad = dice.between(0, 7);
    return burst;
}

/// One beacon's bursts, each counted with the events at its time.
std::vector<BurstEvent> tallySeries(std::span<const dsp::BurstSignal> bursts, std::uint64_t seed,
                                    BurstTally &tally)
{
    BurstScene scene(seed);
    scene.tuning = {16e3, bursts.front().frequencyHz + 2345};
    for (const dsp::BurstSignal &burst : bursts)
        scene.add(burst);
    std::vector<BurstEvent> events = scene.receive();
    for (const dsp::BurstSignal &burst : bursts) {
        std::vector<BurstEvent> own;
        std::ranges::copy_if(events, std::back_inserter(own), [&](const BurstEvent &event) {
            return std::abs(event.offsetS - burst.startS) < trialRepeatS / 2;
        });
        tally.count(burst, own);
    }
    return events;
}

} // namespace

Bits randomFrame(Dice &dice)
{
    Bits frame = Bits::fromHex("FFFE2F970600000000000000000000000000");
    frame.setField(27, 36, 201 + dice.bits() % 575);
    frame.setField(41, 85, dice.bits());
    frame.setField(107, 110, 0b1101);
    frame.setField(111, 132, dice.bits());
    bch1.writeParity(frame);
    bch2.writeParity(frame);
    return frame;
}

dsp::BurstSignal randomBurst(Dice &dice, double cn0DbHz)
{
    dsp::BurstSignal burst;
    burst.frame = randomFrame(dice);
    burst.cn0DbHz = cn0DbHz;
    burst.startS = dice.between(0.3, 0.5);
    burst.frequencyHz = dice.between(406.002e6, 406.098e6);
    burst.phaseRad = dice.between(0, 7);
    burst.bitRate = dice.between(396, 404);
    burst.preambleS = dice.between(0.1584, 0.1616);
    const double polarity = dice.bits() % 2 == 0 ? 1 : -1;
    burst.positiveRad = polarity * dice.between(1.0, 1.2);
    burst.negativeRad = -polarity * dice.between(1.0, 1.2);
    burst.riseS = dice.between(50e-6, 250e-6);
    burst.fallS = dice.between(50e-6, 250e-6);
    burst.symmetry = dice.between(-0.05, 0.05);
    return burst;
}

void BurstScene::add(const dsp::BurstSignal &burst)
{
    air.add(std::make_shared<dsp::BurstEmitter>(burst));
    durationS = std::max(durationS, burst.endS() + 0.8);
}

std::vector<BurstEvent> BurstScene::receive()
{
    std::vector<BurstEvent> events;
    dsp::Receiver receiver(settings, [&](const Event &event) {
        if (const auto *burst = std::get_if<BurstEvent>(&event))
            events.push_back(*burst);
        else if (const auto *faint = std::get_if<HeardEvent>(&event))
            heard.push_back(*faint);
    });

    std::vector<dsp::Sample> samples(blockSize);
    dsp::SampleBlock block{samples, tuning};
    for (std::int64_t at = 0; static_cast<double>(at) < durationS * tuning.rateHz;
         at += std::ssize(samples)) {
        const double startS = static_cast<double>(at) / tuning.rateHz;
        const double centerHz = tuning.centerHz.value_or(settings.frequenciesHz[Band::Burst].at(0));
        const auto early = static_cast<std::size_t>(
            std::clamp<double>((dropped.fromS - startS) * tuning.rateHz, 0, blockSize));
        const double lateS = startS + early / tuning.rateHz + dropped.untilS - dropped.fromS;
        air.render(std::span(samples).first(early), {startS, tuning.rateHz, centerHz});
        air.render(std::span(samples).subspan(early), {lateS, tuning.rateHz, centerHz});
        if (radio && !radio(samples, startS)) {
            block.firstIndex = 0;
            continue;
        }
        if (block.startsStretch())
            block.originS = startS;
        receiver.process(block);
        block.firstIndex += std::ssize(samples);
    }
    receiver.finish();
    return events;
}

void BurstTally::count(const dsp::BurstSignal &burst, std::span<const BurstEvent> events)
{
    ++sent;
    bool seen = false;
    for (const BurstEvent &event : events) {
        const Message &message = event.message;
        if (message.integrity == Integrity::None && events.size() == 1)
            continue;
        // A short frame's last six bits are unprotected.
        const int trusted =
            message.integrity == Integrity::Full && burst.frame.size() == 144 ? 144 : 106;
        const Bits frame = Bits::fromHex(message.hex);
        if (seen || message.integrity == Integrity::None || frame.size() < trusted
            || frame.slice(1, trusted) != burst.frame.slice(1, trusted)) {
            ++wrong;
            continue;
        }
        seen = true;
        ++(message.integrity == Integrity::Full ? full : identity);
        const double middleHz =
            burst.frequencyHz + burst.driftHzPerS * (burst.endS() - burst.startS) / 2;
        worstFrequencyHz =
            std::max(worstFrequencyHz, std::abs(event.frequencyHz.value_or(0) - middleHz));
        worstCn0Db = std::max(worstCn0Db, std::abs(event.cn0DbHz.value_or(0) - burst.cn0DbHz));
        worstDelayS = std::max(worstDelayS, event.reportedS - burst.endS());
    }
}

BurstTally tallyBursts(double cn0DbHz, int count, std::uint64_t seed)
{
    return tallyDeparture({"none", [](dsp::BurstSignal &, BurstScene &) {}}, cn0DbHz, count, seed);
}

BurstTally tallyDeparture(const Departure &departure, double cn0DbHz, int count, std::uint64_t seed)
{
    Dice dice(seed);
    BurstTally tally;
    for (int i = 0; i < count; ++i) {
        BurstScene scene(dice.bits());
        dsp::BurstSignal burst = randomBurst(dice, cn0DbHz);
        burst.fading.phaseRad = dice.between(0, 7);
        departure.apply(burst, scene);
        scene.add(burst);
        tally.count(burst, scene.receive());
    }
    return tally;
}

std::optional<int> burstsUntilRead(double cn0DbHz, int most, std::uint64_t seed, BurstTally &tally)
{
    Dice dice(seed);
    std::vector bursts{randomBurst(dice, cn0DbHz)};
    while (std::ssize(bursts) < most)
        bursts.push_back(repeatOf(bursts.back(), dice));
    for (const BurstEvent &event : tallySeries(bursts, dice.bits(), tally)) {
        if (event.message.integrity == Integrity::Full)
            return 1
                 + static_cast<int>((event.offsetS - bursts.front().startS) / trialRepeatS + 0.3);
    }
    return std::nullopt;
}

BurstTally tallyMovingBeacon(double cn0DbHz, int count, std::uint64_t seed)
{
    constexpr int burstsPerPosition = 3;
    Dice dice(seed);
    std::vector bursts{randomBurst(dice, cn0DbHz)};
    while (std::ssize(bursts) < count) {
        dsp::BurstSignal next = repeatOf(bursts.back(), dice);
        if (bursts.size() % burstsPerPosition == 0) {
            next.frame.flip(113 + static_cast<int>(dice.bits() % 20));
            bch2.writeParity(next.frame);
        }
        bursts.push_back(next);
    }
    BurstTally tally;
    tallySeries(bursts, dice.bits(), tally);
    return tally;
}

BurstTally tallyOverlapping(double cn0DbHz, double middleOverDb, int count, std::uint64_t seed)
{
    constexpr double spacingHz = 3e3;
    Dice dice(seed);
    BurstTally tally;
    for (int i = 0; i < count; ++i) {
        BurstScene scene(dice.bits());
        std::vector<dsp::BurstSignal> bursts;
        for (const int side : {-1, 0, 1}) {
            dsp::BurstSignal &burst =
                bursts.emplace_back(randomBurst(dice, cn0DbHz + (side == 0 ? middleOverDb : 0)));
            burst.frequencyHz = 406.028e6 + side * spacingHz;
            scene.add(burst);
        }
        const std::vector<BurstEvent> events = scene.receive();
        for (const dsp::BurstSignal &burst : bursts) {
            std::vector<BurstEvent> own;
            std::ranges::copy_if(events, std::back_inserter(own), [&](const BurstEvent &event) {
                const double heardHz =
                    std::clamp(event.frequencyHz.value_or(0), bursts.front().frequencyHz,
                               bursts.back().frequencyHz);
                return std::abs(heardHz - burst.frequencyHz) <= spacingHz / 2;
            });
            tally.count(burst, own);
        }
    }
    return tally;
}

} // namespace safet::test
