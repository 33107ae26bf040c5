#pragma once

// A beacon's measurements beside their limits. `clockPpm` is how far the radio's clock may be off.

#include "core/check/check_row.h"
#include "core/situation/homer_log.h"

#include <QGeoCoordinate>

#include <span>

namespace safet {

/// A cheap dongle that nobody has calibrated: 20 kHz at 406 MHz.
constexpr double defaultClockPpm = 50;
constexpr double mostClockPpm = 200;

/// What is known of the receiver.
struct BenchSetup
{
    double clockPpm = defaultClockPpm;
    QGeoCoordinate place{}; ///< Invalid if unknown.
};

/// The bursts of one beacon, oldest first.
using BurstSeries = std::span<const BurstEvent>;

// Of one burst.
CheckRows checkSignal(const BurstEvent &burst, double clockPpm);
/// A recording may have I and Q swapped; a radio that is `live` has not.
CheckRows checkFrame(const BurstEvent &burst, bool live);
CheckRows checkPosition(const Message &message, const QGeoCoordinate &ownPlace);

// Of a series, which is not empty. `untilS` is how long the receiver listened.
CheckRows checkPeriod(BurstSeries bursts, double clockPpm);
CheckRows checkStability(BurstSeries bursts, double clockPpm);
CheckRows checkSelfTests(BurstSeries bursts, double untilS);
CheckRows checkCancellations(BurstSeries bursts, double untilS, double clockPpm);

CheckRows checkHomer(const HomerEpisode &episode, double clockPpm);

/// A measurement of a carrier, which is none where it is only an offset from an unknown centre.
Measurement carrierMeasurement(const std::optional<double> &frequencyHz, double originHz,
                               double unitHz, double clockPpm);
/// Of the time from one burst to another.
Measurement intervalMeasurement(double intervalS, double clockPpm);

} // namespace safet
