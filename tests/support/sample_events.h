#pragma once

// Events as the detectors would report them, for testing what comes after the detectors.

#include "core/events/events.h"
#include "core/message/frame.h"
#include "core/search/run.h"

#include <QTimeZone>

namespace safet::test {

/// A test message: United States (368), 2E1C010002FFBFF, at 38.99889 N 76.84111 W.
inline constexpr std::string_view challengeHex = "FFFE2F970E00800127299B1E21F600657969";
/// France, a second-generation test message at 43.56049 N 1.48080 E.
inline constexpr std::string_view secondGenerationHex =
    "3FFFE1A738C95C7BE00BD8BE00000000001FFFF0FFFF7FFFEF0470400A448FD";

inline Run sampleRun(SearchKind kind = SearchKind::Real)
{
    Run run;
    run.kind = kind;
    run.start = QDateTime({2025, 6, 3}, {14, 0}, QTimeZone::utc());
    run.opened = run.start;
    return run;
}

inline BurstEvent sampleBurst(double offsetS, const Message &message = decodeHex(challengeHex))
{
    BurstEvent burst;
    burst.offsetS = offsetS;
    burst.reportedS = offsetS + 0.75;
    burst.frequencyHz = 406'025'012.5;
    burst.cn0DbHz = 48.5;
    burst.message = message;
    burst.measured.bitRate = 400.25;
    return burst;
}

/// The challenge's beacon somewhere else. With Identity, the position is a coarse one.
inline BurstEvent burstFrom(double offsetS, double latitudeDeg, double longitudeDeg,
                            Integrity integrity = Integrity::Full)
{
    Bits frame = Bits::fromHex(challengeHex);
    setStandardPosition(frame, latitudeDeg, longitudeDeg);
    sealFrame(frame);
    return sampleBurst(offsetS, readFrame(frame, integrity));
}

inline BurstEvent inDistress(BurstEvent burst)
{
    burst.message.purpose = Purpose::Distress;
    return burst;
}

inline HomerEvent sampleHomer(double offsetS, HomerState state, double channelHz = 121.65e6)
{
    HomerEvent event;
    event.offsetS = offsetS;
    event.reportedS = offsetS + 0.5;
    event.state = state;
    event.reading.channelHz = channelHz;
    event.reading.cn0DbHz = 45;
    return event;
}

inline HomerUpdate sampleUpdate(double offsetS, double channelHz = 121.65e6)
{
    return {offsetS, sampleHomer(offsetS, HomerState::Present, channelHz).reading, false};
}

} // namespace safet::test
