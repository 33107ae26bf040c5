#include "dsp/source/driver/soapy_device.h"

#include <SoapySDR/Device.hpp>
#include <SoapySDR/Errors.hpp>
#include <SoapySDR/Formats.h>
#include <SoapySDR/Logger.hpp>
#include <SoapySDR/Registry.hpp>
#include <SoapySDR/Version.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace safet::dsp {
namespace {

/// Wide enough to tune well off the DC spike, and clear of the RTL-SDR's poor low range.
constexpr double preferredRateHz = 1.024e6;
constexpr double lowestGoodRateHz = 0.9e6;
/// Its module offers 1 MS/s too, which the radio is not made for.
constexpr double lowestHackRfRateHz = 2e6;

/// As the modules name it: RTL-SDR and Airspy, HackRF, SDRplay, bladeRF.
constexpr std::array biasTeeKeys = {"biastee", "bias_tx", "biasT_ctrl", "biastee_rx"};

constexpr float absurdValue = 1e6F;

/// Through the registry and not through Device::make, which would hand out again the very object
/// that a hung thread is still inside.
std::unique_ptr<SoapySDR::Device> makeDevice(const RadioArguments &arguments)
{
    std::unique_ptr<SoapySDR::Device> device(
        SoapySDR::Registry::listMakeFunctions().at(arguments.at("driver"))(arguments));
    if (!device)
        throw SourceError(cause::notOpened);
    return device;
}

double chooseRateHz(const SoapySDR::RangeList &ranges, double lowestHz)
{
    const double wantedHz = std::max(preferredRateHz, lowestHz);
    std::vector<double> ratesHz;
    for (const SoapySDR::Range &range : ranges) {
        double rateHz = std::min(std::max(wantedHz, range.minimum()), range.maximum());
        if (range.step() > 0)
            rateHz -= std::fmod(rateHz - range.minimum(), range.step());
        ratesHz.push_back(rateHz);
    }
    const auto rank = [&](double rateHz) {
        return std::pair(rateHz < lowestHz, std::abs(rateHz - wantedHz));
    };
    return ratesHz.empty() ? wantedHz : std::ranges::min(ratesHz, {}, rank);
}

} // namespace

SoapyDevice::SoapyDevice(const RadioArguments &arguments)
    : m_device(makeDevice(arguments)), m_gain(*m_device, arguments)
{
    const double lowestHz =
        arguments.at("driver") == "hackrf" ? lowestHackRfRateHz : lowestGoodRateHz;
    m_device->setSampleRate(SOAPY_SDR_RX, 0,
                            chooseRateHz(m_device->getSampleRateRange(SOAPY_SDR_RX, 0), lowestHz));
    m_rateHz = m_device->getSampleRate(SOAPY_SDR_RX, 0);
}

SoapyDevice::~SoapyDevice()
{
    if (!m_stream)
        return;
    try {
        m_device->deactivateStream(m_stream);
        m_device->closeStream(m_stream);
    } catch (const std::exception &error) {
        SoapySDR::log(SOAPY_SDR_INFO, error.what()); // An unplugged radio cannot be stopped.
    }
}

std::string SoapyDevice::library() const
{
    return "SoapySDR " + SoapySDR::getLibVersion();
}

bool SoapyDevice::covers(double frequencyHz) const
{
    const SoapySDR::RangeList ranges = m_device->getFrequencyRange(SOAPY_SDR_RX, 0);
    return ranges.empty() || std::ranges::any_of(ranges, [&](const SoapySDR::Range &range) {
               return range.minimum() <= frequencyHz && frequencyHz <= range.maximum();
           });
}

double SoapyDevice::tune(double centerHz)
{
    // SoapySDR hands what the tuner leaves over to the next component, and the RTL-SDR's next is
    // its clock correction, which would take hertz for parts per million.
    m_device->setFrequency(SOAPY_SDR_RX, 0, std::round(centerHz), {{"CORR", "IGNORE"}});
    return m_device->getFrequency(SOAPY_SDR_RX, 0);
}

bool SoapyDevice::setBiasTee(bool on)
{
    const SoapySDR::ArgInfoList settings = m_device->getSettingInfo();
    const auto found = std::ranges::find_first_of(settings, biasTeeKeys, std::equal_to<>(),
                                                  &SoapySDR::ArgInfo::key);
    if (found != settings.end())
        m_device->writeSetting(found->key, std::string(on ? "true" : "false"));
    return found != settings.end();
}

void SoapyDevice::start()
{
    // The RTL-SDR's buffers are in bytes, two a sample, and a multiple of 512. Short ones must
    // be many, to outlast a retune or a busy moment. Other drivers ignore these keys.
    m_wanted = 256 * static_cast<std::size_t>(std::ceil(m_rateHz * bufferS / 256));
    m_stream = m_device->setupStream(
        SOAPY_SDR_RX, SOAPY_SDR_CF32, {0},
        {{"bufflen", std::to_string(2 * m_wanted)}, {"buffers", "128"}, {"asyncBuffs", "32"}});
    if (!m_stream)
        throw SourceError(cause::noStream);
    constexpr std::size_t longestDriverBuffer = 1 << 18;
    m_samples.resize(m_wanted + std::min(m_device->getStreamMTU(m_stream), longestDriverBuffer));
    if (const int error = m_device->activateStream(m_stream))
        throw SourceError(cause::notStarting(SoapySDR::errToStr(error)));
}

/// Small packets are gathered and a long buffer is taken whole, so that the time of its return
/// tells when the last sample was on the air.
RadioDevice::Delivery SoapyDevice::read(double timeoutS)
{
    std::size_t count = 0;
    for (bool more = false; count < (more ? m_samples.size() : m_wanted);) {
        void *const buffer = &m_samples[count];
        const std::size_t room = (more ? m_samples.size() : m_wanted) - count;
        int flags = 0;
        long long timeNs = 0; // Unused: the RTL-SDR's module counts bytes for samples.
        const int result = m_device->readStream(m_stream, &buffer, room, flags, timeNs,
                                                std::lround(timeoutS * 1e6));
        if (result == SOAPY_SDR_OVERFLOW || result == SOAPY_SDR_CORRUPTION)
            return {{}, true};
        if (result == SOAPY_SDR_TIMEOUT || result == 0)
            break;
        if (result < 0)
            throw SourceError(cause::callFailed(cause::reading, SoapySDR::errToStr(result)));
        count += std::min<std::size_t>(result, room);
        more = (flags & SOAPY_SDR_MORE_FRAGMENTS) != 0;
    }
    for (float &value : std::span(reinterpret_cast<float *>(m_samples.data()), 2 * count))
        value = std::abs(value) <= absurdValue ? value : 0; // Also where it is not a number.
    return {std::span(m_samples).first(count)};
}

} // namespace safet::dsp
