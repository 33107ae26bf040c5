// Radios whose modules have a trap, under their own drivers' names. Each logs what its stages and
// switches are set to.

#include "tests/fakes/soapy/fake_device.h"

#include <SoapySDR/Registry.hpp>

namespace safet::test {
namespace {

/// Its overall gain is SoapySDR's own, which fills the stages in order.
class StagedRadio : public FakeSoapyDevice
{
public:
    struct Stage
    {
        std::string name;
        SoapySDR::Range range;
        double dbPerUnit;
    };

    /// `offsetDb` is the simulated radio's gain with every stage at 0.
    StagedRadio(const SoapySDR::Kwargs &line, std::vector<Stage> stages, double offsetDb,
                std::string biasKey)
        : FakeSoapyDevice(line),
          m_stages(std::move(stages)),
          m_offsetDb(offsetDb),
          m_biasKey(std::move(biasKey))
    {}

    std::vector<std::string> listGains(int, size_t) const override
    {
        std::vector<std::string> names(m_stages.size());
        std::ranges::transform(m_stages, names.begin(), &Stage::name);
        return names;
    }
    SoapySDR::Range getGainRange(int direction, size_t channel) const override
    {
        return Device::getGainRange(direction, channel); // NOLINT(bugprone-parent-virtual-call)
    }
    SoapySDR::Range getGainRange(int, size_t, const std::string &name) const override
    {
        return std::ranges::find(m_stages, name, &Stage::name)->range;
    }
    void setGain(int direction, size_t channel, double gain) override
    {
        Device::setGain(direction, channel, gain); // NOLINT(bugprone-parent-virtual-call)
    }
    void setGain(int, size_t, const std::string &name, double value) override
    {
        m_values[name] = std::floor(value);
        logToScene(name + '=' + std::to_string(static_cast<int>(value)));
        double gainDb = m_offsetDb;
        for (const Stage &stage : m_stages)
            gainDb += stage.dbPerUnit * m_values[stage.name];
        radio().setGain(gainDb);
    }
    double getGain(int, size_t, const std::string &name) const override
    {
        return m_values.at(name);
    }

    SoapySDR::ArgInfoList getSettingInfo() const override
    {
        SoapySDR::ArgInfo bias;
        bias.type = SoapySDR::ArgInfo::BOOL;
        bias.key = m_biasKey;
        return {bias};
    }
    void writeSetting(const std::string &key, const std::string &value) override
    {
        logToScene(key + '=' + value);
    }

private:
    std::vector<Stage> m_stages;
    double m_offsetDb;
    std::string m_biasKey;
    std::map<std::string, double> m_values;
};

class HackRf : public StagedRadio
{
public:
    explicit HackRf(const SoapySDR::Kwargs &line)
        : StagedRadio(line,
                      {{"LNA", {0, 40, 8}, 1}, {"AMP", {0, 14, 14}, 1}, {"VGA", {0, 62, 2}, 1}},
                      -20, "bias_tx")
    {}

    SoapySDR::RangeList getSampleRateRange(int, size_t) const override
    {
        return {{1e6, 1e6}, {2e6, 2e6}, {3e6, 3e6}};
    }
};

class Sdrplay : public StagedRadio
{
public:
    explicit Sdrplay(const SoapySDR::Kwargs &line)
        : StagedRadio(line, {{"IFGR", {20, 59}, -1}, {"RFGR", {0, 9}, -6.8}}, 79, "biasT_ctrl")
    {}
};

class Airspy : public StagedRadio
{
public:
    explicit Airspy(const SoapySDR::Kwargs &line)
        : StagedRadio(line, {{"LNA", {0, 15}, 2.2}, {"MIX", {0, 15}, 1.1}, {"VGA", {0, 15}, 3}},
                      -19, "biastee")
    {}
};

/// It echoes any frequency, and tells the truth only in its range.
class AirspyHf : public FakeSoapyDevice
{
public:
    using FakeSoapyDevice::FakeSoapyDevice;

    SoapySDR::RangeList getFrequencyRange(int, size_t, const std::string &) const override
    {
        return {{9e3, 31e6}, {60e6, 260e6}};
    }
};

template <typename Radio>
SoapySDR::Device *make(const SoapySDR::Kwargs &line)
{
    return new Radio(line);
}

#define SAFET_FAKE_DRIVER(name, Radio)                                                             \
    const SoapySDR::Registry name(                                                                 \
        #name, [](const SoapySDR::Kwargs &wanted) { return findFakes(#name, wanted); },            \
        make<Radio>, SOAPY_SDR_ABI_VERSION)

SAFET_FAKE_DRIVER(hackrf, HackRf);
SAFET_FAKE_DRIVER(sdrplay, Sdrplay);
SAFET_FAKE_DRIVER(airspy, Airspy);
SAFET_FAKE_DRIVER(airspyhf, AirspyHf);

} // namespace
} // namespace safet::test
