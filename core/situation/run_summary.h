#pragma once

#include "core/situation/run_log.h"

namespace safet {

class Situation;

/// The figures by which a run is judged.
struct RunSummary
{
    /// Until the first homer was announced.
    std::optional<double> homerFromPowerOnS;
    std::optional<double> homerFromProgramStartS;
    std::optional<double> homerFromRunStartS;
    std::optional<double> homerCeasedS; ///< Last heard, as an offset; absent unless it has ceased.
    int burstsReceived = 0;
    int burstsMissed = 0;
};

RunSummary summaryOf(const Situation &situation);

/// The recent bursts and each frequency's latest episode, with what is plotted and not stored.
RunLog logOf(const Situation &situation);

} // namespace safet
