#include "dsp/source/radio/device.h"

#include <SoapySDR/Types.hpp>

namespace safet::dsp {

double checkedRateHz(const RadioDevice &device)
{
    const double rateHz = device.rateHz();
    if (!(rateHz >= 16e3 && rateHz <= 20e6))
        throw SourceError(cause::noUsableRate);
    return rateHz;
}

RadioArguments parseRadioArguments(const std::string &text)
{
    return SoapySDR::KwargsFromString(text);
}

std::string argumentOf(const RadioArguments &arguments, const std::string &key)
{
    const auto found = arguments.find(key);
    return found == arguments.end() ? std::string() : found->second;
}

std::string FoundRadio::key() const
{
    const std::string driver = "driver=" + argumentOf(arguments, "driver");
    for (const char *name : {"serial", "uri", "label"}) {
        if (const std::string value = argumentOf(arguments, name); !value.empty())
            return (driver + ',' + name + '=').append(value);
    }
    return SoapySDR::KwargsToString(arguments);
}

std::vector<Cause> duplicateSerialWarnings(const std::vector<FoundRadio> &radios)
{
    std::map<std::string, int> counts;
    std::vector<Cause> warnings;
    for (const FoundRadio &radio : radios) {
        const std::string serial = argumentOf(radio.arguments, "serial");
        if (serial.empty() || ++counts[radio.key()] != 2)
            continue;
        const Cause twins = cause::sameSerial(serial);
        warnings.push_back(argumentOf(radio.arguments, "driver") == "rtlsdr"
                               ? cause::giveAnotherSerial(twins)
                               : twins);
    }
    return warnings;
}

} // namespace safet::dsp
