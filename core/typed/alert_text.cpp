// The positions are found first, and each is replaced by one mark. The lines are then read in
// order. A position takes what stands beside it, what the lines below add, its table's columns, its
// heading, and the time of its detection.

#include "core/typed/alert_text.h"

#include "core/message/hex_finder.h"
#include "core/typed/alert_phrases.h"
#include "core/typed/position_text.h"

#include <algorithm>

namespace safet::alert {
namespace {

constexpr QChar positionMark = QChar::ObjectReplacementCharacter;
constexpr qsizetype mostAlertRemarks = 20;

/// Without what a mail program adds: its times and numbers are not the beacon's.
QString withoutMail(QString text)
{
    static const QRegularExpression lineEnd(R"(\r+\n|\R)");
    static const QRegularExpression space = phrase(R"([^\S\n]|\x{FFFC})");
    static const QRegularExpression quoting = phrase("^( *>)+");
    static const QRegularExpression sender = phrase(R"(^\W*(from|de) ?:.*@)");
    static const QRegularExpression sent = phrase(R"(^\W*(date|fecha) ?:.*\d:\d\d.*$)");
    static const QRegularExpression header =
        phrase(R"(^\W*(sent|envoyé|enviado( el)?|received|message-id|references|in-reply-to)"
               R"(|content-[\w-]+|dkim-\w+|x-[\w-]+) ?:.*$|^.*(wrote|a écrit|escribió) ?: *$)");
    static const QRegularExpression dateThenTime =
        phrase(R"(^\W*(?:date|fecha)[ :]+(.*\d) *\n\W*(time|heure|hora)[^\d\n]*)");
    // After a decimal point, a comma parts cells, and so do the others of its line.
    static const QRegularExpression cellComma = phrase(R"((?:\d\.\d{3,}|\G(?<=,)[^,\n]*)\K,)");
    static const QRegularExpression colour(R"(\e\[[\d;]*m)");
    text = text.normalized(QString::NormalizationForm_C).remove(colour);
    text.replace(lineEnd, "\n").replace(space, " ").remove(quoting).remove(header);
    if (text.contains(sender))
        text.remove(sent);
    return text.replace(cellComma, ", ").replace(dateThenTime, R"(\2 \1 )");
}

/// The USMCC's EE is in nautical miles.
QString unitOfColumn(const QString &column)
{
    static const QRegularExpression unit = phrase(R"([_(](NM|KM|M)\)?$)");
    return column.size() <= 3 ? "NM" : unit.match(column).captured(1);
}

/// The cells of a table's row, as the words that would say the same in a sentence.
QString cellsAsWords(const QStringList &columns, const QStringList &cells)
{
    static const QRegularExpression errorColumn = phrase("^(EH?E$|err|accura)");
    static const QMap<QString, QString> solutions{
        {"A", "DOPPLER A"}, {"B", "DOPPLER B"}, {"D", "DOA"}, {"E", "ENCODED"}};
    QStringList words;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const QString column = columns.value(i).toUpper();
        const QString &cell = cells[i];
        if (column.startsWith("PROB"))
            words << "PROB " + cell + ';';
        else if (column.contains(errorColumn) && unitOfColumn(column).isEmpty())
            words << "ERROR " + cell;
        else if (column.contains(errorColumn))
            words << "ERROR " + cell + ' ' + unitOfColumn(column) + ';';
        else
            words << (column.startsWith("SOL") ? solutions.value(cell.toUpper(), cell) : cell);
    }
    return words.join(' ');
}

QStringList cellsOf(const QString &text)
{
    static const QRegularExpression gap(R"([ |;]+(?!\()|,(?!\d))");
    return text.split(gap, Qt::SkipEmptyParts);
}

class AlertReader
{
public:
    AlertReader(const QString &whole, QDateTime now) : m_now(std::move(now))
    {
        if (whole.size() > longestAlert)
            m_alert.remarks
                << AlertWords::tr("Only the first %1 characters were read.").arg(longestAlert);
        QString text = withoutMail(whole.left(longestAlert));
        m_found = findPositions(text);
        for (auto i = m_found.size(); i-- > 0;)
            text.replace(m_found[i].start, m_found[i].end - m_found[i].start, positionMark);
        for (const QString &line : text.split('\n')) {
            readIds(line);
            readLine(line.simplified());
        }
    }

