// The ADALM-Pluto through libiio. Of the transmitter, only the off switch is touched.

#include "dsp/source/driver/pluto.h"

#include "dsp/source/driver/usb_bus.h"
#include "dsp/source/radio/tuning_plan.h"

#include <iio.h>

#include <cmath>
#include <system_error>

namespace safet::dsp {
namespace {

constexpr UsbId plutoId{0x0456, 0xb673};
constexpr double stockLowestHz = 325e6;

/// The transceiver needs 2.083 MS/s or more without a filter loaded. The FPGA behind it can divide
/// by eight, which spares the USB link and the processor.
constexpr long long directRateHz = 2'304'000;
constexpr long long dividedRateHz = 1'024'000;
constexpr long long fpgaDivision = 8;
constexpr long long analogueBandwidthHz = 1'000'000;

/// The usual four would overflow, silently, during a retune.
constexpr unsigned kernelBuffers = 64;
constexpr unsigned linkTimeoutMs = 2000;

constexpr float plutoFullScale = 2048;

template <typename Object>
using IioPointer = std::unique_ptr<Object, void (*)(Object *)>;

void checkIio(long result, const Cause &action)
{
    if (result < 0)
        throw SourceError(
            cause::callFailed(action, std::generic_category().message(static_cast<int>(-result))));
}

template <typename Part>
Part *requiredPart(Part *part)
{
    if (!part)
        throw SourceError(cause::noPluto);
    return part;
}

long long readNumber(const iio_channel *channel, const char *attribute)
{
    long long value = 0;
    checkIio(iio_channel_attr_read_longlong(channel, attribute, &value), attribute);
    return value;
}

void writeNumber(const iio_channel *channel, const char *attribute, long long value)
{
    checkIio(iio_channel_attr_write_longlong(channel, attribute, value), attribute);
}

class PlutoDevice : public RadioDevice
{
public:
    /// libiio 0.24 writes into the URI, to cut off a port, so it gets a copy.
    explicit PlutoDevice(std::string uri)
        : m_context(iio_create_context_from_uri(uri.data()), iio_context_destroy)
    {
        if (!m_context)
            checkIio(errno > 0 ? -errno : -EIO, cause::connecting);
        iio_context_set_timeout(m_context.get(), linkTimeoutMs);
        const auto *phy = requiredPart(iio_context_find_device(m_context.get(), "ad9361-phy"));
        m_stream = requiredPart(iio_context_find_device(m_context.get(), "cf-ad9361-lpc"));
        m_input = requiredPart(iio_device_find_channel(phy, "voltage0", false));
        m_oscillator = requiredPart(iio_device_find_channel(phy, "altvoltage0", true));
        m_inPhase = requiredPart(iio_device_find_channel(m_stream, "voltage0", false));
        m_quadrature = requiredPart(iio_device_find_channel(m_stream, "voltage1", false));

        // The transmitter's oscillator runs from power-on, and leaks out of its socket.
        const auto *transmitOscillator = iio_device_find_channel(phy, "altvoltage1", true);
        if (transmitOscillator && iio_channel_find_attr(transmitOscillator, "powerdown"))
            writeNumber(transmitOscillator, "powerdown", 1);
        // SoapyPlutoSDR leaves the receiver's oscillator switched off when it closes.
        if (iio_channel_find_attr(m_oscillator, "powerdown"))
            writeNumber(m_oscillator, "powerdown", 0);
        checkIio(iio_channel_attr_write(m_input, "gain_control_mode", "manual"),
                 cause::settingGain);
        writeNumber(m_input, "rf_bandwidth", analogueBandwidthHz);
        m_rateHz = static_cast<double>(setRate());
    }

    double rateHz() const override { return m_rateHz; }

    std::string library() const override
    {
        unsigned major = 0;
        unsigned minor = 0;
        iio_library_get_version(&major, &minor, nullptr);
        return "libiio " + std::to_string(major) + '.' + std::to_string(minor);
    }

    double tune(double centerHz) override
    {
        writeNumber(m_oscillator, "frequency", std::llround(centerHz));
        return static_cast<double>(readNumber(m_oscillator, "frequency"));
    }

    Cause refusalOf(double frequencyHz) const override
    {
        if (frequencyHz >= stockLowestHz)
            return {};
        return cause::stockPluto(megahertzText(frequencyHz),
                                 "fw_setenv attr_name compatible; fw_setenv attr_val ad9364; "
                                 "fw_setenv compatible ad9364; reboot");
    }

