#pragma once

// Reads the messages and hex ids of C/S T.018. See message.h for what the arguments mean.

#include "core/message/message.h"

namespace safet::t018 {

inline constexpr int frameBits = 250;

Message readFrame(const Bits &frame, Integrity integrity, int correctedBits, bool selfTestCode);
std::vector<Field> fieldsOfFrame(const Bits &frame);

/// Whether these 60 or 92 bits have the fixed bits that no first-generation id has.
bool isHexId(const Bits &id);
Message readHexId(const Bits &id);
/// The rows carry the numbers that their bits have in the message.
std::vector<Field> fieldsOfHexId(const Bits &id);

/// Whether a beacon could have sent it: the country exists, and the main field is in range.
bool isPlausible(const Bits &frame);

/// Whether the bit before a written message is set, as the note that ends Appendix E has it for
/// the self-test's spreading code.
bool saysSelfTest(const Bits &written);

/// Checks, corrects and reads the 51 or 63 characters of a typed message.
Message correctAndRead(const Bits &typed);

} // namespace safet::t018
