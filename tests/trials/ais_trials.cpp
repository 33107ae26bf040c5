#include "tests/trials/ais_trials.h"

#include "dsp/receiver.h"

#include <map>

namespace safet::test {
namespace {

constexpr double slotS = 256 / 9600.0;

/// Plays a slot at a time to the whole receiver.
class SlotPlayer
{
public:
    SlotPlayer(const dsp::Tuning &tuning, const EventSink &sink)
        : m_tuning(tuning), m_receiver({}, sink)
    {}

    /// Each begins early in this slot, and may last into the next.
    void play(const std::vector<dsp::AisSignal> &bursts)
    {
        m_samples.resize(std::lround(slotS * m_tuning.rateHz));
        const dsp::AirWindow window{m_index / m_tuning.rateHz, m_tuning.rateHz,
                                    m_tuning.centerHz.value_or(162e6)};
        m_noise.render(m_samples, window);
        for (const dsp::AisEmitter &emitter : m_emitters)
            emitter.addTo(m_samples, window);
        m_emitters.clear();
        for (dsp::AisSignal burst : bursts) {
            burst.startS += window.startS;
            m_emitters.emplace_back(burst).addTo(m_samples, window);
        }
        m_receiver.process({m_samples, m_tuning, 0, m_index});
        m_index += std::ssize(m_samples);
    }

    void finish()
    {
        play({});
        m_receiver.finish();
    }

private:
    dsp::Tuning m_tuning;
    dsp::Receiver m_receiver;
    dsp::Air m_noise;
    std::vector<dsp::AisEmitter> m_emitters;
    std::vector<dsp::Sample> m_samples;
    std::int64_t m_index = 0;
};

std::vector<dsp::AisSignal> shipsOnBoth(Dice &dice)
{
    std::vector ships{randomShip(dice, dice.between(42, 70)),
                      randomShip(dice, dice.between(42, 70))};
    ships[0].frequencyHz = ais::channelAHz + dice.between(-500, 500);
    ships[1].frequencyHz = ais::channelBHz + dice.between(-500, 500);
    return ships;
}

} // namespace

dsp::AisSignal randomAis(Dice &dice, double cn0DbHz)
{
    const auto mmsi =
        static_cast<int>(970'000'000 + dice.bits() % 3 * 2'000'000 + dice.bits() % 1'000'000);
    dsp::AisSignal burst{.payload =
                             ais::positionReport(mmsi, dice.bits() % 2 == 0, dice.between(-80, 80),
                                                 dice.between(-180, 180)),
                         .cn0DbHz = cn0DbHz};
    burst.startS = dice.between(0, 1e-3);
    burst.frequencyHz =
        (dice.bits() % 2 == 0 ? ais::channelAHz : ais::channelBHz) + dice.between(-8e3, 8e3);
    burst.phaseRad = dice.between(0, 7);
    burst.bitRate *= 1 + dice.between(-1e-4, 1e-4);
    burst.inverted = dice.bits() % 2 == 0;
    burst.trainingStartsWithOne = dice.bits() % 2 == 0;
    return burst;
}

dsp::AisSignal randomShip(Dice &dice, double cn0DbHz)
{
    dsp::AisSignal ship = randomAis(dice, cn0DbHz);
    ship.payload = ais::positionReport(static_cast<int>(dice.between(201e6, 776e6)), false,
                                       dice.between(-80, 80), dice.between(-180, 180));
    return ship;
}

AisTally tallyAis(const AisTrial &trial)
{
    Dice dice(std::lround(10 * trial.cn0DbHz));
    AisTally tally;
    std::map<std::string, dsp::AisSignal> sent;
    std::map<std::string, int> read;
    SlotPlayer player(trial.tuning, [&](const Event &event) {
        const Transmission *burst = transmissionIn(event);
        if (!burst)
            return;
        const auto own = sent.find(burst->message.sender());
        const Message truth =
            own == sent.end() ? Message() : ais::readPacket({own->second.payload});
        if (own == sent.end() || truth.position != burst->message.position
            || truth.purpose != burst->message.purpose
            || ++read[truth.sender()] > trial.messagesEach) {
            ++tally.wrong;
            return;
        }
        const double offHz =
            std::remainder(burst->frequencyHz.value_or(0) - own->second.frequencyHz, 50e3);
        tally.worstFrequencyHz = std::max(tally.worstFrequencyHz, std::abs(offHz));
        tally.worstCn0Db = std::max(
            tally.worstCn0Db, std::abs(burst->cn0DbHz.value_or(trial.cn0DbHz) - trial.cn0DbHz));
    });
    for (int i = 0; i < 10; ++i)
        player.play({});
    while (std::ssize(sent) < trial.beacons) {
        dsp::AisSignal burst = randomAis(dice, trial.cn0DbHz);
        if (trial.change)
            trial.change(burst);
        if (!sent.emplace(ais::readPacket({burst.payload}).sender(), burst).second)
            continue;
        for (int i = 0; i < trial.messagesEach; ++i) {
            burst.startS = dice.between(0, trial.amongShips ? 1e-3 : slotS);
            player.play({burst});
            for (int gap = 0; gap < 3; ++gap)
                player.play(trial.amongShips ? shipsOnBoth(dice) : std::vector<dsp::AisSignal>());
            burst.frequencyHz += burst.frequencyHz < 162e6 ? 50e3 : -50e3;
        }
    }
    player.finish();
    tally.found = static_cast<int>(read.size());
    return tally;
}

AisTally tallyWithoutBeacons(double seconds, bool ships)
{
    Dice dice(7);
    AisTally tally;
    SlotPlayer player({96e3, 162e6},
                      [&](const Event &event) { ++(isMinor(event) ? tally.ships : tally.wrong); });
    for (int slot = 0; slot * slotS < seconds; ++slot)
        player.play(ships ? shipsOnBoth(dice) : std::vector<dsp::AisSignal>());
    player.finish();
    return tally;
}

} // namespace safet::test