    GainRange gainRange() const override { return {0, 73}; }

    void setGain(double gainDb) override
    {
        writeNumber(m_input, "hardwaregain", std::llround(gainDb));
    }

    void start() override
    {
        iio_channel_enable(m_inPhase);
        iio_channel_enable(m_quadrature);
        iio_device_set_kernel_buffers_count(m_stream, kernelBuffers); // Four will do if refused.
        m_samples.resize(std::lround(m_rateHz * bufferS));
        m_buffer.reset(iio_device_create_buffer(m_stream, m_samples.size(), false));
        if (!m_buffer)
            checkIio(errno > 0 ? -errno : -EIO, cause::starting);
    }

    /// A refill that timed out would leave the link out of step, so it always waits for a buffer.
    Delivery read(double /*timeoutS*/) override
    {
        const ssize_t bytes = iio_buffer_refill(m_buffer.get());
        if (bytes < 0)
            iio_buffer_cancel(m_buffer.get()); // Or closing would wait for the dead link again.
        checkIio(bytes, cause::reading);
        // Twelve bits, sign-extended to sixteen, little-endian like every machine this runs on.
        const auto *values = static_cast<const std::int16_t *>(iio_buffer_start(m_buffer.get()));
        const std::size_t count = std::min(m_samples.size(), bytes / (2 * sizeof *values));
        for (std::size_t i = 0; i < count; ++i)
            m_samples[i] = Sample(values[2 * i], values[2 * i + 1]) / plutoFullScale;
        return {std::span(m_samples).first(count)};
    }

private:
    long long setRate()
    {
        if (!iio_channel_find_attr(m_inPhase, "sampling_frequency_available")) {
            writeNumber(m_input, "sampling_frequency", directRateHz);
            return readNumber(m_input, "sampling_frequency");
        }
        writeNumber(m_input, "sampling_frequency", dividedRateHz * fpgaDivision);
        writeNumber(m_inPhase, "sampling_frequency",
                    readNumber(m_input, "sampling_frequency") / fpgaDivision);
        return readNumber(m_inPhase, "sampling_frequency");
    }

    IioPointer<iio_context> m_context;
    IioPointer<iio_buffer> m_buffer{nullptr, iio_buffer_destroy};
    iio_device *m_stream = nullptr;
    iio_channel *m_input = nullptr;
    iio_channel *m_oscillator = nullptr;
    iio_channel *m_inPhase = nullptr;
    iio_channel *m_quadrature = nullptr;
    double m_rateHz = 0;
    std::vector<Sample> m_samples;
};

/// libiio describes it as "0456:b673 (Analog Devices Inc. PlutoSDR (ADALM-PLUTO)), serial=1044...".
FoundRadio describePluto(const iio_context_info *info)
{
    constexpr std::string_view marker = "serial=";
    const std::string description = iio_context_info_get_description(info);
    const auto at = description.rfind(marker);
    const std::string serial =
        at == std::string::npos ? "" : description.substr(at + marker.size());
    return {"ADALM-Pluto " + serial,
            {{"driver", "pluto"}, {"serial", serial}, {"uri", iio_context_info_get_uri(info)}}};
}

} // namespace

std::vector<FoundRadio> findPlutos(const RadioArguments &wanted)
{
    if (const std::string uri = argumentOf(wanted, "uri"); !uri.empty())
        return {{"ADALM-Pluto at " + uri, {{"driver", "pluto"}, {"uri", uri}}}};

    const IioPointer<iio_scan_context> scan(iio_create_scan_context("usb=0456:b673", 0),
                                            iio_scan_context_destroy);
    iio_context_info **infos = nullptr;
    const ssize_t count = scan ? iio_scan_context_get_info_list(scan.get(), &infos) : 0;
    const IioPointer<iio_context_info *> owner(infos, iio_context_info_list_free);

    const std::string serial = argumentOf(wanted, "serial");
    std::vector<FoundRadio> radios = findForbiddenRadios({&plutoId, 1}, "pluto", "ADALM-Pluto");
    for (ssize_t i = 0; i < count; ++i) {
        FoundRadio radio = describePluto(infos[i]);
        if (serial.empty() || serial == argumentOf(radio.arguments, "serial"))
            radios.push_back(std::move(radio));
    }
    return radios;
}

std::unique_ptr<RadioDevice> openPluto(const FoundRadio &radio)
{
    return std::make_unique<PlutoDevice>(argumentOf(radio.arguments, "uri"));
}

} // namespace safet::dsp
