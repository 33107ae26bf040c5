#include "tests/trials/bench_trials.h"

#include "dsp/burst/iq/iq_receiver.h"

#include <array>
#include <numbers>

namespace safet::test {
namespace {

constexpr double benchCarrierHz = 406.037e6;

/// From 0 to 1, with its middle at 0 and 1 between its 5 and 95 % points.
double edgeProgress(EdgeKind kind, double x)
{
    switch (kind) {
    case EdgeKind::Linear:
        return std::clamp(0.5 + 0.9 * x, 0.0, 1.0);
    case EdgeKind::Exponential:
        return std::max(0.0, 1 - 0.5 * std::exp(-x * std::log(19.0)));
    case EdgeKind::Gaussian:
        return 0.5 * std::erfc(-x * 2 * 1.6449 / std::numbers::sqrt2);
    case EdgeKind::Cosine:
        break;
    }
    constexpr double quarterTurn = std::numbers::pi / 2;
    return 0.5 + 0.5 * std::sin(std::clamp(2 * std::asin(0.9) * x, -quarterTurn, quarterTurn));
}

double benchLevel(const BenchBeacon &beacon, int half)
{
    if (half < 0 || half >= 2 * beacon.frame.size())
        return 0;
    return beacon.frame.at(half / 2 + 1) != (half % 2 == 1) ? beacon.positiveRad
                                                            : beacon.negativeRad;
}

double benchPhase(const BenchBeacon &beacon, double dataS)
{
    const double halfS = 0.5 / beacon.bitRate;
    const auto half = static_cast<int>(std::floor(dataS / halfS));
    double phaseRad = benchLevel(beacon, half - 1);
    for (const int edge : {half, half + 1}) {
        const double stepRad = benchLevel(beacon, edge) - benchLevel(beacon, edge - 1);
        const double sinceS = dataS - edge * halfS - (stepRad < 0 ? beacon.lateFallS : 0)
                            - (edge % 2 == 1 ? beacon.lateMiddleS : 0);
        const double lengthS = std::max(1e-9, stepRad < 0 ? beacon.fallS : beacon.riseS);
        if (stepRad != 0)
            phaseRad += stepRad * edgeProgress(beacon.edges, sinceS / lengthS);
    }
    return phaseRad;
}

/// When the edge that begins this half passes a phase.
double benchCrossing(const BenchBeacon &beacon, int half, double phaseRad)
{
    double earlyS = (half - 0.5) * 0.5 / beacon.bitRate;
    double lateS = (half + 0.5) * 0.5 / beacon.bitRate;
    const bool rising = benchLevel(beacon, half) > 0;
    while (lateS - earlyS > 1e-8) {
        const double middleS = (earlyS + lateS) / 2;
        ((benchPhase(beacon, middleS) < phaseRad) == rising ? earlyS : lateS) = middleS;
    }
    return earlyS;
}

double benchLengthS(const BenchBeacon &beacon)
{
    return beacon.preambleS + beacon.frame.size() / beacon.bitRate + beacon.trailingS;
}

std::complex<double> benchSignal(const BenchBeacon &beacon, double offsetHz, double timeS)
{
    const double insideS = std::min(timeS, benchLengthS(beacon) - timeS);
    const double power = std::min(0.9 + insideS / std::max(1e-9, beacon.powerRampS), 1.0);
    if (power <= 0)
        return 0;
    const double turns = (offsetHz + beacon.driftHzPerS * timeS / 2) * timeS;
    constexpr double turnRad = 2 * std::numbers::pi;
    std::complex<double> signal = std::polar(1.0, benchPhase(beacon, timeS - beacon.preambleS));
    if (beacon.spurHz != 0)
        signal += std::polar(std::pow(10, beacon.spurDbc / 20), turnRad * beacon.spurHz * timeS);
    return signal * std::polar(std::sqrt(power), turnRad * turns + 0.7);
}

std::vector<dsp::Sample> benchSamples(const BenchBeacon &beacon, const BenchRadio &radio)
{
    constexpr double afterS = 0.05;
    const double rateHz = radio.rateHz * (radio.filtered ? std::ceil(200e3 / radio.rateHz) : 1);
    std::vector<dsp::Sample> samples((radio.leadS + benchLengthS(beacon) + afterS) * rateHz);
    if (radio.cn0DbHz)
        dsp::Air(radio.seed).render(samples, {0, rateHz, 0});
    const double amplitude = dsp::Air::amplitudeFor(radio.cn0DbHz.value_or(90));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const auto signal =
            amplitude * benchSignal(beacon, radio.offsetHz, i / rateHz - radio.leadS);
        samples[i] += dsp::Sample(radio.mirrored ? std::conj(signal) : signal);
    }
    if (rateHz == radio.rateHz)
        return samples;
    dsp::Downconverter filter({rateHz, 0, radio.rateHz, 0.4 * radio.rateHz});
    const std::span<const dsp::Sample> filtered = filter.process(samples);
    return {filtered.begin(), filtered.end()};
}

} // namespace

