// The first stage is at its fullest at the best gain, and backs off in step with the whole, so that
// a strong signal overloads no stage behind it. The others share what is left.

#include "dsp/source/driver/gain_stages.h"

#include <SoapySDR/Device.hpp>

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

struct StagedRadio
{
    std::vector<GainStages::Stage> stages;
    double bestDb;
};

/// By driver. The overall gain would turn on a HackRF's amplifier, run an SDRplay's backwards, and
/// lower an Airspy's LNA last. The spans of stages that count in steps are approximate.
const std::map<std::string, StagedRadio> stagedRadios = {
    {"hackrf", {{{"LNA", 40, 8}, {"VGA", 62, 2}}, 60}},
    {"sdrplay", {{{"RFGR", 60, 1, true}, {"IFGR", 39, 1, true}}, 80}},
    {"airspy", {{{"LNA", 33}, {"MIX", 16}, {"VGA", 45}}, 60}},
};

} // namespace

GainStages::GainStages(SoapySDR::Device &device, const RadioArguments &arguments) : m_device(device)
{
    if (device.hasGainMode(SOAPY_SDR_RX, 0))
        device.setGainMode(SOAPY_SDR_RX, 0, false);
    const std::vector<std::string> names = device.listGains(SOAPY_SDR_RX, 0);
    const auto has = [&](const char *name) { return std::ranges::count(names, name) > 0; };
    // More than -5 dBm destroys it: a beacon at seven metres.
    if (arguments.at("driver") == "hackrf" && has("AMP"))
        device.setGain(SOAPY_SDR_RX, 0, "AMP", argumentOf(arguments, "amp") == "on" ? 14 : 0);

    const auto staged = stagedRadios.find(arguments.at("driver"));
    if (staged != stagedRadios.end()
        && std::ranges::all_of(staged->second.stages, has, &Stage::name)) {
        m_stages = staged->second.stages;
        m_range.bestDb = staged->second.bestDb;
        for (const Stage &stage : m_stages)
            m_range.highestDb += stage.spanDb;
        return;
    }
    // The overall gain would be spent on an E4000's six IF stages first.
    m_hasTuner = has("TUNER");
    const SoapySDR::Range whole = m_hasTuner ? device.getGainRange(SOAPY_SDR_RX, 0, "TUNER")
                                             : device.getGainRange(SOAPY_SDR_RX, 0);
    m_range = {whole.minimum(), whole.maximum()};
}

void GainStages::set(double gainDb)
{
    if (m_hasTuner)
        m_device.setGain(SOAPY_SDR_RX, 0, "TUNER", gainDb);
    else if (m_stages.empty())
        m_device.setGain(SOAPY_SDR_RX, 0, gainDb);
    double restSpanDb = m_range.highestDb;
    for (const Stage &stage : m_stages) {
        const double fullAtDb = &stage == m_stages.data() ? m_range.bestDb.value() : restSpanDb;
        gainDb -= setStage(stage, stage.spanDb * std::min(1.0, gainDb / fullAtDb));
        restSpanDb -= stage.spanDb;
    }
}

double GainStages::setStage(const Stage &stage, double gainDb)
{
    const SoapySDR::Range range = m_device.getGainRange(SOAPY_SDR_RX, 0, stage.name);
    const double width = range.maximum() - range.minimum();
    const double units = stage.step * std::floor(gainDb / stage.spanDb * width / stage.step + 1e-6);
    m_device.setGain(SOAPY_SDR_RX, 0, stage.name,
                     stage.reduces ? range.maximum() - units : range.minimum() + units);
    return width > 0 ? units / width * stage.spanDb : 0;
}

} // namespace safet::dsp
