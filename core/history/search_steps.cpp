#include "core/history/search_steps.h"

#include "core/history/rows.h"
#include "core/situation/names.h"

#include <algorithm>
#include <set>

namespace safet {
namespace {

/// How many of the latest are read whole.
struct StepBudget
{
    int messages = 0;
    int bearings = 0; ///< Of each owner.
    int ownPoints = 0;
};

constexpr StepBudget openBudget{5000, 1000, 3000};
constexpr StepBudget endedBudget{500, 100, 3000};
/// A beacon's first messages are read too: they tie its AIS id to its hex id.
constexpr std::size_t firstMessagesKept = 20;

/// What is known of a row without decoding it.
struct StepRow
{
    enum class Type { Message, Bearing, OwnPoint, Homer, Action };
    enum class Use { Skip, Read, LeftOut };

    qint64 id = 0;
    qint64 runId = 0;
    Type type = Type::Message;
    double offsetS = 0;
    QString subject; ///< Its `hex_id`.
    /// What a message says, whose a bearing is, or which action it is.
    QString gist;
    Use use = Use::Skip;
};

std::vector<StepRow> selectStepRows(Database &database, qint64 key)
{
    constexpr const char *columns = R"(id, run_id,
        CASE type WHEN 'bearing' THEN 1 WHEN 'track' THEN 2 WHEN 'homer' THEN 3 WHEN 'action' THEN 4
            ELSE 0 END,
        offset_s, hex_id,
        CASE WHEN type = 'bearing' AND json_valid(details) THEN json_extract(details, '$.hex_id')
            ELSE coalesce(state, purpose || (integrity = 'none') || (latitude IS NULL)) END)";
    std::vector<StepRow> rows;
    selectRows(database, columns,
               "events WHERE search_key = ? AND "
               "type IN ('burst', 'ais', 'bearing', 'track', 'homer', 'action')",
               {key}, [&](const QSqlQuery &row) {
                   rows.push_back({row.value(0).toLongLong(), row.value(1).toLongLong(),
                                   static_cast<StepRow::Type>(row.value(2).toInt()),
                                   row.value(3).toDouble(), row.value(4).toString(),
                                   row.value(5).toString()});
               });
    std::ranges::sort(rows, {}, [](const StepRow &row) { return std::pair(row.runId, row.id); });
    return rows;
}

bool isEnding(const StepRow &row)
{
    return row.type == StepRow::Type::Action && (row.gist == "finish" || row.gist == "close");
}

void markLatest(std::vector<StepRow> &rows, StepBudget budget)
{
    using enum StepRow::Type;
    std::set<QString> amended;
    std::map<QString, int> bearings;
    bool homerKept = false;
    for (auto i = rows.size(); i-- > 0;) {
        StepRow &row = rows[i];
        bool read = false;
        if (row.type == Message) {
            read = budget.messages-- > 0;
        } else if (row.type == OwnPoint) {
            read = budget.ownPoints-- > 0;
        } else if (row.type == Homer) {
            read = row.gist != "carrier" && !std::exchange(homerKept, true);
        } else if (row.type == Bearing) {
            read = amended.contains(row.subject) || bearings[row.gist]++ < budget.bearings;
        } else {
            // An action of a later version is passed over.
            read = valueNamed(row.gist, safet::Action::Kind::Reopen) && !isEnding(row);
            amended.insert(row.subject);
            // Before then, bearings that nobody named were another casualty's.
            if (row.gist == "recover")
                bearings.erase(QString());
        }
        row.use = read ? StepRow::Use::Read : StepRow::Use::Skip;
    }
}

/// Of one sender's older messages: both sides of each change and of each silence.
void markTurningPoints(const std::vector<StepRow *> &older)
{
    const auto goesOn = [](const StepRow &before, const StepRow &row) {
        return row.runId == before.runId && row.gist == before.gist
            && row.offsetS - before.offsetS < Beacon::newActivationS;
    };
    for (std::size_t i = 0; i < older.size(); ++i) {
        if (i >= firstMessagesKept && i + 1 < older.size() && goesOn(*older[i - 1], *older[i])
            && goesOn(*older[i], *older[i + 1]))
            continue;
        older[i]->use = StepRow::Use::Read;
        if (i > 0 && older[i - 1]->use == StepRow::Use::Skip)
            older[i - 1]->use = StepRow::Use::LeftOut;
    }
}

} // namespace

void appendSteps(Database &database, qint64 key, SearchPart part, StepsByRun &steps)
{
    std::vector<StepRow> rows = selectStepRows(database, key);
    const bool ended = part == SearchPart::Ended;
    while (ended && !rows.empty() && !isEnding(rows.back()))
        rows.pop_back();
    markLatest(rows, ended ? endedBudget : openBudget);
    if (ended && !rows.empty())
        rows.back().use = StepRow::Use::Read;

    std::map<QString, std::vector<StepRow *>> olderBySender;
    for (StepRow &row : rows) {
        if (row.type == StepRow::Type::Message && row.use == StepRow::Use::Skip)
            olderBySender[row.subject].push_back(&row);
    }
    for (const auto &[sender, older] : olderBySender)
        markTurningPoints(older);

    std::vector<qint64> ids;
    for (const StepRow &row : rows) {
        if (row.use == StepRow::Use::Read)
            ids.push_back(row.id);
    }
    std::map<qint64, Event> events;
    selectRows(database, eventColumns + QString(", id"), "events WHERE id IN " + listOf(ids), {},
               [&](const QSqlQuery &row) {
                   events.emplace(row.value(eventColumnCount).toLongLong(), eventIn(row));
               });
    for (const StepRow &row : rows) {
        if (row.use == StepRow::Use::Read)
            steps[row.runId].push_back(std::move(events[row.id]));
        else if (row.use == StepRow::Use::LeftOut)
            steps[row.runId].emplace_back(
                Action{row.offsetS, Action::Kind::LeftOut, row.subject.toStdString()});
    }
}

} // namespace safet
