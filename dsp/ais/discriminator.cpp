// The opening gives a frame's time, swing and offset. Each bit is then judged without what its
// neighbours add to it, while the offset is followed, since a sound card lets it droop.

#include "dsp/ais/discriminator.h"

#include "dsp/estimates.h"

#include <numeric>
#include <utility>

namespace safet::dsp::ais {
namespace {

constexpr float leastLikeness = 0.8F;
/// What the transmitter's filter, the receiver's and the smoothing leave of a bit in the next.
constexpr float spilledShare = 0.27F;
constexpr float offsetGain = 1.0F / 12;

/// The opening as it is heard, without its mean, and of length 1.
struct Template
{
    explicit Template(const Opening &sent) : levels(sent)
    {
        for (int i = 0; i < openingBits; ++i)
            shape.at(i) =
                sent.at(i)
                + spilledShare
                      * ((i > 0 ? sent.at(i - 1) : 0) + (i + 1 < openingBits ? sent.at(i + 1) : 0));
        mean = std::reduce(shape.begin(), shape.end()) / openingBits;
        for (float &value : shape)
            value -= mean;
        length = std::sqrt(std::inner_product(shape.begin(), shape.end(), shape.begin(), 0.0F));
        for (float &value : shape)
            value /= length;
    }

    Opening levels;
    Opening shape{};
    float mean;
    float length;
};

struct Match
{
    const Template *opening = nullptr;
    float likeness = 0;
    float swing = 0; ///< Negative if inverted.
    float offset = 0;
};

Match matchAt(std::span<const float> smoothed, int start)
{
    static const std::array templates{Template(openings()[0]), Template(openings()[1])};
    const float *first = &smoothed[start - openingBits * samplesPerBit];
    std::array<float, 4> sums{};
    for (int i = 0; i < openingBits; ++i) {
        const float value = first[i * samplesPerBit];
        sums = {sums[0] + value * templates[0].shape[i], sums[1] + value * templates[1].shape[i],
                sums[2] + value, sums[3] + value * value};
    }
    const int kind = std::abs(sums[1]) > std::abs(sums[0]) ? 1 : 0;
    const float variance =
        std::max(sums[3] - sums[2] * sums[2] / openingBits, 1e-4F * sums[3] + 1e-20F);
    const float swing = sums[kind] / templates[kind].length;
    return {&templates[kind], std::abs(sums[kind]) / std::sqrt(variance), swing,
            sums[2] / openingBits - swing * templates[kind].mean};
}

std::optional<Reading> readAt(std::span<const float> smoothed, double start, const Match &match)
{
    const auto valueOf = [&](int bit) {
        const double place = start + bit * samplesPerBit;
        const auto before = static_cast<std::size_t>(place);
        return std::lerp(smoothed[before], smoothed[before + 1],
                         static_cast<float>(place - before));
    };
    const auto signOf = [](float value) { return value < 0 ? -1.0F : 1.0F; };
    const int count =
        std::min(longestFrameBits, static_cast<int>((smoothed.size() - start) / samplesPerBit) - 3);
    std::vector<float> levels{match.opening->levels.back()};
    float offset = match.offset;
    float errors = 0;
    constexpr int judgedBits = 96;
    for (int bit = 0; bit < count; ++bit) {
        const float own =
            (valueOf(bit) - offset) / match.swing - spilledShare * signOf(levels.back());
        const float next = (valueOf(bit + 1) - offset) / match.swing;
        // How well each sign explains this bit and the next, with the best sign for the next.
        const auto misfit = [&](float sign) {
            const float left = next - spilledShare * sign;
            const auto with = [&](float after) {
                const float rest = std::max(0.0F, std::abs(left - after) - spilledShare);
                return std::pow(own - sign - spilledShare * after, 2) + rest * rest;
            };
            return std::min(with(1), with(-1));
        };
        const float sign = signOf(misfit(-1) - misfit(1));
        levels.push_back(misfit(-1) - misfit(1));
        const float error = own - sign - spilledShare * signOf(next - spilledShare * sign);
        offset += offsetGain * match.swing * std::clamp(error, -1.0F, 1.0F);
        errors += bit < judgedBits ? error * error : 0;
    }
    // A discriminator's noise has long tails.
    for (float &level : levels)
        level = std::clamp(level * judgedBits / (3 * errors + 1e-3F), -12.0F, 12.0F);
    constexpr int oneSlotBits = 192;
    std::optional<Reading> reading = decodeLevels(levels, 1, oneSlotBits);
    if (reading)
        reading->start = start;
    return reading;
}

} // namespace

std::optional<Reading> readFrequencies(std::span<const float> frequencies, int from, int to)
{
    constexpr std::array taps{0.13F, 0.23F, 0.28F, 0.23F, 0.13F};
    std::vector<float> smoothed(frequencies.size());
    std::size_t done = from - (openingBits + 1) * samplesPerBit;
    const auto smoothUntil = [&](std::size_t end) {
        for (; done < std::min(end, frequencies.size() - 2); ++done)
            smoothed[done] =
                std::inner_product(taps.begin(), taps.end(), &frequencies[done - 2], 0.0F);
    };
    smoothUntil(to + 1);
    Match before = matchAt(smoothed, from - 1);
    Match here = matchAt(smoothed, from);
    for (int start = from; start < to; ++start) {
        const Match after = matchAt(smoothed, start + 1);
        if (here.likeness > leastLikeness && here.likeness >= before.likeness
            && here.likeness > after.likeness) {
            smoothUntil(frequencies.size());
            const double peak = start + peakShift(before.likeness, here.likeness, after.likeness);
            for (const double late : {0.0, -0.5, 0.5}) {
                if (std::optional<Reading> reading = readAt(smoothed, peak + late, here))
                    return reading;
            }
        }
        before = std::exchange(here, after);
    }
    return std::nullopt;
}

} // namespace safet::dsp::ais
