#include "core/typed/words.h"

namespace safet {

QString plainText(const QString &text)
{
    static const std::pair<QString, char16_t> kin[] = {
        {"º˚⁰", u'°'}, {"′’‘´`ʹʼ", u'\''}, {"″”“ʺ", u'"'}, {"−–—‐‑‒", u'-'}, {"\r", u'\n'}};
    QString plain = text;
    for (QChar &character : plain) {
        if (character.unicode() > 127 || character == u'`' || character == u'\r') {
            for (const auto &[marks, mark] : kin)
                character = marks.contains(character) ? QChar(mark) : character;
            if (character.decompositionTag() == QChar::Canonical
                || character.decompositionTag() == QChar::Wide)
                character = character.decomposition().at(0);
        }
        const bool blank = character.isSpace() || character.category() == QChar::Other_Format;
        character = blank && character != u'\n' ? QChar(u' ')
                  : character.isSurrogate()     ? QChar(u'?')
                                                : character.toUpper();
    }
    return plain;
}

QString quotedText(const QString &text)
{
    constexpr qsizetype longestQuote = 48;
    return u'"' + text.simplified().left(longestQuote) + u'"';
}

double decimalIn(QString text)
{
    return text.replace(u',', u'.').toDouble();
}

QRegularExpression wholly(const QString &pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern));
}

} // namespace safet
