#include "core/message/hex_text.h"

#include <algorithm>
#include <array>
#include <bit>

namespace safet {
namespace {

// Text copied from a report or a web page brings wider blanks and longer dashes.
constexpr auto joiners = std::to_array<std::string_view>(
    {" ", "\t", "\r", "\n", "-", ":", "\u00A0", "\u2009", "\u202F", "\u200B", "\uFEFF", "\u2010",
     "\u2011", "\u2013", "\u2014", "\u2212", "\xA0", "\x96", "\x97"});

/// One byte where the text is no UTF-8 here.
std::size_t characterLength(std::string_view text)
{
    const auto length =
        static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
    if (length < 2 || length > std::min<std::size_t>(text.size(), 4))
        return 1;
    const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
    return std::ranges::all_of(text.substr(1, length - 1), continues) ? length : 1;
}

bool isAmong(std::string_view character, std::string_view set)
{
    return character.size() == 1 && set.find(character) != std::string_view::npos;
}

std::string complaintAbout(std::string_view character, int position)
{
    const std::string start = "character " + std::to_string(position) + " is ";
    const std::string quoted = '\'' + std::string(character) + '\'';
    if (isAmong(character, "Oo"))
        return start + "the letter " + quoted + ", not a hex digit: is it a zero?";
    if (isAmong(character, "Il"))
        return start + "the letter " + quoted + ", not a hex digit: is it a one?";
    const auto byte = static_cast<unsigned char>(character[0]);
    if (character.size() == 1 && (byte < ' ' || byte > '~')) {
        Bits code(8);
        code.setField(1, 8, byte);
        return start + "the byte 0x" + code.toHex() + ", not a hex digit";
    }
    return start + quoted + ", not a hex digit";
}

} // namespace

Character firstCharacter(std::string_view text)
{
    using enum CharacterKind;
    const std::string_view bytes = text.substr(0, characterLength(text));
    const auto lead = static_cast<unsigned char>(bytes[0]);
    const int lower = lead | 0x20;
    if ((lead >= '0' && lead <= '9') || (lower >= 'a' && lower <= 'f'))
        return {bytes, HexDigit};
    // Accented, Greek and Cyrillic letters, of which some look like hex digits.
    if ((lower >= 'g' && lower <= 'z') || lead == '_' || (lead >= 0xC3 && bytes.size() <= 2))
        return {bytes, Letter};
    return {bytes, std::ranges::count(joiners, bytes) > 0 ? Joiner : Other};
}

std::string hexDigitsOf(std::string_view text, int firstPlace)
{
    std::string digits;
    bool groupStarts = true;
    for (int place = firstPlace; !text.empty(); ++place) {
        auto [character, kind] = firstCharacter(text);
        if (groupStarts && (text.starts_with("0x") || text.starts_with("0X"))) {
            character = text.substr(0, 2);
            ++place;
        } else if (kind == CharacterKind::HexDigit) {
            digits += character;
        } else if (kind != CharacterKind::Joiner) {
            throw HexError(complaintAbout(character, place));
        }
        groupStarts = kind == CharacterKind::Joiner;
        text.remove_prefix(character.size());
    }
    return digits;
}

} // namespace safet
