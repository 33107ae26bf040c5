#include "core/typed/table_text.h"

#include "core/message/saved_text.h"

#include <QStringDecoder>

namespace safet {
namespace {

/// Where a cell that opens with a quote ends; -1 if it is never properly closed.
qsizetype closingQuote(QStringView text, qsizetype opening, QChar separator)
{
    constexpr qsizetype longestCell = 2000;
    for (qsizetype i = opening + 1; i < std::min(text.size(), opening + longestCell); ++i) {
        if (text[i] != '"')
            continue;
        if (text.mid(i).startsWith(u"\"\"")) {
            ++i;
            continue;
        }
        qsizetype next = i + 1;
        while (next < text.size() && text[next] == ' ' && separator != ' ')
            ++next;
        return next == text.size() || text[next] == separator || text[next] == '\n' ? i : -1;
    }
    return -1;
}

/// It differs from Latin-1 only from 0x80 to 0x9F, where its curly marks and dashes lie.
QString fromWindows1252(const QByteArray &bytes)
{
    constexpr QStringView own = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (const int place = character.unicode() - 0x80; place >= 0 && place < own.size())
            character = own[place];
    }
    return text;
}

} // namespace

QString textOfTable(const QByteArray &bytes)
{
    const QByteArray utf8 = QByteArray::fromStdString(
        utf8Of({bytes.constData(), static_cast<std::size_t>(bytes.size())}));
    QStringDecoder decoder(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = decoder(utf8);
    if (decoder.hasError())
        text = fromWindows1252(utf8);
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .remove(QChar(0xFEFF))
        .remove(QChar(0x1A))
        .remove(QChar(0));
}

void readRows(QStringView text, QChar separator,
              const std::function<bool(int, const QStringList &)> &onRow)
{
    int line = 1;
    for (qsizetype at = 0; at < text.size();) {
        const int firstLine = line;
        QStringList cells;
        for (bool more = true; more; ++at) {
            while (at < text.size() && text[at] == ' ')
                ++at;
            const qsizetype start = at;
            const qsizetype quote =
                text.mid(at).startsWith('"') ? closingQuote(text, at, separator) : -1;
            at = std::max(at, quote);
            while (at < text.size() && text[at] != separator && text[at] != '\n')
                ++at;
            cells
                << (quote < 0
                        ? text.mid(start, at - start).toString()
                        : text.mid(start + 1, quote - start - 1).toString().replace("\"\"", "\""));
            line += static_cast<int>(cells.last().count('\n'));
            cells.last() = cells.last().simplified();
            more = at < text.size() && text[at] == separator;
        }
        ++line;
        if (!onRow(firstLine, cells))
            return;
    }
}

} // namespace safet
