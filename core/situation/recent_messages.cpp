#include "core/situation/recent_messages.h"

#include "core/message/ais/reader.h"

#include <algorithm>

namespace safet {

bool RecentMessages::add(const Event &event)
{
    constexpr double trainS = 20;
    const auto append = [](auto &list, const auto &heard) {
        if (list.size() == limit)
            list.erase(list.begin());
        list.push_back(heard);
        return true;
    };
    const auto *heard = std::get_if<AisEvent>(&event);
    if (!heard)
        return append(m_bursts, std::get<BurstEvent>(event));
    const bool repeats = std::ranges::any_of(m_ais, [&](const AisEvent &old) {
        return heard->offsetS - old.offsetS < trainS
            && ais::saysTheSame(old.message, heard->message);
    });
    return !repeats && append(m_ais, *heard);
}

std::span<const BurstEvent> RecentMessages::runsBursts() const
{
    return {std::ranges::find_if(m_bursts, [](const BurstEvent &one) { return one.reportedS > 0; }),
            m_bursts.end()};
}

} // namespace safet
