// The start is where a running sum of "there is a carrier here" peaks, going back from the data:
// first in blocks and by power, which survives a fade, then by the sample.

#include "dsp/burst/iq/preamble.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

constexpr int preambleBlockBits = 4;
constexpr int preambleBlock = preambleBlockBits * samplesPerBit;
constexpr double nominalPreamble = t001::preambleS * burstRateHz;
/// A block's signal to noise ratio from which the start can be put within a millisecond.
constexpr double measurableSnr = 100;
/// A fade may take the carrier this far below the data.
constexpr double deepestFade = 1.0 / 300;
/// A carrier beyond this much silence is the burst before.
constexpr double longestLullBlocks = 3;

double refineStart(std::span<const Sample> samples, const BitFilter &filter, double roughStart)
{
    const auto level =
        Sample(filter.mean(roughStart + preambleBlock, roughStart + 1.5 * preambleBlock));
    auto start = static_cast<int>(roughStart) + preambleBlock;
    const int earliest = std::max(0, start - 2 * preambleBlock);
    double sum = 0;
    double best = 0;
    for (int i = start - 1; i >= earliest; --i) {
        sum += (samples[i] * std::conj(level)).real() - std::norm(level) / 2;
        if (sum > best) {
            best = sum;
            start = i;
        }
    }
    return start;
}

} // namespace

Preamble findPreamble(std::span<const Sample> samples, const BitFilter &filter, double dataStart,
                      double signalPower, double noise)
{
    const double blockNoise = noise / preambleBlockBits;
    const bool strong = signalPower > measurableSnr * blockNoise;
    const double threshold = std::max((strong ? 4 : 2) * blockNoise, deepestFade * signalPower);
    double sum = 0;
    double best = 0;
    double heard = 0;
    for (int length = preambleBlock; length <= dataStart; length += preambleBlock) {
        const double power =
            std::norm(filter.mean(dataStart - length, dataStart - length + preambleBlock));
        if (power == 0)
            break;
        sum += std::min(power / threshold, 2.0) - 1;
        if (sum > best) {
            best = sum;
            heard = length;
        }
        if (strong && sum < best - longestLullBlocks)
            break;
    }

    const double before = dataStart - heard - preambleBlock;
    const bool cutOff = before < 0 || samples[static_cast<std::size_t>(before)] == Sample();
    if (!strong)
        return {cutOff || heard < nominalPreamble / 3 ? heard : nominalPreamble, false,
                nominalPreamble};
    if (heard >= 2 * preambleBlock)
        heard = dataStart - refineStart(samples, filter, dataStart - heard);
    return {heard, !cutOff, cutOff ? std::max(heard, nominalPreamble) : heard};
}

} // namespace safet::dsp
