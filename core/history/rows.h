#pragma once

// Runs, events and episodes as the rows of their tables. A reader finds its columns at the row's
// start, and throws RowError if they make no sense.

#include "core/history/database.h"
#include "core/situation/run_log.h"

#include <span>

namespace safet {

class RowError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

/// Selects `columns`, and hands each row on. A row that makes no sense is damage.
void selectRows(Database &database, const QString &columns, const QString &from,
                const QVariantList &values, const std::function<void(const QSqlQuery &)> &onRow);
void insertRow(Database &database, const QString &verb, const QString &columns,
               const QVariantList &values);
QString placeholdersFor(const QVariantList &values);
/// (1,2,3)
QString listOf(std::span<const qint64> numbers);

QDateTime timeOfCell(const QVariant &cell);

constexpr const char *runColumns = "origin, source, start_ms, opened_ms, clock_unset, duration_s, "
                                   "since_power_on_s, since_program_start_s, kind";
constexpr int runColumnCount = 9;
QVariantList valuesOf(const Run &run);
/// The run's id follows its columns.
Run runIn(const QSqlQuery &row);
/// Oldest first.
std::vector<Run> selectRuns(Database &database, const QString &condition = "1");

constexpr const char *eventColumns = "type, offset_s, reported_s, details, state, message, "
                                     "integrity, corrected_bits, hex_id, purpose, latitude, "
                                     "longitude, keywords";
constexpr int eventColumnCount = 13;
Event eventIn(const QSqlQuery &row);
/// Does nothing for one that is not stored. With no `id`, it gets the next.
void insertEvent(Database &database, qint64 runId, qint64 searchKey, const Event &event,
                 const QVariant &id = {});

/// The condition on a row of a message that makes its sender a casualty.
constexpr const char *fromCasualty =
    "(purpose IS 'distress' OR (purpose IS 'test' AND type = 'burst'))";
/// The condition on a row that would begin a search.
QString beginsSearch();

constexpr const char *episodeColumns =
    "number, state, first_heard_s, announced_s, last_heard_s, intermittent, details";
QVariantList valuesOf(const HomerEpisode &episode);
HomerEpisode episodeIn(const QSqlQuery &row);

} // namespace safet
