#pragma once

// Runs, events and episodes as the rows of their tables. A reader finds its columns at the row's
// start, and throws RowError if they make no sense.

#include "core/situation/run_log.h"
#include "core/situation/search_record.h"

#include <QVariantList>

class QSqlQuery;

namespace safet {

class RowError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

constexpr const char *runColumns = "origin, source, start_ms, opened_ms, clock_unset, duration_s, "
                                   "since_power_on_s, since_program_start_s";
QVariantList valuesOf(const Run &run);
/// The run's id follows its columns.
Run runIn(const QSqlQuery &row);

constexpr const char *eventColumns = "type, offset_s, reported_s, details, state, message, "
                                     "integrity, corrected_bits, hex_id, purpose, latitude, "
                                     "longitude, keywords";
constexpr int eventColumnCount = 13;
/// Empty for one that is not stored.
QVariantList valuesOf(const Event &event);
Event eventIn(const QSqlQuery &row);

/// In the table of events too.
QVariantList valuesOf(const OperatorAction &action);
/// Absent for an action of a later version.
std::optional<SearchStep> searchStepIn(const QSqlQuery &row);

constexpr const char *episodeColumns =
    "number, state, first_heard_s, announced_s, last_heard_s, intermittent, details";
QVariantList valuesOf(const HomerEpisode &episode);
HomerEpisode episodeIn(const QSqlQuery &row);

} // namespace safet
