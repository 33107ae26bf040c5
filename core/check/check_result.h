#pragma once

#include "core/check/checks.h"
#include "core/situation/run_log.h"

#include <QStringList>

namespace safet {

/// One burst or one homer on the bench: what it is, how it meets its limits, and what to plot.
struct CheckResult
{
    Band band = Band::Burst;
    QString title;
    QStringList lines; ///< Its notice.
    CheckRows rows;
    BurstTraces traces;
    std::vector<TonePoint> tones;
};

/// `bursts` are those of the whole run, for the period.
CheckResult resultOf(const BurstEvent &burst, std::span<const BurstEvent> bursts, const Run &run,
                     double clockPpm);
CheckResult resultOf(const HomerEpisode &episode, const Run &run, double clockPpm);

/// A beacon's bursts, oldest first, and the one that stands for them in a report.
struct BeaconResult
{
    std::vector<BurstEvent> bursts;
    /// The strongest that fails a limit, or else the strongest, with the period of them all.
    CheckResult shown;
};

/// In the order first heard.
std::vector<BeaconResult> checkBeacons(const RunLog &log, double clockPpm);

} // namespace safet
