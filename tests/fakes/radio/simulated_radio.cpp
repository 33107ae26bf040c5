#include "tests/fakes/radio/simulated_radio.h"

#include "dsp/channel/vectorised.h"
#include "dsp/source/radio/clock.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace safet::test {

SAFET_VECTORISED void digitise(std::span<dsp::Sample> samples, float gain, float stepsInFullScale)
{
    constexpr float spike = 0.02F;
    constexpr float rounder = 0x1.8p23F; // No fraction survives being added to it.
    const float step = 1 / stepsInFullScale;
    for (float &value : std::span(reinterpret_cast<float *>(samples.data()), 2 * samples.size())) {
        const float level = value * gain + spike;
        const float clipped = level < -1 ? -1 : level > 1 ? 1 : level;
        value = (clipped * stepsInFullScale + rounder - rounder) * step;
    }
}

SimulatedRadio::SimulatedRadio(dsp::Air air, const RadioModel &model, dsp::Clock &clock,
                               std::function<RadioHealth()> health)
    : m_air(std::move(air)), m_model(model), m_clock(clock), m_health(std::move(health))
{
    awaitHealth();
}

RadioHealth SimulatedRadio::awaitHealth()
{
    RadioHealth health = m_health();
    for (; health == RadioHealth::Hung; health = m_health())
        m_clock.sleep(0.05);
    if (health == RadioHealth::Broken)
        throw dsp::SourceError("simulated USB error");
    return health;
}

void SimulatedRadio::failNowAndThen(double durationS)
{
    if (m_model.failsEvery == 0 || ++m_calls % m_model.failsEvery != 0)
        return;
    m_clock.sleep(durationS / 2);
    throw dsp::SourceError("i2c wr failed");
}

void SimulatedRadio::change(const std::function<void(Setting &)> &edit)
{
    const std::scoped_lock lock(m_mutex);
    Setting setting = m_settings.back();
    setting.fromS = m_clock.nowS();
    edit(setting);
    m_settings.push_back(setting);
}

double SimulatedRadio::tune(double centerHz)
{
    awaitHealth();
    failNowAndThen(m_model.retuneS);
    const bool possible = centerHz >= m_model.lowestHz;
    if (!possible && !m_model.ignoresBadTuning)
        throw dsp::SourceError("setFrequency failed");
    change([this](Setting &setting) { setting.lost = m_model.pausesToTune; });
    m_clock.sleep(m_model.retuneS);
    change([&](Setting &setting) {
        setting.lost = false;
        setting.centerHz = possible ? centerHz : setting.centerHz;
        centerHz = setting.centerHz;
    });
    return centerHz;
}

void SimulatedRadio::setGain(double gainDb)
{
    failNowAndThen(m_model.gainS);
    m_clock.sleep(m_model.gainS);
    change([&](Setting &setting) { setting.gainDb = m_model.gainIsStuck ? unityGainDb : gainDb; });
}

void SimulatedRadio::setAtOnce(double centerHz, double gainDb)
{
    change([=](Setting &setting) {
        setting.centerHz = centerHz;
        setting.gainDb = gainDb;
    });
}

void SimulatedRadio::start()
{
    m_samples.resize(std::lround(m_model.bufferS * m_model.rateHz));
    m_nextS = m_clock.nowS();
}

SimulatedRadio::Setting SimulatedRadio::settingAt(double timeS, double &untilS)
{
    const std::scoped_lock lock(m_mutex);
    while (m_settings.size() > 1 && m_settings[1].fromS <= timeS)
        m_settings.erase(m_settings.begin());
    untilS = m_settings.size() > 1 ? m_settings[1].fromS : std::numeric_limits<double>::infinity();
    return m_settings.front();
}

void SimulatedRadio::render(std::span<dsp::Sample> samples, const Setting &setting)
{
    const double clockRatio = 1 + m_model.ppm * 1e-6;
    m_air.render(samples, {m_nextS, m_model.rateHz * clockRatio, setting.centerHz * clockRatio});
    const auto gain = static_cast<float>(std::pow(10, (setting.gainDb - unityGainDb) / 20));
    const double finer = std::sqrt(std::max(1.0, RadioModel().rateHz / m_model.rateHz));
    digitise(samples, gain, static_cast<float>(std::ldexp(std::round(finer), m_model.bits - 1)));
}

dsp::RadioDevice::Delivery SimulatedRadio::read(double timeoutS)
{
    const RadioHealth health = awaitHealth();
    m_dead = m_dead || health == RadioHealth::Unplugged;
    const double waitS = m_nextS + m_model.bufferS - m_clock.nowS();
    if (m_dead || health == RadioHealth::Stalled) {
        m_clock.sleep(timeoutS);
        m_nextS = m_clock.nowS();
        return {};
    }
    if (-waitS > m_model.queueS) {
        m_nextS = m_clock.nowS();
        return {{}, true};
    }
    if (waitS > timeoutS) {
        m_clock.sleep(timeoutS);
        return {};
    }
    const double sampleS = 1 / (m_model.rateHz * (1 + m_model.ppm * 1e-6));
    for (std::span rest(m_samples); !rest.empty();) {
        const double fullS = m_nextS + static_cast<double>(rest.size()) * sampleS;
        if (const double earlyS = fullS - m_clock.nowS(); earlyS > 0)
            m_clock.sleep(earlyS);
        double untilS = 0;
        const Setting setting = settingAt(m_nextS, untilS);
        const auto count = static_cast<std::size_t>(
            std::clamp<double>(std::ceil((untilS - m_nextS) / sampleS), 1, rest.size()));
        if (!setting.lost) {
            render(rest.first(count), setting);
            rest = rest.subspan(count);
        }
        m_nextS += static_cast<double>(count) * sampleS;
    }
    m_nextS += m_model.shortfall * m_model.bufferS;
    return {m_samples};
}

} // namespace safet::test
