#pragma once

// A table of bearings, as a spreadsheet saves it.

#include "core/events/search_events.h"

#include <QDateTime>
#include <QStringList>

#include <functional>
#include <vector>

namespace safet {

struct BearingTable
{
    static constexpr qsizetype mostBytes = 16 << 20;
    static constexpr double usualErrorDeg = 5;

    std::vector<BearingEvent> bearings; ///< Their times count back from the newest.
    QDateTime newest;                   ///< Invalid if the table gives no dates.
    bool modelExpired = false;          ///< And a magnetic bearing needed it.
};

/// Each bad row is named, with its line. Throws std::runtime_error if it is no such table.
BearingTable readBearingTable(const QByteArray &bytes,
                              const std::function<void(int line, const QString &why)> &onBadRow);

} // namespace safet
