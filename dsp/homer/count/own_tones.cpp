#include "dsp/homer/count/own_tones.h"

namespace safet::dsp::homer {
namespace {

/// 250 to 1,750 Hz.
constexpr int firstOwnBin = 8;
constexpr int endOwnBin = 57;

/// A keyed carrier's sideband has a quarter of the carrier's power in each bin that it passes, and
/// scores about 1 there. What is much weaker or much stronger scores nothing.
constexpr float sidebandShare = 0.25F;
constexpr float leastOwnScore = 1;

/// In more, another homer's tone lies on the carrier, and spoils its phase.
constexpr float mostCarrierExcess = 4;

constexpr double shortestCycleS = 1 / 5.3;
constexpr double longestCycleS = 1 / 1.45;

/// In one step the fastest sweep passes so many bins to either side.
constexpr int cycleReach = 3;

constexpr int fewestOwnTones = 40;
constexpr double leastOwnShare = 0.5;
constexpr double narrowestCycleHz = 430;

int stepOf(const ToneCycle &cycle, double timeS)
{
    const double turns = (timeS - cycle.originS) / cycle.periodS;
    return static_cast<int>((turns - std::floor(turns)) * ToneCycle::steps) % ToneCycle::steps;
}

/// Lays the tones over each other at its period. Returns how many lie on the course.
int foldTones(const std::deque<OwnTone> &tones, ToneCycle &cycle)
{
    constexpr int fewestInStep = 3;
    std::array<std::array<std::int16_t, endOwnBin + cycleReach>, ToneCycle::steps> votes{};
    for (const OwnTone &tone : tones) {
        auto &row = votes[stepOf(cycle, tone.timeS)];
        // The tone's own bin decides between equals.
        for (int k = -cycleReach; k <= cycleReach; ++k)
            row[tone.bin + k] += std::abs(k) < 2 ? 9 : 8;
    }
    int held = 0;
    for (int step = 0; step < ToneCycle::steps; ++step) {
        const auto *const most = std::ranges::max_element(votes[step]);
        const int count = (*most + 4) / 9;
        cycle.bins[step] = count >= fewestInStep ? static_cast<int>(most - votes[step].begin()) : 0;
        held += count;
    }
    return held;
}

/// Absent unless most of its steps glide. The others are its return, and where another carrier
/// hides the tone, so that its harmonic stands in.
std::optional<Sweep> sweepOf(const ToneCycle &cycle)
{
    constexpr int longestGlide = 6;
    constexpr int fewestOneWay = 8;
    constexpr int fewestEachWay = 5;
    /// Data that repeats has a course too, but a jagged one.
    constexpr int fewestSmooth = 7;
    constexpr int sharpestBend = 2;
    int smooth = 0;
    int rises = 0;
    int falls = 0;
    int lowest = endOwnBin;
    int highest = 0;
    for (int step = 0; step < ToneCycle::steps; ++step) {
        const int from = cycle.bins[step];
        const int to = cycle.bins[(step + 1) % ToneCycle::steps];
        if (from == 0 || to == 0 || std::abs(to - from) > longestGlide)
            continue;
        const int next = cycle.bins[(step + 2) % ToneCycle::steps] - to;
        smooth += next * (to - from) >= 0 && next + to != from
                       && std::abs(next - (to - from)) <= sharpestBend
                    ? 1
                    : 0;
        rises += to > from ? 1 : 0;
        falls += to < from ? 1 : 0;
        lowest = std::min({lowest, from, to});
        highest = std::max({highest, from, to});
    }
    const bool bothWays = std::min(rises, falls) >= fewestEachWay;
    if (smooth < fewestSmooth || (!bothWays && std::max(rises, falls) < fewestOneWay)
        || (highest - lowest) * binHz < narrowestCycleHz)
        return std::nullopt;
    return Sweep{lowest * binHz,
                 highest * binHz,
                 1 / cycle.periodS,
                 bothWays        ? SweepDirection::UpAndDown
                 : falls > rises ? SweepDirection::Down
                                 : SweepDirection::Up,
                 {}};
}

} // namespace

std::optional<OwnTone> ownToneIn(const Frame &frame, double offsetHz, double carrierPower)
{
    const Sample carrier = frame.spectrum[binOfOffset(offsetHz)];
    const float power = std::norm(carrier);
    if (power > mostCarrierExcess * carrierPower || power == 0)
        return std::nullopt;
    const Sample turn = std::conj(carrier * carrier) / power;
    const auto twice = static_cast<int>(std::lround(2 * (middleBin + offsetHz / binHz)));
    std::array<float, endOwnBin + 1> scores{};
    for (int k = firstOwnBin; k < endOwnBin; ++k) {
        const Sample upper = frame.spectrum[(twice + 1) / 2 + k];
        const Sample lower = frame.spectrum[twice / 2 - k];
        const float expected = sidebandShare * power;
        const float both = (std::norm(upper) + std::norm(lower)) / 2 + expected;
        scores[k] = 4 * expected * (upper * lower * turn).real() / (both * both);
    }
    OwnTone best{frame.stamp.timeS};
    float highest = leastOwnScore;
    for (int k = firstOwnBin; k < endOwnBin; ++k) {
        const float score = scores[k] + (scores[k - 1] + scores[k + 1]) / 2;
        // A keyed carrier's second harmonic must not outdo its tone.
        if (score > highest * (best.bin > 0 && k > best.bin + cycleReach ? 1.5F : 1)) {
            highest = score;
            best.bin = k;
        }
    }
    return best.bin > 0 ? std::optional(best) : std::nullopt;
}

bool ToneCycle::holds(const OwnTone &tone) const
{
    const int bin = bins[stepOf(*this, tone.timeS)];
    return bin > 0 && std::abs(tone.bin - bin) <= cycleReach;
}

std::optional<ToneCycle> cycleOf(const std::deque<OwnTone> &tones, std::optional<double> periodS)
{
    constexpr double nearShare = 0.01;
    /// Twice the period holds them as well, and a few more by chance.
    constexpr double longerMustGain = 1.2;
    if (std::ssize(tones) < fewestOwnTones)
        return std::nullopt;
    const double spanS = std::max(1.0, tones.back().timeS - tones.front().timeS);
    ToneCycle tried{periodS ? *periodS * (1 - nearShare) : shortestCycleS, tones.back().timeS};
    ToneCycle best;
    int mostHeld = 0;
    // From one to the next, the oldest tone moves by a step.
    for (; tried.periodS < (periodS ? *periodS * (1 + nearShare) : longestCycleS);
         tried.periodS *= 1 + tried.periodS / spanS / ToneCycle::steps) {
        const int held = foldTones(tones, tried);
        if (held > mostHeld * (tried.periodS > 1.5 * best.periodS ? longerMustGain : 1)) {
            mostHeld = held;
            best = tried;
        }
    }
    const std::optional<Sweep> sweep = sweepOf(best);
    if (!sweep || spanS < 3 * best.periodS
        || mostHeld < std::max<double>(fewestOwnTones, leastOwnShare * tones.size()))
        return std::nullopt;
    best.sweep = *sweep;
    return best;
}

} // namespace safet::dsp::homer
