#pragma once

#include "core/events/events.h"

#include <array>

namespace safet::dsp {

struct BandStatus
{
    bool listening = false; ///< Heard often enough that silence means something.
    bool heardNow = false;
    double timeShare = 0; ///< Of the recent past, 0 to 1.
    bool overloaded = false;
    std::optional<double> gainDb;
    std::string detail; ///< The radio or file, or why it is not listening.
};

/// What a computer that cannot keep up goes without. Each includes those before it.
enum class Shedding { Nothing, Spectra, SecondGeneration, Samples };

struct ReceptionStatus
{
    double nowS = 0;                 ///< On the events' clock.
    std::array<BandStatus, 2> bands; ///< By Band.
    bool sharing = false;            ///< One radio serves both bands.
    int overflows = 0;
    Shedding shedding = Shedding::Nothing;
    double rateShortfall = 0; ///< The share of samples that a radio fails to deliver.
    std::vector<std::string> warnings;
    bool finished = false;            ///< A demo or replay has ended, and its last event is out.
    std::optional<std::string> error; ///< Why it ended early.

    const BandStatus &of(Band band) const { return bands.at(static_cast<std::size_t>(band)); }
    BandStatus &of(Band band) { return bands.at(static_cast<std::size_t>(band)); }
};

} // namespace safet::dsp
