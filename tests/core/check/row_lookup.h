#pragma once

#include "core/check/check_row.h"

#include <QStringList>

namespace safet::test {

/// An empty one if there is none.
inline CheckRow rowOf(const CheckRows &rows, const QString &key)
{
    const auto found = std::ranges::find(rows, key, &CheckRow::key);
    return found == rows.end() ? CheckRow() : *found;
}

inline QString failedKeys(const CheckRows &rows)
{
    QStringList keys;
    for (const CheckRow &row : rows) {
        if (row.verdict == Verdict::Fail)
            keys << row.key;
    }
    return keys.join(' ');
}

} // namespace safet::test
