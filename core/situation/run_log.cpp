#include "core/situation/run_log.h"

namespace safet {

void RunLog::add(const Event &event)
{
    if (const auto *burst = std::get_if<BurstEvent>(&event))
        bursts.push_back(*burst);
    else if (transmissionIn(event))
        ais.push_back(std::get<AisEvent>(event));
    else if (const auto *bearing = std::get_if<BearingEvent>(&event))
        bearings.push_back(*bearing);
    else if (const auto *fix = std::get_if<CrossFix>(&event); fix && fix->region)
        estimates.push_back(*fix);
    else if (const auto *point = std::get_if<OwnPoint>(&event))
        ownTrack.push_back(*point);
    else if (const auto *action = std::get_if<Action>(&event);
             action && action->kind == Action::Kind::Recover)
        recoveries.push_back(*action);
}

std::vector<const Transmission *> RunLog::messages() const
{
    std::vector<const Transmission *> all;
    auto nextAis = ais.begin();
    for (const BurstEvent &burst : bursts) {
        for (; nextAis != ais.end() && nextAis->reportedS < burst.reportedS; ++nextAis)
            all.push_back(&*nextAis);
        all.push_back(&burst);
    }
    for (; nextAis != ais.end(); ++nextAis)
        all.push_back(&*nextAis);
    return all;
}

RunLogBuilder::RunLogBuilder(const Run &run)
{
    m_log.run = run;
}

void RunLogBuilder::add(const Event &event)
{
    m_log.add(event);
    if (const std::optional<HomerEpisode> episode = m_homers.apply(event)) {
        if (episode->number > std::ssize(m_log.episodes))
            m_log.episodes.resize(episode->number);
        m_log.episodes[episode->number - 1] = *episode;
    }
}

} // namespace safet
