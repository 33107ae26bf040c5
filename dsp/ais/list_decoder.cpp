// Tries the likeliest patterns of wrong signs, in order, until the CRC is right. Two frames with a
// right CRC differ in three signs at least, and of such patterns one in 2^15 has one. That gives
// the chance that another frame was sent than the one found.

#include "dsp/ais/list_decoder.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <queue>

namespace safet::dsp::ais {
namespace {

constexpr int mostDoubted = 24;
constexpr int mostTrials = 300;
/// A pattern that is so much less likely than none at all would not be believed.
constexpr float mostCost = 11;
constexpr double frameShare = 1.0 / (1 << 15);

/// The odds of all patterns that differ in three signs or more, given the odds of each difference.
double oddsOfThreeOrMore(std::span<const double> odds)
{
    std::array<double, 4> sums{1, 0, 0, 0};
    for (const double each : odds) {
        sums[3] += (sums[3] + sums[2]) * each;
        sums[2] += sums[1] * each;
        sums[1] += each;
    }
    return sums[3];
}

} // namespace

std::optional<Reading> decodeLevels(std::span<const float> levels, int lag, int likelyLength)
{
    const int count = static_cast<int>(levels.size()) - lag;
    std::vector<std::uint8_t> bits(std::max(0, count));
    for (int i = 0; i < count; ++i)
        bits[i] = (levels[i] < 0) == (levels[i + lag] < 0) ? 1 : 0;
    const auto doubtOf = [&](int bit) { return std::abs(levels[bit + lag]); };
    std::vector<int> doubted(std::clamp<int>(likelyLength, 0, bits.size()));
    std::iota(doubted.begin(), doubted.end(), 0);
    std::ranges::sort(doubted, {}, doubtOf);
    doubted.resize(std::min<std::size_t>(doubted.size(), mostDoubted));
    const auto flip = [&](std::uint32_t pattern) {
        for (; pattern != 0; pattern &= pattern - 1) {
            const int bit = doubted[std::countr_zero(pattern)];
            bits[bit] ^= 1;
            if (bit + lag < count)
                bits[bit + lag] ^= 1;
        }
    };

    using Trial = std::pair<float, std::uint32_t>;
    std::priority_queue<Trial, std::vector<Trial>, std::greater<>> trials;
    trials.emplace(0, 0);
    for (int tried = 0; tried < mostTrials && !trials.empty() && trials.top().first < mostCost;
         ++tried) {
        const auto [cost, pattern] = trials.top();
        trials.pop();
        flip(pattern);
        if (std::optional<Unframed> frame = unframe(bits)) {
            std::vector<double> odds(std::min(frame->length, count));
            for (int bit = 0; bit < std::ssize(odds); ++bit)
                odds[bit] = std::exp(-doubtOf(bit));
            for (int place = 0; place < std::ssize(doubted); ++place) {
                if ((pattern >> place & 1) != 0 && doubted[place] < std::ssize(odds))
                    odds[doubted[place]] = 1 / odds[doubted[place]];
            }
            return Reading{std::move(*frame), std::popcount(pattern),
                           frameShare * oddsOfThreeOrMore(odds)};
        }
        flip(pattern);
        // Each pattern has one parent: the next sign is added to it, or takes the place of its
        // last.
        const auto next = static_cast<int>(std::bit_width(pattern));
        if (next == std::ssize(doubted))
            continue;
        trials.emplace(cost + doubtOf(doubted[next]), pattern | 1U << next);
        if (next > 0)
            trials.emplace(cost + doubtOf(doubted[next]) - doubtOf(doubted[next - 1]),
                           pattern ^ 3U << (next - 1));
    }
    return std::nullopt;
}

} // namespace safet::dsp::ais
