#include "core/situation/homer_log.h"

#include <algorithm>

namespace safet {
namespace {

template <typename Value>
void keepLatest(std::optional<Value> &known, const std::optional<Value> &latest)
{
    if (latest)
        known = latest;
}

void noteReading(HomerEpisode &episode, const HomerReading &reading)
{
    keepLatest(episode.reading.frequencyHz, reading.frequencyHz);
    keepLatest(episode.reading.cn0DbHz, reading.cn0DbHz);
    keepLatest(episode.reading.levelDbfs, reading.levelDbfs);
    keepLatest(episode.reading.sweep, reading.sweep);
    keepLatest(episode.reading.gating, reading.gating);
    if (reading.gating)
        episode.intermittent = true;
}

} // namespace

std::optional<HomerEpisode> HomerLog::apply(const Event &event)
{
    const HomerEpisode *episode = nullptr;
    if (const auto *homer = std::get_if<HomerEvent>(&event))
        episode = homer->state == HomerState::Present ? begin(*homer) : end(*homer);
    else if (const auto *update = std::get_if<HomerUpdate>(&event))
        episode = extend(*update);
    return episode ? std::optional(*episode) : std::nullopt;
}

HomerEpisode *HomerLog::latestOn(const std::optional<double> &channelHz)
{
    const auto found = std::ranges::find_if(m_latest, [&](const HomerEpisode &episode) {
        return episode.reading.channelHz == channelHz;
    });
    return found == m_latest.end() ? nullptr : &*found;
}

HomerEpisode *HomerLog::begin(const HomerEvent &event)
{
    HomerEpisode *episode = latestOn(event.reading.channelHz);
    if (episode && (event.resumed || episode->isOpen())) {
        episode->intermittent = episode->intermittent || episode->state == HomerState::Ceased;
        episode->state = HomerState::Present;
        episode->withdrawn = false;
        episode->cover.reset();
    } else {
        episode = episode ? episode : &m_latest.emplace_back();
        *episode = {.number = ++m_count,
                    .firstHeardS = event.offsetS,
                    .announcedS = event.reportedS,
                    .reading = event.reading};
    }
    episode->lastHeardS = std::max(event.offsetS, event.reportedS);
    noteReading(*episode, event.reading);
    return episode;
}

HomerEpisode *HomerLog::end(const HomerEvent &event)
{
    HomerEpisode *episode = latestOn(event.reading.channelHz);
    if (!episode || !episode->isOpen())
        return nullptr;
    if (event.state == HomerState::Unknown)
        episode->cover = event.cover;
    episode->state = event.state == HomerState::Unknown ? HomerState::Unknown : HomerState::Ceased;
    episode->lastHeardS = std::max(episode->firstHeardS, event.offsetS);
    episode->withdrawn = event.withdrawn;
    if (event.state != HomerState::Carrier)
        noteReading(*episode, event.reading);
    return episode;
}

HomerEpisode *HomerLog::extend(const HomerUpdate &update)
{
    HomerEpisode *episode = latestOn(update.reading.channelHz);
    if (!episode || episode->state != HomerState::Present || update.carrierGone)
        return nullptr;
    episode->lastHeardS = std::max(episode->lastHeardS, update.offsetS);
    noteReading(*episode, update.reading);
    if (!update.tones.empty())
        episode->tones = update.tones;
    return episode;
}

} // namespace safet
