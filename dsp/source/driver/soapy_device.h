#pragma once

#include "dsp/source/driver/gain_stages.h"

namespace SoapySDR {
class Device;
class Stream;
} // namespace SoapySDR

namespace safet::dsp {

/// A radio with a SoapySDR module.
class SoapyDevice : public RadioDevice
{
public:
    explicit SoapyDevice(const RadioArguments &arguments);
    ~SoapyDevice() override;

    double rateHz() const override { return m_rateHz; }
    std::string library() const override;
    bool covers(double frequencyHz) const override;
    double tune(double centerHz) override;
    GainRange gainRange() const override { return m_gain.range(); }
    void setGain(double gainDb) override { m_gain.set(gainDb); }
    bool setBiasTee(bool on) override;
    void start() override;
    Delivery read(double timeoutS) override;

private:
    std::unique_ptr<SoapySDR::Device> m_device;
    GainStages m_gain;
    SoapySDR::Stream *m_stream = nullptr;
    double m_rateHz = 0;
    std::size_t m_wanted = 0;
    std::vector<Sample> m_samples;
};

} // namespace safet::dsp
