#pragma once

#include "tests/fakes/radio/scene.h"

#include <SoapySDR/Device.hpp>

#include <shared_mutex>

namespace safet::test {

/// Plays one of the scene's radios.
class FakeSoapyDevice : public SoapySDR::Device
{
public:
    explicit FakeSoapyDevice(const SoapySDR::Kwargs &line);
    ~FakeSoapyDevice() override;

    size_t getNumChannels(int direction) const override;

    SoapySDR::RangeList getSampleRateRange(int, size_t) const override;
    void setSampleRate(int, size_t, double rate) override;
    double getSampleRate(int, size_t) const override { return m_radio->rateHz(); }

    std::vector<std::string> listFrequencies(int, size_t) const override { return {"RF"}; }
    void setFrequency(int, size_t, const std::string &, double frequency,
                      const SoapySDR::Kwargs &) override;
    double getFrequency(int, size_t, const std::string &) const override { return m_centerHz; }

    SoapySDR::Range getGainRange(int, size_t) const override;
    void setGain(int, size_t, double gain) override { m_radio->setGain(gain); }

    SoapySDR::Stream *setupStream(int direction, const std::string &format,
                                  const std::vector<size_t> &, const SoapySDR::Kwargs &) override;
    int activateStream(SoapySDR::Stream *, int, long long, size_t) override;
    int readStream(SoapySDR::Stream *, void *const *buffers, size_t room, int &flags, long long &,
                   long timeoutUs) override;
    size_t getStreamMTU(SoapySDR::Stream *) const override;

protected:
    SimulatedRadio &radio() { return *m_radio; }

private:
    std::shared_lock<std::shared_mutex> m_use;
    SoapySDR::Kwargs m_line;
    std::shared_ptr<SimulatedRadio> m_radio;
    double m_centerHz = 0;
    std::span<const dsp::Sample> m_rest;
};

/// The scene's radios of this driver that match.
SoapySDR::KwargsList findFakes(const std::string &driver, const SoapySDR::Kwargs &wanted);

} // namespace safet::test
