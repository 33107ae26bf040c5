#include "dsp/source/driver/rtl_sdr.h"

#include "dsp/source/driver/soapy_device.h"
#include "dsp/source/driver/usb_bus.h"

#include <link.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <utility>

namespace safet::dsp {
namespace {

/// Realtek's own, which nearly all dongles have.
constexpr std::array<UsbId, 2> dongleIds = {{{0x0bda, 0x2832}, {0x0bda, 0x2838}}};
constexpr std::string_view blogV4 = "Blog V4";

/// The file that the module has loaded, such as .../librtlsdr.so.0.6.0.
std::filesystem::path librtlsdrPath()
{
    std::filesystem::path path;
    dl_iterate_phdr(
        [](dl_phdr_info *library, std::size_t, void *found) {
            if (std::string_view(library->dlpi_name).find("librtlsdr.so") != std::string::npos)
                *static_cast<std::filesystem::path *>(found) = library->dlpi_name;
            return 0;
        },
        &path);
    std::error_code ignored;
    return std::filesystem::canonical(path, ignored);
}

/// A library that does not know that dongle assumes the wrong crystal, tunes 733 MHz for 406, and
/// reports success. Its version does not tell, since the maker's own is a 0.6. But one that knows
/// the dongle has to hold its name.
bool librtlsdrLacksBlogV4()
{
    std::ifstream file(librtlsdrPath(), std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    return !bytes.empty() && bytes.find(blogV4) == std::string::npos;
}

struct DongleSearch
{
    std::vector<UsbId> bus;
    std::vector<FoundRadio> radios;
};

struct
{
    std::mutex mutex; ///< Never held across a call to a driver.
    int open = 0;
    std::map<RadioArguments, DongleSearch> lastSearches;
} dongles;

std::vector<FoundRadio> searchDongles(const std::vector<UsbId> &bus,
                                      const std::function<std::vector<FoundRadio>()> &askModule)
{
    std::vector<FoundRadio> radios = findForbiddenRadios(dongleIds, "rtlsdr", "RTL-SDR");
    const auto plugged =
        std::ranges::count_if(bus, [](UsbId id) { return std::ranges::count(dongleIds, id) > 0; });
    // The module would only complain, at every search.
    if (plugged > 0 && std::ssize(radios) == plugged)
        return radios;
    for (FoundRadio &radio : askModule()) {
        if (argumentOf(radio.arguments, "product") == blogV4 && librtlsdrLacksBlogV4())
            radio.obstacle = cause::blogV4Deaf;
        radios.push_back(std::move(radio));
    }
    return radios;
}

class RtlSdrDevice : public SoapyDevice
{
public:
    explicit RtlSdrDevice(const RadioArguments &arguments) : SoapyDevice(arguments) { count(1); }
    ~RtlSdrDevice() override { count(-1); }

    std::string library() const override
    {
        return librtlsdrPath().filename().string() + ", " + SoapyDevice::library();
    }

    /// librtlsdr 2.0 notes a register as written even if writing it failed, and would skip it on a
    /// second try. Going back first has it written.
    double tune(double centerHz) override
    {
        if (std::exchange(m_tuningFailed, true))
            SoapyDevice::tune(m_centerHz);
        m_centerHz = SoapyDevice::tune(centerHz);
        m_tuningFailed = false;
        return m_centerHz;
    }

    bool hidesGainFailure() const override { return true; }

private:
    static void count(int change)
    {
        const std::scoped_lock lock(dongles.mutex);
        dongles.open += change;
        if (change < 0)
            dongles.lastSearches.clear();
    }

    double m_centerHz = 100e6;
    bool m_tuningFailed = false;
};

} // namespace

std::vector<FoundRadio> findRtlSdrs(const RadioArguments &wanted,
                                    const std::function<std::vector<FoundRadio>()> &askModule)
{
    const std::vector<UsbId> bus = listUsbDevices();
    std::unique_lock lock(dongles.mutex);
    if (const DongleSearch &last = dongles.lastSearches[wanted];
        dongles.open > 0 && !bus.empty() && last.bus == bus)
        return last.radios;
    lock.unlock();
    std::vector<FoundRadio> radios = searchDongles(bus, askModule);
    lock.lock();
    dongles.lastSearches[wanted] = {bus, radios};
    return radios;
}

std::unique_ptr<RadioDevice> openRtlSdr(const FoundRadio &radio)
{
    return std::make_unique<RtlSdrDevice>(radio.arguments);
}

} // namespace safet::dsp
