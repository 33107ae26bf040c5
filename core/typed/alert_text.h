#pragma once

// A rescue centre's alert, in English, French or Spanish. See docs/alerts.md.

#include "core/events/search_events.h"

#include <QDateTime>
#include <QStringList>

namespace safet {

/// It may give several positions, of which one is right. What it does not state is absent.
struct AlertText
{
    /// The most trusted first.
    enum class Kind {
        Confirmed,
        Encoded,
        Doa,
        Doppler,
        Unstated,
        Unconfirmed,
        Other, ///< An earlier position, or that of something else.
    };

    struct Position
    {
        Place place;
        Kind kind = Kind::Unstated;
        QString label{};                     ///< The words before it, such as DOPPLER A.
        std::optional<double> probability{}; ///< From 0 to 1.
        std::optional<double> errorM{};
        QDateTime time{};
    };

    QStringList hexIds;
    QList<Position> positions; ///< The likeliest first.
    QStringList remarks;       ///< Translated sentences on what was changed, assumed or not read.

    bool isEmpty() const { return hexIds.isEmpty() && positions.isEmpty(); }
};

/// In characters. The rest is not read, and a remark says so.
constexpr int longestAlert = 50'000;

/// `now` completes times that lack their date. If it is invalid, no time is read.
AlertText readAlert(const QString &text, const QDateTime &now);

/// Translated, and empty for one that is not stated.
QString kindText(AlertText::Kind kind);

} // namespace safet
