#include "core/search/burst_schedule.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace safet {
namespace {

using Slot = BurstSchedule::Slot;
using SlotTable = std::vector<Slot>;

/// The error of two bursts' times, and of a beacon's clock.
constexpr double timingErrorS = 0.35;

// Surprises. One missed burst is 1, and an outage little more, since it is one event.
constexpr double restartSurprise = 2.2;
constexpr double misfitSurprise = 2;
constexpr double earlyStageSurprise = 2.5;

double missedSurprise(int missed)
{
    return missed == 0 ? 0 : 1 + std::log2(missed) / 2;
}

struct Interval
{
    double shortestS;
    double longestS;
};

using Stage = std::vector<Interval>;

constexpr Interval fiveS{4.8, 5};
constexpr Interval tenS{9.8, 10};
constexpr Interval trackingS{27, 30};
constexpr Interval fiftyS{47.5, 52.5};
constexpr Interval twoMinutesS{115, 125};

/// The burst after each `every`th interval, from `first`, is followed by one with the operator's
/// code.
Stage withOperatorCodes(const Stage &stage, std::size_t first, std::size_t every, double afterS)
{
    Stage split;
    for (std::size_t i = 0; i < stage.size(); ++i) {
        if (i >= first && (i - first) % every == 0) {
            split.push_back({afterS - 0.5, afterS + 0.5});
            split.push_back({stage[i].shortestS - afterS - 0.5, stage[i].longestS - afterS + 0.5});
        } else {
            split.push_back(stage[i]);
        }
    }
    return split;
}

/// The last stage repeats for ever.
void addSchedule(SlotTable &table, const std::vector<Stage> &stages)
{
    const std::size_t opening = table.size();
    for (const Stage &stage : stages) {
        const std::size_t first = table.size();
        for (const Interval &interval : stage) {
            table.push_back({interval.shortestS, interval.longestS, table.size() + 1});
            if (&stage != &stages.back())
                table.back().nextStage = first + stage.size();
        }
        if (&stage == &stages.back())
            table.back().next = first;
    }
    table[opening].opensSchedule = true;
}

/// T.001 2.2.1 in flight, 4.5.10.3 after a crash and 4.5.11.3 as an automatic ELT. T.018's ELT(DT)
/// has the same, without the operator's code.
SlotTable trackingTable(int generation)
{
    const Stage first(23, fiveS);
    const Stage second(18, tenS);
    SlotTable table;
    addSchedule(table, {first, second, {trackingS}});
    addSchedule(table, {first, second, Stage(53, trackingS), {twoMinutesS}});
    if (generation == 1) {
        const Stage coded = withOperatorCodes(second, 1, 6, 5);
        addSchedule(table, {first, coded, withOperatorCodes(Stage(30, trackingS), 16, 30, 15)});
        addSchedule(
            table,
            {first, coded, withOperatorCodes(Stage(48, trackingS), 16, 30, 15), {twoMinutesS}});
        addSchedule(table, {{fiftyS}});
    } else {
        addSchedule(table, {Stage(5, fiveS), Stage(59, {25, 35}), {twoMinutesS}});
    }
    return table;
}

/// T.018 2.2.1, without and with two-way messages.
SlotTable secondGenerationTable()
{
    SlotTable table;
    for (const std::size_t count : {59, 119})
        addSchedule(table, {Stage(5, fiveS), Stage(count, {25, 35}), {twoMinutesS}});
    return table;
}

/// Calls `reach(slot, missed, fits)` for the bursts after `from` that come nearest to the interval.
template <typename Reach>
void walkFor(double intervalS, const SlotTable &table, std::size_t from, const Reach &reach)
{
    Interval sum{-timingErrorS, timingErrorS};
    for (int missed = 0; sum.shortestS < intervalS; ++missed, from = table[from].next) {
        sum = {sum.shortestS + table[from].shortestS, sum.longestS + table[from].longestS};
        const double offS = std::max(sum.shortestS - intervalS, intervalS - sum.longestS);
        if (offS < table[from].longestS / 2 || (missed == 0 && intervalS < sum.shortestS))
            reach(table[from].next, missed, offS <= 0);
    }
}

} // namespace

std::optional<BurstSchedule> BurstSchedule::of(const Message &message)
{
    static const std::array tracking{trackingTable(1), trackingTable(2)};
    static const SlotTable secondGeneration = secondGenerationTable();
    if (message.distressTracking)
        return BurstSchedule(tracking.at(message.generation - 1));
    return message.generation == 2 ? std::optional(BurstSchedule(secondGeneration)) : std::nullopt;
}

bool BurstSchedule::add(double intervalS)
{
    const SlotTable &table = *m_slots;
    std::vector<Place> after(table.size(), {std::numeric_limits<double>::infinity()});
    const auto offer = [&](std::size_t slot, const Place &from, double surprise, int missed) {
        const double total = from.surprise + surprise + missedSurprise(missed);
        if (std::pair(total, from.missed + missed)
            < std::pair(after[slot].surprise, after[slot].missed))
            after[slot] = {total, from.missed + missed, missed == 0 && surprise == 0};
    };
    for (std::size_t slot = 0; slot < table.size(); ++slot) {
        const Place &from = m_places[slot];
        if (!std::isfinite(from.surprise))
            continue;
        walkFor(intervalS, table, slot, [&](std::size_t reached, int missed, bool fits) {
            offer(reached, from, fits ? 0 : misfitSurprise, missed);
        });
        if (const std::optional<std::size_t> stage = table[slot].nextStage) {
            walkFor(intervalS, table, *stage, [&](std::size_t reached, int missed, bool fits) {
                if (fits)
                    offer(reached, from, earlyStageSurprise, missed);
            });
        }
    }
    // A crash starts a schedule anew, at any moment.
    const std::size_t likeliest = best();
    int missedBefore = 0;
    while (walkS(likeliest, missedBefore + 2) < intervalS)
        ++missedBefore;
    for (std::size_t slot = 0; slot < table.size(); ++slot) {
        if (table[slot].opensSchedule)
            offer(slot, m_places[likeliest], restartSurprise, missedBefore);
    }
    m_places = std::move(after);
    return m_places[best()].regular;
}

std::size_t BurstSchedule::best() const
{
    return std::ranges::min_element(
               m_places, {},
               [](const Place &place) { return std::pair(place.surprise, place.missed); })
         - m_places.begin();
}

double BurstSchedule::walkS(std::size_t slot, int ahead) const
{
    double sumS = 0;
    for (; ahead > 0; --ahead, slot = (*m_slots)[slot].next)
        sumS += ((*m_slots)[slot].shortestS + (*m_slots)[slot].longestS) / 2;
    return sumS;
}

double BurstSchedule::dueAfterS(int ahead) const
{
    return walkS(best(), ahead);
}

double BurstSchedule::latestAfterS(int ahead) const
{
    const double least = m_places[best()].surprise;
    double latestS = 0;
    for (std::size_t slot = 0; slot < m_places.size(); ++slot) {
        if (m_places[slot].surprise <= least)
            latestS = std::max(latestS, walkS(slot, ahead));
    }
    return latestS;
}

} // namespace safet
