#include "core/message/hex_list.h"

#include "core/message/ais/reader.h"
#include "core/message/saved_text.h"

#include <algorithm>

namespace safet {
namespace {

// A power cut leaves zeros at the end of a file, and DOS a control-Z.
std::string_view withoutEndMarks(std::string_view text)
{
    return text.substr(0, text.find_last_not_of(std::string_view("\0\x1A", 2)) + 1);
}

bool looksBinary(std::string_view text)
{
    const auto controls = std::ranges::count_if(
        text, [](char byte) { return (byte & 0xFF) < ' ' && (byte < '\t' || byte > '\r'); });
    return controls > 16 && static_cast<std::size_t>(controls) > text.size() / 20;
}

std::string_view takeLine(std::string_view &text)
{
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
    return line;
}

/// Returns whether the line holds an AIS sentence. Ships are passed over.
bool findAis(std::string_view line, ais::Assembler &assembler, const HexSink &sink)
{
    const std::size_t type = line.find("VDM,");
    if (type == std::string_view::npos || type < 3 || line[type - 3] != '!')
        return false;
    if (const std::optional<nmea::Sentence> sentence = nmea::parse(line); !sentence) {
        sink({0, std::nullopt, "this AIS sentence has a wrong checksum"});
    } else if (const std::optional<ais::Packet> packet = assembler.add(*sentence)) {
        if (const Message message = ais::readPacket(*packet); message.ais->fromBeacon)
            sink({0, message, {}});
    }
    return true;
}

} // namespace

void readHexList(std::string_view bytes, const HexSink &sink)
{
    if (bytes.size() > maxHexListBytes)
        throw HexError("too large for a list of messages: the limit is "
                       + std::to_string(maxHexListBytes >> 20) + " MiB");
    const std::string utf8 = utf8Of(bytes);
    std::string_view text = withoutEndMarks(utf8);
    if (looksBinary(text))
        throw HexError("not text: save a spreadsheet as CSV first");

    bool any = false;
    ais::Assembler assembler;
    for (int number = 1; !text.empty(); ++number) {
        const auto report = [&](FoundHex found) {
            any = true;
            found.line = number;
            sink(found);
        };
        const std::string_view line = takeLine(text);
        if (!findAis(line, assembler, report))
            findHex(line, report);
    }
    if (!any)
        throw HexError("there is no message or hex id of a beacon in it");
}

} // namespace safet
