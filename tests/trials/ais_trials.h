#pragma once

#include "dsp/simulate/ais.h"
#include "tests/support/dice.h"

#include <functional>

namespace safet::test {

/// Of a beacon with a random id and place, on either channel and up to 8 kHz off.
dsp::AisSignal randomAis(Dice &dice, double cn0DbHz);
dsp::AisSignal randomShip(Dice &dice, double cn0DbHz);

struct AisTally
{
    int found = 0; ///< Beacons of which a message was read.
    int wrong = 0; ///< Any other row.
    int ships = 0;
    double worstFrequencyHz = 0;
    double worstCn0Db = 0;
};

struct AisTrial
{
    double cn0DbHz = 47;
    int beacons = 100;
    int messagesEach = 1;
    dsp::Tuning tuning{96e3, 162e6};
    std::function<void(dsp::AisSignal &)> change{};
    bool amongShips = false; ///< They fill every other slot of both channels.
};

/// The messages follow each other within four slots, to save time.
AisTally tallyAis(const AisTrial &trial);

/// Of ships in every slot of both channels, from 42 to 70 dB-Hz, or of noise alone.
AisTally tallyWithoutBeacons(double seconds, bool ships);

} // namespace safet::test
