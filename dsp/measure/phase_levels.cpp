// Each half bit is averaged where its edges have settled. The angle between the two halves of a bit
// is the swing, whatever the carrier does; their bisector is the carrier. The step of the bisector
// at the first bit, on a curve that allows for drift, tells the positive from the negative part.

#include "dsp/measure/phase_levels.h"

#include "core/message/frame.h"
#include "dsp/estimates.h"
#include "dsp/measure/linear_fit.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace safet::dsp {
namespace {

constexpr double halfTurnRad = std::numbers::pi;

/// Shares of a half bit. The first is clear of edges of 400 µs, the second of T.001's slowest.
constexpr double settledShare = 0.4;
constexpr double weakSettledShare = 0.6;
/// What the slowest edges and an error of the bit clock leave in those averages.
constexpr double settlingRad = 0.005;
constexpr double weakSettlingRad = 0.02;

/// The step is fitted over this many bits on either side: 80 ms, over which drift is a parabola.
constexpr int stepBits = 32;
constexpr int fewestStepBits = 8;
/// The power may take 5 ms to rise, and the phase is unsettled until then.
constexpr int powerRiseBits = 4;

std::complex<double> plateau(const Excerpt &excerpt, const Keying &keying, int half, double share)
{
    return excerpt.mean(keying.timeOf(half + 0.5), share * keying.halfS);
}

/// Between minus and plus a quarter turn: half a turn more would look the same.
double swingOf(const Excerpt &excerpt, const Keying &keying, double share)
{
    std::complex<double> sum;
    for (int half = 0; half < keying.halfCount(); half += 2) {
        const std::complex<double> turn = plateau(excerpt, keying, half, share)
                                        * std::conj(plateau(excerpt, keying, half + 1, share));
        sum += keying.signOf(half) > 0 ? turn : std::conj(turn);
    }
    return std::arg(sum) / 2;
}

int steadyPreambleBits(const Excerpt &excerpt, const Keying &keying)
{
    const auto amplitudeOf = [&](int bit) {
        return std::abs(plateau(excerpt, keying, 2 * bit, settledShare))
             + std::abs(plateau(excerpt, keying, 2 * bit + 1, settledShare));
    };
    // Some simulators send the preamble 4 dB under the data.
    const double least = (amplitudeOf(0) + amplitudeOf(1) + amplitudeOf(2)) / 3 * 0.4;
    int bits = 0;
    while (bits < stepBits + powerRiseBits && amplitudeOf(-bits - 1) > least)
        ++bits;
    return bits - powerRiseBits < fewestStepBits ? 0 : bits - powerRiseBits;
}

} // namespace

Estimate weakDeviation(const Excerpt &excerpt, const Keying &keying, double cn0Hz)
{
    const double snr = cn0Hz * weakSettledShare * keying.halfS;
    const double sigma = std::sqrt((1 / snr + 0.5 / (snr * snr)) / keying.bitCount()) / 2;
    const double swingRad = std::abs(swingOf(excerpt, keying, weakSettledShare));
    // Near a quarter turn, it may as well be the same distance beyond.
    constexpr double ambiguousRad = 1.4;
    const double beyondRad = swingRad > ambiguousRad ? halfTurnRad - 2 * swingRad : 0;
    return {swingRad, uncertaintySigmas * sigma + weakSettlingRad + beyondRad};
}

PhaseLevels::PhaseLevels(const Excerpt &excerpt, const Keying &keying)
    : m_keying(keying), m_swingRad(swingOf(excerpt, keying, settledShare))
{
    follow(excerpt, steadyPreambleBits(excerpt, keying));
    if (m_preambleBits > 0 && std::cos(stepWithin(fewestStepBits).value) < 0) {
        // The data's bisector points away from the carrier, so the swing is over a quarter turn.
        m_swingRad -= std::copysign(halfTurnRad, m_swingRad);
        follow(excerpt, m_preambleBits);
    }
    measureImbalance();
    measureSwing(excerpt);
    measureNoise();
}

void PhaseLevels::follow(const Excerpt &excerpt, int preambleBits)
{
    m_preambleBits = preambleBits;
    m_phasesRad.clear();
    m_amplitudes.clear();
    double phaseRad = 0;
    for (int bit = -preambleBits; bit < m_keying.bitCount(); ++bit) {
        const auto turn = std::polar(1.0, bit < 0 ? 0 : m_keying.signOf(2 * bit) * m_swingRad);
        const std::complex<double> first = plateau(excerpt, m_keying, 2 * bit, settledShare);
        const std::complex<double> second = plateau(excerpt, m_keying, 2 * bit + 1, settledShare);
        phaseRad += std::remainder(std::arg(first * std::conj(turn) + second * turn) - phaseRad,
                                   2 * halfTurnRad);
        m_phasesRad.push_back(phaseRad);
        m_amplitudes.push_back((std::abs(first) + std::abs(second)) / 2);
    }
}

