#include "core/message/message.h"

#include "core/message/ais/reader.h"
#include "core/message/first_generation/correction.h"
#include "core/message/first_generation/reader.h"
#include "core/message/frame.h"
#include "core/message/hex_text.h"
#include "core/message/meanings.h"
#include "core/message/second_generation/reader.h"

#include <array>

namespace safet {
namespace {

Bits withNormalSync(const Bits &rest)
{
    Bits frame(syncBits + rest.size());
    frame.setField(1, syncBits, normalSync);
    frame.replace(syncBits + 1, rest);
    return frame;
}

Message decodeId(const Bits &id)
{
    if (t018::isHexId(id))
        return t018::readHexId(id);
    if (id.size() > 60)
        throw HexError("these 23 characters are no hex id: bit 1 must be 1, and bits 12 to 14 101");
    return t001::readHexId(id);
}

} // namespace

std::string Message::sender() const
{
    return ais ? meaning::zeroPadded(ais->mmsi, 9) : hexId;
}

Message readFrame(const Bits &frame, Integrity integrity, int correctedBits, bool selfTestCode)
{
    if (frame.size() == t018::frameBits)
        return t018::readFrame(frame, integrity, correctedBits, selfTestCode);
    if (frame.size() != shortFrameBits && frame.size() != longFrameBits)
        throw std::invalid_argument("no frame has " + std::to_string(frame.size()) + " bits");
    return t001::readFrame(frame, integrity, correctedBits);
}

bool lacksSync(std::string_view hex)
{
    const auto bits = static_cast<int>(4 * hex.size()) + syncBits;
    return bits == shortFrameBits || bits == longFrameBits;
}

Bits frameOfHex(std::string_view hex)
{
    const Bits bits = Bits::fromHex(hex);
    if (lacksSync(hex))
        return withNormalSync(bits);
    return bits.size() == t018::frameBits + 2 ? bits.slice(3, bits.size()) : bits;
}

Message readStored(std::string_view hex, Integrity integrity, int correctedBits, bool selfTestCode)
{
    if (hex.starts_with('!')) {
        Message message = decodeHex(hex);
        message.correctedBits = correctedBits;
        return message;
    }
    return readFrame(frameOfHex(hex), integrity, correctedBits,
                     selfTestCode || t018::saysSelfTest(Bits::fromHex(hex)));
}

Message decodeHex(std::string_view text)
{
    if (text.starts_with('!')) {
        if (const std::optional<ais::Packet> packet = ais::packetIn(text))
            return ais::readPacket(*packet);
        throw HexError("this AIS sentence is damaged, or only a part of a message");
    }
    const std::string digits = hexDigitsOf(text);
    switch (digits.size()) {
    case 15:
    case 23:
        return decodeId(Bits::fromHex(digits));
    case 22:
    case 30: {
        Message message = t001::correctAndRead(frameOfHex(digits));
        message.hex.erase(0, syncBits / 4);
        return message;
    }
    case 28:
    case 36:
        return t001::correctAndRead(Bits::fromHex(digits));
    case 51:
    case 63:
        return t018::correctAndRead(Bits::fromHex(digits));
    default:
        throw HexError("wrong length: " + std::to_string(digits.size())
                       + " hex characters, where a hex id has 15 or 23, and a message 22, 28, 30, "
                         "36, 51 or 63");
    }
}

std::vector<Field> fieldsOf(const Message &message)
{
    if (message.ais)
        return ais::fieldsOf(ais::packetIn(message.ais->nmea).value_or(ais::Packet()).payload);
    if (message.hex.empty() && message.hexId.empty())
        return {};
    if (message.hex.empty()) {
        const Bits id = Bits::fromHex(message.hexId);
        return message.generation == 2 ? t018::fieldsOfHexId(id) : t001::fieldsOfHexId(id);
    }
    const Bits frame = frameOfHex(message.hex);
    std::vector<Field> fields = message.generation == 2
                                  ? t018::fieldsOfFrame(frame)
                                  : t001::fieldsOfFrame(frame, message.integrity);
    if (lacksSync(message.hex))
        std::erase_if(fields, [](const Field &field) { return field.lastBit <= syncBits; });
    return fields;
}

std::string_view nameOf(Integrity integrity)
{
    return std::array{"none", "identity", "full"}.at(static_cast<std::size_t>(integrity));
}

std::string_view nameOf(Purpose purpose)
{
    return std::array{"distress", "test", "self-test", "cancellation", "system", "unstated"}.at(
        static_cast<std::size_t>(purpose));
}

std::string_view nameOf(PositionQuality quality)
{
    return quality == PositionQuality::Fine ? "fine" : "coarse";
}

} // namespace safet
