// The repetition period, by C/S T.001 sections 2.2.1 and 4.5.10.3. An interval in which a burst was
// missed is left out: its parts are unknown.

#include "core/check/check_texts.h"
#include "core/check/checks.h"

#include <array>
#include <cmath>
#include <numeric>

namespace safet {
namespace {

struct PeriodStage
{
    Limit limitS;
    double leastSpreadS = 0; ///< The standard deviation; 0 where the period is not randomised.

    double nominalS() const { return (limitS.low + limitS.high) / 2; }
};

/// T.001 asks for a random period here but gives no figure. An even spread would have 1.44 s.
constexpr PeriodStage usualStage{{47.5, 52.5}, 0.5};
constexpr auto eltDtStages =
    std::to_array<PeriodStage>({{{4.8, 5}}, {{9.8, 10}}, {{27, 30}, 0.8}, {{115, 125}, 2.5}});

constexpr std::size_t spreadIntervals = 18;
constexpr double intervalErrorS = 0.005;
/// An interval this much longer than the period holds a missed burst.
constexpr double missedShare = 1.5;

/// Self-tests and cancellations keep no period, and an ELT(DT) sends its operator's code between
/// its regular bursts.
bool keepsThePeriod(const Message &message)
{
    if (message.purpose == Purpose::SelfTest || message.purpose == Purpose::Cancellation)
        return false;
    if (!isEltDt(message))
        return true;
    const Bits frame = Bits::fromHex(message.hex);
    return frame.size() >= 114 && frame.field(113, 114) != 0;
}

std::vector<double> intervalsUpTo(const BurstEvent &last, std::span<const BurstEvent> bursts)
{
    std::vector<double> intervalsS;
    std::optional<double> beforeS;
    for (const BurstEvent &burst : bursts) {
        if (burst.message.hexId != last.message.hexId || burst.offsetS > last.offsetS
            || !keepsThePeriod(burst.message))
            continue;
        if (beforeS)
            intervalsS.push_back(burst.offsetS - *beforeS);
        beforeS = burst.offsetS;
    }
    return intervalsS;
}

/// The stage that an ELT(DT) is in now. The intervals of earlier ones are dropped.
PeriodStage takeLatestStage(std::vector<double> &intervalsS)
{
    if (intervalsS.empty())
        return eltDtStages.front();
    // A missed burst only ever lengthens an interval.
    const double recentS = *std::min_element(
        intervalsS.end() - std::min<std::ptrdiff_t>(3, std::ssize(intervalsS)), intervalsS.end());
    const PeriodStage stage = std::ranges::min(eltDtStages, {}, [&](const PeriodStage &other) {
        return std::abs(std::log(recentS / other.nominalS()));
    });
    const auto earlier = std::find_if(intervalsS.rbegin(), intervalsS.rend(), [&](double interval) {
        return interval * missedShare < stage.nominalS();
    });
    // The first long one may be two short ones.
    if (earlier != intervalsS.rend() && earlier != intervalsS.rbegin())
        intervalsS.erase(intervalsS.begin(), earlier.base() + 1);
    return stage;
}

void dropMissed(std::vector<double> &intervalsS, const PeriodStage &stage)
{
    if (intervalsS.empty())
        return;
    std::ranges::sort(intervalsS);
    const double periodS = std::min(stage.nominalS(), intervalsS[(intervalsS.size() - 1) / 2]);
    std::erase_if(intervalsS, [&](double interval) { return interval > missedShare * periodS; });
}

double meanOf(std::span<const double> values)
{
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

Measurement spreadOf(std::span<const double> intervalsS)
{
    Measurement spread{.whyNot = Doubt::FewBursts};
    if (intervalsS.size() < 2)
        return spread;
    const double meanS = meanOf(intervalsS);
    double squares = 0;
    for (const double intervalS : intervalsS)
        squares += std::pow(intervalS - meanS, 2);
    spread.value = std::sqrt(squares / static_cast<double>(intervalsS.size() - 1));
    if (intervalsS.size() >= spreadIntervals)
        spread.uncertainty = intervalErrorS;
    return spread;
}

} // namespace

CheckRows checkPeriod(const BurstEvent &burst, std::span<const BurstEvent> bursts, double clockPpm)
{
    if (burst.message.generation != 1)
        return {};
    std::vector<double> intervalsS = intervalsUpTo(burst, bursts);
    const PeriodStage stage = isEltDt(burst.message) ? takeLatestStage(intervalsS) : usualStage;
    dropMissed(intervalsS, stage);

    const auto row = [&](const char *key, const char *name, auto figureOf) {
        Measurement measurement{.whyNot = Doubt::FewBursts};
        if (!intervalsS.empty()) {
            const double periodS = figureOf(std::span<const double>(intervalsS));
            measurement = {periodS, intervalErrorS, Doubt::None, periodS * clockPpm * 1e-6};
        }
        return judge({key, name, "s", 2, stage.limitS}, measurement);
    };
    CheckRows rows{
        row("period_min", QT_TRANSLATE_NOOP("Check", "Shortest period"), std::ranges::min),
        row("period_max", QT_TRANSLATE_NOOP("Check", "Longest period"), std::ranges::max),
        row("period_mean", QT_TRANSLATE_NOOP("Check", "Mean period"), meanOf)};
    if (stage.leastSpreadS > 0) {
        rows << judge({"period_spread",
                       QT_TRANSLATE_NOOP("Check", "Spread of the period"),
                       "s",
                       2,
                       {.low = stage.leastSpreadS}},
                      spreadOf(intervalsS));
    }
    return rows;
}

} // namespace safet
