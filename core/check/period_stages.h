#pragma once

// Sorts a beacon's bursts into the stages of its schedule: C/S T.001 2.2.1, 4.5.10.3 and 4.5.11.3,
// and T.018 2.2.1.

#include "core/check/checks.h"

namespace safet {

struct PeriodStage
{
    const char *nominal; ///< In seconds, for its name.
    Limit limitS;
    /// A fixed period lasts for this many intervals. A random one is judged over this many.
    std::size_t intervals;

    // Of a random period.
    double edgeS = 0; ///< How near the shortest and the longest must come to the limits.
    Limit spreadS{};  ///< The standard deviation.
    double meanMarginS = 0;

    // Of the operator's code of a first-generation ELT(DT).
    int codeEvery = 0;     ///< In periods.
    double codeAfterS = 0; ///< After a regular burst; 0 where it takes the place of one.

    bool isRandom() const { return edgeS > 0; }
    double middleS() const { return (limitS.low + limitS.high) / 2; }
    bool hidesMissedBurst(double intervalS) const { return intervalS > 2 * limitS.low - 0.1; }
};

struct StageHeard
{
    const PeriodStage *stage;
    std::vector<double>
        timesS; ///< Of its regular bursts, from the one that opens its first interval.
};

bool isOperatorCode(const Message &message);

/// Oldest first. Empty if there are only self-tests and cancellations, which keep no period.
std::vector<StageHeard> stagesHeard(BurstSeries bursts);

} // namespace safet
