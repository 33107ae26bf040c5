#pragma once

// AIS on the air, by ITU-R M.1371: HDLC frames, as GMSK at 9,600 bit/s.

#include "core/message/ais/sentences.h"

#include <array>
#include <span>

namespace safet::dsp::ais {

constexpr double bitRate = 9600;
constexpr int samplesPerBit = 4;
constexpr double channelRateHz = samplesPerBit * bitRate;
/// A ship's static data takes two slots. Longer messages are rare, and no beacon's.
constexpr int longestFrameBits = 512;

/// Training bits, the flag, the stuffed data with its CRC, and the flag again.
std::vector<bool> frameOf(const safet::ais::Payload &payload, bool trainingStartsWithOne = false);

struct Unframed
{
    safet::ais::Payload payload;
    int length; ///< In bits on the air, with the closing flag.
};

/// From the bits after the opening flag, each 0 or 1. Absent unless the CRC is right.
std::optional<Unframed> unframe(std::span<const std::uint8_t> bits);

/// What a receiver looks for: the frequency, +1 or -1, in the last bits of the training and in the
/// flag. The training may end either way, and the whole may be inverted.
constexpr int openingBits = 24;
using Opening = std::array<float, openingBits>;
const std::array<Opening, 2> &openings();

} // namespace safet::dsp::ais
