#include "dsp/schedule/burst_forecast.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace safet::dsp {
namespace {

constexpr std::size_t beaconsKept = 32;

/// C/S T.001 and T.018, section 2.2.1 of each, and an ELT(DT) after a crash. A beacon goes through
/// its stages in order.
constexpr std::array<TimeSpan, 1> firstGenerationStages = {{{47.5, 52.5}}};
constexpr std::array<TimeSpan, 5> trackingEltStages = {
    {{4.8, 5}, {9.8, 10}, {27, 30}, {47.5, 52.5}, {115, 125}}};
constexpr std::array<TimeSpan, 3> secondGenerationStages = {{{4.8, 5}, {25, 35}, {115, 125}}};

/// The pool's beacon, and common simulators.
constexpr std::array offStandardPeriodsS = {53.0, 5.0, 60.0};

/// How far a fixed period wanders, with the error of the bursts' times.
constexpr double periodJitterS = 0.1;

/// A weak burst is decoded against the noise around it.
constexpr double windowMarginS = 0.25;

/// A random period is the same three times running once in 600 times.
constexpr int intervalsToTrust = 3;

/// A window is kept open again after missed bursts, unless it has grown as wide as this.
constexpr int periodsForecast = 4;
constexpr double widestRepeatS = 4;

std::span<const TimeSpan> stagesOf(const Message &message)
{
    if (message.distressTracking)
        return trackingEltStages;
    if (message.generation == 2)
        return secondGenerationStages;
    return firstGenerationStages;
}

} // namespace

void BurstForecast::Beacon::learn(double intervalS)
{
    const double periods = periodS > 0 ? std::round(intervalS / periodS) : 0;
    const bool same = periods >= 1 && periods <= periodsForecast
                   && std::abs(intervalS - periods * periodS) <= periods * periodJitterS;
    periodS = same ? intervalS / periods : intervalS;
    equalIntervals = same ? equalIntervals + 1 : 1;
    ++intervals;
}

std::vector<TimeSpan> BurstForecast::Beacon::likelyPeriods() const
{
    const auto stages = stagesOf(message);
    const auto stage = std::ranges::find_if(stages, [this](const TimeSpan &span) {
        return periodS >= span.fromS - periodJitterS && periodS <= span.untilS + periodJitterS;
    });
    const TimeSpan repeat{periodS, periodS};
    if (stage != stages.end()) {
        if (stages.size() == 1 && equalIntervals >= intervalsToTrust)
            return {repeat};
        return {stage, stages.end()};
    }
    // A beacon that keeps to no standard has a plain timer, unless a burst was missed in between.
    const bool missedOne = periodS > 1.5 * stages.back().untilS || stages.size() > 1;
    if (equalIntervals > 1 || (intervals == 1 && !missedOne))
        return {repeat};
    std::vector<TimeSpan> periods(stages.begin(), stages.end());
    if (intervals > 0)
        periods.push_back(repeat);
    for (const double offStandardS : offStandardPeriodsS)
        periods.push_back({offStandardS, offStandardS});
    return periods;
}

void BurstForecast::note(const HeardEvent &heard)
{
    if (const auto known = std::ranges::find(m_beacons, heard.hexId, &Beacon::hexId);
        known != m_beacons.end())
        note(Message(known->message), heard.offsetS);
}

void BurstForecast::note(const Message &message, double offsetS)
{
    if (message.purpose == Purpose::SelfTest) // It is sent once.
        return;
    const double burstS = message.generation == 2 ? 1.0 : 0.53;

    Beacon beacon;
    const auto known = std::ranges::find(m_beacons, message.hexId, &Beacon::hexId);
    if (known != m_beacons.end()) {
        if (offsetS < known->lastS + burstS)
            return;
        beacon = std::move(*known);
        m_beacons.erase(known);
        beacon.learn(offsetS - beacon.lastS);
    } else if (m_beacons.size() == beaconsKept) {
        m_beacons.erase(m_beacons.begin());
    }
    beacon.message = message;
    beacon.lastS = offsetS;
    beacon.windows.clear();
    for (const TimeSpan &period : beacon.likelyPeriods()) {
        for (int n = 1; n <= (beacon.intervals > 0 ? periodsForecast : 1); ++n) {
            if (n > 1 && n * (period.untilS - period.fromS) > widestRepeatS)
                break;
            const double marginS = windowMarginS + n * periodJitterS;
            beacon.windows.push_back({beacon.lastS + n * period.fromS - marginS,
                                      beacon.lastS + n * period.untilS + burstS + marginS});
        }
    }
    m_beacons.push_back(std::move(beacon));
}

std::optional<TimeSpan> BurstForecast::nextWindow(double nowS) const
{
    std::optional<TimeSpan> next;
    for (const Beacon &beacon : m_beacons) {
        for (const TimeSpan &window : beacon.windows) {
            if (window.untilS > nowS && (!next || window.fromS < next->fromS))
                next = window;
        }
    }
    return next;
}

} // namespace safet::dsp
