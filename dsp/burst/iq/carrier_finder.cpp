// Half-overlapped Hann spectra about as long as a preamble. A line counts when it stands above
// the noise of its part of the band, and above what its own bin held in the past seconds.

#include "dsp/burst/iq/carrier_finder.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

constexpr double lineFrameS = 0.128;
constexpr int binsPerGroup = 256;

/// Noise passes this about once in three seconds over 100 kHz, and a burst of 27 dB-Hz nearly
/// always. A false line costs only time.
constexpr float lineOverNoise = 13.5F;
constexpr float faintOverNoise = 32;
constexpr float lineOverBackground = 3;

/// The background rises by at most 30 % a hop, so a burst is over before it hides itself or the
/// next one, while a spur is learnt within seconds.
constexpr float backgroundRate = 0.1F;
constexpr float backgroundReach = 4;
constexpr float quietFloorRise = 1.3F;

/// A line that keeps its power for longer than a preamble is a spur, and is learnt at once.
constexpr int spurHops = 5;
constexpr double samePowerRatio = 1.3;
/// How far a line spreads to either side.
constexpr int lineBins = 4;

/// A burst's own sidebands within this distance never outdo its carrier.
constexpr double peakSpacingHz = 250;
/// Bounds the work that speech or overload can cause.
constexpr std::size_t mostLines = 8;

/// 4, 5, 6 or 7 times a power of two, which FFTW does quickly.
int frameSizeFor(double rateHz)
{
    const double wanted = std::max(lineFrameS * rateHz, 4.0 * binsPerGroup);
    const double unit = std::exp2(std::floor(std::log2(wanted)) - 2);
    return static_cast<int>(std::round(wanted / unit) * unit);
}

/// The mean of exponential noise, from its mean logarithm, which lines hardly move. A float's
/// bits, read as an integer, are nearly its logarithm.
SAFET_VECTORISED float noiseLevel(const float *power)
{
    std::uint32_t sum = 0;
    for (int i = 0; i < binsPerGroup; ++i)
        sum += std::bit_cast<std::uint32_t>(power[i]) / binsPerGroup;
    return 1.78F * std::bit_cast<float>(sum);
}

/// Whether any bin holds a new line.
SAFET_VECTORISED bool anyLine(const float *power, const float *background, float floor)
{
    int lines = 0;
    for (int i = 0; i < binsPerGroup; ++i)
        lines += power[i] > std::max(lineOverNoise * floor, lineOverBackground * background[i]);
    return lines > 0;
}

SAFET_VECTORISED void learnBackground(const float *power, float *__restrict background, float floor)
{
    for (int i = 0; i < binsPerGroup; ++i) {
        const float held = background[i];
        const float reach = backgroundReach * (held > floor ? held : floor);
        background[i] = held + backgroundRate * ((power[i] < reach ? power[i] : reach) - held);
    }
}

SAFET_VECTORISED void applyWindow(std::span<const Sample> samples, const float *window,
                                  Sample *output)
{
#pragma GCC ivdep
    for (std::size_t i = 0; i < samples.size(); ++i)
        output[i] = samples[i] * window[i];
}

SAFET_VECTORISED void toPower(std::span<const Sample> bins, float *__restrict power)
{
    for (std::size_t i = 0; i < bins.size(); ++i)
        power[i] = bins[i].real() * bins[i].real() + bins[i].imag() * bins[i].imag();
}

} // namespace

CarrierFinder::CarrierFinder(double rateHz, double lowHz, double highHz)
    : m_fft(frameSizeFor(rateHz)),
      m_binHz(rateHz / m_fft.size()),
      m_firstBin(std::max(1, hopSize() + static_cast<int>(lowHz / m_binHz))),
      m_lastBin(std::min(m_fft.size() - 2, hopSize() + static_cast<int>(highHz / m_binHz))),
      m_window(m_fft.size()),
      m_power(m_fft.size()),
      m_background(m_fft.size()),
      m_floor(m_fft.size() / binsPerGroup),
      m_quietFloor(m_floor.size())
{
    // Scaled so that a line's power is that of its carrier.
    const int size = m_fft.size();
    for (int i = 0; i < size; ++i)
        m_window[i] = (1 - std::cos(2 * std::numbers::pi_v<float> * i / size)) / size;
}

int CarrierFinder::hopSizeAt(double rateHz)
{
    return frameSizeFor(rateHz) / 2;
}