Estimate PhaseLevels::stepWithin(int bits) const
{
    std::vector<FitPoint> points;
    for (int bit = -bits; bit < bits; ++bit) {
        const double time = (bit + 0.5) / bits;
        points.push_back(
            {{bit < 0 ? 0.0 : 1.0, 1, time, time * time}, m_phasesRad[m_preambleBits + bit]});
    }
    const LinearFit fit = fitLinear(points);
    // A step in the middle of n points on an unknown slope has 16 / n of their variance.
    return {fit.weights[0], uncertaintySigmas * fit.scatter * std::sqrt(8.0 / bits)};
}

void PhaseLevels::measureImbalance()
{
    if (m_preambleBits == 0)
        return;
    const Estimate step = stepWithin(m_preambleBits);
    // A carrier that wanders gives another step over a shorter time.
    const double wanderRad = std::abs(step.value - stepWithin(m_preambleBits / 2).value);
    m_imbalanceRad = {inverted() ? -step.value : step.value, step.uncertainty + wanderRad};
    for (int i = 0; i < m_preambleBits; ++i)
        m_phasesRad[i] += step.value;
}

void PhaseLevels::measureSwing(const Excerpt &excerpt)
{
    const double swingRad = std::abs(m_swingRad);
    std::vector<FitPoint> points;
    for (int half = 0; half < m_keying.halfCount(); ++half) {
        const int sign = m_keying.signOf(half);
        const std::complex<double> value =
            levelled(plateau(excerpt, m_keying, half, settledShare), m_keying.timeOf(half + 0.5));
        points.push_back({{1}, sign * std::arg(value * std::polar(1.0, -sign * swingRad))});
    }
    const LinearFit fit = fitLinear(points);
    m_swingRad = std::copysign(swingRad + fit.weights[0], m_swingRad);
    // The carrier was taken from the same samples, which hides a part of their scatter.
    m_swingUncertaintyRad =
        uncertaintySigmas * fit.scatter / std::sqrt(m_keying.bitCount()) + settlingRad;
}

// From the amplitude, which neither the modulation nor the oscillators' phase noise disturbs.
void PhaseLevels::measureNoise()
{
    constexpr double medianSquareOfNormal = 0.455;
    constexpr double finestShare = 1e-16;
    const std::size_t count = m_preambleBits == stepBits ? stepBits : m_amplitudes.size();
    std::vector<double> squares;
    for (std::size_t i = 1; i < count; ++i)
        squares.push_back(std::pow(m_amplitudes[i] - m_amplitudes[i - 1], 2));
    const double power = std::pow(amplitude(), 2);
    const double noise = medianOf(squares) / medianSquareOfNormal;
    m_cn0Hz = 1 / (std::max(noise / power, finestShare) * 2 * settledShare * m_keying.halfS);
}

std::span<const double> PhaseLevels::dataAmplitudes() const
{
    return std::span(m_amplitudes).subspan(m_preambleBits);
}

double PhaseLevels::amplitude() const
{
    const std::span<const double> amplitudes = dataAmplitudes();
    return std::reduce(amplitudes.begin(), amplitudes.end()) / m_keying.bitCount();
}

bool PhaseLevels::fades() const
{
    constexpr double steadyShare = 0.7;
    const auto [least, most] = std::ranges::minmax(dataAmplitudes());
    return least < steadyShare * most;
}

std::optional<Estimate> PhaseLevels::frequencyStepHz() const
{
    constexpr int windowBits = 40;
    if (m_keying.bitCount() < syncBits + 2 * windowBits)
        return std::nullopt;
    std::vector<FitPoint> points;
    for (int bit = -windowBits; bit < windowBits; ++bit) {
        const double timeS = (bit + 0.5) * 2 * m_keying.halfS;
        const double after = bit < 0 ? 0 : 1;
        points.push_back({{after * timeS, timeS, after, 1},
                          m_phasesRad[m_preambleBits + syncBits + windowBits + bit]});
    }
    // Each window's slope has 12 / n of a point's variance, over the window's length squared.
    const double pointRad = 1 / std::sqrt(4 * m_cn0Hz * settledShare * m_keying.halfS);
    const double sigma =
        pointRad * std::sqrt(24.0 / windowBits) / (2 * windowBits * m_keying.halfS);
    return Estimate{fitLinear(points).weights[0] / (2 * halfTurnRad),
                    uncertaintySigmas * sigma / (2 * halfTurnRad)};
}

std::complex<double> PhaseLevels::levelled(std::complex<double> value, double timeS) const
{
    const double place = (timeS - m_keying.timeOf(1)) / (2 * m_keying.halfS) + m_preambleBits;
    const auto before = static_cast<std::size_t>(
        std::clamp(place, 0.0, static_cast<double>(m_phasesRad.size() - 2)));
    const double share = place - static_cast<double>(before);
    const double amplitude = (m_amplitudes[before] + m_amplitudes[before + 1]) / 2;
    if (amplitude == 0)
        return 0;
    value *=
        std::polar(1 / amplitude, -std::lerp(m_phasesRad[before], m_phasesRad[before + 1], share));
    return inverted() ? std::conj(value) : value;
}

} // namespace safet::dsp
