#pragma once

// Lists of messages and ids as people paste or save them.

#include "core/message/hex_finder.h"

namespace safet {

inline constexpr std::size_t maxHexListBytes = 16UL << 20;

/// Hands on what each line holds, AIVDM sentences too, as it is found. Takes UTF-8, UTF-16 and
/// UTF-32, with or without a byte-order mark, legacy code pages, and any line ending. Throws
/// HexError for more than maxHexListBytes, for bytes that are no text, and if nothing is found.
void readHexList(std::string_view bytes, const HexSink &sink);

} // namespace safet