int CarrierFinder::binOf(const CarrierLine &line) const
{
    return hopSize() + static_cast<int>(std::lround(line.offsetHz / m_binHz));
}

void CarrierFinder::measure(const Timeline &timeline)
{
    for (const int half : {0, hopSize()}) {
        const std::span<Sample> input = m_fft.input().subspan(half, hopSize());
        applyWindow(timeline.samples().view(timeline.end() - m_fft.size() + half, input),
                    &m_window[half], input.data());
    }
    const std::span<const Sample> bins = m_fft.run();
    toPower(bins.last(hopSize()), m_power.data());
    toPower(bins.first(hopSize()), &m_power[hopSize()]);
}

bool CarrierFinder::isLocalPeak(int bin) const
{
    const auto reach = static_cast<int>(peakSpacingHz / m_binHz);
    for (int other = std::max(0, bin - reach); other <= std::min(m_fft.size() - 1, bin + reach);
         ++other) {
        const bool isNew = m_power[other] > lineOverBackground * m_background[other];
        if (m_power[other] > m_power[bin] && (isNew || std::abs(other - bin) <= 2))
            return false;
    }
    return true;
}

void CarrierFinder::searchGroup(int group, double timeS)
{
    const int first = group * binsPerGroup;
    const float level = noiseLevel(&m_power[first]);
    // Smoothed, but never far from this frame: a strong burst or a gap moves it at once.
    m_floor[group] =
        std::clamp(m_floor[group] + 0.2F * (level - m_floor[group]), 0.85F * level, 1.2F * level);
    const float floor = m_floor[group];
    if (!anyLine(&m_power[first], &m_background[first], floor))
        return;
    for (int bin = std::max(first, m_firstBin); bin < first + binsPerGroup && bin <= m_lastBin;
         ++bin) {
        const float power = m_power[bin];
        if (power <= std::max(lineOverNoise * floor, lineOverBackground * m_background[bin])
            || !isLocalPeak(bin))
            continue;
        m_lines.push_back(
            {timeS, (bin - hopSize()) * m_binHz, power, power < faintOverNoise * floor});
    }
}

void CarrierFinder::learnSpurs()
{
    std::erase_if(m_lasting, [&](const Lasting &line) {
        const double ratio = m_power[line.bin] / line.power;
        return line.hops >= spurHops || ratio > samePowerRatio || ratio < 1 / samePowerRatio;
    });
    for (const CarrierLine &line : m_lines) {
        const int bin = binOf(line);
        if (std::ranges::find(m_lasting, bin, &Lasting::bin) == m_lasting.end())
            m_lasting.push_back({bin, line.power});
    }
    for (Lasting &line : m_lasting) {
        if (++line.hops < spurHops)
            continue;
        for (int bin = std::max(0, line.bin - lineBins);
             bin <= std::min(m_fft.size() - 1, line.bin + lineBins); ++bin)
            m_background[bin] = std::max(m_background[bin], m_power[bin]);
    }
}

void CarrierFinder::unlearn(const CarrierLine &line)
{
    for (int bin = std::max(0, binOf(line) - lineBins);
         bin <= std::min(m_fft.size() - 1, binOf(line) + lineBins); ++bin) {
        // More than its own power is not its doing.
        if (m_background[bin] < line.power)
            m_background[bin] = 0;
    }
}

std::span<const CarrierLine> CarrierFinder::look(const Timeline &timeline)
{
    m_lines.clear();
    if (timeline.endsInGap(m_fft.size())) {
        std::ranges::fill(m_floor, 0);
        m_lasting.clear();
        return m_lines;
    }
    measure(timeline);
    const double timeS = timeline.timeOf(timeline.end() - hopSize());
    const int lastGroup = m_lastBin / binsPerGroup;
    for (int group = m_firstBin / binsPerGroup; group <= lastGroup; ++group)
        searchGroup(group, timeS);
    for (int group = m_firstBin / binsPerGroup; group <= lastGroup; ++group) {
        // A gap says nothing about a spur.
        if (m_floor[group] == 0)
            continue;
        float &quiet = m_quietFloor[group];
        quiet = quiet > 0 ? std::min(m_floor[group], quietFloorRise * quiet) : m_floor[group];
        learnBackground(&m_power[group * binsPerGroup], &m_background[group * binsPerGroup], quiet);
    }
    std::ranges::sort(m_lines, std::greater(), &CarrierLine::power);
    m_lines.resize(std::min(m_lines.size(), mostLines));
    learnSpurs();
    return m_lines;
}

} // namespace safet::dsp
