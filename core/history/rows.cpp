#include "core/history/rows.h"

#include "core/export/measurement_json.h"
#include "core/export/search_json.h"
#include "core/situation/names.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSqlQuery>
#include <QTimeZone>

namespace safet {
namespace {

/// The places of eventColumns.
enum EventColumn {
    TypeColumn,
    OffsetColumn,
    ReportedColumn,
    DetailsColumn,
    StateColumn,
    MessageColumn,
    IntegrityColumn,
    CorrectedBitsColumn,
    HexIdColumn,
    PurposeColumn,
};

QVariant numberCell(const std::optional<double> &value)
{
    return value ? QVariant(*value) : QVariant();
}

QVariant timeCell(const QDateTime &time)
{
    return time.isValid() ? QVariant(time.toMSecsSinceEpoch()) : QVariant();
}

QString jsonCell(const QJsonObject &json)
{
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

std::optional<double> numberOfCell(const QVariant &cell)
{
    return cell.isNull() ? std::nullopt : std::optional(cell.toDouble());
}

QJsonObject jsonOfCell(const QVariant &cell)
{
    return QJsonDocument::fromJson(cell.toString().toUtf8()).object();
}

/// Verbatim words are a text. A phrase is a list: its context, its English, and its values.
QJsonValue causeToJson(const Cause &cause)
{
    QJsonArray list{cause.context().c_str(), cause.text().c_str()};
    std::ranges::transform(cause.values(), std::back_inserter(list), causeToJson);
    return cause.context().empty() ? list.at(1) : list;
}

Cause causeIn(const QJsonValue &json)
{
    const QJsonArray list = json.toArray();
    if (list.size() < 2)
        return json.toString().toStdString();
    std::vector<Cause> values;
    std::transform(list.begin() + 2, list.end(), std::back_inserter(values), causeIn);
    return {{list[0].toString().toUtf8(), list[1].toString().toUtf8()}, values};
}

std::optional<Cover> coverIn(const QJsonObject &details)
{
    return valueNamed(details["covered_by"].toString(), Cover::LowGain);
}

template <typename Enum>
Enum enumOfCell(const QVariant &cell, Enum last)
{
    if (const std::optional<Enum> value = valueNamed(cell.toString(), last))
        return *value;
    throw RowError("unknown value '" + cell.toString().toStdString() + "'");
}

/// From `details` on. What the message itself tells is there for searches, and for other programs.
QVariantList messageCells(const Message &message, const QJsonObject &measurements)
{
    const std::optional<Position> &position = message.position;
    const std::string keywords =
        message.sender() + '\n'
        + (message.ais ? message.protocol + '\n' + message.ais->text
                       : message.country + " (" + std::to_string(message.countryCode) + ")\n"
                             + message.identity);
    return {jsonCell(measurements),
            QVariant(),
            QString::fromStdString(writtenFormOf(message)),
            qNameOf(message.integrity),
            message.correctedBits,
            QString::fromStdString(message.sender()),
            qNameOf(message.purpose),
            position ? QVariant(position->latitudeDeg) : QVariant(),
            position ? QVariant(position->longitudeDeg) : QVariant(),
            QString::fromStdString(keywords).toCaseFolded()};
}

Message messageIn(const QSqlQuery &row)
{
    const std::string hex = row.value(MessageColumn).toString().toStdString();
    const Integrity integrity = enumOfCell(row.value(IntegrityColumn), Integrity::Full);
    // Release 1.0 stored a second-generation self-test without its leading bit.
    const bool selfTest = row.value(PurposeColumn) == qNameOf(Purpose::SelfTest);
    try {
        return readStored(hex, integrity, row.value(CorrectedBitsColumn).toInt(), selfTest);
    } catch (const std::exception &) {
        throw RowError("unreadable message '" + hex + "'");
    }
}

template <typename Heard>
Heard transmissionOfRow(const QSqlQuery &row, const QJsonObject &details)
{
    Heard heard;
    heard.offsetS = row.value(OffsetColumn).toDouble();
    heard.reportedS = row.value(ReportedColumn).toDouble();
    heard.message = messageIn(row);
    if (heard.message.ais.has_value() != std::is_same_v<Heard, AisEvent>)
        throw RowError("misplaced message '" + writtenFormOf(heard.message) + "'");
    readMeasurements(details, heard);
    return heard;
}

/// Empty for one that is not stored.
QVariantList eventCells(const Event &event)
{
    QVariantList values{QVariant(), offsetOf(event), reportedOf(event)};
    std::optional<std::string> id;
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        values[TypeColumn] = "burst";
        values << messageCells(burst->message, measurementsToJson(*burst));
    } else if (const auto *ais = std::get_if<AisEvent>(&event); ais && ais->isFromBeacon()) {
        values[TypeColumn] = "ais";
        values << messageCells(ais->message, measurementsToJson(*ais));
    } else if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        QJsonObject details = readingToJson(homer->reading);
        details["resumed"] = homer->resumed;
        details["withdrawn"] = homer->withdrawn;
        if (homer->cover)
            details["covered_by"] = qNameOf(*homer->cover);
        values[TypeColumn] = "homer";
        values << jsonCell(details) << qNameOf(homer->state);
    } else if (const auto *radio = std::get_if<RadioEvent>(&event)) {
        values[TypeColumn] = "radio";
        values << jsonCell({{"band", radio->band ? qNameOf(*radio->band) : QJsonValue()},
                            {"detail", QString::fromStdString(radio->detail.english())},
                            {"cause", causeToJson(radio->detail)}})
               << qNameOf(radio->state);
    } else if (const auto *bearing = std::get_if<BearingEvent>(&event)) {
        values[TypeColumn] = "bearing";
        values << jsonCell(searchToJson(*bearing));
        id = bearing->id;
    } else if (const auto *fix = std::get_if<CrossFix>(&event)) {
        values[TypeColumn] = "fix";
        QJsonObject details = searchToJson(*fix);
        details["doubted"] = doubtedToJson(*fix);
        values << jsonCell(details);
        id = fix->casualtyId;
    } else if (const auto *point = std::get_if<OwnPoint>(&event)) {
        values[TypeColumn] = "track";
        values << jsonCell(searchToJson(*point));
    } else if (const auto *action = std::get_if<Action>(&event)) {
        QJsonObject details = action->place ? placeToJson(action->place) : QJsonObject();
        if (!action->text.empty())
            details["text"] = QString::fromStdString(action->text);
        if (action->errorM)
            details["error_m"] = *action->errorM;
        if (action->ageS)
            details["age_s"] = *action->ageS;
        values[TypeColumn] = "action";
        values << jsonCell(details) << qNameOf(action->kind);
        id = action->id;
    } else {
        return {};
    }
    values.resize(eventColumnCount);
    if (id && !id->empty())
        values[HexIdColumn] = QString::fromStdString(*id);
    return values;
}

} // namespace

