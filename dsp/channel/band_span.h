#pragma once

#include "dsp/receiver.h"

namespace safet::dsp {

struct BandSpan
{
    double lowHz = 0;
    double highHz = 0;
    bool absolute = true; ///< If not: offsets from an unknown centre, or audio frequencies.

    double widthHz() const { return highHz - lowHz; }
    double middleHz() const { return (lowHz + highHz) / 2; }
};

/// Whether IQ of a known centre reaches one of a band's frequencies.
bool holds(const Tuning &tuning, Band band, double hz);

/// Those of a band's frequencies that the tuning holds, with room around them. Audio, and IQ of
/// unknown centre, may hold any band anywhere.
std::optional<BandSpan> spanOf(Band band, const Tuning &tuning, const ReceiverSettings &settings);

} // namespace safet::dsp
