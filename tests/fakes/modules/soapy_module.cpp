// The SoapySDR driver `fake`: plays the scene's radios. Beside it stands a driver that calls itself
// `remote`, and finds a radio whenever it is asked, which it never should be unless it is named.

#include "tests/fakes/radio/scene.h"

#include <SoapySDR/Device.hpp>
#include <SoapySDR/Errors.h>
#include <SoapySDR/Registry.hpp>

#include <algorithm>
#include <csignal>
#include <shared_mutex>

namespace safet::test {
namespace {

using SoapySDR::Kwargs;

/// Like a vendor's library, the driver tidies up at exit, and first waits for its radios to close.
struct FakeLibrary
{
    ~FakeLibrary() { const std::unique_lock allClosed(inUse); }

    std::shared_mutex inUse;
} fakeLibrary;

class FakeSoapyDevice : public SoapySDR::Device
{
public:
    explicit FakeSoapyDevice(const Kwargs &line) : m_radio(playScene(line, modelOf(line))) {}

    /// As libiio may, when it closes a connection that has broken.
    ~FakeSoapyDevice() override { std::raise(SIGPIPE); }

    size_t getNumChannels(const int direction) const override
    {
        return direction == SOAPY_SDR_RX ? 1 : 0;
    }

    SoapySDR::RangeList getSampleRateRange(const int, const size_t) const override
    {
        return {{m_radio->rateHz(), m_radio->rateHz()}};
    }
    void setSampleRate(const int, const size_t, const double rate) override
    {
        if (rate != m_radio->rateHz())
            throw std::runtime_error("unsupported sample rate");
    }
    double getSampleRate(const int, const size_t) const override { return m_radio->rateHz(); }

    std::vector<std::string> listFrequencies(const int, const size_t) const override
    {
        return {"RF"};
    }
    void setFrequency(const int, const size_t, const std::string &, const double frequency,
                      const Kwargs &) override
    {
        m_centerHz = m_radio->tune(frequency);
    }
    double getFrequency(const int, const size_t, const std::string &) const override
    {
        return m_centerHz;
    }

    SoapySDR::Range getGainRange(const int, const size_t) const override
    {
        return {m_radio->gainRange().lowestDb, m_radio->gainRange().highestDb};
    }
    void setGain(const int, const size_t, const double gain) override { m_radio->setGain(gain); }

    SoapySDR::Stream *setupStream(const int direction, const std::string &format,
                                  const std::vector<size_t> &, const Kwargs &) override
    {
        if (direction != SOAPY_SDR_RX || format != "CF32")
            std::abort();
        return reinterpret_cast<SoapySDR::Stream *>(this);
    }
    int activateStream(SoapySDR::Stream *, const int, const long long, const size_t) override
    {
        m_radio->start();
        return 0;
    }
    int readStream(SoapySDR::Stream *, void *const *buffers, const size_t room, int &flags,
                   long long &, const long timeoutUs) override
    {
        if (m_rest.empty()) {
            const auto delivery = m_radio->read(static_cast<double>(timeoutUs) / 1e6);
            if (delivery.samples.empty())
                return delivery.overflowed ? SOAPY_SDR_OVERFLOW : SOAPY_SDR_TIMEOUT;
            m_rest = delivery.samples;
        }
        const auto part = m_rest.first(std::min(room, m_rest.size()));
        std::ranges::copy(part, static_cast<dsp::Sample *>(buffers[0]));
        m_rest = m_rest.subspan(part.size());
        flags = m_rest.empty() ? 0 : SOAPY_SDR_MORE_FRAGMENTS;
        return static_cast<int>(part.size());
    }
    size_t getStreamMTU(SoapySDR::Stream *) const override
    {
        return static_cast<size_t>(m_radio->rateHz() * dsp::RadioDevice::bufferS);
    }

private:
    std::shared_lock<std::shared_mutex> m_use{fakeLibrary.inUse};
    std::shared_ptr<SimulatedRadio> m_radio;
    double m_centerHz = 0;
    std::span<const dsp::Sample> m_rest;
};

SoapySDR::KwargsList findFakes(const Kwargs &wanted)
{
    SoapySDR::KwargsList found;
    for (Kwargs line : sceneRadios("fake")) {
        line["label"] = "Fake radio " + line["serial"];
        if (!wanted.contains("serial") || wanted.at("serial") == line["serial"])
            found.push_back(line);
    }
    return found;
}

SoapySDR::KwargsList findRemote(const Kwargs &)
{
    return {{{"label", "A radio on the network"}}};
}

SoapySDR::Device *makeFake(const Kwargs &line)
{
    return new FakeSoapyDevice(line);
}

const SoapySDR::Registry fakeDriver("fake", findFakes, makeFake, SOAPY_SDR_ABI_VERSION);
const SoapySDR::Registry remoteDriver("remote", findRemote, makeFake, SOAPY_SDR_ABI_VERSION);

} // namespace
} // namespace safet::test
