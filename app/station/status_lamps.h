#pragma once

#include "app/platform/lamp.h"
#include "app/settings/settings.h"
#include "core/events/reception_status.h"
#include "core/situation/situation.h"

namespace safet::app {

/// The case's three lamps. They carry no banner, so they stay dark in a demo or a replay.
class StatusLamps
{
public:
    explicit StatusLamps(const QString &root) : m_listening(root), m_homer(root), m_burst(root) {}

    void show(const LampSettings &names, const Situation &situation, const ReceptionStatus &status)
    {
        constexpr double burstLitS = 3;
        const bool live = situation.run().isLive();
        const std::vector<BurstEvent> &bursts = situation.recent().bursts();
        const bool burst =
            !bursts.empty() && situation.nowS() - bursts.back().reportedS < burstLitS;
        m_listening.show(names.listening, live && status.anyListening());
        m_homer.show(names.homer, live && situation.homer().status == HomerStatus::Present);
        m_burst.show(names.burst, live && status.anyListening() && burst);
    }

    QStringList warnings() const
    {
        return {m_listening.warning(), m_homer.warning(), m_burst.warning()};
    }

private:
    Lamp m_listening;
    Lamp m_homer;
    Lamp m_burst;
};

} // namespace safet::app
