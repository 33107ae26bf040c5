#include "app/station/signs_of_life.h"

#include "core/situation/situation.h"

namespace safet::app {

SignsOfLife::SignsOfLife(const QString &root) : m_listening(root), m_homer(root), m_burst(root) {}

void SignsOfLife::feedWatchdog(double nowS, bool resting)
{
    if (!m_lastNowS)
        m_watchdog.announceReady();
    if (std::exchange(m_lastNowS, nowS) != nowS || resting)
        m_watchdog.feed();
}

void SignsOfLife::showLamps(const LampSettings &names, const Situation &situation,
                            const ReceptionStatus &status)
{
    constexpr double burstLitS = 3;
    const bool live = situation.run().kind == RunKind::Live;
    const bool listening = status.of(Band::Burst).listening || status.of(Band::Homer).listening;
    const std::deque<BurstEvent> &bursts = situation.recentBursts();
    const bool burst = !bursts.empty() && situation.nowS() - bursts.back().reportedS < burstLitS;
    m_listening.show(names.listening, live && listening);
    m_homer.show(names.homer, live && situation.homer().status == HomerStatus::Present);
    m_burst.show(names.burst, live && listening && burst);
}

QStringList SignsOfLife::warnings() const
{
    return {m_listening.warning(), m_homer.warning(), m_burst.warning()};
}

} // namespace safet::app
