// Bursts that keep no period: a self-test's one (C/S T.001 4.5.4) and a cancellation's ten (3.4).
// T.018 has the same.

#include "core/check/check_texts.h"
#include "core/check/checks.h"

#include <cmath>

namespace safet {
namespace {

/// Longer than a first-generation beacon's period, so that one that goes on would have shown.
constexpr double selfTestQuietS = 55;

constexpr long cancellationCount = 10;
constexpr double cancellationS = 10;
constexpr Parameter cancellationSpacing{
    "cancellation_spacing", QT_TRANSLATE_NOOP("Check", "Cancellations apart"), "s", 2, {9.5, 10.5}};
/// No burst as strong as this is missed while the band is watched.
constexpr double surelyHeardDbHz = 50;

bool isCancellation(const BurstEvent &burst)
{
    return burst.message.purpose == Purpose::Cancellation;
}

} // namespace

CheckRows checkSelfTests(BurstSeries bursts, double untilS)
{
    std::optional<double> lastS;
    int inRow = 0;
    int most = 0;
    for (const BurstEvent &burst : bursts) {
        if (burst.message.purpose != Purpose::SelfTest)
            continue;
        inRow = lastS && burst.offsetS - *lastS < selfTestQuietS ? inRow + 1 : 1;
        most = std::max(most, inRow);
        lastS = burst.offsetS;
    }
    if (!lastS)
        return {};
    const bool told = most > 1 || untilS - *lastS >= selfTestQuietS;
    return {judge({"self_test_bursts", QT_TRANSLATE_NOOP("Check", "Bursts in a self-test"), "1"},
                  QString::number(most), told ? std::optional(most == 1) : std::nullopt,
                  Doubt::Brief)};
}

CheckRows checkCancellations(BurstSeries bursts, double untilS, double clockPpm)
{
    const auto last = std::find_if(bursts.rbegin(), bursts.rend(), isCancellation);
    if (last == bursts.rend())
        return {};
    const BurstSeries sent(std::find_if_not(last, bursts.rend(), isCancellation).base(),
                           last.base());

    std::optional<double> worstS;
    long spanned = 1;
    for (std::size_t i = 1; i < sent.size(); ++i) {
        const double intervalS = sent[i].offsetS - sent[i - 1].offsetS;
        const long steps =
            std::max(1L, static_cast<long>(intervalS / cancellationSpacing.limit.low));
        spanned += steps;
        if (steps == 1
            && std::abs(intervalS - cancellationS)
                   >= std::abs(worstS.value_or(cancellationS) - cancellationS))
            worstS = intervalS;
    }

    // A beacon that is activated again breaks off.
    const bool over = last == bursts.rbegin() && untilS - last->offsetS > 1.5 * cancellationS;
    const bool begun = sent.data() != bursts.data() || sent.front().offsetS > 1.5 * cancellationS;
    const bool strong = std::ranges::all_of(
        sent, [](const BurstEvent &burst) { return burst.cn0DbHz >= surelyHeardDbHz; });
    const auto count = std::ssize(sent);
    const bool whole = over && begun && count == spanned && (strong || count == cancellationCount);
    return {judge({"cancellation_count", QT_TRANSLATE_NOOP("Check", "Cancellations"),
                   QString::number(cancellationCount)},
                  QString::number(count),
                  whole || count > cancellationCount ? std::optional(count == cancellationCount)
                                                     : std::nullopt,
                  over ? Doubt::Missed : Doubt::Brief),
            judge(cancellationSpacing, worstS ? intervalMeasurement(*worstS, clockPpm)
                                              : Measurement{.whyNot = Doubt::FewBursts})};
}

} // namespace safet
