#pragma once

// The burst of C/S T.018 section 2.2: offset QPSK, each arm spread by its own code.

#include "dsp/samples.h"

#include <span>

namespace safet::dsp::spread {

inline constexpr double chipRateHz = 38400;
inline constexpr int chipsPerBit = 256;
inline constexpr int preambleBits = 50;
inline constexpr int burstBits = 300;

/// The receiver takes two samples a chip, so that I and Q chips peak on alternate samples.
inline constexpr double sampleRateHz = 2 * chipRateHz;
/// An I bit and a Q bit are sent together, in this many samples.
inline constexpr int pairSamples = 2 * chipsPerBit;
inline constexpr int burstPairs = burstBits / 2;
inline constexpr int burstSamples = burstPairs * pairSamples;

enum class Code { Normal, SelfTest };

/// A burst's chips as levels of +1 and -1, in the order of their peaks: I, Q, I, Q...
std::span<const float> chipsOf(Code code);

/// What takes a signal down by this frequency. The table's size is a power of two.
void fillMixer(double hz, std::span<Sample> table);

} // namespace safet::dsp::spread
