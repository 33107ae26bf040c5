#pragma once

#include "core/message/message.h"

namespace safet {

enum class CharacterKind {
    HexDigit,
    Letter, ///< Any other part of a word.
    Joiner, ///< A blank, a dash or a colon, as stands between the groups of one id.
    Other,
};

struct Character
{
    std::string_view bytes;
    CharacterKind kind;
};

/// Of text in UTF-8 or in a legacy code page. There must be one.
Character firstCharacter(std::string_view text);

/// The hex digits of a text, without its joiners and any "0x" before a group. Throws HexError,
/// naming the first character that is neither and its place, counted from `firstPlace`.
std::string hexDigitsOf(std::string_view text, int firstPlace = 1);

} // namespace safet
