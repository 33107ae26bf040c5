#pragma once

#include "dsp/source/radio/device.h"

#include <cstdint>

namespace safet::dsp {

struct UsbId
{
    std::uint16_t vendor = 0;
    std::uint16_t product = 0;

    bool operator==(const UsbId &) const = default;
};

/// All that is plugged in. It opens none of them.
std::vector<UsbId> listUsbDevices();

/// The plugged-in devices with one of these ids that this user may not open, which drivers pass
/// over. It opens all that have such an id.
std::vector<FoundRadio> findForbiddenRadios(std::span<const UsbId> ids, const std::string &driver,
                                            const std::string &label);

} // namespace safet::dsp
