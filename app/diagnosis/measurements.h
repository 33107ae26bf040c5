#pragma once

#include "dsp/source/radio/radio_probe.h"

namespace safet::app {

/// The part of the diagnosis that takes time.
struct UnitMeasurements
{
    std::vector<dsp::RadioProbe> radios;
    std::vector<Cause> searchWarnings;
    double timesRealTime = 0; ///< How fast this computer takes both bands.
};

/// It returns within 25 s, whatever the drivers do.
UnitMeasurements measureUnit(const dsp::RadioOptions &options,
                             const std::shared_ptr<dsp::Clock> &clock);

} // namespace safet::app
