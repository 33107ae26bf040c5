#include "core/typed/alert_phrases.h"

#include "core/typed/time_text.h"

#include <QTimeZone>

namespace safet::alert {
namespace {

using Kind = AlertText::Kind;

/// The first that fits decides: "not confirmed" is not confirmed.
const auto &kindPhrases()
{
    static const auto all = std::to_array<std::pair<Kind, QRegularExpression>>(
        {{Kind::Other,
          phrase(
              R"(\b(previous|earlier|old position|superseded|last known|LKP|précédente?|ancienne)"
              R"(|dernière position connue|anterior|previa|home ?port|port d.attache)"
              R"(|puerto base|(your|own|votre|su|vessel.s|ship.s) posi[tc]i[oó]n)\b)")},
         {Kind::Unconfirmed,
          phrase(R"(\b(((not|non|no|pas|sin|to be|à|por)[ -](yet |encore |been )*|un)()"
                 R"(confirm|resol|résol|resuel|verif|vérif)\w*|image[n]?|mirror|miroir|espejo)"
                 R"(|incorrect\w*|rejected|ruled out|rejetée|descartada)\b)")},
         {Kind::Confirmed,
          phrase(R"(\b(confirm(ed|[eé]e?|ad[ao])|resolved|r[eé]solue?|resuelt[ao]|composite)"
                 R"(|MCC ref\w*|r[eé]f[eé]renc(e|ia) (du |del )?(MCC|CCM))\b)")},
         {Kind::Encoded, phrase(R"(\b(encoded|(en)?cod[eé]e|codificad[ao]|GNSS|GPS)\b)")},
         {Kind::Doa, phrase(R"(\b(DOA|MEOSAR (position|location))\b)")},
         {Kind::Doppler, phrase(R"(\b(doppler|(sol\w*|side) [AB]|[AB][ -](side|solution))\b)")}});
    return all;
}

double numberOf(QString digits)
{
    static const QRegularExpression thousands(R"(^[1-9]\d?[, ]\d{3}$)");
    if (digits.contains(thousands))
        digits.remove(digits.size() - 4, 1);
    return digits.replace(',', '.').toDouble();
}

std::optional<double> metresIn(const QString &unit)
{
    // Some centres state the coding's step as an arc.
    static const auto units = std::to_array<std::pair<QRegularExpression, double>>(
        {{phrase(R"(^(nms?|nmi|mn|nq|nauti\w+|mill[ea]s?|miles?|min(ut[eo]s?)?)$)"),
          metresPerNauticalMile},
         {phrase(R"(^(kms?|kil[oó]m\w+)$)"), 1000},
         {phrase(R"(^(m|m[eè]t(er|re|ro)s?)$)"), 1},
         {phrase(R"(^(ft|feet)$)"), 0.3048},
         {phrase(R"(^(se[cg][ou]nd[eo]?s?)$)"), metresPerNauticalMile / 60}});
    for (const auto &[name, metres] : units) {
        if (unit.contains(name))
            return metres;
    }
    return std::nullopt;
}

struct TimeRun
{
    QString text;
    QString next; ///< The word after it.
};

/// The longest run of words that is a time of day, with or without its date.
std::optional<TimeRun> longestTimeIn(const QStringList &words)
{
    constexpr qsizetype mostWords = 10;
    static const QRegularExpression clock =
        phrase(R"(\d ?[:h] ?\d\d|\b\d{4,6} ?\p{L}|\p{L}.* \d{4}\b|\dT\d)");
    for (qsizetype count = std::min(words.size(), mostWords); count > 0; --count) {
        for (qsizetype first = 0; first + count <= words.size(); ++first) {
            const QString text = words.mid(first, count).join(' ');
            if (!text.contains(clock))
                continue;
            if (const Reading<TypedTime> read = readTime(text); read && read->time)
                return TimeRun{text, words.value(first + count)};
        }
    }
    return std::nullopt;
}

QDateTime latestMeaningOf(const QString &text, const QDateTime &now)
{
    QDateTime latest;
    // Half a month and half a year back, the nearest date that fits is the last one.
    for (const int daysBack : {0, 1, 15, 183}) {
        const QDate near = now.toUTC().date().addDays(-daysBack);
        for (const bool monthFirst : {false, true}) {
            std::optional<TypedTime> typed = readTime(text, {monthFirst, near}).value;
            if (!typed)
                continue;
            if (!typed->date)
                typed->date =
                    now.toUTC().addSecs(typed->zoneS.value_or(0)).date().addDays(-daysBack);
            const QDateTime moment = typed->utc();
            if (moment.isValid() && moment <= now && (!latest.isValid() || moment > latest))
                latest = moment;
        }
    }
    return latest;
}

} // namespace

QRegularExpression phrase(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::MultilineOption
                                           | QRegularExpression::UseUnicodePropertiesOption);
}

qsizetype kindWordIn(const QString &words)
{
    const qsizetype from = words.trimmed().startsWith('(') ? words.indexOf(')') + 1 : 0;
    qsizetype first = -1;
    for (const auto &[kind, names] : kindPhrases()) {
        const qsizetype at = words.indexOf(names, from);
        if (at >= 0 && (first < 0 || at < first))
            first = at;
    }
    return first;
}

Kind kindIn(const QString &words)
{
    for (const auto &[kind, names] : kindPhrases()) {
        if (words.contains(names))
            return kind;
    }
    return Kind::Unstated;
}

