// A burst's timing, modulation and carrier, by section 2 of C/S T.001 and of T.018.

#include "core/check/check_texts.h"
#include "core/check/checks.h"
#include "core/check/mask.h"
#include "core/navigation/units.h"

#include <cmath>

namespace safet {
namespace {

struct FigureLimit
{
    std::optional<double> BurstFigures::*figure;
    Parameter parameter;
    bool timed; ///< By the radio's clock.
};

constexpr auto firstGenerationLimits = std::to_array<FigureLimit>({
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
    {&BurstFigures::powerRiseMs,
     {"power_rise", QT_TRANSLATE_NOOP("Check", "Power rise time"), "ms", 2, {.high = 5}},
     false},
});

constexpr auto secondGenerationLimits = std::to_array<FigureLimit>({
    {&BurstFigures::durationMs,
     {"duration", QT_TRANSLATE_NOOP("Check", "Total length"), "ms", 1, {999, 1001}},
     true},
    {&BurstFigures::chipRate,
     {"chip_rate", QT_TRANSLATE_NOOP("Check", "Chip rate"), "chip/s", 2, {38399.4, 38400.6}},
     true},
    {&BurstFigures::iqOffsetPercent,
     {"iq_offset", QT_TRANSLATE_NOOP("Check", "Offset of Q from I"), "%", 1, {49, 51}},
     false},
    {&BurstFigures::iqImbalancePercent,
     {"iq_imbalance", QT_TRANSLATE_NOOP("Check", "Imbalance of I and Q"), "%", 1, {.high = 15}},
     false},
    {&BurstFigures::evmPercent,
     {"evm", QT_TRANSLATE_NOOP("Check", "Error vector magnitude"), "%", 1, {.high = 2.5}},
     false},
    {&BurstFigures::powerRiseMs,
     {"power_rise", QT_TRANSLATE_NOOP("Check", "Power rise time"), "ms", 2, {.high = 0.5}},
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

bool isEltDt(const Message &message)
{
    return message.distressTracking;
}

/// Where a kind of first-generation message has another limit than the one above.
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
    {isEltDt, &BurstFigures::powerRiseMs, {.high = 2}},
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
    if (burst.measured.tooNarrow && (edge || burst.message.generation == 2))
        return Doubt::Narrow;
    return burst.measured.cutOff && !edge ? Doubt::CutOff : Doubt::Weak;
}

CheckRow figureRow(const FigureLimit &row, const BurstEvent &burst, double clockPpm)
{
    Parameter parameter = row.parameter;
    for (const OtherLimit &other : otherLimits) {
        if (burst.message.generation == 1 && other.figure == row.figure
            && other.applies(burst.message))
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
    return judge(maskParameter, burst.frequencyHz
                                    ? maskMargin(burst.measured.traces, burst.message.generation)
                                    : Measurement{.whyNot = Doubt::Audio});
}

} // namespace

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

CheckRows checkSignal(const BurstEvent &burst, double clockPpm)
{
    const bool first = burst.message.generation == 1;
    using Limits = std::span<const FigureLimit>;
    CheckRows rows;
    for (const FigureLimit &row :
         first ? Limits(firstGenerationLimits) : Limits(secondGenerationLimits))
        rows << figureRow(row, burst, clockPpm);
    rows << maskRow(burst)
         << judge(first ? firstGenerationFrequency : secondGenerationFrequency,
                  carrierMeasurement(burst.frequencyHz, 0, 1e6, clockPpm));
    if (first)
        rows << channelRow(burst.frequencyHz, clockPpm);
    return rows;
}

} // namespace safet
