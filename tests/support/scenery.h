#pragma once

// What a screen needs beyond the sample events.

#include "core/situation/situation.h"
#include "tests/support/sample_events.h"

namespace safet::test {

inline BurstEvent secondGenerationBurst(double offsetS)
{
    return sampleBurst(offsetS, decodeHex(secondGenerationHex));
}

/// A personal beacon in distress, whose serial number this is.
inline BurstEvent crewBurst(int number, double offsetS, const std::optional<Place> &place = {})
{
    Bits frame = Bits::fromHex(challengeHex);
    frame.setField(37, 40, 0b0111);
    frame.setField(51, 64, number);
    // The default bits of the coarse position and of its offset.
    frame.setField(65, 85, 0b0'111111111'0'1111111111);
    frame.setField(113, 132, 0b1'00000'1111'1'00000'1111);
    if (place)
        setStandardPosition(frame, place->latitudeDeg, place->longitudeDeg);
    sealFrame(frame);
    return sampleBurst(offsetS, readFrame(frame, Integrity::Full));
}

inline HomerEvent sweepingHomer(double offsetS, HomerState state)
{
    HomerEvent event = sampleHomer(offsetS, state);
    event.reading.frequencyHz = 121.6512e6;
    event.reading.sweep = Sweep{300, 1600, 3, SweepDirection::Down, 0.35};
    return event;
}

} // namespace safet::test
