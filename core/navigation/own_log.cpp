#include "core/navigation/own_log.h"

#include "core/navigation/magnetic.h"
#include "core/navigation/navigation.h"

#include <QIODevice>

namespace safet {
namespace {

/// Between headings further apart, an antenna may have done anything.
constexpr double longestHeadingGapS = 2.5;
constexpr double headingKeptS = 0.3;

double betweenDeg(double fromDeg, double toDeg, double share)
{
    return fromDeg + share * std::remainder(toDeg - fromDeg, 360);
}

/// The sentences since the last RMC.
class UntimedSentences
{
public:
    void add(const nmea::Sentence &sentence)
    {
        constexpr std::size_t mostKept = 100'000;
        if (m_texts.size() < mostKept) {
            m_texts.emplace_back(sentence.text);
            ++m_counts[std::string(sentence.type)];
        }
    }

    /// With no end, they go on at the pace of those before them.
    void deliver(double fromS, std::optional<double> toS, const TimedSentence &take)
    {
        std::map<std::string, int> done;
        for (const std::string &text : m_texts) {
            const nmea::Sentence sentence = *nmea::parse(text);
            const std::string type(sentence.type);
            if (toS)
                m_stepsS[type] = (*toS - fromS) / (m_counts[type] + 1);
            take(fromS + ++done[type] * m_stepsS[type], sentence);
        }
        m_texts.clear();
        m_counts.clear();
    }

private:
    std::vector<std::string> m_texts;
    std::map<std::string, int> m_counts;
    std::map<std::string, double> m_stepsS;
};

} // namespace

void OwnLog::add(double offsetS, const nmea::Sentence &sentence, const std::optional<Place> &place,
                 QDate date)
{
    if (const std::optional<nmea::ShipFix> fix = nmea::fixIn(sentence))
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
    return offsetS < beforeS + headingKeptS ? std::optional(wrappedDeg(beforeDeg)) : std::nullopt;
}

bool readNmeaLog(QIODevice &log, const QDateTime &start, const TimedSentence &take)
{
    const double startS = start.toMSecsSinceEpoch() / 1000.0;
    UntimedSentences untimed;
    std::optional<double> lastS;
    const auto onLine = [&](std::string_view line) {
        const std::optional<nmea::Sentence> sentence = nmea::parse(line);
        const std::optional<double> timeS = sentence ? nmea::timeIn(*sentence) : std::nullopt;
        if (timeS) {
            untimed.deliver(lastS.value_or(*timeS - startS), *timeS - startS, take);
            lastS = *timeS - startS;
            take(*lastS, *sentence);
        } else if (sentence) {
            untimed.add(*sentence);
        }
    };
    nmea::LineSplitter lines;
    for (QByteArray part; !(part = log.read(1 << 16)).isEmpty();)
        lines.add({part.constData(), static_cast<std::size_t>(part.size())}, onLine);
    lines.add("\n", onLine);
    untimed.deliver(lastS.value_or(0), std::nullopt, take);
    return lastS.has_value();
}

} // namespace safet
