#pragma once

// Reads the frames and hex ids of C/S T.001. See message.h for what the arguments mean.

#include "core/message/message.h"

namespace safet::t001 {

Message readFrame(const Bits &frame, Integrity integrity, int correctedBits);
std::vector<Field> fieldsOfFrame(const Bits &frame, Integrity integrity);

/// A hex id is bits 26-85 of its frames.
Message readHexId(const Bits &id);
std::vector<Field> fieldsOfHexId(const Bits &id);

/// Whether a beacon could have sent this field: no value in it is spare or out of range.
bool isPlausiblePdf1(const Bits &frame);
bool isPlausiblePdf2(const Bits &frame);

/// Where PDF-1's position begins. It ends with bit 85, so this is 86 where there is none.
int firstCoarseBit(const Bits &frame);

struct MovedFrame
{
    Bits frame;
    double steps = 0; ///< Of the coarse position.
};

/// The frame itself, and its PDF-1 and BCH-1 from each coarse position within `reach` steps. With
/// no position at all it counts as that far away.
std::vector<MovedFrame> framesAround(const Bits &frame, int reach);

} // namespace safet::t001
