#pragma once

#include "core/events/events.h"

#include <map>
#include <utility>

namespace safet {

/// A HomerCount also comes when homers are only numbered anew. That is not worth printing.
class CountChanges
{
public:
    /// False for a count that is the same as the last one on its frequency.
    bool isNews(const Event &event)
    {
        const auto *count = std::get_if<HomerCount>(&event);
        return !count
            || std::exchange(m_counts[count->channelHz], count->homers.size())
                   != count->homers.size();
    }

private:
    std::map<std::optional<double>, std::size_t> m_counts;
};

} // namespace safet
