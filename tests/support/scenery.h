#pragma once

// What a screen needs beyond the sample events.

#include "core/situation/situation.h"
#include "tests/support/sample_events.h"

namespace safet::test {

inline BurstEvent secondGenerationBurst(double offsetS)
{
    return sampleBurst(offsetS, decodeHex(secondGenerationHex));
}

inline HomerEvent sweepingHomer(double offsetS, HomerState state)
{
    HomerEvent event = sampleHomer(offsetS, state);
    event.reading.frequencyHz = 121.6512e6;
    event.reading.sweep = Sweep{300, 1600, 3, SweepDirection::Down, 0.35};
    return event;
}

} // namespace safet::test
