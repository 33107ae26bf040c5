// A polyphase Kaiser filter. Every input sample passes through it, so its inner product is written
// on the compiler's vector type, which becomes AVX2, SSE or NEON. liquid-dsp's own decimator is
// several times slower.

#include "dsp/channel/resampler.h"

#include "dsp/channel/vectorised.h"

#include <liquid/liquid.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <map>
#include <numbers>
#include <utility>

namespace safet::dsp {
namespace {

/// Rounding an output's time to this part of a sample adds noise 65 dB below a band-edge signal.
constexpr int mostPhases = 1024;

using Lanes = float __attribute__((vector_size(32)));
constexpr int tapsPerRound = 4;

int phasesFor(double step)
{
    for (int phases = 1; phases < mostPhases; ++phases) {
        if (std::abs(std::remainder(step * phases, 1)) < 1e-9)
            return phases;
    }
    return mostPhases;
}

/// By its series: the libraries' versions take too long for a bank of 50,000 taps.
double besselI0(double x)
{
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-9 * sum; ++k) {
        term *= x * x / (4.0 * k * k);
        sum += term;
    }
    return sum;
}

/// Outputs that are worked out together, so that their additions overlap in the processor.
constexpr std::size_t outputsAtOnce = 8;

struct Window
{
    const float *parts; ///< Real and imaginary, in turn.
    const float *taps;
};

inline void accumulate(Lanes &sum, const Window &window, int at)
{
    Lanes value;
    Lanes tap;
    std::memcpy(&value, window.parts + at, sizeof value);
    std::memcpy(&tap, window.taps + at, sizeof tap);
    sum += value * tap;
}

/// The sums of two windows' lanes, in the halves of one.
inline void addHalves(Lanes &a, const Lanes &b)
{
    a = __builtin_shufflevector(a, b, 0, 1, 2, 3, 8, 9, 10, 11)
      + __builtin_shufflevector(a, b, 4, 5, 6, 7, 12, 13, 14, 15);
}

template <std::size_t count>
inline void innerProducts(const std::array<Window, count> &windows, int length, Sample *output,
                          std::size_t stride = 1)
{
    std::array<Lanes, (count + 3) / 4 * 4> sums{};
    for (int at = 0; at < 2 * length; at += 2 * tapsPerRound) {
        for (std::size_t i = 0; i < count; ++i)
            accumulate(sums[i], windows[i], at);
    }
    for (std::size_t i = 0; i < count; i += 4) {
        addHalves(sums[i], sums[i + 2]);
        addHalves(sums[i + 1], sums[i + 3]);
        const Lanes four =
            __builtin_shufflevector(sums[i], sums[i + 1], 0, 1, 8, 9, 4, 5, 12, 13)
            + __builtin_shufflevector(sums[i], sums[i + 1], 2, 3, 10, 11, 6, 7, 14, 15);
        for (std::size_t k = 0; k < std::min<std::size_t>(count, 4); ++k)
            output[(i + k) * stride] = {four[2 * k], four[2 * k + 1]};
    }
}

struct FilterRun
{
    const Sample *history;
    const float *taps;
    int length;
    int phases;
    std::int64_t position; ///< In phases, shifted up by fractionBits.
    std::int64_t step;
};

constexpr int fractionBits = 20;

SAFET_VECTORISED void filter(const FilterRun &run, std::span<Sample> output)
{
    const std::int64_t perSample = std::int64_t{run.phases} << fractionBits;
    const std::int64_t wholeStep = run.step / perSample;
    const std::int64_t partStep = run.step % perSample;
    const Sample *samples = run.history + run.position / perSample;
    std::int64_t part = run.position % perSample;
    const auto next = [&] {
        const Window window{reinterpret_cast<const float *>(samples),
                            run.taps + (part >> fractionBits) * 2 * run.length};
        part += partStep;
        samples += wholeStep;
        if (part >= perSample) {
            part -= perSample;
            ++samples;
        }
        return window;
    };
    std::size_t done = 0;
    // Where the phases come round exactly, outputs a round apart share their taps, which are then
    // loaded once.
    const std::size_t batch = outputsAtOnce * run.phases;
    const std::int64_t apart = run.step >> fractionBits;
    for (; apart << fractionBits == run.step && done + batch <= output.size(); done += batch) {
        for (int phase = 0; phase < run.phases; ++phase) {
            const Window first = next();
            const auto later = [&](int rounds) {
                return Window{first.parts + 2 * apart * rounds, first.taps};
            };
            innerProducts<outputsAtOnce>(
                {first, later(1), later(2), later(3), later(4), later(5), later(6), later(7)},
                run.length, &output[done + phase], run.phases);
        }
        samples += (outputsAtOnce - 1) * apart;
    }
    for (; done + 4 <= output.size(); done += 4)
        innerProducts<4>({next(), next(), next(), next()}, run.length, &output[done]);
    for (; done < output.size(); ++done)
        innerProducts<1>({next()}, run.length, &output[done]);
}

} // namespace

