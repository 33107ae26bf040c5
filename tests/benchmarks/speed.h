#pragma once

#include "dsp/simulate/air.h"
#include "tests/benchmarks/benchmark.h"

namespace safet::benchmark {

/// Of a table that printSpeed() fills.
void printSpeedHeading();

/// Prints the whole receiver's speed on one core at 1.024 MS/s: its mean, and in its worst second.
void printSpeed(const char *name, const dsp::Air &air, double centerHz, const Options &options);

} // namespace safet::benchmark
