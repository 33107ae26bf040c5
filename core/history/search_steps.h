#pragma once

// Reads a search of any length as a bounded number of steps that lead to the same conclusions.

#include "core/events/events.h"
#include "core/history/database.h"

#include <map>

namespace safet {

using StepsByRun = std::map<qint64, std::vector<Event>>;

enum class SearchPart {
    Open,  ///< Without any action that ended it, since that was undone.
    Ended, ///< Up to the last such action, and more briefly.
};

void appendSteps(Database &database, qint64 key, SearchPart part, StepsByRun &steps);

} // namespace safet
