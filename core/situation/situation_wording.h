#pragma once

// The words for casualties, notices and what else is concluded. All are translated.

#include "core/situation/status.h"

namespace safet {

/// "2 Pilot", or "Casualty 2" if it has no name.
QString casualtyTitle(const Casualty &casualty, const Situation &situation);
/// SOUGHT, ABOARD or CANCELLED.
QString casualtyStateText(Casualty::State state);
/// "3 sought, 1 with no position, 1 aboard". Empty with no casualty.
QString boardText(const Search &search);
/// For bearings, an estimate or an alert that cannot be told to be one casualty's.
QString unclaimedText();

/// Its carrier's offset from the watched frequency, which tells it from the others.
QString homerOffsetText(const HomerReading &reading);
/// The title of the casualty whose homer it is. Empty if that is not known.
QString ownerText(const std::string &ownerId, const Situation &situation);

/// Its other id, or a beacon that it may be.
QString kinshipText(const Beacon &beacon, const Situation &situation);
/// That a beacon is silent, or was heard only before a restart. Otherwise empty.
QString absenceText(const BeaconStatus &status);
/// The time of day, unless that is unknown since a restart.
QString heardAtText(const Situation &situation, double offsetS);

QString noticeText(const Notice &notice, const Situation &situation);
/// The casualties, the target, where to steer, and the foremost notice, in one line.
QString situationText(const Situation &situation);

} // namespace safet
