#pragma once

// The rows of a table of bearings, and what can only be settled by comparing them.

#include "core/typed/bearing_table.h"
#include "core/typed/bearing_text.h"
#include "core/typed/time_text.h"

namespace safet {

struct TableRow
{
    int line = 0;
    int number = 0; ///< Among the data rows.
    Place place{};
    TypedBearing bearing{};
    bool northFromColumn = false;
    std::optional<double> alsoMagneticDeg{}; ///< From a second column.
    QString team{};
    TypedTime time{};
    bool twelveHours = false; ///< Those who write AM and PM mostly put the month first.
};

/// Adds the rows to the table as true bearings, with remarks on those that do not fit the others.
void settleRows(std::vector<TableRow> rows, BearingTable &table);

} // namespace safet
