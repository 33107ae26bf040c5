#pragma once

// A radio makes copies of a strong signal on other frequencies, and a homer's copies sweep.

#include "dsp/homer/episode/input_meter.h"
#include "dsp/homer/follow/signal_level.h"

namespace safet::dsp::homer {

/// In rising order of suspicion.
enum class Origin {
    Air,
    Unsure, ///< It may be a copy. Its sweep, or the strong signal's, is still to be measured.
    Copy,
};

/// Where a signal comes from. `others` are the homers on the input's other channels. All offsets
/// are from the radio's centre.
Origin originOf(const SignalLevel &signal, std::span<const SignalLevel> others,
                const InputMeter &input);

/// Whether this power is no more than the filters let through from elsewhere in the input.
bool isLeakage(double power, const InputMeter &input);

/// Whether clipping would put a copy of one carrier on another: at -3, 5, -7... times its distance
/// from the radio's centre. All are offsets in one channel.
bool isClippingsCopy(double offsetHz, double originalHz, const Coverage &coverage);

/// The carrier of which this is such a copy, or else itself. Clipping flattens a homer's own tone,
/// so that a copy's may be the plainer.
double originalHzOf(double offsetHz, const ChannelData &channel);

} // namespace safet::dsp::homer
