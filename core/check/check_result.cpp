#include "core/check/check_result.h"

#include "core/situation/wording.h"

#include <map>

namespace safet {
namespace {

CheckResult resultOfOne(const BurstEvent &burst, const Run &run, double clockPpm)
{
    return {.band = Band::Burst,
            .title = QString::fromStdString(burst.message.hexId),
            .lines = burstLines(burst, run),
            .rows = checkBurst(burst, clockPpm),
            .traces = burst.measured.traces,
            .tones = {}};
}

} // namespace

CheckResult resultOf(const BurstEvent &burst, std::span<const BurstEvent> bursts, const Run &run,
                     double clockPpm)
{
    CheckResult checked = resultOfOne(burst, run, clockPpm);
    checked.rows << checkPeriod(burst, bursts, clockPpm);
    return checked;
}

CheckResult resultOf(const HomerEpisode &episode, const Run &run, double clockPpm)
{
    return {.band = Band::Homer,
            .title = homerName(episode.reading.channelHz),
            .lines = episodeLines(episode, run),
            .rows = checkHomer(episode, clockPpm),
            .traces = {},
            .tones = episode.tones};
}

std::vector<BeaconResult> checkBeacons(const RunLog &log, double clockPpm)
{
    std::vector<BeaconResult> beacons;
    std::map<std::string, std::size_t> places;
    for (const BurstEvent &burst : log.bursts) {
        const auto [place, isNew] = places.try_emplace(burst.message.hexId, beacons.size());
        if (isNew)
            beacons.emplace_back();
        beacons[place->second].bursts.push_back(burst);
    }
    for (BeaconResult &beacon : beacons) {
        const auto telling = std::ranges::max_element(beacon.bursts, {}, [&](const auto &burst) {
            return std::pair(overallVerdict(checkBurst(burst, clockPpm)) == Verdict::Fail,
                             burst.cn0DbHz.value_or(0));
        });
        beacon.shown = resultOfOne(*telling, log.run, clockPpm);
        beacon.shown.rows << checkPeriod(beacon.bursts.back(), beacon.bursts, clockPpm);
    }
    return beacons;
}

} // namespace safet
