#include "core/check/check_result.h"

#include "core/situation/wording.h"

#include <map>

namespace safet {
namespace {

CheckResult resultOfOne(const BurstEvent &burst, const Run &run, const BenchSetup &setup)
{
    return {.band = Band::Burst,
            .generation = burst.message.generation,
            .title = QString::fromStdString(burst.message.hexId),
            .lines = burstLines(burst, run),
            .rows = checkBurst(burst, run, setup),
            .traces = burst.measured.traces,
            .tones = {}};
}

CheckRows checkSeries(BurstSeries bursts, double untilS, double clockPpm)
{
    return checkPeriod(bursts, clockPpm) + checkSelfTests(bursts, untilS)
         + checkCancellations(bursts, untilS, clockPpm) + checkStability(bursts, clockPpm);
}

void addNewAndFailed(CheckRows &rows, const CheckRows &others)
{
    for (const CheckRow &other : others) {
        const auto same = std::ranges::find(rows, other.key, &CheckRow::key);
        if (same == rows.end())
            rows << other;
        else if (other.verdict == Verdict::Fail && same->verdict != Verdict::Fail)
            *same = other;
    }
}

} // namespace

CheckRows checkBurst(const BurstEvent &burst, const Run &run, const BenchSetup &setup)
{
    // The demo's beacon is not beside this receiver.
    return checkSignal(burst, setup.clockPpm) + checkFrame(burst, run.isLive())
         + checkPosition(burst.message,
                         run.kind == SearchKind::Demo ? QGeoCoordinate() : setup.place);
}

CheckResult resultOf(const BurstEvent &burst, std::span<const BurstEvent> bursts, const Run &run,
                     const BenchSetup &setup)
{
    std::vector<BurstEvent> series;
    double untilS = run.durationS;
    for (const BurstEvent &other : bursts) {
        if (other.message.hexId != burst.message.hexId)
            continue;
        if (other.offsetS <= burst.offsetS)
            series.push_back(other);
        else
            untilS = std::min(untilS, other.offsetS);
    }
    CheckResult checked = resultOfOne(burst, run, setup);
    checked.rows << checkSeries(series, untilS, setup.clockPpm);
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

std::vector<BeaconResult> checkBeacons(const RunLog &log, const BenchSetup &setup)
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
            return std::pair(overallVerdict(checkBurst(burst, log.run, setup)) == Verdict::Fail,
                             burst.cn0DbHz.value_or(0));
        });
        beacon.shown = resultOfOne(*telling, log.run, setup);
        for (const BurstEvent &burst : beacon.bursts)
            addNewAndFailed(beacon.shown.rows, checkBurst(burst, log.run, setup));
        beacon.shown.rows << checkSeries(beacon.bursts, log.run.durationS, setup.clockPpm);
    }
    return beacons;
}

} // namespace safet
