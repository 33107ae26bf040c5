#pragma once

#include "core/events/events.h"
#include "dsp/burst/soft_frame.h"

namespace safet::dsp {

/// A demodulator's reading of a burst, for one guess at where its bits begin.
struct HeardBurst
{
    SoftFrame frame;
    double startS = 0; ///< Of the preamble.
    double dataStartS = 0;
    double bitRate = t001::bitRate;
    double power = 0;
    bool inverted = false; ///< A one begins with a phase lag.
    std::optional<double> frequencyHz;
    std::optional<double> cn0DbHz;
    std::optional<double> preambleS;
};

} // namespace safet::dsp
