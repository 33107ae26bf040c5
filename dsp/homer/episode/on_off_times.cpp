#include "dsp/homer/episode/on_off_times.h"

namespace safet::dsp::homer {
namespace {

constexpr double shortestGapS = 0.35;
/// The pause around each 406 MHz burst is regular too, but a far smaller part of the time.
constexpr double leastOffShare = 0.15;

bool areAlike(double aS, double bS)
{
    return std::abs(aS - bS) < 0.1 + 0.1 * aS;
}

} // namespace

void OnOffTimes::begin(const HeardSpan &heardSpan)
{
    *this = {};
    m_lastHeard = heardSpan.last;
    m_presentSinceS = m_onSinceS = heardSpan.startS();
}

void OnOffTimes::resume(const HeardSpan &heardSpan)
{
    const Gating cycle{m_lastHeard.timeS - m_presentSinceS, heardSpan.startS() - m_lastHeard.timeS};
    begin(heardSpan);
    m_gating = cycle;
}

void OnOffTimes::extend(const HeardSpan &heardSpan, bool sharp)
{
    if (heardSpan.first.watchS - m_lastHeard.watchS > shortestGapS) {
        const Gating cycle{m_lastHeard.timeS - m_onSinceS, heardSpan.startS() - m_lastHeard.timeS};
        if (sharp && m_lastCycle && areAlike(cycle.onS, m_lastCycle->onS)
            && areAlike(cycle.offS, m_lastCycle->offS) && cycle.offS > leastOffShare * cycle.onS) {
            m_gating = {(cycle.onS + m_lastCycle->onS) / 2, (cycle.offS + m_lastCycle->offS) / 2};
        }
        m_lastCycle = cycle;
        m_onSinceS = heardSpan.startS();
    }
    m_lastHeard = heardSpan.last;
    if (m_gating && m_lastHeard.timeS - m_onSinceS > 2 * m_gating->onS + 1)
        m_gating.reset();
}

} // namespace safet::dsp::homer
