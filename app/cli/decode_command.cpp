#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "core/export/alert_json.h"
#include "core/export/json.h"
#include "core/message/hex_list.h"
#include "core/navigation/navigation.h"
#include "core/situation/wording.h"
#include "core/typed/table_text.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

namespace safet::app {
namespace {

QJsonObject withFields(const Message &message)
{
    QJsonArray fields;
    for (const Field &field : fieldsOf(message)) {
        fields.append(QJsonObject{{"first_bit", field.firstBit},
                                  {"last_bit", field.lastBit},
                                  {"bits", QString::fromStdString(field.bits)},
                                  {"name", QString::fromStdString(field.name)},
                                  {"meaning", QString::fromStdString(field.meaning)}});
    }
    QJsonObject json = toJson(message);
    json["fields"] = fields;
    return json;
}

QStringList summaryLines(const Message &message)
{
    QString integrity = integrityText(message.integrity);
    if (writtenFormOf(message).empty())
        integrity = "a hex id has no check bits";
    if (message.correctedBits > 0)
        integrity += QString(", bits corrected: %1").arg(message.correctedBits);
    const QList<std::pair<QString, QString>> rows{
        {"Message", QString::fromStdString(writtenFormOf(message))},
        {message.ais ? "MMSI" : "Hex id", QString::fromStdString(message.sender())},
        {"Purpose",
         purposeText(message)
             + (lacksSync(message.hex) ? ", or a self-test: only the sync would tell" : "")},
        {"Country", message.ais ? QString() : countryText(message)},
        {"Protocol", QString::fromStdString(message.protocol)},
        {"Identity", QString::fromStdString(message.identity)},
        {"Position", positionText(message.position)},
        {"Integrity", integrity},
    };
    QStringList lines;
    for (const auto &[label, value] : rows) {
        if (!value.isEmpty())
            lines << label.leftJustified(11) + value;
    }
    return lines;
}

QStringList fieldTableLines(const std::vector<Field> &fields)
{
    constexpr std::size_t bitsPerLine = 24;
    qsizetype nameWidth = 0;
    for (const Field &field : fields)
        nameWidth = std::max(nameWidth, static_cast<qsizetype>(field.name.size()));
    const auto line = [&](const QString &range, const std::string &bits, const std::string &name,
                          const std::string &meaning) {
        return range.leftJustified(9) + QString::fromStdString(bits).leftJustified(bitsPerLine + 2)
             + QString::fromStdString(name).leftJustified(nameWidth + 2)
             + QString::fromStdString(meaning);
    };
    QStringList lines{line("Bits", "Value", "Field", "Meaning")};
    for (const Field &field : fields) {
        QString range = QString::number(field.firstBit);
        if (field.lastBit != field.firstBit)
            range += '-' + QString::number(field.lastBit);
        lines << line(range, field.bits.substr(0, bitsPerLine), field.name, field.meaning);
        for (std::size_t at = bitsPerLine; at < field.bits.size(); at += bitsPerLine)
            lines << QString(9, ' ') + QString::fromStdString(field.bits.substr(at, bitsPerLine));
    }
    return lines;
}

void printMessage(const Message &message, bool json)
{
    if (json) {
        printJson(withFields(message));
        return;
    }
    printLine(summaryLines(message).join('\n') + "\n\n"
              + fieldTableLines(fieldsOf(message)).join('\n') + '\n');
}

QString alertLine(const AlertText::Position &position)
{
    QStringList parts{formatCoordinate(coordinateOf(position.place), CoordinateFormat::Degrees),
                      kindText(position.kind)};
    if (position.probability)
        parts << QString("%1 %").arg(100 * *position.probability);
    if (position.errorM)
        parts << "± " + formatDistance(*position.errorM, DistanceUnit::NauticalMiles);
    parts << position.time.toUTC().toString("yyyy-MM-dd HH:mm:ss 'UTC'");
    parts.removeAll(QString());
    return parts.join(", ");
}

int decodeAlert(const QString &path, bool json)
{
    // A character takes at most four bytes.
    const AlertText alert = readAlert(textOfTable(readInput(path, 4 * longestAlert + 4)),
                                      QDateTime::currentDateTimeUtc());
    if (json) {
        printJson(toJson(alert));
    } else {
        for (const QString &id : alert.hexIds)
            printLine("Hex id     " + id);
        for (const AlertText::Position &position : alert.positions)
            printLine("Position   " + alertLine(position));
        for (const QString &remark : alert.remarks)
            printLine("Remark     " + remark);
    }
    if (alert.isEmpty())
        printRemark(path + ": no hex id and no position found");
    return alert.isEmpty() ? exitUnusable : exitDone;
}

int runDecode(const Arguments &arguments)
{
    const std::optional<QString> path = arguments.text("file");
    const QStringList words = arguments.operands();
    if (const std::optional<QString> alertPath = arguments.text("alert")) {
        if (path || !words.isEmpty())
            throw UsageError("give --alert FILE without hex messages or --file");
        return decodeAlert(*alertPath, arguments.has("json"));
    }
    if (path.has_value() != words.isEmpty())
        throw UsageError("give either hex messages or --file PATH");

    // Without quotes the shell cuts a message at its spaces, so several words may be one.
    const bool bareWords = !path && !words.join(QString()).contains(QRegularExpression("[\\s,;]"));
    const QString source = path.value_or('"' + words.join(' ').simplified() + '"');
    int status = exitDone;
    bool any = false;
    const auto print = [&](const FoundHex &found) {
        any = true;
        if (found.message) {
            printMessage(*found.message, arguments.has("json"));
            return;
        }
        const QString line = path ? QString(", line %1").arg(found.line) : QString();
        printRemark(source + line + ": " + QString::fromStdString(found.error));
        status = exitUnusable;
    };
    try {
        if (bareWords)
            findHex(words.join(' ').toStdString(), print, true);
        if (!any)
            readHexList(path ? readInput(*path, maxHexListBytes).toStdString()
                             : words.join('\n').toStdString(),
                        print);
    } catch (const HexError &error) {
        throw std::runtime_error(source.toStdString() + ": " + error.what());
    }
    return status;
}

} // namespace

Command decodeCommand()
{
    return {
        .name = "decode",
        .synopsis = "HEX... | --file PATH | --alert FILE [--json]",
        .summary = "Show every field of a message, a hex id or a beacon's AIS sentence.",
        .options = {{"file", "Any text or CSV with messages or ids in it; - for standard input.",
                     "PATH"},
                    {"alert", "A rescue centre's alert: show its ids and positions.", "FILE"},
                    jsonOption()},
        .run = runDecode};
}

} // namespace safet::app
