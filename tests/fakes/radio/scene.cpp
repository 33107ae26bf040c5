#include "tests/fakes/radio/scene.h"

#include "dsp/simulate/ais.h"
#include "dsp/simulate/homer.h"
#include "dsp/simulate/pool.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/radio/paced_clock.h"

#include <charconv>
#include <fstream>

namespace safet::test {
namespace {

using dsp::argumentOf;
using dsp::RadioArguments;

std::vector<RadioArguments> readScene()
{
    const char *path = std::getenv(sceneVariable);
    std::ifstream file(path ? path : "");
    std::vector<RadioArguments> lines;
    for (std::string line; std::getline(file, line);)
        lines.push_back(dsp::parseRadioArguments(line));
    return lines;
}

dsp::Air airOf(const RadioArguments &line)
{
    const double burstDbHz = numberOf(line, "burst_db", 60);
    const double homerDbHz = numberOf(line, "homer_db", 55);
    if (line.contains("pool"))
        return dsp::poolAir({.burstCn0DbHz = burstDbHz, .homerCn0DbHz = homerDbHz});
    constexpr int burstCount = 1000;
    std::vector<double> startsS(burstCount);
    for (int i = 0; i < burstCount; ++i)
        startsS[i] = numberOf(line, "burst_s", 1) + i * numberOf(line, "period_s", 3);
    dsp::Air air;
    air.add(std::make_shared<BurstTrain>(poolBurst(burstDbHz), startsS));
    air.add(std::make_shared<dsp::HomerEmitter>(dsp::HomerSignal{
        .carrier = {.cn0DbHz = homerDbHz, .stopS = numberOf(line, "stop_s", 1e9)}}));
    for (int i = 0; line.contains("ais") && i < 100; ++i)
        air.add(std::make_shared<dsp::AisEmitter>(dsp::AisSignal{
            .payload = ais::positionReport(972'000'001, false, 52, 3), .startS = 1 + 2.0 * i}));
    return air;
}

class ScenePlayer
{
public:
    ScenePlayer(const RadioArguments &air, const RadioArguments &line, const RadioModel &model)
        : m_clock(numberOf(air, "pace", 1), numberOf(air, "epoch_s", firstUseS())),
          m_radio(airOf(air), model, m_clock, [line] { return healthOf(line); })
    {}

    SimulatedRadio &radio() { return m_radio; }

private:
    static double firstUseS()
    {
        static const double timeS = monotonicS();
        return timeS;
    }

    PacedClock m_clock;
    SimulatedRadio m_radio;
};

} // namespace

std::vector<RadioArguments> sceneRadios(const std::string &driver)
{
    std::vector<RadioArguments> lines = readScene();
    std::erase_if(lines, [&](const RadioArguments &line) {
        return argumentOf(line, "driver") != driver || argumentOf(line, "health") == "unplugged";
    });
    return lines;
}

double numberOf(const RadioArguments &line, const char *key, double otherwise)
{
    const std::string text = argumentOf(line, key);
    std::from_chars(text.data(), text.data() + text.size(), otherwise);
    return otherwise;
}

RadioArguments currentLineOf(const RadioArguments &radio)
{
    for (const RadioArguments &line : sceneRadios(argumentOf(radio, "driver"))) {
        if (argumentOf(line, "serial") == argumentOf(radio, "serial"))
            return line;
    }
    return {};
}

RadioHealth healthOf(const RadioArguments &radio)
{
    const RadioArguments line = currentLineOf(radio);
    if (line.empty())
        return RadioHealth::Unplugged;
    const std::string health = argumentOf(line, "health");
    if (health == "stalled")
        return RadioHealth::Stalled;
    if (health == "broken")
        return RadioHealth::Broken;
    return health == "hung" ? RadioHealth::Hung : RadioHealth::Sound;
}

void logToScene(const std::string &line)
{
    if (const char *path = std::getenv(sceneVariable))
        std::ofstream(std::string(path) + ".log", std::ios::app) << line + '\n';
}

double scenePace()
{
    const auto lines = readScene();
    return lines.empty() ? 1 : numberOf(lines[0], "pace", 1);
}

RadioModel modelOf(const RadioArguments &radio)
{
    RadioModel model;
    model.rateHz = numberOf(radio, "rate", model.rateHz);
    model.retuneS = numberOf(radio, "retune_ms", 1000 * model.retuneS) / 1000;
    model.gainS = numberOf(radio, "gain_ms", 1000 * model.gainS) / 1000;
    model.failsEvery = static_cast<int>(numberOf(radio, "fails_every", model.failsEvery));
    model.ppm = numberOf(radio, "ppm", model.ppm);
    model.lowestHz = numberOf(radio, "lowest_hz", model.lowestHz);
    return model;
}

std::shared_ptr<SimulatedRadio> playScene(const RadioArguments &radio, const RadioModel &model)
{
    const auto player = std::make_shared<ScenePlayer>(readScene().at(0), radio, model);
    return {player, &player->radio()};
}

} // namespace safet::test