void selectRows(Database &database, const QString &columns, const QString &from,
                const QVariantList &values, const std::function<void(const QSqlQuery &)> &onRow)
{
    try {
        database.run("SELECT " + columns + " FROM " + from, values, onRow);
    } catch (const RowError &error) {
        database.throwDamaged(error.what());
    }
}

void insertRow(Database &database, const QString &verb, const QString &columns,
               const QVariantList &values)
{
    database.run(verb + " (" + columns + ") VALUES " + placeholdersFor(values), values);
}

QString placeholdersFor(const QVariantList &values)
{
    return '(' + QString("?,").repeated(values.size()).chopped(1) + ')';
}

QString listOf(std::span<const qint64> numbers)
{
    QStringList list;
    for (const qint64 number : numbers)
        list << QString::number(number);
    return '(' + list.join(',') + ')';
}

QDateTime timeOfCell(const QVariant &cell)
{
    return cell.isNull() ? QDateTime()
                         : QDateTime::fromMSecsSinceEpoch(cell.toLongLong(), QTimeZone::utc());
}

QVariantList valuesOf(const Run &run)
{
    return {qNameOf(run.origin()),
            run.source,
            timeCell(run.start),
            timeCell(run.opened),
            run.clockUnset,
            run.durationS,
            numberCell(run.sincePowerOnS),
            numberCell(run.sinceProgramStartS),
            qNameOf(run.kind)};
}

