// Spectra of 8 ms answer quickly, and spectra of 32 ms hear 6 dB deeper. Each is divided by its own
// noise level, so that gain steps and impulses do not count. Each bin remembers what it usually
// holds, so that a spur or the DC spike stops counting within two seconds.

#include "dsp/schedule/activity_detector.h"

#include "dsp/channel/downconverter.h"
#include "dsp/channel/fft.h"
#include "dsp/channel/vectorised.h"
#include "dsp/estimates.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

constexpr std::array frameLengthsS = {0.008, 0.032};

/// A line is new where its amplitude exceeds growth * usual + margin, in units of the noise's rms.
/// Noise alone then has to reach 4.3, which it does in one bin of 10^8.
constexpr float lineGrowth = 1.5F;
constexpr float lineMargin = 3.0F;
constexpr float usualNoise = 0.88F;

/// Three bursts long, so that a burst is not taken for a spur.
constexpr double learningS = 1.5;

/// The band is cut into groups of 3.4 kHz, whose median no line can move. A spread burst fills the
/// middle twelve and leaves at least one end's four alone.
constexpr std::size_t groupCount = 32;
constexpr std::size_t middleGroups = 12;
constexpr std::size_t endGroups = 4;

/// Five standard deviations of the logarithm of middle over end, for groups of one bin.
constexpr float humpMargin = 3.9F;

/// Below this part of the whole input a bin holds only the filters' leakage. A radio with little
/// gain may have no noise to cover that.
constexpr float leakageShare = 1e-8F;

float meanPower(std::span<const float> powers)
{
    constexpr float silence = 1e-20F;
    const std::size_t count = powers.size();
    float sum = silence;
#pragma omp simd reduction(+ : sum)
    for (std::size_t i = 0; i < count; ++i)
        sum += powers[i];
    return sum / static_cast<float>(count);
}

SAFET_VECTORISED void applyTaper(std::span<const Sample> samples, std::span<const float> taper,
                                 std::span<Sample> result)
{
    for (std::size_t i = 0; i < taper.size(); ++i)
        result[i] = {samples[i].real() * taper[i], samples[i].imag() * taper[i]};
}

SAFET_VECTORISED void takePowers(std::span<const Sample> bins, std::span<float> powers)
{
    for (std::size_t i = 0; i < powers.size(); ++i)
        powers[i] = bins[i].real() * bins[i].real() + bins[i].imag() * bins[i].imag();
}

/// Also moves the `usual` amplitudes towards these, by the share `learning`.
SAFET_VECTORISED bool findsLine(std::span<const float> powers, float noisePower,
                                std::span<float> usual, float learning)
{
    // What a strong burst has left is forgotten quickly, or it would hide a weak one.
    const float forgetting = std::max(learning, 0.25F);
    const float scale = 1 / noisePower;
    int lines = 0;
#pragma omp simd reduction(+ : lines)
    for (std::size_t i = 0; i < powers.size(); ++i) {
        const float amplitude = std::sqrt(powers[i] * scale);
        const float before = usual[i];
        lines += amplitude > lineGrowth * before + lineMargin ? 1 : 0;
        const float step = 8 * amplitude < before ? forgetting : learning;
        const float learnt = before + (amplitude - before) * step;
        usual[i] = learnt > usualNoise ? learnt : usualNoise;
    }
    return lines > 0;
}

} // namespace

/// Half-overlapping spectra of one length.
class ActivityDetector::Watch
{
public:
    Watch(double frameS, double rateHz, double offsetHz)
        : m_fft(1 << std::lround(std::log2(frameS * rateHz))), m_window(m_fft.size())
    {
        const int size = m_fft.size();
        // A Hann window whose alternating sign puts 0 Hz into the middle bin.
        for (int i = 0; i < size; ++i) {
            m_window[i] = static_cast<float>((i % 2 == 0 ? 1 : -1)
                                             * (1 - std::cos(2 * std::numbers::pi * i / size)));
        }
        const double halfHz = std::min(halfBandHz, 0.48 * rateHz - std::abs(offsetHz));
        const auto perGroup =
            std::max(1L, static_cast<long>(2 * halfHz / rateHz * size / groupCount));
        m_power.resize(perGroup * groupCount);
        m_usual.assign(m_power.size(), usualNoise);
        m_firstBin = size / 2 + std::lround(offsetHz / rateHz * size) - std::ssize(m_power) / 2;
        m_learningSamples = static_cast<float>(learningS * rateHz);
        m_seesWholeBand = halfHz >= halfBandHz;
    }

