#include "core/check/period_stages.h"

#include "core/message/frame.h"

#include <array>
#include <cmath>
#include <utility>

namespace safet {
namespace {

using Schedule = std::span<const PeriodStage>;

/// T.001 only asks for a random period here. The figures are those of the type approval, T.007.
constexpr PeriodStage fiftyS{"50", {47.5, 52.5}, 18, 0.5, {0.5, 2}, 1, 2};

constexpr std::array firstGeneration{fiftyS};
constexpr auto firstGenerationTracking = std::to_array<PeriodStage>({
    {"5", {4.8, 5}, 23, 0, {}, 0, 4},
    {"10", {9.8, 10}, 18, 0, {}, 0, 6, 5},
    {"28.5", {27, 30}, 18, 0.2, {.low = 0.8}, 0, 30, 15},
    fiftyS,
    {"120", {115, 125}, 18, 0.2, {.low = 2.5}},
});
constexpr auto secondGeneration = std::to_array<PeriodStage>({
    {"5", {4.8, 5}, 5},
    {"30", {25, 35}, 59, 0.2, {.low = 2.5}},
    {"120", {115, 125}, 50, 0.2, {.low = 2.5}},
});
constexpr auto secondGenerationTracking = std::to_array<PeriodStage>({
    {"5", {4.8, 5}, 23},
    {"10", {9.8, 10}, 18},
    {"28.5", {27, 30}, 73, 0.2, {.low = 0.8}},
    secondGeneration.back(),
});

Schedule scheduleOf(const Message &message)
{
    if (message.generation == 1)
        return message.distressTracking ? Schedule(firstGenerationTracking) : firstGeneration;
    // One that is combined with an automatic ELT gives a time of day only while it is tracking.
    const bool tracking = message.distressTracking && frameOfHex(message.hex).field(155, 158) == 1;
    return tracking ? Schedule(secondGenerationTracking) : secondGeneration;
}

const PeriodStage *stageNearest(Schedule schedule, double intervalS)
{
    return &*std::ranges::min_element(schedule, {}, [&](const PeriodStage &stage) {
        return std::abs(std::log(intervalS / stage.middleS()));
    });
}

/// Without the operator's codes that are sent between regular bursts. The intervals just around one
/// are the same in the first two stages, so the nearest interval without a code must tell.
std::vector<double> regularTimes(const std::vector<const BurstEvent *> &bursts, Schedule schedule)
{
    constexpr double longestBesideCodeS = 22;
    const auto gapBefore = [&](std::size_t i) {
        return i == 0 || i == bursts.size() ? 0 : bursts[i]->offsetS - bursts[i - 1]->offsetS;
    };
    const auto stageBefore = [&](std::size_t i) -> const PeriodStage * {
        if (i == 0 || isOperatorCode(bursts[i]->message) || isOperatorCode(bursts[i - 1]->message))
            return nullptr;
        return stageNearest(schedule, gapBefore(i));
    };
    const PeriodStage *stage = nullptr;
    for (std::size_t i = 0; i < bursts.size() && !stage; ++i)
        stage = stageBefore(i);
    std::vector<double> timesS;
    for (std::size_t i = 0; i < bursts.size(); ++i) {
        stage = stageBefore(i) ? stageBefore(i) : stage;
        const bool unknown =
            !stage && std::max(gapBefore(i), gapBefore(i + 1)) < longestBesideCodeS;
        const bool between = stage && stage != &schedule.front()
                          && std::min(gapBefore(i), gapBefore(i + 1)) < longestBesideCodeS;
        if (!isOperatorCode(bursts[i]->message) || !(between || unknown))
            timesS.push_back(bursts[i]->offsetS);
    }
    return timesS;
}

/// The stage that begins with these times, if one does: three intervals must agree on it, or all
/// that are left if they could not be missed bursts.
const PeriodStage *stageBeginning(std::span<const double> timesS, Schedule schedule,
                                  const PeriodStage &current)
{
    constexpr std::size_t agreeing = 3;
    const std::size_t count = std::min(agreeing, timesS.size() - 1);
    const PeriodStage *stage = stageNearest(schedule, timesS[1] - timesS[0]);
    for (std::size_t i = 0; i < count; ++i) {
        const double intervalS = timesS[i + 1] - timesS[i];
        if (stageNearest(schedule, intervalS) != stage
            || (count < agreeing && current.hidesMissedBurst(intervalS)))
            return nullptr;
    }
    return stage == &current ? nullptr : stage;
}

} // namespace

bool isOperatorCode(const Message &message)
{
    if (message.generation != 1 || !message.distressTracking
        || message.purpose == Purpose::Cancellation || message.purpose == Purpose::SelfTest)
        return false;
    const Bits frame = frameOfHex(message.hex);
    return message.integrity == Integrity::Full && frame.size() == longFrameBits
        && frame.field(113, 114) == 0;
}

std::vector<StageHeard> stagesHeard(BurstSeries bursts)
{
    // A cancellation ends an activation, and the last one is judged.
    std::vector<const BurstEvent *> kept;
    bool cancelled = false;
    for (const BurstEvent &burst : bursts) {
        cancelled |= burst.message.purpose == Purpose::Cancellation;
        if (burst.message.purpose == Purpose::Cancellation
            || burst.message.purpose == Purpose::SelfTest)
            continue;
        if (std::exchange(cancelled, false))
            kept.clear();
        kept.push_back(&burst);
    }
    if (kept.empty())
        return {};
    const Schedule schedule = scheduleOf(kept.front()->message);
    const std::vector<double> timesS = regularTimes(kept, schedule);
    if (timesS.size() < 2)
        return {{&schedule.front(), timesS}};

    // A missed burst only ever lengthens an interval.
    double firstS = Limit::none;
    for (std::size_t i = 1; i < std::min<std::size_t>(timesS.size(), 4); ++i)
        firstS = std::min(firstS, timesS[i] - timesS[i - 1]);
    std::vector<StageHeard> heard{{stageNearest(schedule, firstS), {timesS[0]}}};
    for (std::size_t i = 1; i < timesS.size(); ++i) {
        const PeriodStage *current = heard.back().stage;
        if (const PeriodStage *next =
                stageBeginning(std::span(timesS).subspan(i - 1), schedule, *current)) {
            // A crash starts a schedule anew at any moment, which cuts the last interval short.
            if (next < current || next->limitS.low == fiftyS.limitS.low)
                heard.back().timesS.pop_back();
            heard.push_back({next, {}});
            // Any other interval may hold a missed burst of the stage before.
            if (std::abs(timesS[i] - timesS[i - 1] - next->middleS())
                < next->limitS.high - next->middleS() + 0.1)
                heard.back().timesS.push_back(timesS[i - 1]);
        }
        heard.back().timesS.push_back(timesS[i]);
    }
    return heard;
}

} // namespace safet
