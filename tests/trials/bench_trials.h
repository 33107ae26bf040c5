#pragma once

// A beacon on the bench, built apart from dsp/simulate so that the two share no mistake.

#include "tests/trials/burst_trials.h"

namespace safet::test {

enum class EdgeKind { Linear, Exponential, Gaussian, Cosine };

struct BenchBeacon
{
    Bits frame = Bits::fromHex("FFFE2F970E00800127299B1E21F600657969");
    double bitRate = 400.7;
    double preambleS = 0.160; ///< From the 90 percent power point.
    double trailingS = 0;     ///< To the 90 percent power point.
    double powerRampS = 0;    ///< From no power to all of it, in a straight line.
    double positiveRad = 1.1;
    double negativeRad = -1.1;
    EdgeKind edges = EdgeKind::Cosine;
    double riseS = 150e-6; ///< From 5 to 95 % of the swing.
    double fallS = 150e-6;
    double lateFallS = 0;   ///< By which the positive halves are longer.
    double lateMiddleS = 0; ///< By which the first halves are longer.
    double driftHzPerS = 0;
    double spurHz = 0; ///< From the carrier.
    double spurDbc = -200;

    /// By T.001's definitions, read off the waveform itself.
    BurstFigures truth() const;
};

struct BenchRadio
{
    double rateHz = 250e3;
    double offsetHz = 1234;             ///< Of the carrier, from the tuning.
    std::optional<double> cn0DbHz = 70; ///< Absent for no noise.
    bool filtered = false;              ///< As a radio is; a computed file often is not.
    bool mirrored = false;
    double leadS = 0.1; ///< Heard before the burst. If negative, its start is cut off.
    std::size_t blockSize = 8192;
    std::uint64_t seed = 1;
};

std::vector<BurstEvent> hear(const BenchBeacon &beacon, const BenchRadio &radio);

/// Every figure drawn from well below T.001's limits to well above them.
BenchBeacon randomBenchBeacon(Dice &dice);

struct BenchFigure
{
    const char *name;
    std::optional<double> BurstFigures::*member;
    double accuracy; ///< A test house's.
};

std::span<const BenchFigure> benchFigures();

} // namespace safet::test
