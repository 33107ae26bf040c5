#include "dsp/source/driver/system_radios.h"

#include "dsp/source/driver/pluto.h"
#include "dsp/source/driver/soapy.h"

#include <algorithm>

namespace safet::dsp {

std::vector<FoundRadio> SystemRadios::find(const RadioArguments &wanted)
{
    const std::string driver = argumentOf(wanted, "driver");
    std::vector<FoundRadio> radios;
    if (driver != "pluto")
        radios = findSoapyRadios(wanted);
    if (driver == "pluto" || driver.empty())
        std::ranges::move(findPlutos(wanted), std::back_inserter(radios));
    std::ranges::stable_sort(radios, {}, &FoundRadio::key);
    return radios;
}

std::unique_ptr<RadioDevice> SystemRadios::open(const FoundRadio &radio)
{
    if (!radio.obstacle.empty())
        throw SourceError(radio.obstacle);
    return argumentOf(radio.arguments, "driver") == "pluto" ? openPluto(radio)
                                                            : openSoapyRadio(radio);
}

} // namespace safet::dsp
