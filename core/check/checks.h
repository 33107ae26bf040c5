#pragma once

// A beacon's measurements beside their limits. `clockPpm` is how far the radio's clock may be off.

#include "core/check/check_row.h"
#include "core/situation/homer_log.h"

#include <span>

namespace safet {

/// A cheap dongle that nobody has calibrated: 20 kHz at 406 MHz.
constexpr double defaultClockPpm = 50;
constexpr double mostClockPpm = 200;

CheckRows checkBurst(const BurstEvent &burst, double clockPpm);
/// The repetition period of the beacon that sent `burst`, from those of `bursts` up to it.
CheckRows checkPeriod(const BurstEvent &burst, std::span<const BurstEvent> bursts, double clockPpm);
CheckRows checkHomer(const HomerEpisode &episode, double clockPpm);

bool isEltDt(const Message &message);

/// A measurement of a carrier, which is none where it is only an offset from an unknown centre.
Measurement carrierMeasurement(const std::optional<double> &frequencyHz, double originHz,
                               double unitHz, double clockPpm);

} // namespace safet
