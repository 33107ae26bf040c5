#pragma once

// What KML and GPX have in common.

#include "core/situation/beacon.h"
#include "core/situation/run_log.h"

namespace safet {

struct TrackPoint
{
    Position position;
    double offsetS = 0;
};

/// One beacon's part of a run. It points into the RunLog.
struct BeaconLog
{
    struct Burst
    {
        const BurstEvent *event;
        std::optional<FixAge> fixAge;
    };

    std::vector<Burst> bursts;
    Beacon beacon{std::numeric_limits<std::size_t>::max()};

    /// Its hex id and country, with the marks of markedName().
    QString name(const Run &run) const;
    /// Each fix when it was first and last received; only the fine ones, if there are any.
    std::vector<TrackPoint> line() const;
};

/// In the order first heard.
std::vector<BeaconLog> beaconsOf(const RunLog &log);

/// A point or a line of the search for a beacon that sends no position.
struct SearchShape
{
    enum class Kind { Bearing, Estimate, Region, OwnTrack };

    Kind kind;
    QString name;
    QString description;
    std::vector<Place> places;
    std::vector<double> offsetsS; ///< Of each place, or of them all.
};

std::vector<SearchShape> searchShapesOf(const RunLog &log);

/// Marks what is unverified or not from the air, since a map shows little but names.
QString markedName(const QString &name, const Run &run, bool verified = true);
QString burstName(const BurstEvent &burst, const Run &run);

/// Without the characters that XML 1.0 forbids, which a file's name may hold.
QString xmlText(QString text);
QString degreesText(double degrees);

} // namespace safet
