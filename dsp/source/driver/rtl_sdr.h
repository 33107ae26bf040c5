#pragma once

// What an RTL-SDR needs beyond SoapySDR's module.

#include "dsp/source/radio/device.h"

#include <functional>

namespace safet::dsp {

/// `askModule` opens every dongle to read its name. So while one is in use, it is called again only
/// when something has been plugged in or pulled out.
std::vector<FoundRadio> findRtlSdrs(const RadioArguments &wanted,
                                    const std::function<std::vector<FoundRadio>()> &askModule);

std::unique_ptr<RadioDevice> openRtlSdr(const FoundRadio &radio);

} // namespace safet::dsp
