#pragma once

#include "dsp/source/radio/device.h"

namespace safet::dsp {

/// Throws SourceError if the driver that `wanted` names is not installed.
std::vector<FoundRadio> findSoapyRadios(const RadioArguments &wanted);

std::unique_ptr<RadioDevice> openSoapyRadio(const FoundRadio &radio);

} // namespace safet::dsp
