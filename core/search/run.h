#pragma once

#include <QDateTime>
#include <QString>

#include <cmath>
#include <optional>

namespace safet {

/// Searches of different kinds never mix.
enum class SearchKind { Real, Exercise, Demo, Replay };

/// Where samples come from.
enum class Origin { Live, Demo, Replay };

/// One unbroken spell of listening to one input. Events carry seconds from its start, so that
/// correcting `start` corrects them all.
struct Run
{
    qint64 id = 0;                      ///< In the history; 0 if it is not stored.
    SearchKind kind = SearchKind::Real; ///< Of every search that it serves.
    QString source;                     ///< The radios asked for, or the recording's name.
    QDateTime start;                    ///< UTC. Invalid for a recording that does not tell.
    QDateTime opened;                   ///< UTC. When the program began it.
    bool clockUnset = false;            ///< Its times come from a clock that was never set.
    double durationS = 0;
    /// How long the machine, and the program, had been running at its start.
    std::optional<double> sincePowerOnS;
    std::optional<double> sinceProgramStartS;

    bool isLive() const { return kind == SearchKind::Real || kind == SearchKind::Exercise; }
    Origin origin() const
    {
        return isLive() ? Origin::Live : kind == SearchKind::Demo ? Origin::Demo : Origin::Replay;
    }

    /// Invalid if the start is.
    QDateTime timeAt(double offsetS) const
    {
        return start.isValid() ? start.addMSecs(std::llround(offsetS * 1000)) : QDateTime();
    }
    /// ISO 8601; empty if the start is invalid.
    QString isoTimeAt(double offsetS) const
    {
        return timeAt(offsetS).toUTC().toString(Qt::ISODateWithMs);
    }
};

/// 14:03:27 UTC, or +63.0 s where the run's start is unknown.
QString formatTime(const Run &run, double offsetS);
/// 2025-06-03 14:03:27 UTC, or as above.
QString formatDateTime(const Run &run, double offsetS);

} // namespace safet
