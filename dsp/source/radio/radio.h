#pragma once

#include "dsp/receiver.h"
#include "dsp/schedule/band_schedule.h"
#include "dsp/source/radio/gain_control.h"
#include "dsp/source/radio/radio_controls.h"
#include "dsp/source/radio/stretch_cutter.h"
#include "dsp/source/radio/tuner.h"

namespace safet::dsp {

struct RadioTask
{
    PerBand<bool> bands{}; ///< With several, the radio is shared.
    RadioControls controls;
    std::optional<TimeSpan> window; ///< A known beacon's next one.
};

/// What a radio turned out to be able to do.
struct RadioAbilities
{
    PerBand<Cause> refusals; ///< Why it cannot hear a band; empty where it can.
    std::vector<Cause> warnings;
};

struct RadioReport
{
    PerBand<bool> serving{};
    Band band = Band::Burst; ///< Of the last block.
    std::optional<double> lastDeliveryS;
    double horizonS = 0; ///< No later block starts before this.
    PerBand<std::optional<double>> gainDb;
    PerBand<bool> overloaded{};
    bool burstInProgress = false;
    int overflows = 0;
    double shortfall = 0;
    double lostS = 0;          ///< In all.
    bool lacksBiasTee = false; ///< And one is wanted.
    bool slowToRetune = false; ///< Looks at the homer can cost a burst.
};

/// An open radio on its reader thread: tunes it, sets its gain and labels its samples.
class Radio : public Source
{
public:
    /// Tries each band, timing the radio. Throws SourceError if it can hear none.
    Radio(std::unique_ptr<RadioDevice> device, const ReceiverSettings &settings, Clock &clock);

    const RadioAbilities &abilities() const { return m_abilities; }
    RadioReport report() const;

    void setTask(const RadioTask &task) { m_task = task; }
    std::optional<SampleBlock> read() override;

private:
    void tryBand(Band band, const ReceiverSettings &settings);
    void steer();
    void tune(Band band);
    bool isShared() const { return m_task.bands[Band::Burst] && m_task.bands[Band::Homer]; }
    bool oneGainServesBoth() const;
    double gainDbFor(Band band) const;
    void applyGain(Band band);
    void receive();
    void examine(const StretchCutter::Piece &piece);
    bool burstLikely(double nowS) const;

    std::unique_ptr<RadioDevice> m_device;
    Clock &m_clock;
    double m_rateHz;
    Tuner m_tuner;
    RadioAbilities m_abilities;
    PerBand<double> m_centerHz{};
    RadioTask m_task;
    RadioReport m_report;

    BandSchedule m_schedule;
    std::unique_ptr<ActivityDetector> m_activity;
    PerBand<GainControl> m_gain;
    StretchCutter m_cutter;
    Band m_band = Band::Burst;
    double m_ppm = 0;
    std::optional<bool> m_biasTee;
    double m_heardUntilS = 0;
};

} // namespace safet::dsp
