#pragma once

#include "dsp/burst/heard_burst.h"
#include "dsp/burst/iq/carrier_fit.h"

namespace safet::dsp {

/// The likely readings of the burst on a baseband's carrier; none if there is no sync.
/// Their frequencies are the timeline's. On a `busy` frequency, only a clear sync is worth the
/// time.
std::vector<HeardBurst> demodulate(const Baseband &baseband, const CarrierFit &carrier, bool busy);

} // namespace safet::dsp
