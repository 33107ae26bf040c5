#include "core/situation/homer_channels.h"

#include <algorithm>

namespace safet {
namespace {

HomerStatus statusAfter(HomerState state)
{
    switch (state) {
    case HomerState::Present:
        return HomerStatus::Present;
    case HomerState::Carrier:
        return HomerStatus::Carrier;
    case HomerState::Ceased:
        return HomerStatus::Ceased;
    case HomerState::Unknown:
        break;
    }
    return HomerStatus::Listening;
}

/// Of two homers that are on, the one heard first keeps the indicator, so that it does not
/// flicker. Of two that are over, the one heard last has it.
std::pair<HomerStatus, double> prominence(const HomerView &view)
{
    if (!view.episode)
        return {view.status, 0};
    const bool present = view.status == HomerStatus::Present;
    return {view.status, present ? -view.episode->firstHeardS : view.episode->lastHeardS};
}

} // namespace

void HomerChannels::apply(const Event &event)
{
    m_log.apply(event);
    if (const auto *change = std::get_if<HomerEvent>(&event)) {
        noteFirst();
        Channel &channel = channelFor(change->reading);
        channel.status = statusAfter(change->state);
        if (change->withdrawn) {
            channel = {};
            channel.reading.channelHz = change->reading.channelHz;
        }
    }

    const auto *update = std::get_if<HomerUpdate>(&event);
    if (!update)
        return;
    Channel &channel = channelFor(update->reading);
    if (!update->carrierGone) {
        channel.levels.push_back(
            {update->offsetS, update->reading.cn0DbHz, update->reading.levelDbfs});
        while (channel.levels.front().offsetS < update->offsetS - levelSpanS)
            channel.levels.pop_front();
    } else if (channel.status == HomerStatus::Carrier) {
        const std::optional<HomerEpisode> episode = episodeOn(channel);
        channel.status = episode ? statusAfter(episode->state) : HomerStatus::Listening;
    }
}

void HomerChannels::noteFirst()
{
    for (const HomerEpisode &episode : m_log.latest()) {
        if (episode.withdrawn && episode.announcedS == m_firstS)
            m_firstS.reset();
    }
    for (const HomerEpisode &episode : m_log.latest()) {
        if (!episode.withdrawn)
            m_firstS = std::min(m_firstS.value_or(episode.announcedS), episode.announcedS);
    }
}

bool HomerChannels::setListening(bool listening, const QString &whyNot)
{
    const QString reason = listening ? QString() : whyNot;
    const bool changed = listening != m_listening || reason != m_whyNot;
    m_listening = listening;
    m_whyNot = reason;
    return changed;
}

std::vector<HomerView> HomerChannels::views() const
{
    std::vector<HomerView> all;
    all.reserve(m_channels.size());
    for (const Channel &channel : m_channels)
        all.push_back(viewOf(channel));
    return all;
}

HomerView HomerChannels::foremost() const
{
    const std::vector<HomerView> all = views();
    return all.empty() ? viewOf({}) : *std::ranges::max_element(all, {}, prominence);
}

const std::deque<LevelPoint> &HomerChannels::levels(const std::optional<double> &channelHz) const
{
    static const std::deque<LevelPoint> none;
    for (const Channel &channel : m_channels) {
        if (channel.reading.channelHz == channelHz)
            return channel.levels;
    }
    return none;
}

HomerChannels::Channel &HomerChannels::channelFor(const HomerReading &reading)
{
    const auto found = std::ranges::find_if(m_channels, [&](const Channel &channel) {
        return channel.reading.channelHz == reading.channelHz;
    });
    Channel &channel = found == m_channels.end() ? m_channels.emplace_back() : *found;
    channel.reading = reading;
    return channel;
}

std::optional<HomerEpisode> HomerChannels::episodeOn(const Channel &channel) const
{
    for (const HomerEpisode &episode : m_log.latest()) {
        if (episode.reading.channelHz == channel.reading.channelHz && !episode.withdrawn)
            return episode;
    }
    return std::nullopt;
}

HomerView HomerChannels::viewOf(const Channel &channel) const
{
    HomerView view{channel.status, channel.reading, episodeOn(channel), m_whyNot};
    if (!m_listening)
        view.status = HomerStatus::NotListening;
    else if (view.status == HomerStatus::Ceased && !view.episode)
        view.status = HomerStatus::Listening;
    return view;
}

} // namespace safet
