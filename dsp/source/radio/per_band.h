#pragma once

#include "core/events/events.h"

#include <array>

namespace safet::dsp {

inline constexpr std::array<Band, 2> bothBands = {Band::Burst, Band::Homer};

template <typename Value>
struct PerBand
{
    Value burst{};
    Value homer{};

    Value &operator[](Band band) { return band == Band::Burst ? burst : homer; }
    const Value &operator[](Band band) const { return band == Band::Burst ? burst : homer; }
    bool operator==(const PerBand &) const = default;
};

} // namespace safet::dsp
