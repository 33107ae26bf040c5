#pragma once

#include "dsp/source/radio/radio.h"

namespace safet::dsp {

/// No samples for this long is a lost radio.
constexpr double radioLostAfterS = 2;

/// The place for one radio, and what is known of the radio that is or was in it.
struct RadioSlot
{
    enum class State { Empty, Opening, Flowing };

    std::string wantedText; ///< As the operator gave it; empty for any radio.
    RadioArguments wanted;

    State state = State::Empty;
    bool searched = false;
    int failures = 0; ///< Since samples last flowed.
    std::string key;
    std::string label;
    Cause fault; ///< Why it has no working radio, if there is more to say than "none found".
    std::vector<Cause> searchWarnings;
    RadioAbilities abilities;
    RadioReport report;

    bool flowing() const { return state == State::Flowing; }
    bool hears(Band band) const { return flowing() && abilities.refusals[band].empty(); }
};

} // namespace safet::dsp
