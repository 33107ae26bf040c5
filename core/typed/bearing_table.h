#pragma once

// A table of bearings, as a spreadsheet saves it. See docs/typing.md.

#include "core/events/search_events.h"

#include <QDateTime>

#include <vector>

namespace safet {

struct TableRemark
{
    int line = 0;
    QString text;       ///< Translated.
    bool fault = false; ///< A row cannot be read. Otherwise it is only a warning.
};

struct BearingTable
{
    static constexpr qsizetype mostBytes = 16 << 20;

    /// In the table's order. Each one's id is its line, and their times count back from the newest.
    std::vector<BearingEvent> bearings;
    std::vector<int> rows; ///< Each bearing's place among the data rows, from 1. Bad rows count.
    std::vector<TableRemark> remarks; ///< In the order of their lines.
    QDateTime newest;                 ///< Invalid if the table gives no dates.
    bool modelExpired = false;        ///< And a magnetic bearing needed it.
};

/// Throws std::runtime_error, with the cause in translated words, if it is no such table.
BearingTable readBearingTable(const QByteArray &bytes);

} // namespace safet
