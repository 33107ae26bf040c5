// The SoapySDR driver `fake`. Beside it stands a driver that calls itself `remote`, and finds a
// radio whenever it is asked, which it never should be unless it is named.

#include "tests/fakes/soapy/fake_device.h"

#include <SoapySDR/Errors.h>
#include <SoapySDR/Registry.hpp>

#include <algorithm>
#include <csignal>

namespace safet::test {
namespace {

using SoapySDR::Kwargs;

/// Like a vendor's library, the driver tidies up at exit, and first waits for its radios to close.
struct FakeLibrary
{
    ~FakeLibrary() { const std::unique_lock allClosed(inUse); }

    std::shared_mutex inUse;
} fakeLibrary;

SoapySDR::Device *makeFake(const Kwargs &line)
{
    return new FakeSoapyDevice(line);
}

const SoapySDR::Registry fakeDriver(
    "fake", [](const Kwargs &wanted) { return findFakes("fake", wanted); }, makeFake,
    SOAPY_SDR_ABI_VERSION);
const SoapySDR::Registry remoteDriver(
    "remote",
    [](const Kwargs &) {
        return SoapySDR::KwargsList{{{"label", "A radio on the network"}}};
    },
    makeFake, SOAPY_SDR_ABI_VERSION);

} // namespace

SoapySDR::KwargsList findFakes(const std::string &driver, const Kwargs &wanted)
{
    SoapySDR::KwargsList found;
    for (Kwargs line : sceneRadios(driver)) {
        line["label"] = "Fake radio " + line["serial"];
        if (!wanted.contains("serial") || wanted.at("serial") == line["serial"])
            found.push_back(line);
    }
    return found;
}

FakeSoapyDevice::FakeSoapyDevice(const Kwargs &line)
    : m_use(fakeLibrary.inUse), m_line(line), m_radio(playScene(line, modelOf(line)))
{}

/// As libiio may, when it closes a connection that has broken.
FakeSoapyDevice::~FakeSoapyDevice()
{
    std::raise(SIGPIPE);
}

size_t FakeSoapyDevice::getNumChannels(int direction) const
{
    return direction == SOAPY_SDR_RX ? 1 : 0;
}

SoapySDR::RangeList FakeSoapyDevice::getSampleRateRange(int, size_t) const
{
    return {{m_radio->rateHz(), m_radio->rateHz()}};
}

void FakeSoapyDevice::setSampleRate(int direction, size_t channel, double rate)
{
    if (std::ranges::count(getSampleRateRange(direction, channel), rate, &SoapySDR::Range::minimum)
        == 0)
        throw std::runtime_error("unsupported sample rate");
    logToScene("rate=" + std::to_string(std::lround(rate)));
    RadioModel model = modelOf(m_line);
    model.rateHz = rate;
    m_radio = playScene(m_line, model);
}

void FakeSoapyDevice::setFrequency(int, size_t, const std::string &, double frequency,
                                   const Kwargs &)
{
    m_centerHz = m_radio->tune(frequency);
}

SoapySDR::Range FakeSoapyDevice::getGainRange(int, size_t) const
{
    return {m_radio->gainRange().lowestDb, m_radio->gainRange().highestDb};
}

SoapySDR::Stream *FakeSoapyDevice::setupStream(int direction, const std::string &format,
                                               const std::vector<size_t> &, const Kwargs &)
{
    if (direction != SOAPY_SDR_RX || format != "CF32")
        std::abort();
    return reinterpret_cast<SoapySDR::Stream *>(this);
}

int FakeSoapyDevice::activateStream(SoapySDR::Stream *, int, long long, size_t)
{
    m_radio->start();
    return 0;
}

int FakeSoapyDevice::readStream(SoapySDR::Stream *, void *const *buffers, size_t room, int &flags,
                                long long &, long timeoutUs)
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

size_t FakeSoapyDevice::getStreamMTU(SoapySDR::Stream *) const
{
    return static_cast<size_t>(m_radio->rateHz() * dsp::RadioDevice::bufferS);
}

} // namespace safet::test
