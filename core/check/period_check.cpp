// The repetition period, and the schedule of an ELT(DT)'s operator code. An interval in which a
// burst was missed is left out: its parts are unknown.

#include "core/check/check_texts.h"
#include "core/check/period_stages.h"

#include <cmath>
#include <numeric>

namespace safet {
namespace {

constexpr double intervalErrorS = 0.005;

using Intervals = std::span<const double>;

std::vector<double> intervalsOf(const StageHeard &heard)
{
    std::vector<double> intervalsS;
    for (std::size_t i = 1; i < heard.timesS.size(); ++i) {
        const double intervalS = heard.timesS[i] - heard.timesS[i - 1];
        if (!heard.stage->hidesMissedBurst(intervalS))
            intervalsS.push_back(intervalS);
    }
    return intervalsS;
}

double meanOf(Intervals values)
{
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

double spreadOf(Intervals intervalsS)
{
    const double meanS = meanOf(intervalsS);
    double squares = 0;
    for (const double intervalS : intervalsS)
        squares += std::pow(intervalS - meanS, 2);
    return std::sqrt(squares / std::max<double>(1, std::ssize(intervalsS) - 1));
}

class PeriodJudge
{
public:
    PeriodJudge(const StageHeard &heard, double clockPpm)
        : m_stage(*heard.stage),
          m_intervalsS(intervalsOf(heard)),
          m_noneMissed(m_intervalsS.size() + 1 == heard.timesS.size()),
          m_clockPpm(clockPpm)
    {}

    CheckRows rows() const
    {
        const auto [low, high] = m_stage.limitS;
        const double edgeS = m_stage.edgeS;
        CheckRows rows{row("period_min", QT_TRANSLATE_NOOP("Check", "Shortest period"),
                           {low, m_stage.isRandom() ? low + edgeS : high}, std::ranges::min),
                       row("period_max", QT_TRANSLATE_NOOP("Check", "Longest period"),
                           {m_stage.isRandom() ? high - edgeS : low, high}, std::ranges::max),
                       row("period_mean", QT_TRANSLATE_NOOP("Check", "Mean period"),
                           {low + m_stage.meanMarginS, high - m_stage.meanMarginS}, meanOf)};
        if (m_stage.isRandom())
            return rows << row("period_spread", QT_TRANSLATE_NOOP("Check", "Spread of the period"),
                               m_stage.spreadS, spreadOf, {});
        const std::size_t count = m_intervalsS.size();
        // One too many may be a burst that was missed at the end of the stage before.
        const bool told = count == m_stage.intervals || count > m_stage.intervals + 1;
        return rows << judge({"period_count", QT_TRANSLATE_NOOP("Check", "Number of periods"),
                              QString::number(m_stage.intervals)},
                             QString::number(count),
                             told ? std::optional(count == m_stage.intervals) : std::nullopt,
                             Doubt::FewBursts);
    }

private:
    CheckRow row(const char *key, const char *name, Limit limit, auto figureOf) const
    {
        return row(key, name, limit, figureOf, m_stage.limitS);
    }

    /// `outer` is what no number of further bursts could mend.
    CheckRow row(const char *key, const char *name, Limit limit, auto figureOf, Limit outer) const
    {
        const Parameter parameter{key, name, "s", 2, limit};
        if (m_intervalsS.empty())
            return judge(parameter, {.whyNot = Doubt::FewBursts});
        const auto over = [&](Intervals intervalsS) {
            return intervalMeasurement(figureOf(intervalsS), m_clockPpm);
        };
        CheckRow whole = judge(parameter, over(m_intervalsS));
        if (!m_stage.isRandom()
            || judge({key, name, "s", 2, outer}, over(m_intervalsS)).verdict == Verdict::Fail)
            return whole;
        const auto doubted = [](CheckRow row, Doubt doubt) {
            row.verdict = Verdict::CannotTell;
            row.doubt = doubt;
            return row;
        };
        if (m_intervalsS.size() < m_stage.intervals)
            return doubted(whole, Doubt::FewBursts);
        // The very interval that was wanted may be one that was missed.
        if (whole.verdict == Verdict::Fail && !m_noneMissed)
            return doubted(whole, Doubt::Missed);
        // A test house judges just so many in a row, and more would flatter the extremes.
        const CheckRow latest =
            judge(parameter, over(Intervals(m_intervalsS).last(m_stage.intervals)));
        if (whole.verdict != Verdict::Pass)
            return whole;
        return latest.verdict == Verdict::Fail ? doubted(latest, Doubt::NearLimit) : latest;
    }

    const PeriodStage &m_stage;
    std::vector<double> m_intervalsS;
    bool m_noneMissed;
    double m_clockPpm;
};

struct CodeTally
{
    int onTime = 0;
    int wrong = 0;
    int unsure = 0;

    void add(const StageHeard &heard, std::span<const double> codeTimesS, double untilS)
    {
        constexpr double toleranceS = 0.5;
        const PeriodStage &stage = *heard.stage;
        std::optional<long> lastPeriod;
        long period = 0;
        for (std::size_t i = 0; i < heard.timesS.size() && stage.codeEvery > 0; ++i) {
            const double fromS = heard.timesS[i];
            const double toS = i + 1 < heard.timesS.size() ? heard.timesS[i + 1] : untilS;
            const auto code = std::ranges::lower_bound(
                codeTimesS, fromS + (stage.codeAfterS > 0 ? toleranceS : 0));
            // Any later, and it follows a burst that was missed or that opens the next stage.
            const double latestS =
                fromS + toleranceS + (stage.codeAfterS > 0 ? stage.limitS.high : 0);
            if (code != codeTimesS.end() && *code < std::min(toS, latestS)) {
                const long apart = period - lastPeriod.value_or(period - stage.codeEvery);
                // What was missed just before it may have begun the next stage.
                if (i > 0 && stage.hidesMissedBurst(fromS - heard.timesS[i - 1]))
                    ++unsure;
                else if (std::abs(*code - fromS - stage.codeAfterS) > toleranceS
                         || apart % stage.codeEvery != 0)
                    ++wrong;
                else if (lastPeriod)
                    ++(apart == stage.codeEvery ? onTime : unsure);
                lastPeriod = period;
            }
            if (i + 1 < heard.timesS.size())
                period += std::lround((toS - fromS) / stage.middleS());
        }
        // At 50 s the code stops after five minutes.
        if (stage.codeEvery > 2 && period - lastPeriod.value_or(0) > stage.codeEvery)
            ++unsure;
    }
};

CheckRows operatorCodeRows(BurstSeries bursts, const std::vector<StageHeard> &stages)
{
    std::vector<double> codeTimesS;
    for (const BurstEvent &burst : bursts) {
        if (isOperatorCode(burst.message))
            codeTimesS.push_back(burst.offsetS);
    }
    if (codeTimesS.empty())
        return {};
    CodeTally tally;
    for (const StageHeard &heard : stages)
        tally.add(heard, codeTimesS, &heard == &stages.back() ? Limit::none : 0);
    const bool told = tally.wrong > 0 || (tally.onTime > 0 && tally.unsure == 0);
    return {judge(
        {"operator_code", QT_TRANSLATE_NOOP("Check", "Operator code"), Check::tr("on schedule")},
        Check::tr("on time: %1, off it: %2").arg(tally.onTime).arg(tally.wrong),
        told ? std::optional(tally.wrong == 0) : std::nullopt,
        tally.unsure > 0 ? Doubt::Missed : Doubt::FewBursts)};
}

} // namespace

Measurement intervalMeasurement(double intervalS, double clockPpm)
{
    return {intervalS, intervalErrorS, Doubt::None, intervalS * clockPpm * 1e-6};
}

CheckRows checkPeriod(BurstSeries bursts, double clockPpm)
{
    const std::vector<StageHeard> stages = stagesHeard(bursts);
    if (stages.empty())
        return {};
    CheckRows rows = PeriodJudge(stages.back(), clockPpm).rows();
    // Of the earlier stages, only the faults.
    for (std::size_t i = 0; i + 1 < stages.size(); ++i) {
        for (CheckRow row : PeriodJudge(stages[i], clockPpm).rows()) {
            row.key += QString("_at_%1").arg(stages[i].stage->nominal);
            row.name = Check::tr("%1, at %2 s").arg(row.name, stages[i].stage->nominal);
            if (row.verdict == Verdict::Fail)
                rows << row;
        }
    }
    return rows << operatorCodeRows(bursts, stages);
}

} // namespace safet
