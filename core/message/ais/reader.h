#pragma once

// The two messages that a beacon sends by AIS: 1, its position, and 14, a text.

#include "core/message/ais/sentences.h"
#include "core/message/message.h"

namespace safet::ais {

constexpr double channelAHz = 161.975e6;
constexpr double channelBHz = 162.025e6;

/// Of any other message, only the sender and the type.
Message readPacket(const Packet &packet);
std::vector<Field> fieldsOf(const Payload &payload);
/// Whether two AIS messages have the same sender, purpose, position and text.
bool saysTheSame(const Message &a, const Message &b);

/// As a beacon sends them.
Payload positionReport(int mmsi, bool test, double latitudeDeg, double longitudeDeg);
Payload safetyText(int mmsi, std::string_view text);

} // namespace safet::ais
