#pragma once

#include "dsp/ais/list_decoder.h"

namespace safet::dsp::ais {

/// Reads a frame from a signal's frequency, of any scale, sign and offset, at channelRateHz.
/// Its first bit must lie between `from` and `to`, which leave room for the opening and the frame.
std::optional<Reading> readFrequencies(std::span<const float> frequencies, int from, int to);

} // namespace safet::dsp::ais
