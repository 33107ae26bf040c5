#pragma once

#include "core/events/events.h"

#include <span>

namespace safet {

/// The rows of the table on the Live screen. Its memory is bounded.
class RecentMessages
{
public:
    static constexpr std::size_t limit = 500;

    /// Takes a beacon's message. Returns whether it was no mere repeat.
    bool add(const Event &event);

    /// Oldest first.
    const std::vector<BurstEvent> &bursts() const { return m_bursts; }
    /// One for each train of messages that say the same.
    const std::vector<AisEvent> &ais() const { return m_ais; }
    /// The bursts that were heard since the restart.
    std::span<const BurstEvent> runsBursts() const;

private:
    std::vector<BurstEvent> m_bursts;
    std::vector<AisEvent> m_ais;
};

} // namespace safet
