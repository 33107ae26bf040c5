#include "core/check/check_row.h"

#include "core/check/check_texts.h"

#include <array>
#include <cmath>

namespace safet {
namespace {

/// The name and the words of each Doubt, in its order.
constexpr auto doubtWords = std::to_array<std::pair<const char *, const char *>>({
    {"", ""},
    {"near-limit", QT_TRANSLATE_NOOP("Check", "too near the limit")},
    {"weak", QT_TRANSLATE_NOOP("Check", "too weak or fading")},
    {"narrow", QT_TRANSLATE_NOOP("Check", "input too narrow")},
    {"cut-off", QT_TRANSLATE_NOOP("Check", "burst cut off")},
    {"clock", QT_TRANSLATE_NOOP("Check", "radio clock unsure")},
    {"no-centre", QT_TRANSLATE_NOOP("Check", "tuning unknown")},
    {"audio", QT_TRANSLATE_NOOP("Check", "audio input")},
    {"few-bursts", QT_TRANSLATE_NOOP("Check", "too few bursts")},
    {"brief", QT_TRANSLATE_NOOP("Check", "heard too briefly")},
    {"not-measured", QT_TRANSLATE_NOOP("Check", "not measured")},
    {"off-channel", QT_TRANSLATE_NOOP("Check", "allowed with age")},
    {"national-rules", QT_TRANSLATE_NOOP("Check", "national rules")},
    {"swapped", QT_TRANSLATE_NOOP("Check", "I and Q may be swapped")},
    {"missed", QT_TRANSLATE_NOOP("Check", "bursts may be missing")},
    {"no-own-position", QT_TRANSLATE_NOOP("Check", "own position unknown")},
    {"gnss-self-test", QT_TRANSLATE_NOOP("Check", "may be a GNSS self-test")},
});

QString figureText(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    // Adding zero turns −0 into 0.
    return QString::number(std::round(value * scale) / scale + 0.0, 'f', decimals)
        .replace('-', "−");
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
    CheckRow row{parameter.key,
                 Check::tr(parameter.name),
                 measurementText(parameter, measurement),
                 limitText(parameter),
                 Verdict::CannotTell,
                 measurement.whyNot,
                 {measurement.value, {}, QString::fromUtf8(parameter.unit), parameter.limit}};
    if (!measurement.value || !measurement.uncertainty)
        return row;
    row.figures.uncertainty = *measurement.uncertainty + measurement.clockError;
    row.verdict = verdictOn(*measurement.value, *row.figures.uncertainty, parameter.limit);
    row.doubt = row.verdict == Verdict::CannotTell
                  ? doubtOn(*measurement.value, *measurement.uncertainty, measurement.clockError,
                            parameter.limit)
                  : Doubt::None;
    return row;
}

CheckRow judge(const Rule &rule, const QString &found, std::optional<bool> holds, Doubt whyNot)
{
    const Verdict verdict = !holds ? Verdict::CannotTell : *holds ? Verdict::Pass : Verdict::Fail;
    return {rule.key, Check::tr(rule.name),        found.isEmpty() ? "–" : found, rule.wanted,
            verdict,  holds ? Doubt::None : whyNot};
}

QString nameOf(Verdict verdict)
{
    return verdict == Verdict::Pass ? "pass" : verdict == Verdict::Fail ? "fail" : "cannot-tell";
}

QString nameOf(Doubt doubt)
{
    return doubtWords.at(static_cast<std::size_t>(doubt)).first;
}

QString verdictText(Verdict verdict)
{
    return verdict == Verdict::Pass ? Check::tr("PASS")
         : verdict == Verdict::Fail ? Check::tr("FAIL")
                                    : Check::tr("Cannot tell");
}

QString doubtText(Doubt doubt)
{
    return doubt == Doubt::None ? QString()
                                : Check::tr(doubtWords.at(static_cast<std::size_t>(doubt)).second);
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
