#pragma once

#include "core/events/events.h"
#include "dsp/receiver.h"

namespace safet::dsp {

/// Where to tune a radio so that a band lies off its DC spike and inside its filter.
struct TuningPlan
{
    double centerHz = 0;
    std::vector<double> leftOutHz; ///< Frequencies too far from the first to be heard too.
};

TuningPlan planTuning(Band band, const ReceiverSettings &settings, double rateHz);

/// Such as "121.65 MHz", in any locale.
std::string megahertzText(double frequencyHz);

} // namespace safet::dsp
