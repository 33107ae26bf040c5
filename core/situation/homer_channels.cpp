#include "core/situation/homer_channels.h"

#include <algorithm>
#include <cmath>

namespace safet {
namespace {

/// Steadies a listed level over half a second.
constexpr double newLevelsShare = 0.1;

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

void HomerChannels::Channel::dropCount()
{
    counted.clear();
    countHolds = false;
    owners = {};
}

void HomerChannels::apply(const Event &event)
{
    m_log.apply(event);
    if (const auto *change = std::get_if<HomerEvent>(&event)) {
        take(*change);
    } else if (const auto *update = std::get_if<HomerUpdate>(&event)) {
        take(*update);
    } else if (const auto *level = std::get_if<HomerLevel>(&event)) {
        take(*level);
    } else if (const auto *gap = std::get_if<HomerGap>(&event)) {
        channelAt(gap->channelHz).owners.add(*gap);
    } else {
        for (Channel &channel : m_channels)
            channel.owners.addBurst(event);
    }
}

void HomerChannels::take(const HomerEvent &change)
{
    noteFirst();
    Channel &channel = channelFor(change.reading);
    channel.status = statusAfter(change.state);
    if (change.withdrawn) {
        channel = {};
        channel.reading.channelHz = change.reading.channelHz;
    } else if (isCovered(change.reading.channelHz)) {
        channel.status = HomerStatus::Covered;
        channel.countHolds = false;
        channel.owners.loseSight(change.offsetS);
    } else if (change.state != HomerState::Present) {
        channel.dropCount();
    }
}

void HomerChannels::take(const HomerUpdate &update)
{
    Channel &channel = channelFor(update.reading);
    channel.owners.advanceTo(update.offsetS);
    if (!update.carrierGone) {
        channel.levels.push_back(
            {update.offsetS, update.reading.cn0DbHz, update.reading.levelDbfs});
        while (channel.levels.front().offsetS < update.offsetS - levelSpanS)
            channel.levels.pop_front();
    } else if (channel.status == HomerStatus::Carrier) {
        const std::optional<HomerEpisode> episode = episodeOn(channel);
        channel.status = episode ? statusAfter(episode->state) : HomerStatus::Listening;
    }
}

void HomerChannels::take(const HomerLevel &level)
{
    if (level.number == 0)
        return;
    for (CountedHomer &homer : channelAt(level.channelHz).counted) {
        if (homer.number == level.number)
            homer.reading.cn0DbHz = std::lerp(homer.reading.cn0DbHz.value_or(level.cn0DbHz),
                                              level.cn0DbHz, newLevelsShare);
    }
}

std::vector<OwnedHomer> HomerChannels::recount(const HomerCount &count)
{
    Channel &channel = channelAt(count.channelHz);
    std::vector<OwnedHomer> stopped;
    const auto goesOn = [&](int number) {
        return std::ranges::count(count.homers, number, &CountedHomer::number) > 0;
    };
    if (channel.counted.size() > 1 && goesOn(0)) {
        // The one that is left has lost its number, so it may be any of them.
        stopped.resize(channel.counted.size() - 1);
    } else if (channel.counted.size() > 1 && !count.homers.empty()) {
        for (const CountedHomer &homer : channel.counted) {
            if (!goesOn(homer.number))
                stopped.push_back({homer, channel.owners.ownerOf(homer.number)});
        }
    }
    channel.counted = count.homers;
    channel.countHolds = true;
    channel.owners.add(count);
    return stopped;
}

void HomerChannels::dropCounts()
{
    std::ranges::for_each(m_channels, &Channel::dropCount);
}

bool HomerChannels::isCovered(const std::optional<double> &channelHz) const
{
    return std::ranges::any_of(m_log.latest(), [&](const HomerEpisode &episode) {
        return episode.reading.channelHz == channelHz && episode.isCovered();
    });
}

std::optional<OwnedHomer> HomerChannels::homerOf(const std::string &id) const
{
    for (const HomerView &view : views()) {
        const auto found = std::ranges::find(view.counted, id, &OwnedHomer::ownerId);
        if (!id.empty() && found != view.counted.end())
            return *found;
    }
    return std::nullopt;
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

HomerChannels::Channel &HomerChannels::channelAt(const std::optional<double> &channelHz)
{
    const auto found = std::ranges::find_if(
        m_channels, [&](const Channel &channel) { return channel.reading.channelHz == channelHz; });
    Channel &channel = found == m_channels.end() ? m_channels.emplace_back() : *found;
    channel.reading.channelHz = channelHz;
    return channel;
}

HomerChannels::Channel &HomerChannels::channelFor(const HomerReading &reading)
{
    Channel &channel = channelAt(reading.channelHz);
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
    if (view.status == HomerStatus::Present && channel.countHolds) {
        for (const CountedHomer &homer : channel.counted)
            view.counted.push_back({homer, channel.owners.ownerOf(homer.number)});
    }
    return view;
}

} // namespace safet
