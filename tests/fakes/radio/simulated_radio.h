#pragma once

#include "dsp/simulate/air.h"
#include "dsp/source/radio/device.h"

#include <functional>
#include <mutex>

namespace safet::dsp {
class Clock;
}

namespace safet::test {

enum class RadioHealth {
    Sound,
    Stalled,   ///< Loses its samples, without a word, for as long as this lasts.
    Unplugged, ///< Is not found, and once open gives timeouts for ever.
    Broken,    ///< Every call throws.
    Hung,      ///< No call returns for as long as this lasts.
};

/// The defaults are those of an RTL-SDR under librtlsdr 0.6.
struct RadioModel
{
    double rateHz = 1.024e6;
    double retuneS = 0.052;
    double gainS = 0.02;
    /// Below 1.024 MS/s the steps are finer, as if those samples had been decimated.
    int bits = 8;
    int failsEvery = 500; ///< Of the calls to tune or set the gain; 0 for none.
    double ppm = 0;
    double lowestHz = 24e6;
    bool ignoresBadTuning = false; ///< It stays where it is, and does not throw.
    bool gainIsStuck = false;      ///< At unity.
    bool pausesToTune = false;     ///< The samples of that time are lost without a word.
    double shortfall = 0;
    double bufferS = dsp::RadioDevice::bufferS;
    double queueS = 1; ///< A reader that is later than this gets an overflow.
};

/// Rounds and clips as a radio's converter does, after adding its DC spike.
void digitise(std::span<dsp::Sample> samples, float gain, float stepsInFullScale = 128);

/// A radio like an RTL-SDR, on any clock. It samples all the time, so a reader gets the old tuning
/// for a while after a retune; it has a DC spike, rounds and clips. One thread may read while
/// another tunes.
class SimulatedRadio : public dsp::RadioDevice
{
public:
    /// At this gain the air is heard at its own scale.
    static constexpr double unityGainDb = 40;

    /// The air's C/N0 for a level at the antenna. With no gain, full scale is -20 dBm.
    static constexpr double dbHzOf(double dBm) { return 100 + unityGainDb + 20 + dBm; }

    SimulatedRadio(dsp::Air air, const RadioModel &model, dsp::Clock &clock,
                   std::function<RadioHealth()> health);

    double rateHz() const override { return m_model.rateHz; }
    std::string library() const override { return "none"; }
    double tune(double centerHz) override;
    dsp::GainRange gainRange() const override { return {0, 49.6}; }
    void setGain(double gainDb) override;
    void start() override;
    Delivery read(double timeoutS) override;

    /// For a fake that takes its own time.
    void setAtOnce(double centerHz, double gainDb);

private:
    struct Setting
    {
        double fromS = 0;
        double centerHz = 100e6;
        double gainDb = 0;
        bool lost = false;
    };

    RadioHealth awaitHealth();
    void failNowAndThen(double durationS);
    void change(const std::function<void(Setting &)> &edit);
    Setting settingAt(double timeS, double &untilS);
    void render(std::span<dsp::Sample> samples, const Setting &setting);

    dsp::Air m_air;
    const RadioModel m_model;
    dsp::Clock &m_clock;
    const std::function<RadioHealth()> m_health;

    std::mutex m_mutex;
    std::vector<Setting> m_settings{Setting{}};

    std::vector<dsp::Sample> m_samples;
    double m_nextS = 0; ///< When the next sample is on the air.
    bool m_dead = false;
    int m_calls = 0;
};

} // namespace safet::test
