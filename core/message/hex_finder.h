#pragma once

// Finds hex ids and messages among other text.

#include "core/message/message.h"

#include <functional>

namespace safet {

/// A message or an id, or something so like one that it must not be passed over in silence.
struct FoundHex
{
    int line = 0; ///< Counted from 1.
    std::optional<Message> message;
    std::string error; ///< Why there is no message.
};

using HexSink = std::function<void(const FoundHex &)>;

/// As decodeHex, with the error in the result.
FoundHex tryHex(std::string_view text, int firstPlace = 1);

/// In one line. A '#' at its start or after an id begins a comment. With `onlyHex`, any other word
/// is an error.
void findHex(std::string_view line, const HexSink &sink, bool onlyHex = false);

} // namespace safet
