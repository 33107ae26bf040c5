// A first-generation carrier's stability, by C/S T.001 2.3.1, over the last 18 bursts. A clock that
// is known only to within some parts per million may also wander by as much.

#include "core/check/check_texts.h"
#include "core/check/checks.h"

#include <cmath>
#include <functional>
#include <numbers>

namespace safet {
namespace {

constexpr std::size_t stabilityBursts = 18;
constexpr double ppbPerHz = 1e9 / 406.05e6;

constexpr Parameter shortTerm{
    "short_term", QT_TRANSLATE_NOOP("Check", "Short-term stability"), "ppb", 2, {.high = 2}};
constexpr Parameter mediumSlope{
    "medium_term_slope", QT_TRANSLATE_NOOP("Check", "Medium-term slope"), "ppb/min", 2, {-1, 1}};
constexpr Parameter mediumResidual{"medium_term_residual",
                                   QT_TRANSLATE_NOOP("Check", "Medium-term residual"),
                                   "ppb",
                                   2,
                                   {.high = 3}};

struct CarrierReading
{
    double minutes;
    double ppb;
    double stepPpb;
    double errorPpb; ///< Of the step. The whole burst's frequency is known better.
};

double rootMeanSquare(const std::vector<CarrierReading> &readings, auto valueOf)
{
    double sum = 0;
    for (const CarrierReading &reading : readings)
        sum += std::pow(std::invoke(valueOf, reading), 2);
    return std::sqrt(sum / std::ssize(readings));
}

/// With their times and frequencies counted from the means.
std::vector<CarrierReading> latestReadings(BurstSeries bursts)
{
    std::vector<CarrierReading> readings;
    for (auto burst = bursts.rbegin(); burst != bursts.rend() && readings.size() < stabilityBursts;
         ++burst) {
        const auto &stepHz = burst->measured.frequencyStepHz;
        const auto &errorHz = burst->measured.uncertainty.frequencyStepHz;
        if (burst->frequencyHz && stepHz && errorHz && burst->message.purpose != Purpose::SelfTest)
            readings.push_back({burst->offsetS / 60, *burst->frequencyHz * ppbPerHz,
                                *stepHz * ppbPerHz, *errorHz * ppbPerHz});
    }
    for (const auto member : {&CarrierReading::minutes, &CarrierReading::ppb}) {
        double mean = 0;
        for (const CarrierReading &reading : readings)
            mean += reading.*member / std::ssize(readings);
        for (CarrierReading &reading : readings)
            reading.*member -= mean;
    }
    return readings;
}

} // namespace

CheckRows checkStability(BurstSeries bursts, double clockPpm)
{
    const auto isSelfTest = [](const BurstEvent &burst) {
        return burst.message.purpose == Purpose::SelfTest;
    };
    if (bursts.back().message.generation != 1 || std::ranges::all_of(bursts, isSelfTest))
        return {};
    const std::vector<CarrierReading> readings = latestReadings(bursts);
    const double clockPpb = 1e3 * clockPpm;
    const auto row = [&](const Parameter &parameter, double value, double uncertainty,
                         double clockError) {
        Measurement measurement{.whyNot = !bursts.back().frequencyHz        ? Doubt::Audio
                                        : clockError > parameter.limit.high ? Doubt::Clock
                                        : bursts.size() < stabilityBursts   ? Doubt::FewBursts
                                                                            : Doubt::Weak,
                                .clockError = clockError};
        if (readings.size() > 2)
            measurement.value = value;
        if (readings.size() == stabilityBursts && measurement.whyNot != Doubt::Clock)
            measurement.uncertainty = uncertainty;
        return judge(parameter, measurement);
    };

    // The errors are of three standard deviations, and noise adds about one.
    const double errorPpb = rootMeanSquare(readings, &CarrierReading::errorPpb) / 2;
    CheckRows rows{row(shortTerm,
                       rootMeanSquare(readings, &CarrierReading::stepPpb) / std::numbers::sqrt2,
                       errorPpb, clockPpb)};
    if (bursts.back().message.distressTracking)
        return rows;
    const double spreadMinutes =
        readings.size() > 2 ? rootMeanSquare(readings, &CarrierReading::minutes) : 1;
    double slope = 0;
    for (const CarrierReading &reading : readings)
        slope +=
            reading.minutes * reading.ppb / (spreadMinutes * spreadMinutes * std::ssize(readings));
    const double residual = rootMeanSquare(readings, [&](const CarrierReading &reading) {
        return reading.ppb - slope * reading.minutes;
    });
    return rows << row(mediumSlope, slope, errorPpb / spreadMinutes, clockPpb / spreadMinutes)
                << row(mediumResidual, residual, errorPpb, clockPpb);
}

} // namespace safet
