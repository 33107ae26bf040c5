// The input as a list of hex messages, and its first bytes as a frame off the air.

#include "core/message/frame.h"
#include "core/message/hex_list.h"
#include "tests/fuzz/fuzz.h"

#include <cmath>

namespace {

using namespace safet;
using fuzz::require;

void checkMessage(const Message &message)
{
    require(message.ais || message.hexId.size() == 15
            || (message.generation == 2 && message.hexId.size() == 23));
    if (const auto &position = message.position)
        require(std::abs(position->latitudeDeg) <= 90 && std::abs(position->longitudeDeg) <= 180);
    for (const Field &field : fieldsOf(message))
        require(field.firstBit <= field.lastBit);
    if (!message.hex.empty())
        require(readStored(message.hex, message.integrity, 0).hexId == message.hexId);
}

void checkAsFrame(std::string_view bytes, int size)
{
    if (std::ssize(bytes) * 8 < size)
        return;
    Bits frame(size);
    for (int bit = 0; bit < size; ++bit)
        frame.set(bit + 1, (bytes[bit / 8] >> (7 - bit % 8) & 1) != 0);
    if (size <= longFrameBits)
        sealFrame(frame);
    checkMessage(readFrame(frame, Integrity::Full));
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    const std::string_view bytes = fuzz::bytesOf(data, size);
    try {
        readHexList(bytes, [](const FoundHex &line) {
            require(line.message.has_value() == line.error.empty());
            if (line.message)
                checkMessage(*line.message);
        });
    } catch (const HexError &error) {
        require(*error.what() != 0);
    }
    for (const int frameBits : {shortFrameBits, longFrameBits, 250})
        checkAsFrame(bytes, frameBits);
    return 0;
}