Run runIn(const QSqlQuery &row)
{
    const bool live = enumOfCell(row.value(0), Origin::Replay) == Origin::Live;
    return {.id = row.value(runColumnCount).toLongLong(),
            .kind = enumOfCell(row.value(live ? 8 : 0), SearchKind::Replay),
            .source = row.value(1).toString(),
            .start = timeOfCell(row.value(2)),
            .opened = timeOfCell(row.value(3)),
            .clockUnset = row.value(4).toBool(),
            .durationS = row.value(5).toDouble(),
            .sincePowerOnS = numberOfCell(row.value(6)),
            .sinceProgramStartS = numberOfCell(row.value(7))};
}

std::vector<Run> selectRuns(Database &database, const QString &condition)
{
    std::vector<Run> runs;
    selectRows(database, runColumns + QString(", id"), "runs WHERE " + condition + " ORDER BY id",
               {}, [&](const QSqlQuery &row) { runs.push_back(runIn(row)); });
    return runs;
}

void insertEvent(Database &database, qint64 runId, qint64 searchKey, const Event &event,
                 const QVariant &id)
{
    if (QVariantList values = eventCells(event); !values.isEmpty())
        insertRow(database, "INSERT INTO events",
                  eventColumns + QString(", run_id, search_key, id"),
                  values << runId << searchKey << id);
}

QString beginsSearch()
{
    return QString("(%1 OR type = 'bearing' OR state IS 'set-alert')").arg(fromCasualty);
}

Event eventIn(const QSqlQuery &row)
{
    const QString type = row.value(TypeColumn).toString();
    const double offsetS = row.value(OffsetColumn).toDouble();
    const double reportedS = row.value(ReportedColumn).toDouble();
    const QJsonObject details = jsonOfCell(row.value(DetailsColumn));
    if (type == "homer") {
        return HomerEvent{offsetS,
                          reportedS,
                          enumOfCell(row.value(StateColumn), HomerState::Unknown),
                          readingFromJson(details),
                          details["resumed"].toBool(),
                          details["withdrawn"].toBool(),
                          coverIn(details)};
    }
    if (type == "radio") {
        return RadioEvent{offsetS, reportedS, enumOfCell(row.value(StateColumn), RadioState::Lost),
                          valueNamed(details["band"].toString(), allBands.back()),
                          causeIn(details[details.contains("cause") ? "cause" : "detail"])};
    }
    if (type == "bearing") {
        BearingEvent bearing = bearingFromJson(details, offsetS, reportedS);
        bearing.id = row.value(HexIdColumn).toString().toStdString();
        return bearing;
    }
    if (type == "fix")
        return crossFixFromJson(details, offsetS, reportedS);
    if (type == "track")
        return ownPointFromJson(details, offsetS);
    if (type == "action") {
        return Action{offsetS,
                      enumOfCell(row.value(StateColumn), Action::Kind::Reopen),
                      row.value(HexIdColumn).toString().toStdString(),
                      placeFromJson(details),
                      details["text"].toString().toStdString(),
                      numberOfCell(details["error_m"].toVariant()),
                      numberOfCell(details["age_s"].toVariant())};
    }
    if (type == "ais")
        return transmissionOfRow<AisEvent>(row, details);
    return transmissionOfRow<BurstEvent>(row, details);
}

QVariantList valuesOf(const HomerEpisode &episode)
{
    QJsonObject details = readingToJson(episode.reading);
    details["withdrawn"] = episode.withdrawn;
    if (episode.cover)
        details["covered_by"] = qNameOf(*episode.cover);
    return {episode.number,     qNameOf(episode.state), episode.firstHeardS, episode.announcedS,
            episode.lastHeardS, episode.intermittent,   jsonCell(details)};
}

HomerEpisode episodeIn(const QSqlQuery &row)
{
    const QJsonObject details = jsonOfCell(row.value(6));
    return {.number = row.value(0).toInt(),
            .state = enumOfCell(row.value(1), HomerState::Unknown),
            .firstHeardS = row.value(2).toDouble(),
            .announcedS = row.value(3).toDouble(),
            .lastHeardS = row.value(4).toDouble(),
            .intermittent = row.value(5).toBool(),
            .reading = readingFromJson(details),
            .withdrawn = details["withdrawn"].toBool(),
            .cover = coverIn(details)};
}

} // namespace safet
