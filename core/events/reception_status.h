#pragma once

#include "core/events/band.h"

#include <algorithm>
#include <optional>

namespace safet {

struct BandStatus
{
    bool listening = false; ///< Heard often enough that silence means something.
    bool heardNow = false;
    double timeShare = 0; ///< Of the recent past, 0 to 1.
    bool overloaded = false;
    std::optional<double> gainDb;
    Cause detail; ///< The radio or file, or why it is not listening.
};

/// What a computer that cannot keep up goes without. Each includes those before it.
enum class Shedding { Nothing, Spectra, SecondGeneration, Samples };

struct ReceptionStatus
{
    double nowS = 0; ///< On the events' clock.
    PerBand<BandStatus> bands{};
    bool sharing = false;   ///< One radio serves both bands.
    bool aisWanted = false; ///< Otherwise nothing is said of that band.
    int overflows = 0;
    Shedding shedding = Shedding::Nothing;
    double rateShortfall = 0; ///< The share of samples that a radio fails to deliver.
    std::vector<Cause> warnings;
    bool finished = false;      ///< A demo or replay has ended, and its last event is out.
    std::optional<Cause> error; ///< Why it ended early.

    bool anyListening() const { return std::ranges::any_of(bands, &BandStatus::listening); }
};

} // namespace safet
