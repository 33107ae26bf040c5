#pragma once

// The place to steer to, for a chart plotter, ATAK and a phone.

#include "core/situation/destination.h"

#include <QDateTime>

namespace safet {

struct HandOver
{
    Destination destination;
    bool exercise = false;
    QDateTime taken;        ///< Invalid if the clock is not set.
    bool withdrawn = false; ///< It is no longer steered to, and should leave the other screen.

    /// Absent for a demo, a replay, an unverified position and a beacon that has cancelled.
    static std::optional<HandOver> of(const Situation &situation, bool exercise);

    /// Twenty characters at most, of which none comes from the air but hex digits.
    QString name() const;
    /// TLL, and unless withdrawn WPL, each with its line's end.
    QByteArray nmea() const;
    QByteArray cursorOnTarget(const QDateTime &now) const;
    QString geoLink() const;
};

} // namespace safet
