// The limits of C/S T.001 sections 2.2 and 2.3, and T.018's for the frequency.

#include "core/check/check_texts.h"
#include "core/check/checks.h"
#include "core/check/mask.h"
#include "core/situation/units.h"

#include <cmath>

namespace safet {
namespace {

struct FigureLimit
{
    std::optional<double> BurstFigures::*figure;
    Parameter parameter;
    bool timed; ///< By the radio's clock.
};

constexpr auto figureLimits = std::to_array<FigureLimit>({
    {&BurstFigures::bitRate,
     {"bit_rate", QT_TRANSLATE_NOOP("Check", "Bit rate"), "bit/s", 2, {396, 404}},
     true},
    {&BurstFigures::preambleMs,
     {"preamble", QT_TRANSLATE_NOOP("Check", "Preamble"), "ms", 1, {158.4, 161.6}},
     true},
    {&BurstFigures::durationMs,
     {"duration", QT_TRANSLATE_NOOP("Check", "Total length"), "ms", 1, {514.8, 525.2}},
     true},
    {&BurstFigures::positiveRad,
     {"positive", QT_TRANSLATE_NOOP("Check", "Positive deviation"), "rad", 2, {1.0, 1.2}},
     false},
    {&BurstFigures::negativeRad,
     {"negative", QT_TRANSLATE_NOOP("Check", "Negative deviation"), "rad", 2, {-1.2, -1.0}},
     false},
    {&BurstFigures::riseUs,
     {"rise", QT_TRANSLATE_NOOP("Check", "Rise time"), "µs", 0, {50, 250}},
     false},
    {&BurstFigures::fallUs,
     {"fall", QT_TRANSLATE_NOOP("Check", "Fall time"), "µs", 0, {50, 250}},
     false},
    {&BurstFigures::symmetry,
     {"symmetry", QT_TRANSLATE_NOOP("Check", "Symmetry"), "", 3, {.high = 0.05}},
     false},
});

bool isShortMessage(const Message &message)
{
    constexpr std::size_t shortHexLength = 28;
    return message.hex.size() == shortHexLength;
}

bool isRls(const Message &message)
{
    return message.protocol.starts_with("RLS");
}

/// Where a kind of message has another limit than the one above.
struct OtherLimit
{
    bool (*applies)(const Message &);
    std::optional<double> BurstFigures::*figure;
    Limit limit;
};

constexpr auto otherLimits = std::to_array<OtherLimit>({
    {isShortMessage, &BurstFigures::durationMs, {435.6, 444.4}},
    {isRls, &BurstFigures::bitRate, {399.6, 400.4}},
    {isEltDt, &BurstFigures::bitRate, {399.6, 400.4}},
    {isEltDt, &BurstFigures::riseUs, {50, 150}},
    {isEltDt, &BurstFigures::fallUs, {50, 150}},
});

constexpr double firstChannelHz = 406.022e6;
constexpr double lastChannelHz = 406.076e6;
constexpr double channelStepHz = 3e3;
/// A beacon is set to within 1 kHz of its channel, but to within 2 kHz of this one.
constexpr double oldestChannelHz = 406.025e6;

/// With age, a beacon may drift 5 kHz from its channel.
constexpr Parameter firstGenerationFrequency{
    "frequency", QT_TRANSLATE_NOOP("Check", "Frequency"), "MHz", 4, {406.017, 406.081}};
constexpr Parameter secondGenerationFrequency{
    "frequency", QT_TRANSLATE_NOOP("Check", "Frequency"), "MHz", 4, {406.0488, 406.0512}};
constexpr Parameter maskParameter{
    "mask", QT_TRANSLATE_NOOP("Check", "Margin under the mask"), "dB", 0, {.low = 0}};

Doubt whyUnmeasured(const BurstEvent &burst, std::optional<double> BurstFigures::*figure)
{
    if (!burst.frequencyHz)
        return Doubt::Audio;
    const bool edge = figure == &BurstFigures::riseUs || figure == &BurstFigures::fallUs;
    if (edge && burst.measured.tooNarrow)
        return Doubt::Narrow;
    return burst.measured.cutOff && !edge ? Doubt::CutOff : Doubt::Weak;
}

CheckRow figureRow(const FigureLimit &row, const BurstEvent &burst, double clockPpm)
{
    Parameter parameter = row.parameter;
    for (const OtherLimit &other : otherLimits) {
        if (other.figure == row.figure && other.applies(burst.message))
            parameter.limit = other.limit;
    }
    const std::optional<double> value = burst.measured.*row.figure;
    return judge(parameter,
                 {value, burst.measured.uncertainty.*row.figure, whyUnmeasured(burst, row.figure),
                  row.timed ? value.value_or(0) * clockPpm * 1e-6 : 0});
}

CheckRow channelRow(const std::optional<double> &frequencyHz, double clockPpm)
{
    const double steps = std::round((frequencyHz.value_or(0) - firstChannelHz) / channelStepHz);
    const double channelHz =
        std::clamp(firstChannelHz + steps * channelStepHz, firstChannelHz, lastChannelHz);
    const double toleranceKhz = channelHz == oldestChannelHz ? 2 : 1;
    const Measurement measurement = carrierMeasurement(frequencyHz, channelHz, 1e3, clockPpm);
    CheckRow row = judge(
        {"channel", QT_TRANSLATE_NOOP("Check", "Channel"), "kHz", 2, {-toleranceKhz, toleranceKhz}},
        measurement);
    if (measurement.value)
        row.name = Check::tr("Offset from %1").arg(formatMegahertz(channelHz));
    // The frequency's row fails a carrier that is beyond all channels.
    if (row.verdict == Verdict::Fail && std::abs(measurement.value.value_or(0)) <= 5) {
        row.verdict = Verdict::CannotTell;
        row.doubt = Doubt::OffChannel;
    }
    return row;
}

CheckRow maskRow(const BurstEvent &burst)
{
    return judge(maskParameter, burst.frequencyHz ? maskMargin(burst.measured.traces)
                                                  : Measurement{.whyNot = Doubt::Audio});
}

} // namespace

bool isEltDt(const Message &message)
{
    return message.protocol.starts_with("ELT(DT)");
}

Measurement carrierMeasurement(const std::optional<double> &frequencyHz, double originHz,
                               double unitHz, double clockPpm)
{
    constexpr double carrierErrorHz = 5;
    if (!frequencyHz)
        return {.whyNot = Doubt::Audio};
    if (*frequencyHz < lowestRadioHz)
        return {.whyNot = Doubt::NoCentre};
    return {.value = (*frequencyHz - originHz) / unitHz,
            .uncertainty = carrierErrorHz / unitHz,
            .clockError = *frequencyHz * clockPpm * 1e-6 / unitHz};
}

CheckRows checkBurst(const BurstEvent &burst, double clockPpm)
{
    const Measurement carrier = carrierMeasurement(burst.frequencyHz, 0, 1e6, clockPpm);
    if (burst.message.generation != 1) {
        return {judge(secondGenerationFrequency, carrier),
                {"modulation", Check::tr("Modulation and timing"), "–", "C/S T.018",
                 Verdict::CannotTell, Doubt::NotMeasured}};
    }
    CheckRows rows;
    for (const FigureLimit &row : figureLimits)
        rows << figureRow(row, burst, clockPpm);
    return rows << maskRow(burst) << judge(firstGenerationFrequency, carrier)
                << channelRow(burst.frequencyHz, clockPpm);
}

} // namespace safet
