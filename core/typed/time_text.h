#pragma once

// Times and dates as people write them, in English, French and Spanish. See docs/typing.md.

#include "core/typed/reading.h"

#include <QDateTime>

namespace safet {

struct TypedTime
{
    std::optional<QTime> time{};
    std::optional<QDate> date{};
    std::optional<int> zoneS{};      ///< East of UTC.
    bool dayAndMonthMaySwap = false; ///< As in 03/04/2026, which was read as the hints say.

    /// UTC stands for a missing zone, and midnight for a missing time. Invalid without a date.
    QDateTime utc() const;
};

struct TimeHints
{
    bool monthFirst = false; ///< For a date with slashes that could be read either way.
    /// A date that lacks its year or month, as 201403Z does, is put nearest to this one.
    QDate near = QDate::currentDate();
};

/// A time of day, a date or both, with or without a zone. The whole text must be one.
Reading<TypedTime> readTime(const QString &text, const TimeHints &hints = {});

} // namespace safet
