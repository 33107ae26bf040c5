#pragma once

// Which places go to a chart plotter, ATAK and a phone, and under what names.

#include "core/search/destination.h"

#include <QDateTime>

namespace safet {

class Situation;

/// What stands on another screen: all that its withdrawal must repeat.
struct RemoteMark
{
    QString uid;          ///< By which ATAK knows it.
    int targetNumber = 0; ///< By which a plotter does.
    QString name;
    Place place;

    bool operator==(const RemoteMark &) const = default;
};

struct HandOver
{
    Destination destination;
    SearchKind kind = SearchKind::Real;
    QDateTime taken{};   ///< Invalid if the clock is not set.
    bool alone = true;   ///< The only casualty needs no number.
    QString givenName{}; ///< As someone typed it.

    /// None of it comes from the air or a keyboard but hex digits. In a live search it has twenty
    /// characters at most.
    QString name() const;
    /// That, with the number where it did not fit, and the given name.
    QString longName() const;
    RemoteMark mark() const;
    /// How far off it may be, with the error of the beacon's GPS.
    double errorM() const;
};

/// The place that is steered to, unless it is unverified or nobody is sought there. In a demo or a
/// replay too, whose name says so.
std::optional<HandOver> steeredHandOverOf(const Situation &situation);

/// That, and then every other sought casualty's verified place. None in a demo or a replay.
std::vector<HandOver> handOversOf(const Situation &situation);

} // namespace safet