    AlertText result()
    {
        // What is stated once, and before an alert's only position, is that position's.
        if (m_alert.positions.size() == 1 && !m_alert.positions[0].errorM)
            m_alert.positions[0].errorM = m_leadingErrorM;
        rank();
        if (m_alert.hexIds.size() > 1)
            m_alert.remarks << AlertWords::tr(
                "It names several beacons. Check whose each position is.");
        m_alert.remarks.removeDuplicates();
        m_alert.remarks = m_alert.remarks.mid(0, mostAlertRemarks);
        return m_alert;
    }

private:
    using Kind = AlertText::Kind;
    using Position = AlertText::Position;

    void readIds(QString line)
    {
        static const QRegularExpression label =
            phrase(R"(\b(hex\w*|uin|beacon|balise|(radio)?baliza)\b)");
        static const QRegularExpression letter = phrase("[A-F]");
        static const QRegularExpression notHex = phrase("[^0-9A-F]");
        static const QRegularExpression onlyHex = phrase("^[0-9A-F ]+$");
        const bool labelled = line.contains(label);
        findHex(line.replace('#', ' ').toStdString(), [&](const FoundHex &found) {
            if (!found.message) {
                if (labelled || line.contains(onlyHex))
                    m_alert.remarks << AlertWords::tr("No hex id was taken from \"%1\": %2.")
                                           .arg(line.simplified().left(80),
                                                QString::fromStdString(found.error));
                return;
            }
            const QString id = QString::fromStdString(found.message->hexId);
            const bool bare = found.message->hex.empty();
            const QString typed = line.toUpper().remove(notHex);
            if (id.isEmpty() || (bare && !labelled && !typed.contains(letter)))
                return;
            if (bare && found.message->country.empty())
                m_alert.remarks << AlertWords::tr("%1 is of no country. Is it mistyped?").arg(id);
            if (bare && !typed.contains(id))
                m_alert.remarks << AlertWords::tr(
                                       "The id was changed to %1: it had position bits in it.")
                                       .arg(id);
            addId(id);
        });
    }

    /// A second-generation id is also written as its first 15 characters.
    void addId(const QString &id)
    {
        for (QString &known : m_alert.hexIds) {
            if (id.startsWith(known))
                known = id;
            if (known.startsWith(id))
                return;
        }
        m_alert.hexIds << id;
    }

    void readLine(QString line)
    {
        static const QRegularExpression paragraph = phrase(R"(^\d\d?\. |^\*{3})");
        static const QRegularExpression nothing =
            phrase(R"(\b(confirm\w+|r[eé]s[ou]\w+|reference|doppler( [AB])?|doa|\w*cod\w+|gnss))"
                   R"(\W+(nil|none|unknown|n/a|n[eé]ant|inconnue?|ningun[ao]|desconocid[ao])\b)");
        if (line.contains(paragraph)) {
            m_open = false;
            m_heading = Kind::Unstated;
            m_columns.reset();
        }
        if (line.contains(nothing)) {
            line.remove(nothing);
            m_open = false;
        }
        if (line.contains(positionMark))
            readPositions(line.split(positionMark));
        else if (!line.isEmpty() && !readColumns(line))
            readOther(line);
    }

    bool readColumns(const QString &line)
    {
        static const QRegularExpression header =
            phrase(R"(^(\D*?)\b(?:lat\w*\W+lon\w*|position(?= .*\b(?:prob|time)))\b(\D*)$)");
        const QRegularExpressionMatch match = header.match(line);
        if (!match.hasMatch()
            || !(line.contains("PROB", Qt::CaseInsensitive)
                 || line.contains("LAT", Qt::CaseInsensitive)))
            return false;
        m_columns = {cellsOf(match.captured(1)), cellsOf(match.captured(2))};
        return true;
    }

