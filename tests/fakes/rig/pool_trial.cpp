#include "tests/fakes/rig/pool_trial.h"

#include "dsp/simulate/pool.h"
#include "dsp/simulate/spread.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/rig/event_log.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/dice.h"
#include "tests/support/sample_events.h"

namespace safet::test {
namespace {

constexpr double trialLevelDbHz = 45;

/// The radio takes this long to open.
constexpr double earliestBurstS = 0.2;

dsp::RadioOptions optionsFor(const RadioModel &radio)
{
    return radio.rateHz < 250e3 ? narrowOptions() : dsp::RadioOptions();
}

dsp::PoolRun drawPoolRun(std::uint64_t seed, Dice &dice, PoolLevels levels)
{
    dsp::PoolRun run;
    run.seed = seed;
    run.homerStartS = dice.between(-5, 5);
    run.firstBurstS = dice.between(earliestBurstS, dsp::PoolRun::burstPeriodS);
    run.fadingDb = seed % 2 == 0 ? 0 : 10;
    run.burstCn0DbHz = run.homerCn0DbHz = trialLevelDbHz + run.fadingDb;
    if (levels == PoolLevels::Near) {
        run.burstCn0DbHz = SimulatedRadio::dbHzOf(-17);
        run.homerCn0DbHz = SimulatedRadio::dbHzOf(-24);
    }
    return run;
}

/// Self-tests, which the schedule never comes to expect, each on a channel of its own.
std::vector<double> addStrangers(dsp::Air &air, Dice &dice, double cn0DbHz)
{
    std::vector<double> startsS;
    for (int i = 0; i < PoolTrial::strangers; ++i) {
        dsp::BurstSignal burst = poolBurst(cn0DbHz);
        burst.frame = Bits::fromHex("FFFED0" + std::string(dsp::PoolRun::message.substr(6)));
        burst.frequencyHz = 406.034e6 + 3e3 * i;
        burst.preambleS = dice.between(0.1578, 0.1616);
        burst.startS = dice.between(earliestBurstS, dsp::PoolRun::homerLengthS);
        air.add(std::make_shared<dsp::BurstEmitter>(burst));
        startsS.push_back(burst.startS);
    }
    return startsS;
}

void scoreHomer(const EventLog &log, const dsp::PoolRun &run, PoolTrial &trial)
{
    trial.wrongEvents += static_cast<int>(log.all<HomerEvent>().size());
    if (const auto present = log.homers(HomerState::Present); !present.empty()) {
        trial.presentAfterS = present.front().reportedS - std::max(0.0, run.homerStartS);
        --trial.wrongEvents;
    }
    if (const auto ceased = log.homers(HomerState::Ceased); !ceased.empty()) {
        trial.ceasedAfterS = ceased.front().reportedS - run.homerStopS();
        --trial.wrongEvents;
    }
}

} // namespace

PoolTrial tryPoolRun(std::uint64_t seed, const RadioModel &radio, PoolLevels levels)
{
    Dice dice(seed);
    const dsp::PoolRun run = drawPoolRun(seed, dice, levels);
    dsp::Air air = dsp::poolAir(run);
    const std::vector<double> strangersS = addStrangers(air, dice, run.burstCn0DbHz - run.fadingDb);
    std::vector<double> startsS = strangersS;
    for (int i = 0; i < dsp::PoolRun::bursts; ++i)
        startsS.push_back(run.burstStartS(i));

    EventLog log;
    PoolTrial trial;
    std::vector<double> looksS;
    SimulatedRig rig(air, radio, optionsFor(radio), log.sink());
    rig.setGate([&](const dsp::SampleBlock &block) {
        if (!isHomerBand(block))
            return std::ranges::any_of(startsS, [&](double s) { return isNearBurst(block, s); });
        looksS.push_back(block.startS());
        trial.homerShare += block.endS() - block.startS();
        return true;
    });
    rig.runUntil(run.homerStopS() + 25);
    trial.homerShare /= rig.nowS();

    int heard = 0;
    for (int i = 0; i < dsp::PoolRun::bursts; ++i) {
        const dsp::TimeSpan burst{run.burstStartS(i), run.burstStartS(i) + 0.52};
        if (heard > 0 && std::ranges::any_of(looksS, [&](double s) { return burst.holds(s); }))
            ++trial.looksInKnownBursts;
        if (log.hasBurstAt(burst.fromS))
            ++heard;
        else if (heard > 0)
            ++trial.burstsMissedAfterFirstHeard;
    }
    trial.firstBurstHeard = log.hasBurstAt(run.firstBurstS);
    for (const double startS : strangersS)
        trial.strangersHeard += log.hasBurstAt(startS) ? 1 : 0;
    trial.wrongEvents = static_cast<int>(log.bursts().size()) - heard - trial.strangersHeard;
    scoreHomer(log, run, trial);
    return trial;
}

std::optional<double> presentDespiteABurst(std::uint64_t seed, const RadioModel &radio,
                                           PoolLevels levels)
{
    constexpr double patienceS = 20;
    Dice dice(seed);
    dsp::PoolRun run = drawPoolRun(seed, dice, levels);
    const double startS = std::max(0.0, run.homerStartS);
    run.firstBurstS = std::max(earliestBurstS, startS + dice.between(-0.75, 2));

    EventLog log;
    SimulatedRig rig(dsp::poolAir(run), radio, optionsFor(radio), log.sink());
    while (log.homers(HomerState::Present).empty() && rig.nowS() < startS + patienceS)
        rig.runUntil(rig.nowS() + 0.1);
    PoolTrial trial;
    scoreHomer(log, run, trial);
    return trial.presentAfterS;
}

bool catchesSpreadBurst(std::uint64_t seed, double retuneS, double cn0DbHz)
{
    Dice dice(seed);
    dsp::SpreadSignal burst{
        .frame = frameOfHex(secondGenerationHex), .startS = dice.between(2, 5), .cn0DbHz = cn0DbHz};
    const double clockError = dice.between(-12e3, 12e3) / burst.frequencyHz;
    burst.frequencyHz *= 1 + clockError;
    burst.chipRateHz *= 1 + clockError;
    burst.shape = seed % 2 == 0 ? dsp::ChipShape::HalfSine : dsp::ChipShape::RootRaisedCosine;
    dsp::Air air(seed);
    air.add(std::make_shared<dsp::SpreadEmitter>(burst));

    RadioModel radio = narrowRadio(retuneS);
    radio.rateHz = 256e3;
    EventLog log;
    SimulatedRig rig(air, radio, {}, log.sink());
    rig.runUntil(burst.endS() + 1);
    return log.hasBurstAt(burst.startS);
}

} // namespace safet::test
