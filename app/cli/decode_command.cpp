#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/event_printer.h"
#include "core/export/json.h"
#include "core/message/hex_list.h"
#include "core/situation/wording.h"

#include <QFile>
#include <QJsonArray>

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
    if (message.hex.empty())
        integrity = "a hex id has no check bits";
    if (message.correctedBits > 0)
        integrity += QString(", bits corrected: %1").arg(message.correctedBits);
    const QList<std::pair<QString, QString>> rows{
        {"Message", QString::fromStdString(message.hex)},
        {"Hex id", QString::fromStdString(message.hexId)},
        {"Purpose", purposeText(message)},
        {"Country", countryText(message)},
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

std::vector<HexLine> linesOfFile(const QString &path)
{
    const auto failure = [&](const QString &cause) {
        return std::runtime_error((path + ": " + cause).toStdString());
    };
    QFile file(path);
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        throw failure(file.errorString());
    const QByteArray bytes = file.read(maxHexListBytes + 1);
    if (file.error() != QFile::NoError)
        throw failure(file.errorString());
    std::vector<HexLine> lines;
    try {
        lines = decodeHexList(bytes.toStdString());
    } catch (const HexError &error) {
        throw failure(error.what());
    }
    if (lines.empty())
        throw failure("there is no message in it");
    return lines;
}

// Without quotes the shell cuts a message at its spaces, so several words may be one message.
QStringList messagesAmong(const QStringList &words)
{
    const auto decoded = [](const QString &text) { return decodeHexLine(text.toStdString()); };
    const auto isMessage = [&](const QString &word) { return decoded(word).message.has_value(); };
    if (std::ranges::all_of(words, isMessage))
        return words;
    const QString joined = words.join(' ');
    const std::optional<Message> whole = decoded(joined).message;
    constexpr int shortestMessage = 15;
    const bool onlyGroups = std::ranges::all_of(
        words, [](const QString &word) { return word.size() < shortestMessage; });
    const bool one = onlyGroups || (whole && whole->integrity != Integrity::None);
    return one ? QStringList{joined} : words;
}

int runDecode(const Arguments &arguments)
{
    const std::optional<QString> path = arguments.text("file");
    if (path.has_value() != arguments.operands().isEmpty())
        throw UsageError("give either hex messages or --file PATH");

    int status = exitDone;
    const auto print = [&](const HexLine &line, const QString &where) {
        if (line.message) {
            printMessage(*line.message, arguments.has("json"));
        } else {
            printRemark(where + ": " + QString::fromStdString(line.error));
            status = exitUnusable;
        }
    };
    if (path) {
        for (const HexLine &line : linesOfFile(*path))
            print(line, *path + ", line " + QString::number(line.number));
    }
    for (const QString &text : messagesAmong(arguments.operands()))
        print(decodeHexLine(text.toStdString()), '"' + text + '"');
    return status;
}

} // namespace

Command decodeCommand()
{
    return {.name = "decode",
            .synopsis = "HEX... | --file PATH [--json]",
            .summary = "Show every field of a message or a hex id.",
            .options = {{"file", "A list with one message a line; - for standard input.", "PATH"},
                        jsonOption()},
            .run = runDecode};
}

} // namespace safet::app
