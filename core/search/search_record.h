#pragma once

// A search as it is stored, so that a run can go on with it.

#include "core/events/events.h"
#include "core/search/run.h"

namespace safet {

/// One run's part of a search.
struct SearchRun
{
    Run run;
    /// Beacons' messages, bearings, own points, actions and homers, as they happened.
    std::vector<Event> steps;
};

/// It may open with the search before, up to the action that ended that: a beacon of that one may
/// still be sending aboard.
struct SearchRecord
{
    qint64 id = 0; ///< 0 if it has not begun.
    /// Oldest first. Those without steps count too: without a clock, only their lengths tell the
    /// time.
    std::vector<SearchRun> earlier{};
    std::vector<Event> current{}; ///< The steps of the run that goes on with it.
};

/// Where an earlier run lies on a later one's clock.
struct RunPlace
{
    double startS = 0;
    /// If not, a clock was unset, and it began no later than that.
    bool known = true;
};

/// For each of `earlier`, which are oldest first.
std::vector<RunPlace> placeRuns(const std::vector<SearchRun> &earlier, const Run &current);

/// The same step, that much later.
Event shifted(Event step, double byS);

} // namespace safet
