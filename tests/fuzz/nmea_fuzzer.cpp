// The input as a stream from a GPS, a compass and an AIS receiver. Each line is also tried with its
// checksum put right, which the fuzzer would hardly find.

#include "core/message/ais/reader.h"
#include "core/nmea/own_ship.h"
#include "tests/fuzz/fuzz.h"

#include <cmath>

namespace {

using namespace safet;
using fuzz::require;

void check(const nmea::Sentence &sentence, ais::Assembler &assembler)
{
    if (const auto fix = nmea::fixIn(sentence))
        require(std::abs(fix->place.latitudeDeg) <= 90 && std::abs(fix->place.longitudeDeg) <= 180);
    require(std::isfinite(nmea::timeIn(sentence).value_or(0)
                          + nmea::timeOfDayIn(sentence).value_or(0)
                          + nmea::headingIn(sentence).value_or(nmea::Heading()).degrees));
    const std::optional<ais::Packet> packet = assembler.add(sentence);
    if (!packet)
        return;
    const Message message = ais::readPacket(*packet);
    require(readStored(writtenFormOf(message), message.integrity, 0) == message);
    require(!message.position || std::abs(message.position->latitudeDeg) <= 90);
    require(fieldsOf(message).size() >= 3);
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    ais::Assembler assembler;
    const auto take = [&](const nmea::Sentence &sentence) { check(sentence, assembler); };
    std::string_view bytes = fuzz::bytesOf(data, size);
    nmea::SentenceFinder finder;
    finder.add(bytes, take);
    while (!bytes.empty()) {
        const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
        if (!line.empty())
            finder.add(nmea::withChecksum(line), take);
        bytes.remove_prefix(std::min(line.size() + 1, bytes.size()));
    }
    return 0;
}