    /// `gaps` are the words before, between and after the line's positions.
    void readPositions(const QStringList &gaps)
    {
        static const QRegularExpression sentenceEnd = phrase(R"([;.,/] | (or|ou|o|and|et|y) )");
        QString before = gaps.first();
        const bool detailsFirst = probabilityIn(before, true).has_value();
        for (qsizetype i = 1; i < gaps.size(); ++i) {
            const QString &gap = gaps[i];
            qsizetype cut = i + 1 == gaps.size() ? gap.size() : kindWordIn(gap);
            if (cut < 0)
                cut = detailsFirst ? 0 : gap.lastIndexOf(sentenceEnd);
            if (cut < 0)
                cut = gap.size();
            readPosition(before, gap.left(cut));
            before = gap.mid(cut);
        }
        if (!m_columns && m_heading != Kind::Other)
            m_heading = Kind::Unstated;
    }

    void readPosition(QString before, QString after)
    {
        constexpr int longestLabel = 40;
        static const QRegularExpression notALabel = phrase(R"(^.*(;|\. )|^[\d\W]+|\W+$)");
        static const QRegularExpression nextSentence = phrase(R"(\. .*)");
        const Reading<Place> &place = m_found.at(m_next++).place;
        m_open = place.value.has_value();
        if (!place) {
            m_alert.remarks << AlertWords::tr("A position was not read: %1.").arg(place.cause);
            return;
        }
        if (!place.caveat.isEmpty())
            m_alert.remarks << AlertWords::tr("In a position, %1.").arg(place.caveat);
        if (m_columns) {
            // Cells that are left blank are the first ones: a row always has its solution.
            const QStringList cells = cellsOf(before);
            const QStringList &columns = m_columns->first;
            before = cellsAsWords(
                columns.mid(std::max<qsizetype>(0, columns.size() - cells.size())), cells);
            after = cellsAsWords(m_columns->second, cellsOf(after));
        }
        const QString label =
            QString(before).remove(notALabel).remove(notALabel).right(longestLabel);
        Kind kind = kindIn(label + ' ' + QString(after).remove(nextSentence).left(longestLabel));
        if (kind == Kind::Unstated)
            kind = kindIn(before);
        if (kind == Kind::Unstated || m_heading == Kind::Other)
            kind = m_heading;
        const QString words = before + " ; " + after;
        const QDateTime own = timeIn(words, m_now, m_alert.remarks);
        m_alert.positions.append({*place, kind, label, probabilityIn(words, true),
                                  errorIn(words, true, m_alert.remarks),
                                  own.isValid() ? own : m_detected});
        noteUpdate(words, m_alert.positions.last());
    }

    void readOther(const QString &line)
    {
        static const QRegularExpression heading = phrase(
            R"(^\*{3}|^\D+:$|^\W*(posi\w+ )?(no[nt] )?\p{L}+( [AB]| posi\w+| location)?\W*$)");
        static const QRegularExpression likeAPosition = phrase(
            R"(\d[°'′"]? ?[NS]\b.{0,20}\d[°'′"]? ?[EWO]\b|\b(lat|lon|pos|psn|doppler [AB]|doa)"
            R"(|encoded|gnss|confirm)\p{L}*\W+\d{1,3}([.,]\d{2,}|[° ]+\d\d[.,' ]\d))");
        if (line.contains(likeAPosition))
            m_alert.remarks << AlertWords::tr("\"%1\" is no whole position.").arg(line.left(80));
        const Kind named = kindIn(line);
        if (line.contains(heading))
            m_heading = named;

        Position *subject = m_open ? &m_alert.positions.last() : nullptr;
        if (named != Kind::Unstated) {
            const auto found = std::find_if(m_alert.positions.rbegin(), m_alert.positions.rend(),
                                            [&](const Position &one) { return one.kind == named; });
            subject = found == m_alert.positions.rend() ? nullptr : &*found;
        }
        const std::optional<double> errorM = errorIn(line, false, m_alert.remarks);
        if (m_alert.positions.isEmpty() && named == Kind::Unstated && errorM)
            m_leadingErrorM = errorM;
        if (subject && !subject->errorM)
            subject->errorM = errorM;
        if (subject && !subject->probability)
            subject->probability = probabilityIn(line, false);
        if (!subject || !noteUpdate(line, *subject))
            readDetection(line);
    }

