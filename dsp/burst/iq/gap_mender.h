#pragma once

#include "dsp/burst/iq/carrier_fit.h"

namespace safet::dsp {

/// Where a radio has silently dropped samples from a strong burst, its phase and its bit clock
/// jump. Gives the baseband with zeros in their place, and the rest back in step. Absent if there
/// is no such jump.
std::optional<Baseband> withGapMended(const Baseband &baseband, const CarrierFit &carrier);

} // namespace safet::dsp
