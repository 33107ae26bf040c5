// Finds where positions stand in running text; readPosition() then reads them. The surest forms are
// sought first, and what they cover is not searched again.

#include "core/typed/position_text.h"
#include "core/typed/words.h"

namespace safet {
namespace {

struct PositionForm
{
    enum Kind {
        Sure,         ///< It is meant as a position, even if it cannot be read.
        Perhaps,      ///< Other numbers look like it too.
        LettersAfter, ///< Sure, but a number before it may belong to something else.
        LettersFirst, ///< So may a number after it.
        Half,
    };

    Kind kind;
    QRegularExpression pattern; ///< Captures the two halves, if it has any.
};

std::vector<PositionForm> positionForms()
{
    // Each name stands for its pattern in those above it.
    const std::pair<QString, QString> names[] = {
        {"<any>", R"((?:<ns>|<ew>) *+<angle>|[-+]?<angle>(?: *+(?:<ns>|<ew>)(?![A-Z]))?)"},
        {"<angle>",
         R"(\d{1,3}<part>? *+<deg>(?: *+\d\d?<part>?(?: ?(?:'|MIN\b)<part>?)?(?: *+\d\d?<part>?(?: ?(?:"|''))?)?)?(?!\d))"
         R"(|\d{1,3}(?:\.\d\d\.\d+|(?:[-:]\d\d?){1,2}<part>?|(?: ++\d\d?'?){1,2}<part>?)['"]*+(?!\d))"
         R"(|\d{1,7}<part>?(?!\d))"},
        {"<start>", R"((?<![A-Z\d]|\d[.,:/-]))"},
        {"<end>", R"((?![A-Z\d]|[.,:]\d))"},
        {"<gap>", R"([\s,;/-]*+(?:(?:AND|ET|Y|<lat>|<lon>)\b<is>)?)"},
        {"<is>", R"((?: ?\([A-Z. ]{1,20}\))?[ .:=]*+(?:- ++)?)"},
        {"<decimal>", R"([.,]\d{3,}+°?)"},
        {"<part>", R"([.,]\d++)"},
        {"<deg>", "°|" + words::degrees},
        {"<ns>", words::north + u'|' + words::south},
        {"<ew>", words::east + u'|' + words::west},
        {"<lat>", words::latitude},
        {"<lon>", words::longitude}};
    using enum PositionForm::Kind;
    const std::pair<PositionForm::Kind, QString> forms[] = {
        {Sure, R"(\b<lat><is>(<any>)[\s,;/-]*+<lon><is>(<any>)<end>)"},
        {Sure, R"(\b(<lon><is><any>)[\s,;/-]*+(<lat><is><any>)<end>)"},
        {LettersAfter, R"(<start>(<angle> *+<ns>)<gap>(<angle> *+<ew>)(?![A-Z\d]))"},
        {LettersFirst, R"(<start>(<ns> *+<angle>)<gap>(<ew> *+<angle>)<end>)"},
        {LettersAfter, R"(<start>(<angle> *+<ew>)<gap>(<angle> *+<ns>)(?![A-Z\d]))"},
        {LettersFirst, R"(<start>(<ew> *+<angle>)<gap>(<ns> *+<angle>)<end>)"},
        {Sure, R"(<start>\d\d? ?[C-X] *+\d{6,7}(?: ?M? ?E)?[ ,]++\d{1,8}(?: ?M? ?N)?<end>)"},
        // 24 DEC 2026 1440 would be a square of MGRS.
        {Perhaps,
         R"(<start>\d\d? ?(?!(?:JAN|ENE|FE[BV]|MA[RY]|JU[NL]|SEP|DEC|UTC|GMT|[MK]HZ) ?\d{2,4}\b))"
         R"([C-X] ?[A-Z]{2} *+\d{2,5} *\d{2,5}<end>)"},
        {Perhaps,
         R"(<start>(?<!-)([-+]?\d\d?<decimal>)[ ,;/]++([-+]?\d{1,3}<decimal>)<end>(?! ?[MK]HZ))"},
        {Perhaps, R"(<start>(?<!-)([-+]?\d\d?\.\d++°?)[ ,;/]++(-\d{1,3}\.\d++°?)<end>(?! ?DB))"},
        {Half, R"(<start>\d{1,3}(?:° ?| |-)\d\d?<part>'? ?[NSEW]\b)"}};
    std::vector<PositionForm> compiled;
    for (auto [kind, pattern] : forms) {
        for (const auto &[name, meaning] : names)
            pattern.replace(name, "(?:" + meaning + u')');
        compiled.push_back({kind, QRegularExpression(pattern)});
    }
    return compiled;
}

QList<QRegularExpressionMatch> numbersIn(const QString &half)
{
    static const QRegularExpression number(R"(\d+([.,]\d+)*)");
    QList<QRegularExpressionMatch> numbers;
    for (const QRegularExpressionMatch &match : number.globalMatch(half))
        numbers << match;
    return numbers;
}

/// People write both halves alike. So in "2 44 18.0N 072 45.0W" the 2 is something else, while
/// "2 44 18N 072 45W" could be either.
FoundPosition positionAt(const QString &text, const QRegularExpressionMatch &match,
                         PositionForm::Kind kind)
{
    FoundPosition found{match.capturedStart(), match.capturedEnd(), {}};
    const QString quote = quotedText(text.mid(found.start, found.end - found.start));
    if (kind == PositionForm::Half) {
        found.place.cause = TypedWords::tr("%1 is only half a position").arg(quote);
        return found;
    }
    if (!match.hasCaptured(2)) {
        found.place = readPosition(match.captured());
        return found;
    }
    const auto read = [&](qsizetype skipped) {
        return readPosition(match.captured(1).mid(skipped) + " / " + match.captured(2));
    };
    found.place = read(0);
    const auto first = numbersIn(match.captured(1));
    const auto second = numbersIn(match.captured(2));
    const qsizetype extra = first.size() - second.size();
    const auto unmarked = [&](int half) { return !match.capturedView(half).contains(u'°'); };
    bool unclear = kind == PositionForm::LettersFirst && extra < 0 && unmarked(2);
    if (kind == PositionForm::LettersAfter && extra > 0 && unmarked(1)) {
        const qsizetype decimals = first.last().capturedLength(1);
        unclear = found.place && (decimals == 0 || decimals != second.last().capturedLength(1));
        if (!unclear) {
            found.start += first[extra].capturedStart();
            found.place = read(first[extra].capturedStart());
        }
    } else if (kind == PositionForm::LettersAfter && extra < 0 && unmarked(1)) {
        const QStringView before = QStringView(text).left(found.start).trimmed();
        unclear = !before.isEmpty() && before.back().isDigit();
    }
    if (unclear)
        found.place = {.cause = TypedWords::tr("it is not clear which numbers of %1 are the "
                                               "position: its halves are written differently")
                                    .arg(quote)};
    return found;
}

} // namespace

std::vector<FoundPosition> findPositions(const QString &line)
{
    static const std::vector<PositionForm> forms = positionForms();
    std::vector<FoundPosition> positions;
    QString rest = plainText(line);
    for (const auto &[kind, pattern] : forms) {
        const QString searched = rest;
        for (const QRegularExpressionMatch &match : pattern.globalMatch(searched)) {
            const FoundPosition found = positionAt(line, match, kind);
            if (!found.place && kind == PositionForm::Perhaps)
                continue;
            positions.push_back(found);
            std::fill(rest.begin() + found.start, rest.begin() + found.end, QChar(u'#'));
        }
    }
    std::ranges::sort(positions, {}, &FoundPosition::start);
    return positions;
}

} // namespace safet
