#pragma once

// What KML and GPX have in common.

#include "core/search/beacon.h"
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
        const Transmission *event;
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

/// A point or a line of a search that no beacon has sent.
struct SearchShape
{
    enum class Kind { Bearing, Estimate, Region, Recovery, OwnTrack };

    Kind kind;
    QString name;
    QString description;
    std::vector<Place> places;    ///< None for a recovery at an unknown place.
    std::vector<double> offsetsS; ///< Of each place, or of them all.

    bool isPoint() const { return kind == Kind::Estimate || kind == Kind::Recovery; }
};

std::vector<SearchShape> searchShapesOf(const RunLog &log);

/// Marks what is unverified or no real search, since a map shows little but names.
QString markedName(const QString &name, const Run &run, bool verified = true);
QString burstName(const Transmission &burst, const Run &run);

/// Without the characters that XML 1.0 forbids, which a file's name may hold.
QString xmlText(QString text);
QString degreesText(double degrees);

} // namespace safet