Resampler::Resampler(double inputRateHz, double outputRateHz, double passbandHz, float stopbandDb)
    : m_phases(phasesFor(inputRateHz / outputRateHz)),
      m_step(std::llround(std::ldexp(inputRateHz / outputRateHz * m_phases, fractionBits)))
{
    const double lowerRateHz = std::min(inputRateHz, outputRateHz);
    const double transitionHz = std::max(0.05 * lowerRateHz, lowerRateHz - 2 * passbandHz);
    const unsigned needed = estimate_req_filter_len(
        static_cast<float>(std::min(0.5, transitionHz / inputRateHz)), stopbandDb);
    m_length = (static_cast<int>(needed) / tapsPerRound + 1) * tapsPerRound;

    // A retune asks for the same filters again, and designing one takes longer than a short
    // stretch.
    thread_local std::map<std::array<double, 4>, decltype(m_taps)> designs;
    constexpr std::size_t mostDesigns = 16;
    const std::array<double, 4> key{inputRateHz, outputRateHz, passbandHz, stopbandDb};
    if (const auto known = designs.find(key); known != designs.end()) {
        m_taps = known->second;
    } else {
        design(lowerRateHz / inputRateHz, stopbandDb);
        if (designs.size() == mostDesigns)
            designs.clear();
        designs[key] = m_taps;
    }
    reset();
}

void Resampler::design(double bandwidth, float stopbandDb)
{
    const double beta = kaiser_beta_As(stopbandDb);
    const double scale = bandwidth / besselI0(beta);
    m_taps.reserve(2 * m_length * m_phases);
    for (int phase = 0; phase < m_phases; ++phase) {
        for (int tap = 0; tap < m_length; ++tap) {
            const double time = tap - lead() - static_cast<double>(phase) / m_phases;
            const double edge = 2 * time / m_length;
            const double angle = std::numbers::pi * bandwidth * time;
            const double value = scale * besselI0(beta * std::sqrt(1 - edge * edge))
                               * (angle == 0 ? 1 : std::sin(angle) / angle);
            m_taps.insert(m_taps.end(), 2, static_cast<float>(value));
        }
    }
}

std::span<Sample> Resampler::take(std::size_t count)
{
    m_history.resize(std::max(m_history.size(), m_held + count));
    const auto first = std::exchange(m_held, m_held + static_cast<std::int64_t>(count));
    return std::span(m_history).subspan(first, count);
}

std::size_t Resampler::settled() const
{
    const std::int64_t perSample = std::int64_t{m_phases} << fractionBits;
    const std::int64_t room = (m_held - m_length + 1) * perSample - m_position;
    return room > 0 ? (room + m_step - 1) / m_step : 0;
}

void Resampler::give(std::span<Sample> output)
{
    filter({m_history.data(), m_taps.data(), m_length, m_phases, m_position, m_step}, output);

    const std::int64_t perSample = std::int64_t{m_phases} << fractionBits;
    m_position += std::ssize(output) * m_step;
    const std::int64_t spent = std::min(m_position / perSample, m_held);
    if (spent > 0)
        std::copy(m_history.begin() + spent, m_history.begin() + m_held, m_history.begin());
    m_held -= spent;
    m_position -= spent * perSample;
}

void Resampler::reset()
{
    m_held = 0;
    std::ranges::fill(take(lead()), Sample());
    m_position = std::int64_t{1} << (fractionBits - 1);
}

} // namespace safet::dsp
