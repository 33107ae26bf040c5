#include "core/message/ais/sentences.h"

#include <algorithm>
#include <utility>

namespace safet::ais {
namespace {

constexpr int bitsPerCharacter = 6;
constexpr std::size_t charactersPerSentence = 60;
/// Five slots.
constexpr int longestPayloadBits = 1200;

/// Returns whether the characters were all of the armour's.
bool appendArmoured(std::string_view text, Payload &payload)
{
    for (const char character : text) {
        if (character < '0' || character > 'w' || (character > 'W' && character < '`'))
            return false;
        payload.append(character - (character > 'W' ? '8' : '0'), bitsPerCharacter);
    }
    return payload.size() <= longestPayloadBits;
}

/// Receivers and multiplexers miscount the fill bits, so they never cut into what a beacon sends.
int fillOf(const Payload &payload, int statedFill)
{
    constexpr int positionReportBits = 168;
    // A text begins at bit 41, so its last character ends two bits before the armour's.
    constexpr int fillAfterText = 2;
    const std::uint32_t type = payload.field(1, 6);
    const int size = payload.size();
    if (type == 1 && size >= positionReportBits)
        return std::min(statedFill, size - positionReportBits);
    if (type == 14 && size >= 42 && payload.field(size - 7, size - fillAfterText) != 0)
        return std::min(statedFill, fillAfterText);
    return statedFill;
}

} // namespace

std::uint32_t Payload::field(int first, int last) const
{
    std::uint32_t value = 0;
    for (int bit = first; bit <= last; ++bit)
        value = value << 1 | (bit <= size() && bits[bit - 1] ? 1 : 0);
    return value;
}

std::int32_t Payload::signedField(int first, int last) const
{
    const int unused = 31 - (last - first);
    return static_cast<std::int32_t>(field(first, last) << unused) >> unused;
}

void Payload::append(std::int64_t value, int count)
{
    while (count-- > 0)
        bits.push_back((value >> count & 1) != 0);
}

std::string sentencesOf(const Packet &packet)
{
    std::string armoured;
    for (int first = 1; first <= packet.payload.size(); first += bitsPerCharacter) {
        const std::uint32_t value = packet.payload.field(first, first + bitsPerCharacter - 1);
        armoured += static_cast<char>(value + (value < 40 ? '0' : '8'));
    }
    const std::size_t fill = armoured.size() * bitsPerCharacter - packet.payload.size();
    const std::size_t total = (armoured.size() + charactersPerSentence - 1) / charactersPerSentence;
    std::string lines;
    for (std::size_t part = 1; part <= total; ++part) {
        lines += (part > 1 ? "\n" : "")
               + nmea::withChecksum(
                     "!AIVDM," + std::to_string(total) + ',' + std::to_string(part)
                     + (total > 1 ? ",0," : ",,")
                     + std::string(packet.channel != 0 ? 1 : 0, packet.channel) + ','
                     + armoured.substr((part - 1) * charactersPerSentence, charactersPerSentence)
                     + ',' + std::to_string(part == total ? fill : 0));
    }
    return lines;
}

std::optional<Packet> Assembler::add(const nmea::Sentence &sentence)
{
    const auto total = static_cast<int>(sentence.number(1, 1, 9).value_or(0));
    const auto part = static_cast<int>(sentence.number(2, 1, total).value_or(0));
    const auto fill = static_cast<int>(sentence.number(6, 0, bitsPerCharacter).value_or(0));
    if (sentence.type != "VDM" || part == 0)
        return std::nullopt;
    const std::string_view named = sentence[4];
    const char channel = named == "A" || named == "1" ? 'A'
                       : named == "B" || named == "2" ? 'B'
                                                      : 0;
    // A message of one part may come between those of another.
    Parts &parts = m_parts[{
        total == 1 ? -2 : static_cast<int>(sentence.number(3, 0, 99).value_or(-1)), channel}];
    if (part == 1)
        parts = {total, 0, {}};
    if (parts.total != total || ++parts.count != part || !appendArmoured(sentence[5], parts.payload)
        || parts.payload.size() <= fill) {
        parts = {};
        return std::nullopt;
    }
    if (part < total)
        return std::nullopt;
    parts.payload.bits.resize(parts.payload.size() - fillOf(parts.payload, fill));
    return Packet{std::exchange(parts, {}).payload, channel};
}

std::optional<Packet> packetIn(std::string_view lines)
{
    Assembler assembler;
    std::optional<Packet> packet;
    nmea::SentenceFinder().add(
        lines, [&](const nmea::Sentence &sentence) { packet = assembler.add(sentence); });
    return packet;
}

} // namespace safet::ais
