#include "core/check/check_row.h"

#include "core/check/check_texts.h"

#include <cmath>

namespace safet {
namespace {

QString figureText(double value, int decimals)
{
    return QString::number(value, 'f', decimals).replace('-', "−");
}

QString withUnit(const QString &text, const Parameter &parameter)
{
    return (text + ' ' + QString::fromUtf8(parameter.unit)).trimmed();
}

QString limitText(const Parameter &parameter)
{
    const auto bound = [](double value) {
        return QString::number(value, 'g', 9).replace('-', "−");
    };
    const Limit &limit = parameter.limit;
    if (limit.low == -Limit::none)
        return withUnit("≤ " + bound(limit.high), parameter);
    if (limit.high == Limit::none)
        return withUnit("≥ " + bound(limit.low), parameter);
    return withUnit(Check::tr("%1 to %2").arg(bound(limit.low), bound(limit.high)), parameter);
}

QString measurementText(const Parameter &parameter, const Measurement &measurement)
{
    if (!measurement.value)
        return "–";
    const QString value = figureText(*measurement.value, parameter.decimals);
    if (!measurement.uncertainty)
        return withUnit("≈ " + value, parameter);
    // Rounded up, so that it never reads as none.
    const double scale = std::pow(10, parameter.decimals);
    const double steps =
        std::ceil((*measurement.uncertainty + measurement.clockError) * scale - 1e-6);
    return withUnit(value + " ± " + figureText(std::max(1.0, steps) / scale, parameter.decimals),
                    parameter);
}

Verdict verdictOn(double value, double uncertainty, const Limit &limit)
{
    if (value - uncertainty >= limit.low && value + uncertainty <= limit.high)
        return Verdict::Pass;
    if (value + uncertainty < limit.low || value - uncertainty > limit.high)
        return Verdict::Fail;
    return Verdict::CannotTell;
}

Doubt doubtOn(double value, double uncertainty, double clockError, const Limit &limit)
{
    if (clockError > uncertainty && verdictOn(value, uncertainty, limit) != Verdict::CannotTell)
        return Doubt::Clock;
    // With so wide an uncertainty, hardly any value could pass.
    return 4 * uncertainty > limit.high - limit.low ? Doubt::Weak : Doubt::NearLimit;
}

qsizetype countOf(const CheckRows &rows, Verdict verdict)
{
    return std::ranges::count(rows, verdict, &CheckRow::verdict);
}

} // namespace

CheckRow judge(const Parameter &parameter, const Measurement &measurement)
{
    CheckRow row{
        parameter.key,        Check::tr(parameter.name), measurementText(parameter, measurement),
        limitText(parameter), Verdict::CannotTell,       measurement.whyNot};
    if (!measurement.value || !measurement.uncertainty)
        return row;
    row.verdict = verdictOn(*measurement.value, *measurement.uncertainty + measurement.clockError,
                            parameter.limit);
    row.doubt = row.verdict == Verdict::CannotTell
                  ? doubtOn(*measurement.value, *measurement.uncertainty, measurement.clockError,
                            parameter.limit)
                  : Doubt::None;
    return row;
}

QString verdictText(Verdict verdict)
{
    return verdict == Verdict::Pass ? Check::tr("PASS")
         : verdict == Verdict::Fail ? Check::tr("FAIL")
                                    : Check::tr("Cannot tell");
}

QString doubtText(Doubt doubt)
{
    switch (doubt) {
    case Doubt::NearLimit:
        return Check::tr("too near the limit");
    case Doubt::Weak:
        return Check::tr("too weak or fading");
    case Doubt::Narrow:
        return Check::tr("input too narrow");
    case Doubt::CutOff:
        return Check::tr("burst cut off");
    case Doubt::Clock:
        return Check::tr("radio clock unsure");
    case Doubt::NoCentre:
        return Check::tr("tuning unknown");
    case Doubt::Audio:
        return Check::tr("audio input");
    case Doubt::FewBursts:
        return Check::tr("too few bursts");
    case Doubt::Brief:
        return Check::tr("heard too briefly");
    case Doubt::NotMeasured:
        return Check::tr("not measured");
    case Doubt::OffChannel:
        return Check::tr("allowed with age");
    case Doubt::NationalRules:
        return Check::tr("national rules");
    case Doubt::None:
        break;
    }
    return {};
}

QString tallyText(const CheckRows &rows)
{
    return Check::tr("Pass: %1 · Fail: %2 · Cannot tell: %3")
        .arg(countOf(rows, Verdict::Pass))
        .arg(countOf(rows, Verdict::Fail))
        .arg(countOf(rows, Verdict::CannotTell));
}

Verdict overallVerdict(const CheckRows &rows)
{
    if (countOf(rows, Verdict::Fail) > 0)
        return Verdict::Fail;
    return countOf(rows, Verdict::CannotTell) > 0 ? Verdict::CannotTell : Verdict::Pass;
}

} // namespace safet
