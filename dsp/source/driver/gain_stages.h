#pragma once

#include "dsp/source/radio/device.h"

namespace SoapySDR {
class Device;
}

namespace safet::dsp {

/// One gain in decibels for a SoapySDR radio. SoapySDR's own overall gain serves only where nothing
/// is known against it.
class GainStages
{
public:
    /// Turns the radio's own automatic gain off.
    GainStages(SoapySDR::Device &device, const RadioArguments &arguments);

    GainRange range() const { return m_range; }
    void set(double gainDb);

    struct Stage
    {
        const char *name;
        double spanDb;        ///< What its whole range is worth.
        double step = 1;      ///< In its own units.
        bool reduces = false; ///< A higher value is less gain.
    };

private:
    /// Returns the gain that it took, which is no more than that asked for.
    double setStage(const Stage &stage, double gainDb);

    SoapySDR::Device &m_device;
    std::vector<Stage> m_stages; ///< From the antenna on.
    bool m_hasTuner = false;
    GainRange m_range;
};

} // namespace safet::dsp
