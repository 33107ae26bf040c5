#pragma once

// What the meters of both generations share.

#include "core/events/events.h"
#include "dsp/measure/excerpt.h"

#include <cmath>

namespace safet::dsp {

/// Where a burst lies among the frequencies of the samples that it is measured in.
struct BurstPlace
{
    double carrierHz = 0;
    double tunedHz = 0; ///< The input's centre.
    double inputRateHz = 0;

    /// The share of its sample rate, to either side, in which a filter is flat.
    static constexpr double flatShare = 0.42;

    /// The lowest and highest frequency, from the carrier, within this share of both sample rates.
    std::pair<double, double> reach(double rateHz, double share = flatShare) const
    {
        return {std::max(-share * rateHz, tunedHz - share * inputRateHz) - carrierHz,
                std::min(share * rateHz, tunedHz + share * inputRateHz) - carrierHz};
    }
};

using Figure = std::optional<double> BurstFigures::*;

inline void record(BurstMeasurements &measured, Figure figure, const Estimate &estimate,
                   double scale = 1)
{
    if (!std::isfinite(estimate.value + estimate.uncertainty))
        return;
    measured.*figure = scale * estimate.value;
    measured.uncertainty.*figure = scale * estimate.uncertainty;
}

} // namespace safet::dsp
