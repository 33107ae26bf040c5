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

QDateTime timeOfCell(const QVariant &cell)
{
    return cell.isNull() ? QDateTime()
                         : QDateTime::fromMSecsSinceEpoch(cell.toLongLong(), QTimeZone::utc());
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

template <typename Enum>
Enum enumOfCell(const QVariant &cell, Enum last)
{
    if (const std::optional<Enum> value = valueNamed(cell.toString(), last))
        return *value;
    throw RowError("unknown value '" + cell.toString().toStdString() + "'");
}

/// From `details` on. What the message itself tells is there for searches, and for other programs.
QVariantList burstCells(const BurstEvent &burst)
{
    const Message &message = burst.message;
    const std::optional<Position> &position = message.position;
    const std::string keywords =
        message.hexId + '\n'
        + (message.ais ? message.protocol + '\n' + message.ais->text
                       : message.country + " (" + std::to_string(message.countryCode) + ")\n"
                             + message.identity);
    return {jsonCell(measurementsToJson(burst)),
            QVariant(),
            QString::fromStdString(writtenFormOf(message)),
            qNameOf(message.integrity),
            message.correctedBits,
            QString::fromStdString(message.hexId),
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

} // namespace

QVariantList valuesOf(const Run &run)
{
    return {qNameOf(run.kind),
            run.source,
            timeCell(run.start),
            timeCell(run.opened),
            run.clockUnset,
            run.durationS,
            numberCell(run.sincePowerOnS),
            numberCell(run.sinceProgramStartS)};
}

Run runIn(const QSqlQuery &row)
{
    return {.id = row.value(8).toLongLong(),
            .kind = enumOfCell(row.value(0), RunKind::Replay),
            .source = row.value(1).toString(),
            .start = timeOfCell(row.value(2)),
            .opened = timeOfCell(row.value(3)),
            .clockUnset = row.value(4).toBool(),
            .durationS = row.value(5).toDouble(),
            .sincePowerOnS = numberOfCell(row.value(6)),
            .sinceProgramStartS = numberOfCell(row.value(7))};
}

QVariantList valuesOf(const Event &event)
{
    QVariantList values{QVariant(), offsetOf(event), reportedOf(event)};
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        values[TypeColumn] = burst->message.ais ? "ais" : "burst";
        values << burstCells(*burst);
    } else if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        QJsonObject details = readingToJson(homer->reading);
        details["resumed"] = homer->resumed;
        details["withdrawn"] = homer->withdrawn;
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
        values.resize(eventColumnCount);
        values[HexIdColumn] = QString::fromStdString(bearing->id);
    } else if (const auto *fix = std::get_if<CrossFix>(&event)) {
        values[TypeColumn] = "fix";
        values << jsonCell(searchToJson(*fix));
    } else if (const auto *point = std::get_if<OwnPoint>(&event)) {
        values[TypeColumn] = "track";
        values << jsonCell(searchToJson(*point));
    } else {
        return {};
    }
    values.resize(eventColumnCount);
    return values;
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
                          details["withdrawn"].toBool()};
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
    BurstEvent burst;
    burst.offsetS = offsetS;
    burst.reportedS = reportedS;
    burst.message = messageIn(row);
    readMeasurements(details, burst);
    return burst;
}

QVariantList valuesOf(const OperatorAction &action)
{
    QVariantList values{"action", action.offsetS, action.offsetS,
                        action.place ? jsonCell(placeToJson(action.place)) : "{}",
                        qNameOf(action.kind)};
    values.resize(eventColumnCount);
    values[HexIdColumn] = QString::fromStdString(action.hexId);
    return values;
}

std::optional<SearchStep> searchStepIn(const QSqlQuery &row)
{
    if (row.value(TypeColumn) == "burst" || row.value(TypeColumn) == "ais")
        return std::get<BurstEvent>(eventIn(row));
    if (row.value(TypeColumn) == "bearing")
        return std::get<BearingEvent>(eventIn(row));
    const auto kind = valueNamed(row.value(StateColumn).toString(), OperatorAction::Kind::SetAlert);
    if (!kind)
        return std::nullopt;
    return OperatorAction{row.value(OffsetColumn).toDouble(), *kind,
                          row.value(HexIdColumn).toString().toStdString(),
                          placeFromJson(jsonOfCell(row.value(DetailsColumn)))};
}

QVariantList valuesOf(const HomerEpisode &episode)
{
    QJsonObject details = readingToJson(episode.reading);
    details["withdrawn"] = episode.withdrawn;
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
            .withdrawn = details["withdrawn"].toBool()};
}

} // namespace safet
