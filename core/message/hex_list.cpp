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

/// Whether it begins as a standard NMEA sentence does. A maker's own may carry a beacon's message.
bool beginsSentence(std::string_view text)
{
    const auto isCapital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    return text.size() > 6 && text[1] != 'P' && text[6] == ','
        && std::ranges::all_of(text.substr(3, 3), isCapital);
}

/// Whether it ends as one does, with all or part of a checksum.
bool endsSentence(std::string_view line)
{
    return std::ranges::count(line, ',') > 1
        && line.find('*', std::max<std::size_t>(line.size(), 3) - 3) != std::string_view::npos;
}

/// Returns whether the line holds NMEA sentences. Ships and other instruments are passed over.
bool findAis(std::string_view line, ais::Assembler &assembler, const HexSink &sink)
{
    bool any = false;
    for (std::size_t start = line.find_first_of("$!"); start != std::string_view::npos;) {
        const std::size_t next = line.find_first_of("$!", start + 1);
        const std::string_view text = line.substr(start, next - start);
        start = next;
        const bool isAis = text.size() > 6 && text.substr(3, 4) == "VDM,";
        any = any || isAis || beginsSentence(text);
        if (!isAis)
            continue;
        if (const std::optional<nmea::Sentence> sentence = nmea::parse(text); !sentence) {
            sink({0, std::nullopt, "this AIS sentence has a wrong checksum"});
        } else if (const std::optional<ais::Packet> packet = assembler.add(*sentence)) {
            if (const Message message = ais::readPacket(*packet); message.ais->fromBeacon)
                sink({0, message, {}});
        }
    }
    return any;
}

} // namespace

void readHexList(std::string_view bytes, const HexSink &sink)
{
    if (bytes.size() > maxHexListBytes)
        throw HexError("too large for a list of messages: the limit is "
                       + std::to_string(maxHexListBytes >> 20) + " MiB");
    const std::string utf8 = utf8Of(bytes);
    std::string_view text = withoutEndMarks(utf8);
    // A boat's log may have a GPS's binary messages, or a line's noise, between its sentences.
    const bool binary = looksBinary(text);
    if (binary && text.find("VDM,") == std::string_view::npos)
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
        if (findAis(line, assembler, report) || binary)
            continue;
        findHex(line, [&](const FoundHex &found) {
            if (found.message || !endsSentence(line))
                report(found);
        });
    }
    if (!any)
        throw HexError("there is no message or hex id of a beacon in it");
}

} // namespace safet
