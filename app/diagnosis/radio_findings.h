#pragma once

#include "core/diagnosis/unit_finding.h"
#include "dsp/source/radio/radio_probe.h"

namespace safet::app {

/// What the measurements of all the radios mean. `warnings` are those of the search for them.
UnitFindings radioFindings(const std::vector<dsp::RadioProbe> &probes,
                           const std::vector<Cause> &warnings);

} // namespace safet::app
