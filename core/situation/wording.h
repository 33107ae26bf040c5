#pragma once

// The words for events, shared by the screen, the text output and the exports. All are translated.

#include "core/situation/homer_log.h"
#include "core/situation/track.h"
#include "core/situation/units.h"

namespace safet {

class Beacon;
class Situation;
struct BeaconStatus;
struct Notice;

QString causeText(const Cause &cause);
QString purposeText(const Message &message); ///< DISTRESS, TEST, SELF-TEST...
QString integrityText(Integrity integrity);  ///< verified, identity only, UNVERIFIED
QString runKindText(RunKind kind);           ///< Live, DEMO, REPLAY
QString countryText(const Message &message); ///< United States (368)
/// With its uncertainty if it is coarse; "no position" if there is none.
QString positionText(const std::optional<Position> &position, const Units &units = {});
/// Its position, or the text that it is.
QString contentText(const Message &message, const Units &units = {});
/// The same, for a narrow column.
QString briefContentText(const Message &message, const Units &units);
/// "3 h 00 min old" or "unchanged for 53 s"; "age unknown" if there is none.
QString fixAgeText(const std::optional<FixAge> &age);
QString beforeRestartText();
QString faintText();
/// Its other id, or a beacon that it may be.
QString kinshipText(const Beacon &beacon, const Situation &situation);
/// That a beacon is silent, or was heard only before a restart. Otherwise empty.
QString absenceText(const BeaconStatus &status);
QString driftText(const Drift &drift, const Units &units);
/// The time of day, unless that is unknown since a restart.
QString heardAtText(const Situation &situation, double offsetS);
QString homerName(const std::optional<double> &channelHz); ///< Homer 121.650 MHz
QString sweepText(const Sweep &sweep);
/// Its kind, its recording and its start, and whether its clock was unset.
QString runText(const Run &run);

/// A burst's notice, a line each: purpose, country, hex id, position, time received and the rest.
QStringList burstLines(const BurstEvent &burst, const Run &run, const Units &units = {},
                       const std::optional<FixAge> &fixAge = {});
QStringList episodeLines(const HomerEpisode &episode, const Run &run);
/// One line, without the time.
QString eventText(const Event &event, const Units &units = {});
QString noticeText(const Notice &notice, const Situation &situation);
/// The target, where to steer, and the foremost notice, in one line.
QString situationText(const Situation &situation);

} // namespace safet