std::optional<double> probabilityIn(const QString &words, bool beside)
{
    static const QRegularExpression percent =
        phrase(R"((?<![\d.,])(\d{1,3}(?:[.,]\d+)?) ?(%|per ?cent|pct|pour ?cent|por ?ciento))");
    static const QRegularExpression named =
        phrase(R"(\bprob\p{L}*(?: of| de)?\W{0,8}(\d{1,3}(?:[.,]\d+)?)\b ?(%|p[eoc])?)");
    QRegularExpressionMatch match = named.match(words);
    if (!match.hasMatch() && (beside || words.contains("prob", Qt::CaseInsensitive)))
        match = percent.match(words);
    if (!match.hasMatch())
        return std::nullopt;
    const double number = match.captured(1).replace(',', '.').toDouble();
    const bool fraction = number < 1 && match.captured(2).isEmpty();
    return number > 100 ? std::nullopt : std::optional(fraction ? number : number / 100);
}

std::optional<double> errorIn(const QString &words, bool beside, QStringList &remarks)
{
    static const QString names =
        R"(\b(?:err(?:or|eur)?|EH?E|accura\w+|uncertainty|incerti\w+)"
        R"(|pr[eé]cisi[oó]n|exactitud)\b|±|\+ ?/? ?-|^\W*ra(?:dius|yon|dio))";
    static const QString nearNames = R"(|\b(?:within|radius|rayon|radio de)\b)";
    static const QString number = R"(((?:[1-9]\d? (?=\d{3} ?m\b))?\d+(?:[.,]\d+)?) ?(\p{L}*))";
    static const QString amount = R"()(?:(?!alt|freq|prob|unk|n/a|nil)[^\d;]){0,30})" + number;
    static const QRegularExpression anywhere = phrase("(?:" + names + amount);
    static const QRegularExpression near = phrase("(?:" + names + nearNames + amount);
    static const QRegularExpression nameLast =
        phrase(number + R"( (?:of |de |d.)?(?:radius|error|erreur|accuracy|rayon|radio)\b)");
    static const QRegularExpression ofTime = phrase(R"(^(within|±|\+).*(min\w*|se[cg]\w*)$)");
    QString unitless;
    for (const QRegularExpression *pattern : {beside ? &near : &anywhere, &nameLast}) {
        for (const QRegularExpressionMatch &match : pattern->globalMatch(words)) {
            const std::optional<double> unitM = metresIn(match.captured(2));
            const double errorM = numberOf(match.captured(1)) * unitM.value_or(0);
            if (errorM > 0 && errorM < 2e7 && !match.captured().contains(ofTime))
                return errorM;
            if (!unitM && match.captured(2).isEmpty())
                unitless = match.captured().trimmed();
        }
    }
    if (!unitless.isEmpty())
        remarks << AlertWords::tr("\"%1\" has no unit, and is not used.").arg(unitless);
    return std::nullopt;
}

QDateTime timeIn(const QString &words, const QDateTime &now, QStringList &remarks)
{
    constexpr qsizetype mostWords = 60;
    static const QString month = "(?:jan|ene|f[eé][bv]|mar|a[pvb]r|ma[yi]|jui?[nl]|aug|ao[uû]|ago"
                                 "|sep|oct|nov|d[eéi]c)";
    // The USMCC puts the time between the day and the month.
    static const QRegularExpression usmcc =
        phrase(R"(\b(\d\d) (\d\d)(\d\d)(?:\d\d)? +()" + month + R"()\b)");
    static const QRegularExpression gap = phrase(R"([.,;:]?(?:[\s()|"\[\]]+|$))");
    static const QRegularExpression date =
        phrase(R"(\d ?(?:de )?)" + month + R"(|\b)" + month
               + R"(\w* \d\d?\b|\d[/.-]\d\d?[/.-]\d\d|\b(?:yesterday|hier|ayer)\b)");
    static const QRegularExpression localZone =
        phrase(R"([\d ](l|lt|hl|lcl|loc\w*|[a-z]{1,2}[sd]t)\b)");
    static const QRegularExpression clock = phrase(R"(\b\d\d?[:h]\d\d|\b\d{4,6} ?(z|utc|l)\b)");

    const std::optional<TimeRun> run = longestTimeIn(QString(words)
                                                         .replace(usmcc, R"(\1 \4 \2:\3 UTC)")
                                                         .split(gap, Qt::SkipEmptyParts)
                                                         .mid(0, mostWords));
    const Reading<TypedTime> read = readTime(run ? run->text : QString());
    const TypedTime typed = read.value.value_or(TypedTime());
    if (!run || (!typed.date && words.contains(date))) {
        if (run || words.contains(clock))
            remarks << AlertWords::tr("The time in \"%1\" cannot be read.")
                           .arg(words.simplified().left(80));
        return {};
    }
    if (!now.isValid()) {
        remarks << AlertWords::tr("The clock is not set, so the alert's times tell no age.");
        return {};
    }
    if (!typed.zoneS && QString(run->text + ' ' + run->next).contains(localZone)) {
        remarks << AlertWords::tr("\"%1\" is a local time, and is not used.").arg(run->text);
        return {};
    }
    if (!typed.zoneS)
        remarks << AlertWords::tr("\"%1\" names no time zone, and is taken as UTC.").arg(run->text);
    if (!read.caveat.isEmpty())
        remarks << AlertWords::tr("In \"%1\", %2.").arg(run->text, read.caveat);
    if (typed.dayAndMonthMaySwap)
        remarks
            << AlertWords::tr("In \"%1\" the day and the month could be swapped.").arg(run->text);
    if (QDateTime latest = latestMeaningOf(run->text, now); latest.isValid())
        return latest;
    remarks << AlertWords::tr("\"%1\" is in the future by this clock.").arg(run->text);
    return typed.utc();
}

} // namespace safet::alert
