// Finds the sync by correlation, then searches start and bit rate jointly for the highest
// likelihood over the whole burst. No loop has to lock, so the first bit is as good as the last.

#include "dsp/burst/bit_clock.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

/// Searched well beyond T.001's 396 to 404, so that the bench can fail a beacon on it.
constexpr double lowestBitRate = 390;
constexpr double highestBitRate = 410;
/// Half of this moves the last bit by less than a tenth of a bit.
constexpr double bitRateStep = 0.4;
/// The cost, in log-likelihood, of a rate that T.001 does not allow.
constexpr double unusualRateCost = 4;
constexpr double usualRateError = 4.4;

/// Peaks nearer to each other than this are one alignment.
constexpr int syncPeakSpacing = 5;

/// A shared radio may miss the sync's first bits. Fewer than these match by chance.
constexpr float fewestSyncBits = 12;

double rateCost(const BitClock &clock)
{
    return std::abs(clock.bitRate() - t001::bitRate) > usualRateError ? unusualRateCost : 0;
}

/// Close to ln cosh, the likelihood of a bit of unknown sign, and much cheaper.
float bitScore(Sample scaledStep, bool coherent)
{
    const float square =
        coherent ? scaledStep.real() * scaledStep.real()
                 : scaledStep.real() * scaledStep.real() + scaledStep.imag() * scaledStep.imag();
    return std::sqrt(square + 1);
}

/// Adds a bit's score at the starts `steps` lists.
template <std::size_t Starts>
void addScores(std::array<float, Starts> &scores, const Sample *steps, Sample reference,
               bool coherent)
{
    for (std::size_t i = 0; i < Starts; ++i)
        scores[i] += bitScore(steps[i] * reference, coherent);
}

SAFET_VECTORISED void addSyncBit(const Sample *steps, float sign, std::span<Sample> sums,
                                 std::span<float> powers, std::span<float> heard)
{
    for (std::size_t i = 0; i < sums.size(); ++i) {
        sums[i] += sign * steps[i];
        const float power = steps[i].real() * steps[i].real() + steps[i].imag() * steps[i].imag();
        powers[i] += power;
        heard[i] += power > 0 ? 1 : 0;
    }
}

std::vector<SyncPeak> matchEverywhere(std::span<const Sample> steps, int first, int count)
{
    // The two syncs share their first 16 bits and are opposite in the rest.
    constexpr int commonBits = 16;
    std::vector<Sample> common(count);
    std::vector<Sample> rest(count);
    std::vector<float> powers(count);
    std::vector<float> heard(count);
    for (int bit = 0; bit < syncBits; ++bit) {
        addSyncBit(&steps[first + bit * samplesPerBit],
                   static_cast<float>(t001::syncSign(bit, false)), bit < commonBits ? common : rest,
                   powers, heard);
    }
    std::vector<SyncPeak> matches(count);
    for (int i = 0; i < count; ++i) {
        const bool selfTest = (common[i] * std::conj(rest[i])).real() < 0;
        const float bits = std::max(heard[i], fewestSyncBits);
        const Sample level = (selfTest ? common[i] - rest[i] : common[i] + rest[i]) / bits;
        const double match = powers[i] > 0 ? std::norm(level) * bits / powers[i] : 0;
        matches[i] = {first + i, selfTest, match, level};
    }
    return matches;
}

} // namespace

BitFilter::BitFilter(std::span<const Sample> samples)
    : m_sums(samples.size() + 1), m_steps(samples.size())
{
    for (std::size_t i = 0; i < samples.size(); ++i)
        m_sums[i + 1] = m_sums[i] + std::complex<double>(samples[i]);
    for (std::size_t i = 0; i + samplesPerBit < m_sums.size(); ++i) {
        m_steps[i] =
            Sample((2.0 * m_sums[i + samplesPerBit / 2] - m_sums[i] - m_sums[i + samplesPerBit])
                   / double{samplesPerBit});
    }
}

std::vector<SyncPeak> findSync(const BitFilter &filter, int first, int last, double leastMatch)
{
    const std::vector<SyncPeak> matches = matchEverywhere(filter.steps(), first, last - first + 1);
    const auto count = static_cast<int>(matches.size());
    std::vector<SyncPeak> peaks;
    for (int i = 0; i < count; ++i) {
        if (matches[i].match < leastMatch)
            continue;
        // Of a clean signal the match is flat across the peak; the level is not.
        const auto best =
            std::max_element(matches.begin() + std::max(0, i - syncPeakSpacing),
                             matches.begin() + std::min(count, i + syncPeakSpacing + 1),
                             [](const SyncPeak &a, const SyncPeak &b) {
                                 return a.match * std::norm(a.level) < b.match * std::norm(b.level);
                             });
        if (best->start == matches[i].start)
            peaks.push_back(*best);
    }
    std::ranges::stable_sort(peaks, std::greater(), &SyncPeak::match);
    return peaks;
}

SAFET_VECTORISED BitClock refineClock(const BitFilter &filter, BitClock clock,
                                      std::span<const Sample> reference, bool coherent)
{
    const auto bits = static_cast<int>(reference.size());
    const auto scoreOf = [&](const BitClock &tried) {
        double score = -rateCost(tried);
        for (int bit = 0; bit < bits; ++bit)
            score += bitScore(Sample(filter.step(tried, bit)) * reference[bit], coherent);
        return score;
    };
    constexpr int mostSteps = 3;
    double best = scoreOf(clock);
    for (const double move : {1.0, 0.5, 0.25, 0.125}) {
        // A shift, and a stretch about the middle: the two hardly affect each other.
        const double stretch = 2 * move / bits;
        for (const BitClock change :
             {BitClock{move, 0}, {-move, 0}, {-move, stretch}, {move, -stretch}}) {
            for (int step = 0; step < mostSteps; ++step) {
                const BitClock tried{clock.start + change.start, clock.period + change.period};
                const double score = scoreOf(tried);
                if (score <= best)
                    break;
                best = score;
                clock = tried;
            }
        }
    }
    return clock;
}

SAFET_VECTORISED BitClock fitClock(const BitFilter &filter, int start,
                                   std::span<const Sample> reference, bool coherent)
{
    constexpr int starts = 8;
    constexpr double syncMiddle = syncBits / 2.0;
    const std::span<const Sample> steps = filter.steps();
    BitClock best;
    double bestScore = -unusualRateCost - 1;
    for (int row = 0; lowestBitRate + row * bitRateStep <= highestBitRate; ++row) {
        const double period = burstRateHz / (lowestBitRate + row * bitRateStep);
        // The sync fixed the time of its own middle, whatever the rate.
        const BitClock earliest{start + syncMiddle * (samplesPerBit - period) - (starts - 1) / 2.0,
                                period};
        std::array<float, starts> scores{};
        for (int bit = 0; bit < std::ssize(reference); ++bit) {
            const long at = std::lround(earliest.at(bit + 0.5) - samplesPerBit / 2.0);
            if (at >= 0 && at + starts <= std::ssize(steps))
                addScores(scores, &steps[at], reference[bit], coherent);
        }
        const auto *top = std::ranges::max_element(scores);
        if (const double score = *top - rateCost(earliest); score > bestScore) {
            bestScore = score;
            best = {earliest.start + static_cast<double>(top - scores.data()), period};
        }
    }
    return refineClock(filter, best, reference, coherent);
}

} // namespace safet::dsp
