// The burst's chips are known once it has been read. Each bit of each arm is correlated with them,
// which gives its amplitude and phase, and with their slope, which gives how late it is. Straight
// lines through those latenesses are the chip clocks of I and Q, and the bits' scatter about their
// ideal points is the error vector magnitude "at symbol level" of T.018 section 2.3.3.

#include "dsp/measure/spread_meter.h"

#include "dsp/burst/spread/spreading.h"
#include "dsp/measure/linear_fit.h"
#include "dsp/measure/power_points.h"
#include "dsp/measure/traces.h"

#include <algorithm>
#include <numbers>

namespace safet::dsp {
namespace {

using spread::burstPairs;
using Point = std::complex<double>;

constexpr double chipsRateHz = 4 * spread::chipRateHz;
/// From here up the burst stands clear of the noise sample by sample, so that its ends show.
constexpr double spreadShapedDbHz = 60;
/// A narrower input cuts into the chips' main lobe.
constexpr double leastChipBandHz = 30e3;
/// What another shape of chip than the half sine, and the filters, add in simulation.
constexpr double evmErrorShare = 0.006;
constexpr double offsetErrorChips = 0.002;
/// The carrier may wander, so it is followed over T.018's 166.7 ms at a time.
constexpr int carrierPairs = 25;

struct ChipTiming
{
    std::array<double, 2> startS; ///< When the first chip of I and of Q peaks.
    double chipS;
    double scatterChips = 0; ///< Of one bit about it.
};

struct BitPair
{
    std::array<Point, 2> value; ///< Of I and Q, as if both bits were zeros.
    std::array<double, 2> lateChips;
    double overlap; ///< Of the two arms' chips, by which each leaks into the other.
};

/// Both arms of one pair of bits, by least squares, since each leaks into the other.
BitPair despreadPair(const Excerpt &excerpt, std::span<const float> chips, const ChipTiming &timing,
                     int pair)
{
    constexpr double halfTurn = std::numbers::pi;
    /// The slope of the discriminator below, for chips of either lawful shape, roughly.
    constexpr double discriminatorGain = 2.6;
    const double fromS = timing.startS[0] + (pair * spread::chipsPerBit - 0.25) * timing.chipS;
    const std::span<const Sample> samples =
        excerpt.part(fromS, fromS + spread::chipsPerBit * timing.chipS);
    const double firstS = excerpt.timeOf(samples);
    std::array<Point, 2> prompt{};
    std::array<Point, 2> slope{};
    std::array<double, 2> energy{1e-9, 1e-9};
    double overlap = 0;
    for (std::size_t n = 0; n < samples.size(); ++n) {
        std::array<double, 2> pulse{};
        for (int arm = 0; arm < 2; ++arm) {
            const double place =
                (firstS + n / excerpt.rateHz() - timing.startS[arm]) / timing.chipS;
            const auto chipAt = [&](double index) {
                return index < 0 || 2 * index >= chips.size()
                         ? 0
                         : chips[2 * static_cast<int>(index) + arm];
            };
            const double before = std::floor(place);
            const double nearest = std::round(place);
            pulse[arm] = chipAt(nearest) * std::cos(halfTurn * (place - nearest));
            prompt[arm] += Point(samples[n]) * pulse[arm];
            energy[arm] += pulse[arm] * pulse[arm];
            slope[arm] +=
                Point(samples[n])
                * ((chipAt(before) - chipAt(before + 1)) * std::sin(halfTurn * (place - before)));
        }
        overlap += pulse[0] * pulse[1];
    }
    BitPair bits{{}, {}, overlap};
    for (int arm = 0; arm < 2; ++arm) {
        bits.value[arm] = (prompt[arm] * energy[1 - arm] - prompt[1 - arm] * overlap)
                        / (energy[0] * energy[1] - overlap * overlap);
        bits.lateChips[arm] =
            (slope[arm] / (bits.value[arm] * energy[arm] + 1e-30)).real() / discriminatorGain;
    }
    return bits;
}

std::vector<float> chipsOf(const Message &message)
{
    using spread::Code;
    const Bits frame = frameOfHex(message.hex);
    const std::span<const float> code =
        spread::chipsOf(message.purpose == Purpose::SelfTest ? Code::SelfTest : Code::Normal);
    std::vector<float> chips(code.begin(), code.begin() + spread::burstSamples);
    for (int i = 0; i < spread::burstSamples; ++i) {
        const int bit = i / spread::pairSamples * 2 + i % 2 - spread::preambleBits + 1;
        chips[i] *= bit >= 1 && frame.at(bit) ? -1 : 1;
    }
    return chips;
}

/// Moves the timing to where neither arm is late, and gives the bits there.
std::vector<BitPair> followChips(const Excerpt &excerpt, std::span<const float> chips,
                                 ChipTiming &timing)
{
    constexpr int rounds = 5;
    std::vector<BitPair> pairs(burstPairs);
    for (int round = 0; round < rounds; ++round) {
        std::vector<FitPoint> points;
        for (int pair = 0; pair < burstPairs; ++pair) {
            pairs[pair] = despreadPair(excerpt, chips, timing, pair);
            for (const int arm : {0, 1})
                points.push_back({{1.0 - arm, 1.0 * arm, (pair + 0.5) * spread::chipsPerBit},
                                  std::clamp(pairs[pair].lateChips[arm], -0.5, 0.5)});
        }
        const LinearFit fit = fitLinear(points);
        timing.startS[0] += fit.weights[0] * timing.chipS;
        timing.startS[1] += fit.weights[1] * timing.chipS;
        timing.chipS *= 1 + fit.weights[2];
        timing.scatterChips = fit.scatter;
    }
    return pairs;
}

/// The mean square of the bits' errors. `quadrature` is Q's ideal value over I's.
double errorPower(std::span<const BitPair> pairs, const std::array<double, 2> &amplitude,
                  Point quadrature)
{
    const auto scaled = [&](int pair, int arm) {
        return pairs[pair].value[arm] / amplitude[arm] / (arm == 0 ? 1 : quadrature);
    };
    double sum = 0;
    // How much a chip leaks depends on its shape, so what is left of that is taken out here.
    std::array<Point, 2> leak{};
    double overlaps = 1e-30;
    for (int first = 0; first < burstPairs; first += carrierPairs) {
        std::vector<FitPoint> phases;
        double phaseRad = 0;
        for (int i = 0; i < carrierPairs; ++i) {
            phaseRad +=
                std::remainder(std::arg(scaled(first + i, 0) + scaled(first + i, 1)) - phaseRad,
                               2 * std::numbers::pi);
            phases.push_back({{1, 1.0 * i, 1.0 * i * i}, phaseRad});
        }
        const std::vector<double> curve = fitLinear(phases).weights;
        for (int i = 0; i < carrierPairs; ++i) {
            const Point ideal = std::polar(1.0, curve[0] + i * (curve[1] + i * curve[2]));
            const double overlap = pairs[first + i].overlap;
            overlaps += overlap * overlap;
            for (const int arm : {0, 1}) {
                const Point error = scaled(first + i, arm) / ideal - 1.0;
                sum += std::norm(error);
                leak[arm] += error * overlap;
            }
        }
    }
    return (sum - (std::norm(leak[0]) + std::norm(leak[1])) / overlaps) / (2 * burstPairs);
}

void measureBits(std::span<const BitPair> pairs, double cn0Hz, BurstMeasurements &measured)
{
    std::array<double, 2> amplitude{};
    Point turn;
    for (const BitPair &pair : pairs) {
        for (int arm = 0; arm < 2; ++arm)
            amplitude[arm] += std::abs(pair.value[arm]) / burstPairs;
        turn += pair.value[1] * std::conj(pair.value[0]);
    }
    measured.inverted = turn.imag() < 0;
    // Each arm has half of the power, and 150 bits a second.
    const double noise = 2 * burstPairs / cn0Hz;
    const auto [weaker, stronger] = std::minmax(amplitude[0], amplitude[1]);
    record(
        measured, &BurstFigures::iqImbalancePercent,
        {stronger / weaker - 1, uncertaintySigmas * std::sqrt(noise / burstPairs) + evmErrorShare},
        100);

    // The noise is known to a fifth.
    const double power = errorPower(pairs, amplitude, {0, measured.inverted ? -1.0 : 1.0});
    const auto without = [&](double share) {
        return std::sqrt(std::max(0.0, power - share * noise));
    };
    record(measured, &BurstFigures::evmPercent,
           {without(1),
            std::max(without(0.7) - without(1), without(1) - without(1.4)) + evmErrorShare},
           100);
}

/// Over a sixth of the burst at a time, so that a fault of single bits is no fade.
bool fades(std::span<const BitPair> pairs)
{
    constexpr double steadyShare = 0.8;
    std::array<double, burstPairs / carrierPairs> levels{};
    for (int pair = 0; pair < burstPairs; ++pair)
        levels.at(pair / carrierPairs) +=
            std::abs(pairs[pair].value[0]) + std::abs(pairs[pair].value[1]);
    return std::ranges::min(levels) < steadyShare * std::ranges::max(levels);
}

double meanPowerOf(std::span<const Sample> samples)
{
    double sum = 0;
    for (const Sample sample : samples)
        sum += std::norm(sample);
    return sum / std::max<std::size_t>(1, samples.size());
}

void measureEnds(const Excerpt &excerpt, double startS, const PowerCurve &power,
                 BurstMeasurements &measured)
{
    constexpr double insideS = 0.05;
    const auto start = findPowerEdge(excerpt, power, startS + insideS, -1);
    const auto end = findPowerEdge(excerpt, power, startS + 1 - insideS, 1);
    measured.cutOff = !start || !end;
    if (start)
        record(measured, &BurstFigures::powerRiseMs, start->riseS, 1e3);
    if (start && end)
        record(measured, &BurstFigures::durationMs,
               {end->timeS.value - start->timeS.value,
                start->timeS.uncertainty + end->timeS.uncertainty},
               1e3);
}

} // namespace

void measureSpread(const Excerpt &excerpt, double startS, double chipRateHz,
                   const BurstPlace &place, BurstEvent &burst)
{
    constexpr double marginS = 1e-3;
    BurstMeasurements &measured = burst.measured;
    measured.cutOff = startS < excerpt.startS() - marginS || startS + 1 > excerpt.endS() + marginS;
    const auto [lowHz, highHz] = place.reach(excerpt.rateHz());
    measured.tooNarrow = std::min(-lowHz, highHz) < leastChipBandHz;
    if (measured.cutOff || measured.tooNarrow)
        return;

    ChipTiming timing{{startS, startS + 0.5 / chipRateHz}, 1 / chipRateHz};
    const std::vector<BitPair> pairs =
        followChips(excerpt.rateHz() >= chipsRateHz
                        ? excerpt
                        : excerpt.between(startS - marginS, startS + 1 + marginS, chipsRateHz),
                    chipsOf(burst.message), timing);
    const double doubtChips = uncertaintySigmas * timing.scatterChips / std::sqrt(burstPairs);
    record(measured, &BurstFigures::chipRate,
           {1 / timing.chipS, std::sqrt(6.0) * doubtChips + offsetErrorChips});
    record(measured, &BurstFigures::iqOffsetPercent,
           {(timing.startS[1] - timing.startS[0]) / timing.chipS,
            std::numbers::sqrt2 * doubtChips + offsetErrorChips},
           100);
    if (fades(pairs))
        return;
    const double cn0Hz = std::pow(10, burst.cn0DbHz.value_or(0) / 10);
    measureBits(pairs, cn0Hz, measured);
    if (burst.cn0DbHz < spreadShapedDbHz)
        return;

    const std::span<const Sample> whole = excerpt.part(startS, startS + 1);
    const double noiseShare = (highHz - lowHz) / cn0Hz;
    const double power = meanPowerOf(whole) / (1 + noiseShare);
    measured.traces.spectrumDbc =
        spectrumTrace(whole, excerpt.rateHz(), {lowHz, highHz}, power, Hold::Mean);
    measured.traces.noiseDbc = spectrumNoiseDbc(cn0Hz, Hold::Mean);
    measured.traces.tunedHz = place.tunedHz - place.carrierHz;
    const auto powerAt = [&](double timeS) {
        return meanPowerOf(excerpt.part(timeS - powerCellS / 2, timeS + powerCellS / 2))
             - noiseShare * power;
    };
    // The envelope of filtered chips ripples.
    constexpr double rippleShare = 0.1;
    measureEnds(excerpt, startS,
                {powerAt, std::hypot(std::sqrt(2 / (cn0Hz * powerCellS)), rippleShare)}, measured);
}

} // namespace safet::dsp
