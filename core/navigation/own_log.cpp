#include "core/navigation/own_log.h"

#include "core/navigation/magnetic.h"
#include "core/navigation/navigation.h"

#include <QIODevice>

namespace safet {
namespace {

/// Between headings further apart, an antenna may have done anything.
constexpr double longestHeadingGapS = 2.5;
constexpr double headingKeptS = 0.3;
constexpr double secondsPerDay = 86400;

template <typename Value>
void putInSlot(std::map<double, Value> &values, double offsetS, const Value &value, double slotS)
{
    const double fromS = std::floor(offsetS / slotS) * slotS;
    values.erase(values.lower_bound(fromS), values.lower_bound(fromS + slotS));
    values[offsetS] = value;
}

double betweenDeg(double fromDeg, double toDeg, double share)
{
    return fromDeg + share * std::remainder(toDeg - fromDeg, 360);
}

/// The sentences since the GPS last told the time.
class UntimedSentences
{
public:
    bool isFull() const { return m_texts.size() >= 100'000; }
    void add(const nmea::Sentence &sentence, std::string_view gpsTalker)
    {
        m_texts.emplace_back(sentence.text);
        Kind &kind = m_kinds[std::string(sentence.type)];
        ++kind.count;
        kind.sentWithFix = sentence.text.substr(1, 2) == gpsTalker && nmea::headingIn(sentence);
    }

    /// With no end, they go on at the pace of those before them.
    void deliver(double fromS, std::optional<double> toS, const TimedSentence &take)
    {
        for (const std::string &text : m_texts) {
            const nmea::Sentence sentence = *nmea::parse(text);
            const std::string type(sentence.type);
            Kind &kind = m_kinds[type];
            const int lead = kind.sentWithFix ? 0 : 1;
            if (toS)
                m_stepsS[type] = (*toS - fromS) / (kind.count + lead);
            take(fromS + (kind.done++ + lead) * m_stepsS[type], sentence);
        }
        m_texts.clear();
        m_kinds.clear();
    }

private:
    struct Kind
    {
        int count = 0;
        int done = 0;
        bool sentWithFix = false; ///< As a satellite compass's heading is.
    };

    std::vector<std::string> m_texts;
    std::map<std::string, Kind> m_kinds;
    std::map<std::string, double> m_stepsS;
};

/// From `startS`. Absent unless the sentence has a date that can be believed.
std::optional<double> datedOffsetS(const nmea::Sentence &sentence, double startS)
{
    constexpr double yearS = 365 * secondsPerDay;
    const std::optional<double> timeS = nmea::timeIn(sentence);
    if (!timeS)
        return std::nullopt;
    // Within ten years it is rather the wrong log than the wrong date.
    const double offsetS = std::remainder(*timeS - startS, nmea::weekRolloverS);
    return std::abs(*timeS - startS) < nmea::weekRolloverS / 2 || std::abs(offsetS) < yearS
             ? std::optional(offsetS)
             : std::nullopt;
}

} // namespace

void OwnLog::add(double offsetS, const nmea::Sentence &sentence, const std::optional<Place> &place,
                 QDate date)
{
    m_hasGps = m_hasGps || nmea::timeOfDayIn(sentence);
    if (const std::optional<nmea::ShipFix> fix = m_fixChooser.take(sentence, offsetS))
        addFix(offsetS, *fix);
    const std::optional<nmea::Heading> heading = nmea::headingIn(sentence);
    if (!heading
        || (heading->ofCompass && m_lastTrueS && offsetS < *m_lastTrueS + longestHeadingGapS))
        return;
    if (!heading->ofCompass)
        m_lastTrueS = offsetS;
    const std::optional<Place> here = m_fixes.empty() ? place : m_fixes.rbegin()->second.place;
    m_modelled = heading->lacksVariation;
    if (!heading->lacksVariation || here)
        addHeading(offsetS,
                   heading->degrees + (heading->lacksVariation ? variationDeg(*here, date) : 0));
}

void OwnLog::addFix(double offsetS, const nmea::ShipFix &fix)
{
    putInSlot(m_fixes, offsetS, fix, 1.0 / 8);
}

void OwnLog::addHeading(double offsetS, double trueDeg)
{
    putInSlot(m_headings, offsetS, trueDeg, 1.0 / 32);
}

void OwnLog::dropBefore(double offsetS)
{
    m_fixes.erase(m_fixes.begin(), m_fixes.lower_bound(offsetS));
    m_headings.erase(m_headings.begin(), m_headings.lower_bound(offsetS));
}

std::optional<nmea::ShipFix> OwnLog::fixAt(double offsetS) const
{
    constexpr double aheadS = 2;
    const auto after = m_fixes.upper_bound(offsetS);
    const bool hasAfter = after != m_fixes.end();
    if (after == m_fixes.begin() || offsetS > std::prev(after)->first + OwnFix::staleAfterS)
        return hasAfter && after->first < offsetS + aheadS ? std::optional(after->second)
                                                           : std::nullopt;
    auto [beforeS, fix] = *std::prev(after);
    if (hasAfter && after->first < beforeS + OwnFix::staleAfterS) {
        const double share = (offsetS - beforeS) / (after->first - beforeS);
        const Place &next = after->second.place;
        fix.place = {
            std::lerp(fix.place.latitudeDeg, next.latitudeDeg, share),
            std::remainder(betweenDeg(fix.place.longitudeDeg, next.longitudeDeg, share), 360)};
    }
    return fix;
}

std::optional<double> OwnLog::headingAt(double offsetS) const
{
    const auto after = m_headings.upper_bound(offsetS);
    if (after == m_headings.begin())
        return std::nullopt;
    const auto [beforeS, beforeDeg] = *std::prev(after);
    if (after != m_headings.end() && after->first < beforeS + longestHeadingGapS)
        return wrappedDeg(
            betweenDeg(beforeDeg, after->second, (offsetS - beforeS) / (after->first - beforeS)));
    // A slow compass's turn is carried on until its next heading is overdue.
    if (const auto last = std::prev(after); last != m_headings.begin()) {
        const auto [earlierS, earlierDeg] = *std::prev(last);
        const double stepS = beforeS - earlierS;
        if (stepS > headingKeptS && stepS < longestHeadingGapS
            && offsetS < beforeS + stepS + headingKeptS)
            return wrappedDeg(betweenDeg(earlierDeg, beforeDeg, (offsetS - earlierS) / stepS));
    }
    return offsetS < beforeS + headingKeptS ? std::optional(wrappedDeg(beforeDeg)) : std::nullopt;
}

double OwnLog::headingTimeErrorS(double offsetS) const
{
    const auto after = m_headings.upper_bound(offsetS);
    if (!m_timesGuessed || after == m_headings.begin() || after == m_headings.end())
        return 0;
    // It may lie anywhere within one step.
    return std::min(after->first - std::prev(after)->first, longestHeadingGapS) / std::sqrt(12);
}

bool readNmeaLog(QIODevice &log, const QDateTime &start, std::optional<double> lengthS,
                 const TimedSentence &take)
{
    constexpr qint64 partBytes = 1 << 16;
    // The sentences of one GPS disagree on the time by less.
    constexpr double sameFixS = 5;
    const double startS = start.toMSecsSinceEpoch() / 1000.0;
    // The first date also holds for the sentences before it.
    std::optional<double> firstDatedS;
    nmea::SentenceFinder().add(
        log.peek(partBytes).toStdString(), [&](const nmea::Sentence &sentence) {
            firstDatedS = firstDatedS ? firstDatedS : datedOffsetS(sentence, startS);
        });
    const double halfDayS = secondsPerDay / 2;
    const double firstNearS =
        firstDatedS.value_or(std::min(lengthS.value_or(halfDayS), halfDayS) - halfDayS);
    std::optional<double> lastS;
    const auto offsetIn = [&](const nmea::Sentence &sentence) -> std::optional<double> {
        const std::optional<double> ofDayS = nmea::timeOfDayIn(sentence);
        if (const std::optional<double> datedS = datedOffsetS(sentence, startS); datedS || !ofDayS)
            return datedS;
        const double nearS = lastS.value_or(firstNearS);
        const double offsetS =
            *ofDayS - startS
            + secondsPerDay * std::round((startS + nearS - *ofDayS) / secondsPerDay);
        // Before its first fix a GPS counts from when it was switched on.
        return nmea::fixIn(sentence) || (lastS && std::abs(offsetS - *lastS) < sameFixS)
                 ? std::optional(offsetS)
                 : std::nullopt;
    };
    UntimedSentences untimed;
    std::string gpsTalker;
    const auto onSentence = [&](const nmea::Sentence &sentence) {
        const std::optional<double> offsetS = offsetIn(sentence);
        if (!offsetS) {
            if (untimed.isFull())
                untimed.deliver(lastS.value_or(0), std::nullopt, take);
            untimed.add(sentence, gpsTalker);
            return;
        }
        if (!lastS || *offsetS > *lastS + 1e-3 || *offsetS < *lastS - sameFixS) {
            untimed.deliver(lastS.value_or(*offsetS), offsetS, take);
            lastS = offsetS;
            gpsTalker = sentence.text.substr(1, 2);
        }
        take(*offsetS, sentence);
    };
    nmea::SentenceFinder finder;
    for (QByteArray part; !(part = log.read(partBytes)).isEmpty();)
        finder.add({part.constData(), static_cast<std::size_t>(part.size())}, onSentence);
    untimed.deliver(lastS.value_or(0), std::nullopt, take);
    return lastS.has_value();
}

} // namespace safet
