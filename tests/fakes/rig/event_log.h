#pragma once

#include "core/events/events.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace safet::test {

/// Collects events from any thread.
class EventLog
{
public:
    EventSink sink()
    {
        return [this](const Event &event) {
            const std::scoped_lock lock(m_mutex);
            if (isAnnounced(event))
                m_events.push_back(event);
        };
    }

    template <typename Kind>
    std::vector<Kind> all() const
    {
        const std::scoped_lock lock(m_mutex);
        std::vector<Kind> found;
        for (const Event &event : m_events) {
            if (const auto *wanted = std::get_if<Kind>(&event))
                found.push_back(*wanted);
        }
        return found;
    }

    std::vector<BurstEvent> bursts() const { return all<BurstEvent>(); }
    std::vector<HomerEvent> homers(HomerState state) const { return inState<HomerEvent>(state); }
    std::vector<RadioEvent> radios(RadioState state) const { return inState<RadioEvent>(state); }

    /// The burst that began then, if it was wholly read.
    bool hasBurstAt(double startS, double toleranceS = 0.05) const
    {
        return std::ranges::any_of(bursts(), [&](const BurstEvent &burst) {
            return std::abs(burst.offsetS - startS) <= toleranceS
                && burst.message.integrity == Integrity::Full;
        });
    }

private:
    template <typename Kind, typename State>
    std::vector<Kind> inState(State state) const
    {
        std::vector<Kind> found = all<Kind>();
        std::erase_if(found, [state](const Kind &event) { return event.state != state; });
        return found;
    }

    mutable std::mutex m_mutex;
    std::vector<Event> m_events;
};

} // namespace safet::test
