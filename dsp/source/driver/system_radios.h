#pragma once

#include "dsp/source/radio/device.h"

namespace safet::dsp {

/// The real drivers: `driver=pluto` is libiio's, and every other name SoapySDR's.
class SystemRadios : public RadioFinder
{
public:
    std::vector<FoundRadio> find(const RadioArguments &wanted) override;
    std::unique_ptr<RadioDevice> open(const FoundRadio &radio) override;
};

} // namespace safet::dsp