    void restart()
    {
        m_recent.clear();
        m_unseen = 0;
    }

    Activity process(std::span<const Sample> samples, float inputPower)
    {
        const std::size_t size = m_window.size();
        Activity activity = Activity::None;
        // Each spectrum ends with the newest sample: waiting for a fixed grid would cost time.
        while (!samples.empty()) {
            const auto part = samples.first(std::min(samples.size(), size));
            samples = samples.subspan(part.size());
            m_recent.insert(m_recent.end(), part.begin(), part.end());
            m_unseen += part.size();
            if (m_recent.size() < size || m_unseen < size / 2)
                continue;
            m_recent.erase(m_recent.begin(), m_recent.end() - std::ssize(m_window));
            m_learning = static_cast<float>(m_unseen) / m_learningSamples;
            m_unseen = 0;
            activity = std::max(activity, judgeFrame(inputPower));
        }
        return activity;
    }

private:
    using Groups = std::array<float, groupCount>;

    Activity judgeFrame(float inputPower)
    {
        applyTaper(m_recent, m_window, m_fft.input());
        takePowers(m_fft.run().subspan(m_firstBin), m_power);
        Groups groups{};
        const std::size_t perGroup = m_power.size() / groupCount;
        const float leakage = leakageShare * inputPower * m_window.size() * m_window.size();
        for (std::size_t i = 0; i < groupCount; ++i)
            groups[i] = leakage + meanPower(std::span(m_power).subspan(i * perGroup, perGroup));

        const bool hump = m_seesWholeBand && findsHump(groups, perGroup);
        const bool line = findsLine(m_power, medianOf(groups), m_usual, m_seeded ? m_learning : 1);
        const Activity lineKind = m_seeded ? Activity::Carrier : Activity::Doubtful;
        m_seeded = true;
        if (hump)
            return Activity::Spread;
        return line ? lineKind : Activity::None;
    }

    bool findsHump(Groups groups, std::size_t perGroup)
    {
        const std::span all(groups);
        const float end = std::min(meanPower(all.first(endGroups)), meanPower(all.last(endGroups)));
        const float middle = medianOf(all.subspan((groupCount - middleGroups) / 2, middleGroups));
        const float margin = humpMargin / std::sqrt(static_cast<float>(perGroup));
        const float excess = std::log(middle / end) - m_usualHump;
        m_usualHump += m_seeded ? m_learning * std::clamp(excess, -margin, margin) : excess;
        // No filter makes a hollow. A clipped burst does, and noise would be a hump after it.
        m_usualHump = std::max(m_usualHump, 0.0F);
        return excess > margin;
    }

    Fft m_fft;
    std::vector<float> m_window;
    std::vector<Sample> m_recent;
    std::size_t m_unseen = 0;
    std::size_t m_firstBin = 0;
    std::vector<float> m_power;
    std::vector<float> m_usual;
    float m_usualHump = 0; ///< The radio's filter has a shape of its own.
    float m_learningSamples = 0;
    float m_learning = 0; ///< The present spectrum's weight in what is usual.
    bool m_seesWholeBand = false;
    bool m_seeded = false;
};

ActivityDetector::ActivityDetector(double rateHz, double offsetHz)
{
    // Well above the band's width, so that the filter is short and its delay too.
    constexpr double lowestRateHz = 200e3;
    double narrowRateHz = rateHz;
    while (narrowRateHz >= 2 * lowestRateHz)
        narrowRateHz /= 2;
    if (narrowRateHz < rateHz) {
        m_converter = std::make_unique<Downconverter>(
            Downconverter::Design{rateHz, offsetHz, narrowRateHz, halfBandHz});
    }
    for (const double frameS : frameLengthsS)
        m_watches.emplace_back(frameS, narrowRateHz, m_converter ? 0 : offsetHz);
}

ActivityDetector::~ActivityDetector() = default;

Activity ActivityDetector::process(const SampleBlock &block)
{
    if (m_converter && block.startsStretch())
        m_converter->reset();
    const auto samples = m_converter ? m_converter->process(block.samples) : block.samples;
    const auto some = block.samples.last(std::min<std::size_t>(block.samples.size(), 64));
    float inputPower = 0;
    for (const Sample sample : some)
        inputPower += std::norm(sample) / static_cast<float>(some.size());
    Activity activity = Activity::None;
    for (Watch &watch : m_watches) {
        if (block.startsStretch())
            watch.restart();
        activity = std::max(activity, watch.process(samples, inputPower));
    }
    return activity;
}

} // namespace safet::dsp
