#pragma once

// The words for events, shared by the screen, the text output and the exports. All are translated.

#include "core/navigation/units.h"
#include "core/search/track.h"
#include "core/situation/homer_log.h"

namespace safet {

/// Joins those that are not empty with commas.
QString joinedWords(QStringList parts);

QString causeText(const Cause &cause);
QString purposeText(const Message &message); ///< DISTRESS, TEST, SELF-TEST...
QString integrityText(Integrity integrity);  ///< verified, identity only, UNVERIFIED
QString searchKindText(SearchKind kind);     ///< Live, EXERCISE, DEMO, REPLAY
QString countryText(const Message &message); ///< United States (368)
/// Its purpose, and its integrity unless that is full.
QString headline(const Message &message);
/// That, its sender and what it says.
QString messageText(const Message &message, const Units &units);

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
QString driftText(const Drift &drift, const Units &units);
QString homerName(const std::optional<double> &channelHz); ///< Homer 121.650 MHz
QString coverText(Cover cover);                            ///< covered by noise
QString homerCountText(std::size_t count);                 ///< "3 homers". Empty for one.
QString sweepText(const Sweep &sweep);
/// Its kind, its recording and its start, and whether its clock was unset.
QString runText(const Run &run);

/// A burst's notice, a line each: purpose, country, hex id, position, time received and the rest.
QStringList burstLines(const Transmission &burst, const Run &run, const Units &units = {},
                       const std::optional<FixAge> &fixAge = {});
QStringList episodeLines(const HomerEpisode &episode, const Run &run);
/// One line, without the time.
QString eventText(const Event &event, const Units &units = {});
} // namespace safet
