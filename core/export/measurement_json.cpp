#include "core/export/measurement_json.h"

#include "core/situation/names.h"

#include <array>
#include <cmath>

namespace safet {
namespace {

template <typename Owner>
struct NumberKey
{
    const char *name;
    std::optional<double> Owner::*member;
    int decimals;
};

constexpr auto measuredKeys = std::to_array<NumberKey<BurstFigures>>({
    {"bit_rate", &BurstFigures::bitRate, 3},
    {"preamble_ms", &BurstFigures::preambleMs, 2},
    {"duration_ms", &BurstFigures::durationMs, 2},
    {"deviation_rad", &BurstFigures::deviationRad, 3},
    {"positive_deviation_rad", &BurstFigures::positiveRad, 3},
    {"negative_deviation_rad", &BurstFigures::negativeRad, 3},
    {"rise_us", &BurstFigures::riseUs, 1},
    {"fall_us", &BurstFigures::fallUs, 1},
    {"symmetry", &BurstFigures::symmetry, 4},
    {"power_rise_ms", &BurstFigures::powerRiseMs, 2},
    {"frequency_step_hz", &BurstFigures::frequencyStepHz, 3},
    {"chip_rate", &BurstFigures::chipRate, 3},
    {"iq_offset_percent", &BurstFigures::iqOffsetPercent, 2},
    {"iq_imbalance_percent", &BurstFigures::iqImbalancePercent, 1},
    {"evm_percent", &BurstFigures::evmPercent, 2},
});

constexpr auto measuredFlags = std::to_array<std::pair<const char *, bool BurstMeasurements::*>>({
    {"cut_off", &BurstMeasurements::cutOff},
    {"too_narrow", &BurstMeasurements::tooNarrow},
    {"inverted", &BurstMeasurements::inverted},
});

constexpr auto signalKeys = std::to_array<NumberKey<Transmission>>({
    {"frequency_hz", &Transmission::frequencyHz, 1},
    {"cn0_dbhz", &Transmission::cn0DbHz, 1},
});

constexpr auto readingKeys = std::to_array<NumberKey<HomerReading>>({
    {"channel_hz", &HomerReading::channelHz, 1},
    {"frequency_hz", &HomerReading::frequencyHz, 1},
    {"cn0_dbhz", &HomerReading::cn0DbHz, 1},
    {"level_dbfs", &HomerReading::levelDbfs, 1},
});

std::optional<double> numberIn(const QJsonValue &value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QJsonObject writeNumbers(const auto &keys, const auto &owner)
{
    QJsonObject json;
    for (const auto &key : keys)
        json.insert(QLatin1String(key.name), roundedJson(owner.*key.member, key.decimals));
    return json;
}

void readNumbers(const auto &keys, const QJsonObject &json, auto &owner)
{
    for (const auto &key : keys)
        owner.*key.member = numberIn(json[QLatin1String(key.name)]);
}

QJsonObject measuredToJson(const BurstMeasurements &measured)
{
    QJsonObject json = writeNumbers(measuredKeys, measured);
    json["sent"] = measured.sentHex.empty() ? QJsonValue() : measured.sentHex.c_str();
    json["uncertainty"] = writeNumbers(measuredKeys, measured.uncertainty);
    for (const auto &[name, flag] : measuredFlags)
        json.insert(QLatin1String(name), measured.*flag);
    return json;
}

void readMeasured(const QJsonObject &json, BurstMeasurements &measured)
{
    readNumbers(measuredKeys, json, measured);
    measured.sentHex = json["sent"].toString().toStdString();
    readNumbers(measuredKeys, json["uncertainty"].toObject(), measured.uncertainty);
    for (const auto &[name, flag] : measuredFlags)
        measured.*flag = json[QLatin1String(name)].toBool();
}

QJsonObject sweepToJson(const Sweep &sweep)
{
    return {{"low_hz", roundedJson(sweep.lowHz, 0)},
            {"high_hz", roundedJson(sweep.highHz, 0)},
            {"rate_hz", roundedJson(sweep.rateHz, 2)},
            {"direction", qNameOf(sweep.direction)},
            {"modulation_duty", roundedJson(sweep.modulationDuty, 3)}};
}

Sweep sweepFromJson(const QJsonValue &json)
{
    return {json["low_hz"].toDouble(), json["high_hz"].toDouble(), json["rate_hz"].toDouble(),
            valueNamed(json["direction"].toString(), SweepDirection::UpAndDown)
                .value_or(SweepDirection::Down),
            numberIn(json["modulation_duty"])};
}

QJsonObject gatingToJson(const Gating &gating)
{
    return {{"on_s", roundedJson(gating.onS, 2)}, {"off_s", roundedJson(gating.offS, 2)}};
}

} // namespace

QJsonValue roundedJson(const std::optional<double> &value, int decimals)
{
    if (!value || !std::isfinite(*value))
        return QJsonValue::Null;
    const double scale = std::pow(10.0, decimals);
    return std::round(*value * scale) / scale;
}

QJsonValue textOrNull(const std::string &text)
{
    return text.empty() ? QJsonValue() : QString::fromStdString(text);
}

void insertAll(QJsonObject &json, const QJsonObject &more)
{
    for (auto entry = more.begin(); entry != more.end(); ++entry)
        json.insert(entry.key(), entry.value());
}

QJsonObject measurementsToJson(const AisEvent &ais)
{
    return writeNumbers(signalKeys, ais);
}

void readMeasurements(const QJsonObject &json, AisEvent &ais)
{
    readNumbers(signalKeys, json, ais);
}

QJsonObject measurementsToJson(const BurstEvent &burst)
{
    QJsonObject json = writeNumbers(signalKeys, burst);
    json["bursts_combined"] = burst.burstsCombined;
    json["measured"] = measuredToJson(burst.measured);
    return json;
}

void readMeasurements(const QJsonObject &json, BurstEvent &burst)
{
    readNumbers(signalKeys, json, burst);
    burst.burstsCombined = json["bursts_combined"].toInt(1);
    readMeasured(json["measured"].toObject(), burst.measured);
}

QJsonObject readingToJson(const HomerReading &reading)
{
    QJsonObject json = writeNumbers(readingKeys, reading);
    json["sweep"] = reading.sweep ? sweepToJson(*reading.sweep) : QJsonValue();
    json["gating"] = reading.gating ? gatingToJson(*reading.gating) : QJsonValue();
    return json;
}

HomerReading readingFromJson(const QJsonObject &json)
{
    HomerReading reading;
    readNumbers(readingKeys, json, reading);
    if (const QJsonValue sweep = json["sweep"]; sweep.isObject())
        reading.sweep = sweepFromJson(sweep);
    if (const QJsonValue gating = json["gating"]; gating.isObject())
        reading.gating = Gating{gating["on_s"].toDouble(), gating["off_s"].toDouble()};
    return reading;
}

} // namespace safet
