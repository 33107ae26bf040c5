#include "core/situation/run_summary.h"

#include "core/situation/situation.h"

#include <algorithm>

namespace safet {
namespace {

std::optional<double> sumIfKnown(const std::optional<double> &a, const std::optional<double> &b)
{
    return a && b ? std::optional(*a + *b) : std::nullopt;
}

} // namespace

RunSummary summaryOf(const Situation &situation)
{
    const Run &run = situation.run();
    RunSummary summary;
    summary.homerFromRunStartS = situation.homers().firstAnnouncedS();
    summary.homerFromPowerOnS = sumIfKnown(run.sincePowerOnS, summary.homerFromRunStartS);
    summary.homerFromProgramStartS = sumIfKnown(run.sinceProgramStartS, summary.homerFromRunStartS);

    const std::vector<HomerEpisode> &episodes = situation.homers().latestEpisodes();
    if (!episodes.empty()) {
        const HomerEpisode last = std::ranges::max(episodes, {}, [](const HomerEpisode &episode) {
            return std::pair(episode.isOpen(), episode.lastHeardS);
        });
        if (last.state == HomerState::Ceased)
            summary.homerCeasedS = last.lastHeardS;
    }
    summary.burstsReceived = situation.burstCount();
    summary.burstsMissed = situation.missedCount();
    return summary;
}

RunLog logOf(const Situation &situation)
{
    const std::span<const BurstEvent> bursts = situation.recent().runsBursts();
    RunLog log{
        situation.run(), {bursts.begin(), bursts.end()}, situation.homers().latestEpisodes()};
    log.run.durationS = situation.nowS();
    return log;
}

} // namespace safet
