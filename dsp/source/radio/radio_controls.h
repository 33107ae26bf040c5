#pragma once

#include "core/events/events.h"
#include "dsp/receiver.h"

namespace safet::dsp {

/// What the operator can change while the radios run.
struct RadioControls
{
    /// How fast the radio's clock runs, in parts per million, as `rtl_test -p` reports it.
    double ppm = 0;
    std::optional<double> gainDb{}; ///< Absent: automatic, for each band.
    std::optional<Band> pinned{};   ///< Keeps a shared radio on one band. Two radios ignore it.
    bool biasTee = false;           ///< Powers an amplifier at the antenna.
    bool sharesAis = false;         ///< Of two radios, the homer's also visits AIS.

    bool operator==(const RadioControls &) const = default;
};

struct RadioOptions
{
    /// SoapySDR arguments of at most one radio for each band, in the order of allBands.
    /// With none, it uses the radios that it finds on this machine.
    std::vector<std::string> radios;
    ReceiverSettings receiver;
    RadioControls controls;

    bool operator==(const RadioOptions &) const = default;
};

} // namespace safet::dsp