BurstFigures BenchBeacon::truth() const
{
    // Among the ones of the sync, even halves begin with a rise.
    const auto at = [this](int half, double phaseRad) {
        return benchCrossing(*this, half, phaseRad);
    };
    const double positiveS = at(5, 0.1 * positiveRad) - at(4, 0.1 * positiveRad);
    const double negativeS = at(6, 0.1 * negativeRad) - at(5, 0.1 * negativeRad);
    // Among zeros, the positive half is the second.
    const double worseS = std::max(std::abs(positiveS - negativeS),
                                   std::abs(positiveS - negativeS - 4 * lateMiddleS));
    return {.bitRate = bitRate,
            .preambleMs = 1e3 * preambleS,
            .durationMs = 1e3 * benchLengthS(*this),
            .deviationRad = (positiveRad - negativeRad) / 2,
            .positiveRad = positiveRad,
            .negativeRad = negativeRad,
            .riseUs = 1e6 * (at(4, 0.9 * positiveRad) - at(4, 0.9 * negativeRad)),
            .fallUs = 1e6 * (at(5, 0.9 * negativeRad) - at(5, 0.9 * positiveRad)),
            .symmetry = worseS / (positiveS + negativeS),
            .powerRiseMs = 0.8e3 * powerRampS};
}

std::vector<BurstEvent> hear(const BenchBeacon &beacon, const BenchRadio &radio)
{
    const std::vector<dsp::Sample> samples = benchSamples(beacon, radio);
    std::vector<BurstEvent> events;
    dsp::IqBurstReceiver receiver(
        406.05e6, [&](const Event &event) { events.push_back(std::get<BurstEvent>(event)); });
    const dsp::Tuning tuning{radio.rateHz, benchCarrierHz - radio.offsetHz};
    for (std::size_t at = 0; at < samples.size(); at += radio.blockSize) {
        const auto block =
            std::span(samples).subspan(at, std::min(radio.blockSize, samples.size() - at));
        receiver.process({block, tuning, 0, static_cast<std::int64_t>(at)});
    }
    receiver.finish();
    return events;
}

BenchBeacon randomBenchBeacon(Dice &dice)
{
    BenchBeacon beacon;
    beacon.frame = randomFrame(dice);
    beacon.bitRate = dice.between(393, 407);
    beacon.preambleS = dice.between(0.150, 0.170);
    beacon.trailingS = dice.bits() % 2 == 0 ? 0 : dice.between(0, 0.1);
    beacon.powerRampS = dice.bits() % 2 == 0 ? 0 : dice.between(0, 6e-3);
    beacon.positiveRad = dice.between(0.85, 1.35);
    beacon.negativeRad = -dice.between(0.85, 1.35);
    beacon.edges = static_cast<EdgeKind>(dice.bits() % 4);
    beacon.riseS = dice.between(30e-6, 320e-6);
    beacon.fallS = dice.between(30e-6, 320e-6);
    beacon.lateFallS = dice.between(-100e-6, 100e-6);
    beacon.driftHzPerS = dice.between(-100, 100);
    return beacon;
}

std::span<const BenchFigure> benchFigures()
{
    static constexpr auto figures = std::to_array<BenchFigure>({
        {"Bit rate", &BurstFigures::bitRate, 0.6},
        {"Preamble, ms", &BurstFigures::preambleMs, 1},
        {"Length, ms", &BurstFigures::durationMs, 1},
        {"Deviation, rad", &BurstFigures::deviationRad, 0.04},
        {"Positive, rad", &BurstFigures::positiveRad, 0.04},
        {"Negative, rad", &BurstFigures::negativeRad, 0.04},
        {"Rise, µs", &BurstFigures::riseUs, 25},
        {"Fall, µs", &BurstFigures::fallUs, 25},
        {"Symmetry", &BurstFigures::symmetry, 0.01},
        {"Power rise, ms", &BurstFigures::powerRiseMs, 0.5},
    });
    return figures;
}

} // namespace safet::test
