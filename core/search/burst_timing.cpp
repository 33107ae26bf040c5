#include "core/search/burst_timing.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace safet {
namespace {

constexpr int intervalsJudged = 3;
/// No beacon repeats faster than every 5 s; anything much closer is the same burst again.
constexpr double shortestPeriodS = 2;
/// The standards' slowest usual periods.
constexpr double firstGenerationPeriodS = 50;
constexpr double secondGenerationPeriodS = 120;
/// Simulators go this far beyond them.
constexpr double longestPeriodShare = 1.3;
constexpr double timerJitterS = 0.3;

/// The period has a random part, and a burst is reported only after its end.
double graceAfter(double periodS)
{
    return 0.17 * periodS + 1.5;
}

} // namespace

BurstTiming::BurstTiming(const Message &message)
    : m_schedule(BurstSchedule::of(message)),
      m_standardPeriodS(message.generation == 1 ? firstGenerationPeriodS : secondGenerationPeriodS)
{}

void BurstTiming::add(double offsetS)
{
    if (m_lastS && offsetS - *m_lastS < shortestPeriodS)
        return;
    if (const std::optional<double> beforeS = std::exchange(m_lastS, offsetS)) {
        if (std::ssize(m_intervalsS) == intervalsJudged) {
            m_missedEarlier += periodsIn(m_intervalsS.front()) - 1;
            m_intervalsS.pop_front();
        }
        m_intervalsS.push_back(offsetS - *beforeS);
        if (!m_schedule)
            return;
        m_irregularIntervals = m_schedule->add(m_intervalsS.back()) ? 0 : m_irregularIntervals + 1;
        const auto [shortestS, longestS] = std::ranges::minmax(m_intervalsS);
        m_ownTimer = m_irregularIntervals >= intervalsJudged
                  && (m_ownTimer || longestS - shortestS < timerJitterS);
    }
}

bool BurstTiming::isTooEarly(double offsetS) const
{
    constexpr double shortestShare = 0.8;
    return !keepsSchedule() && !m_intervalsS.empty()
        && offsetS < m_lastS.value_or(offsetS) + shortestShare * periodS();
}

int BurstTiming::periodsIn(double intervalS) const
{
    double baseS = std::ranges::min(m_intervalsS);
    if (baseS > longestPeriodShare * m_standardPeriodS)
        baseS /= std::round(baseS / m_standardPeriodS);
    return static_cast<int>(std::lround(intervalS / baseS));
}

double BurstTiming::periodS() const
{
    double totalS = 0;
    int periods = 0;
    for (const double intervalS : m_intervalsS) {
        totalS += intervalS;
        periods += periodsIn(intervalS);
    }
    return periods > 0 ? totalS / periods : m_standardPeriodS;
}

int BurstTiming::missedCount() const
{
    if (keepsSchedule())
        return m_schedule->missedCount();
    int missed = m_missedEarlier;
    for (const double intervalS : m_intervalsS)
        missed += periodsIn(intervalS) - 1;
    return missed;
}

std::optional<double> BurstTiming::nextInS(double nowS) const
{
    if (!m_lastS || (m_schedule && m_intervalsS.empty()))
        return std::nullopt;
    const auto dueAfterS = [&](int ahead) {
        return keepsSchedule() ? m_schedule->dueAfterS(ahead) : ahead * periodS();
    };
    for (int ahead = 1; ahead <= intervalsJudged; ++ahead) {
        const double dueInS = *m_lastS + dueAfterS(ahead) - nowS;
        if (dueInS > -graceAfter(dueAfterS(1)))
            return std::max(dueInS, 0.0);
    }
    return std::nullopt;
}

double BurstTiming::silentAfterS() const
{
    const double spanS =
        keepsSchedule() ? m_schedule->latestAfterS(intervalsJudged) : intervalsJudged * periodS();
    return spanS + graceAfter(spanS / intervalsJudged);
}

} // namespace safet
