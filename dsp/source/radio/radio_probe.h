#pragma once

// Measures a radio for the unit's check of itself.

#include "dsp/channel/steady_spectrum.h"
#include "dsp/source/radio/device.h"
#include "dsp/source/radio/radio_controls.h"

namespace safet::dsp {

class Clock;

struct BandProbe
{
    static constexpr double lengthS = 2;

    Cause refusal; ///< Why the radio cannot hear the band. Then there is no more.
    Tuning tuning;
    std::vector<Sample> samples;
    bool clipped = false;
    std::vector<SteadyLine> spurs; ///< On watched frequencies, the strongest first.
    double gainStepDb = 0;         ///< 0 for a radio with no gain to set.
    double noiseStepDb = 0;        ///< How much less noise there is with that much less gain.
};

struct RadioProbe
{
    std::string label;
    Cause fault; ///< Why it could not be measured. Then there is no more.
    std::string library{};
    double rateHz = 0;
    double retuneS = 0;
    double gainChangeS = 0;
    double lostShare = 0;
    PerBand<BandProbe> bands{};
};

/// It takes about seven seconds, unless the driver hangs.
RadioProbe probeRadio(RadioFinder &finder, const FoundRadio &radio, const RadioOptions &options,
                      Clock &clock);

} // namespace safet::dsp