    /// A beacon repeats its fix, which is then older than its detection.
    bool noteUpdate(const QString &words, Position &position)
    {
        static const QRegularExpression update =
            phrase(R"(\b(updated?|generated|mise à jour|mise a jour|actualiza\w+)\b)");
        static const QRegularExpression since = phrase(R"(\bsince\b\D*(\d{1,4}) min)");
        if (position.kind != Kind::Encoded || !words.contains(update))
            return false;
        const QRegularExpressionMatch minutes = since.match(words);
        if (const QDateTime time = timeIn(words, m_now, m_alert.remarks); time.isValid())
            position.time = time;
        else if (minutes.hasMatch() && position.time == m_detected)
            position.time = m_detected.addSecs(-60 * minutes.captured(1).toInt());
        else if (!minutes.hasMatch())
            m_alert.remarks << AlertWords::tr(
                "The encoded position may be hours older than its detection.");
        return true;
    }

    void readDetection(const QString &line)
    {
        static const QRegularExpression detected = phrase(
            R"(\b(d[eé]tec\w+|time|heure|hora|tca|dtg|hit|heard|burst|fix|re[cç]ue?|recibida)\b|^(at|à|a las) )");
        static const QRegularExpression another = phrase(
            R"(\b(next|prochaine?s?|pr[oó]xim\w+|eta|activation|regist\w+|expir\w+|depart\w+)\b)");
        if (!line.contains(detected) || line.contains(another))
            return;
        const QDateTime time = timeIn(line, m_now, m_alert.remarks);
        if (!time.isValid())
            return;
        // An alert puts its times before its positions, or else after them.
        if (m_alert.positions.isEmpty() || m_detected.isValid()) {
            m_detected = time;
            return;
        }
        for (Position &position : m_alert.positions) {
            if (!position.time.isValid())
                position.time = time;
        }
    }

    void rank()
    {
        const auto keyOf = [](const Position &one) {
            // One of no kind is as good as a Doppler position with even odds.
            return std::tuple(one.kind == Kind::Unstated ? Kind::Doppler : one.kind,
                              -one.probability.value_or(0.5),
                              one.time.isValid() ? -one.time.toSecsSinceEpoch() : 0);
        };
        QList<Position> all = std::exchange(m_alert.positions, {});
        std::ranges::stable_sort(all, {}, keyOf);
        // A reply quotes what it answers.
        for (const Position &one : all) {
            if (std::ranges::none_of(m_alert.positions, [&](const Position &kept) {
                    return kept.place == one.place && keyOf(kept) == keyOf(one)
                        && kept.errorM == one.errorM;
                }))
                m_alert.positions << one;
        }
    }

    QDateTime m_now;
    AlertText m_alert;
    std::vector<FoundPosition> m_found;
    std::size_t m_next = 0;
    bool m_open = false; ///< The lines that follow may add to the last position.
    Kind m_heading = Kind::Unstated;
    /// Of a table: those before the position, and those after it.
    std::optional<std::pair<QStringList, QStringList>> m_columns;
    QDateTime m_detected;
    std::optional<double> m_leadingErrorM;
};

} // namespace
} // namespace safet::alert

namespace safet {

AlertText readAlert(const QString &text, const QDateTime &now)
{
    return alert::AlertReader(text, now).result();
}

QString kindText(AlertText::Kind kind)
{
    using alert::AlertWords;
    return QStringList{AlertWords::tr("confirmed"),
                       AlertWords::tr("encoded"),
                       "DOA",
                       "Doppler",
                       {},
                       AlertWords::tr("not confirmed"),
                       AlertWords::tr("earlier, or not the beacon's")}
        .at(static_cast<int>(kind));
}

} // namespace safet
