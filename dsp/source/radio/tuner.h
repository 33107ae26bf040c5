#pragma once

#include "dsp/schedule/call_time.h"
#include "dsp/source/radio/device.h"

namespace safet::dsp {

class Clock;

/// Sets a radio's frequency and gain, makes sure of them, and times that. A call that fails is
/// tried again; one that keeps failing throws.
class Tuner
{
public:
    /// After the driver returns: the oscillator settles, and samples' times are late by the link's
    /// delay.
    static constexpr double settlingS = 0.004;

    Tuner(RadioDevice &device, Clock &clock);

    /// Returns the frequency read back.
    double tune(double centerHz);
    /// Why the radio cannot hear `frequencyHz` from there, or nothing if it has tuned.
    Cause refusalOf(double centerHz, double frequencyHz);

    bool hasGain() const { return m_range.highestDb > m_range.lowestDb; }
    GainRange gainRange() const { return m_range; }
    /// Returns whether that was a change.
    bool setGain(double gainDb);
    /// Where the driver hides a failure, sets a gain that has come to rest once more. Call it at
    /// quiet moments.
    void confirmGain();

    double retuneS() const { return m_retune.seconds() + settlingS; }
    double gainChangeS() const { return m_gainChange.seconds(); }

private:
    RadioDevice &m_device;
    Clock &m_clock;
    GainRange m_range;
    std::optional<double> m_gainDb;
    std::optional<double> m_confirmAtS;
    CallTime m_retune;
    CallTime m_gainChange;
};

} // namespace safet::dsp
