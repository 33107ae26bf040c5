#pragma once

#include "core/check/checks.h"
#include "core/situation/run_log.h"

#include <QJsonObject>
#include <QStringList>

namespace safet {

/// One burst or one homer on the bench: what it is, how it meets its limits, and what to plot.
struct CheckResult
{
    Band band = Band::Burst;
    int generation = 1; ///< Of a burst.
    QString title;
    QStringList lines; ///< Its notice.
    CheckRows rows;
    BurstTraces traces;
    std::vector<TonePoint> tones;
};

/// What can be told from one burst alone.
CheckRows checkBurst(const BurstEvent &burst, const Run &run, const BenchSetup &setup);

/// `bursts` are those of the whole run. Those of the same beacon, up to this one, give its period.
CheckResult resultOf(const BurstEvent &burst, std::span<const BurstEvent> bursts, const Run &run,
                     const BenchSetup &setup);
CheckResult resultOf(const HomerEpisode &episode, const Run &run, double clockPpm);

/// A beacon's bursts, oldest first, and the one that stands for them in a report.
struct BeaconResult
{
    std::vector<BurstEvent> bursts;
    /// The strongest that fails a limit, or else the strongest. Its rows also hold what any other
    /// fails, and what is told from them all.
    CheckResult shown;
};

/// In the order first heard.
std::vector<BeaconResult> checkBeacons(const RunLog &log, const BenchSetup &setup);

/// A `check` object for each beacon and each homer.
QList<QJsonObject> checksAsJson(const RunLog &log, const BenchSetup &setup);

} // namespace safet
