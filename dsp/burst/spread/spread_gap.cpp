#include "dsp/burst/spread/spread_gap.h"

#include <algorithm>

namespace safet::dsp::spread {
namespace {

/// 4 ms.
constexpr int longestGap = 308;
/// Of a bit, over the noise: 36 dB-Hz.
constexpr float leastPower = 10;
constexpr int phasePairs = 6;

/// The first pair after the gap.
int splitOf(const Symbols &early, const Symbols &late)
{
    int split = 0;
    float sum = 0;
    float best = 0;
    for (int pair = 0; pair + 1 < burstPairs; ++pair) {
        sum += powerOf(early, pair, 1) - powerOf(late, pair, 1);
        if (sum > best) {
            best = sum;
            split = pair + 1;
        }
    }
    return split;
}

Sample squareOver(const Symbols &symbols, int first, int end)
{
    Sample sum;
    for (int pair = std::max(0, first); pair < std::min(end, burstPairs); ++pair)
        sum += squareOfPair(symbols, pair);
    return sum;
}

} // namespace

std::vector<DespreadBurst> joinedAcrossGap(const DespreadBurst &part, const Candidate &candidate,
                                           const ChipStream &stream, Despreader &despreader)
{
    constexpr int pairs = Despreader::shiftedPairs;
    constexpr int head = preambleBits / 2;
    constexpr int tail = burstPairs - pairs;
    const bool isEarly = powerOf(part.symbols, head, pairs) > powerOf(part.symbols, tail, pairs);
    const float held = powerOf(part.symbols, isEarly ? head : tail, pairs);
    if (held < 2 * pairs * leastPower
        || powerOf(part.symbols, isEarly ? tail : head, pairs) > held / 2)
        return {};
    // The chip clock's own slide is a few samples either way.
    const int firstShift = isEarly ? -longestGap : -Despreader::slackSamples;
    const std::vector<float> powers =
        despreader.powersByShift(stream, candidate, isEarly ? tail : head, firstShift,
                                 longestGap + Despreader::slackSamples);
    const auto found = std::ranges::max_element(powers);
    if (*found < held / 4)
        return {};
    Candidate moved = candidate;
    moved.start += firstShift + (found - powers.begin());
    const DespreadBurst other = despreader.despread(stream, moved);

    const DespreadBurst &early = isEarly ? part : other;
    const DespreadBurst &late = isEarly ? other : part;
    const int split = splitOf(early.symbols, late.symbols);
    const Sample turn = std::sqrt(std::polar(
        1.0F, std::arg(squareOver(early.symbols, split - phasePairs, split)
                       * std::conj(squareOver(late.symbols, split, split + phasePairs)))));
    std::vector<DespreadBurst> joined;
    for (const Sample signedTurn : {turn, -turn}) {
        DespreadBurst &whole = joined.emplace_back(early);
        whole.offsetHz = (split > burstPairs / 2 ? early : late).offsetHz;
        whole.samples = (split > burstPairs / 2 ? early : late).samples;
        for (int bit = 2 * split; bit < burstBits; ++bit)
            whole.symbols[bit] = late.symbols[bit] * signedTurn;
    }
    return joined;
}

} // namespace safet::dsp::spread
