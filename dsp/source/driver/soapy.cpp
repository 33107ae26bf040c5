#include "dsp/source/driver/soapy.h"

#include "dsp/source/driver/rtl_sdr.h"
#include "dsp/source/driver/soapy_device.h"

#include <SoapySDR/Logger.hpp>
#include <SoapySDR/Modules.hpp>
#include <SoapySDR/Registry.hpp>

#include <set>

namespace safet::dsp {
namespace {

/// Drivers that may be asked unbidden: those known to look only at USB, and those that the user
/// has put on SOAPY_SDR_PLUGIN_PATH, unless they are known to use the network or a sound card.
std::set<std::string> loadLocalDrivers()
{
    SoapySDR::setLogLevel(SOAPY_SDR_ERROR);
    SoapySDR::loadModules();
    std::set<std::string> drivers = {"airspy", "airspyhf", "bladerf", "fcdpp",   "hackrf",
                                     "lime",   "miri",     "rtlsdr",  "sdrplay", "soapyMiri"};
    const char *variable = std::getenv("SOAPY_SDR_PLUGIN_PATH");
    const std::string pluginPath = ':' + std::string(variable ? variable : "") + ':';
    for (const std::string &folder : SoapySDR::listSearchPaths()) {
        if (pluginPath.find(':' + folder + ':') == std::string::npos)
            continue;
        for (const std::string &module : SoapySDR::listModules(folder)) {
            for (const auto &[driver, error] : SoapySDR::getLoaderResult(module))
                drivers.insert(driver);
        }
    }
    for (const char *driver : {"audio", "iris", "netsdr", "null", "osmosdr", "plutosdr",
                               "redpitaya", "remote", "rfspace", "rtltcp", "spyserver", "uhd"})
        drivers.erase(driver);
    return drivers;
}

FoundRadio describeSoapyRadio(RadioArguments found, const RadioArguments &wanted,
                              const std::string &driver)
{
    found["driver"] = driver;
    found.insert(wanted.begin(), wanted.end());
    FoundRadio radio{argumentOf(found, "label"), found};
    if (radio.label.empty())
        radio.label = radio.key();
    return radio;
}

} // namespace

std::vector<FoundRadio> findSoapyRadios(const RadioArguments &wanted)
{
    static const std::set<std::string> localDrivers = loadLocalDrivers();
    const std::string named = argumentOf(wanted, "driver");
    const auto finders = SoapySDR::Registry::listFindFunctions();
    if (!named.empty() && !finders.contains(named))
        throw SourceError(cause::noDriver(named));

    std::vector<FoundRadio> radios;
    for (const auto &[driver, find] : finders) {
        if (named.empty() ? !localDrivers.contains(driver) : driver != named)
            continue;
        try {
            const auto ask = [&, &driver = driver, find = find] {
                std::vector<FoundRadio> own;
                for (const RadioArguments &found : find(wanted))
                    own.push_back(describeSoapyRadio(found, wanted, driver));
                return own;
            };
            std::ranges::move(driver == "rtlsdr" ? findRtlSdrs(wanted, ask) : ask(),
                              std::back_inserter(radios));
        } catch (const std::exception &) {
            if (!named.empty()) // Otherwise one broken driver would hide the others' radios.
                throw;
        }
    }
    return radios;
}

std::unique_ptr<RadioDevice> openSoapyRadio(const FoundRadio &radio)
{
    if (argumentOf(radio.arguments, "driver") == "rtlsdr")
        return openRtlSdr(radio);
    return std::make_unique<SoapyDevice>(radio.arguments);
}

} // namespace safet::dsp
