#pragma once

// What a search consists of, so that a live run can go on with it after a restart.

#include "core/events/events.h"
#include "core/situation/run.h"

namespace safet {

struct OperatorAction
{
    enum class Kind {
        Choose,
        AcknowledgeDistress,
        AcknowledgeCancellation,
        FreshSearch,
        RemoveBearing,
        SetAlert
    };

    double offsetS = 0;
    Kind kind = Kind::Choose;
    std::string hexId{};          ///< Or the id of a bearing.
    std::optional<Place> place{}; ///< Of an alert.
};

using SearchStep = std::variant<BurstEvent, BearingEvent, OperatorAction>;

/// One run's part of a search, in the order in which it happened.
struct SearchRun
{
    Run run;
    std::vector<SearchStep> steps;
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

} // namespace safet
