#pragma once

#include "dsp/source/radio/device.h"

namespace safet::dsp {

/// The Pluto at the `uri` that is wanted, unseen, or else those on USB.
std::vector<FoundRadio> findPlutos(const RadioArguments &wanted);

std::unique_ptr<RadioDevice> openPluto(const FoundRadio &radio);

} // namespace safet::dsp
