// Searching 24 kHz coherently would take a thousand correlations. Instead each sample is multiplied
// by the conjugate of the one m chips earlier. That leaves the product of the code with its own
// delayed copy: the data and the mirroring of I and Q drop out, and the frequency becomes a
// constant phase, m times a step. One correlation for each delay covers every frequency, and
// the delays are then added with each possible step.

#include "dsp/burst/spread/code_search.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace safet::dsp::spread {
namespace {

/// Each costs three transforms. Five are the fewest that find nine bursts in ten at 30.5 dB-Hz.
constexpr int delayCount = 5;
constexpr int windowLead = 16;
static_assert(windowLead >= 2 * delayCount);
constexpr int startCount = CodeSearch::windowSamples - CodeSearch::matchedSamples;
constexpr int phaseSteps = 32;

/// Noise passes this energy at about 1 start in 30; only those are added with phases.
constexpr float leastEnergy = delayCount + 5;
/// Noise passes this score some forty times a second. Each then costs a look for its carrier.
constexpr float leastScore = 4.1F;
constexpr std::size_t mostCandidates = 32;
/// A chip's peak may fall between two starts, so their sum is tried too. Their noise is correlated
/// by the chip filter; this brings it back to 1.
constexpr float betweenScale = 0.62F;

constexpr std::array codes{Code::Normal, Code::SelfTest};

/// The product of two values of this level has the level that the correlator wants.
constexpr int windowLevel = 2896;
static_assert((windowLevel * windowLevel + 32768) / 65536
              == static_cast<int>(Correlator::signalLevel));
constexpr float noiseEnergy = Correlator::resultLevel * Correlator::resultLevel;

using Signal = Correlator::Signal;

std::vector<Correlator::Spectrum> productPatterns(Code code)
{
    const std::span<const float> chips = chipsOf(code);
    Correlator correlator;
    std::vector<Sample> product(CodeSearch::matchedSamples);
    std::vector<Correlator::Spectrum> patterns;
    for (int delay = 2; delay <= 2 * delayCount; delay += 2) {
        for (int i = 0; i < CodeSearch::matchedSamples; ++i)
            product[i] = i < delay ? 0 : chips[i] * chips[i - delay];
        patterns.push_back(correlator.patternOf(product));
    }
    return patterns;
}

const Correlator::Spectrum &productPattern(Code code, int row)
{
    static const std::array patterns{productPatterns(codes[0]), productPatterns(codes[1])};
    return patterns[static_cast<int>(code)][row];
}

SAFET_VECTORISED void toFixed(std::span<const Sample> samples, std::int16_t *__restrict re,
                              std::int16_t *__restrict im)
{
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Fixed value = Fixed::of(float{windowLevel} * samples[i], 8 * windowLevel);
        re[i] = value.re;
        im[i] = value.im;
    }
}

/// Multiplies the window's samples from `first` on, each by the conjugate of its own factor.
inline void multiply(const Signal &window, int first, int count, const auto &factor,
                     Signal &product)
{
    const std::int16_t *re = &window.re[windowLead + first];
    const std::int16_t *im = &window.im[windowLead + first];
    std::int16_t *productRe = &product.re[first];
    std::int16_t *productIm = &product.im[first];
#pragma GCC ivdep
    for (int i = 0; i < count; ++i) {
        const Fixed value = timesConjugate({re[i], im[i]}, factor(i));
        productRe[i] = value.re;
        productIm[i] = value.im;
    }
}

SAFET_VECTORISED void timesEarlier(const Signal &window, int delay, Signal &product)
{
    const auto earlier = [re = &window.re[windowLead - delay],
                          im = &window.im[windowLead - delay]](int i) {
        return Fixed{re[i], im[i]};
    };
    multiply(window, 0, CodeSearch::windowSamples, earlier, product);
}

SAFET_VECTORISED void mixWindow(const Signal &window, double hz, Signal &mixed)
{
    constexpr int piece = 256;
    std::array<Sample, piece> table;
    fillMixer(-hz, table);
    std::array<std::int16_t, piece> cosines;
    std::array<std::int16_t, piece> sines;
    for (int i = 0; i < piece; ++i) {
        const Fixed entry = Fixed::of(Fixed::most * table[i]);
        cosines[i] = entry.re;
        sines[i] = entry.im;
    }
    const auto step = std::polar(1.0, 2 * std::numbers::pi * hz * piece / sampleRateHz);
    std::complex<double> start = 2 * windowLevel;
    for (int first = 0; first < CodeSearch::windowSamples; first += piece, start *= step) {
        const Fixed turn = Fixed::of(Sample(start));
        multiply(
            window, first, piece,
            [&](int i) {
                return times({cosines[i], sines[i]}, turn);
            },
            mixed);
    }
}

SAFET_VECTORISED std::pair<int, float> strongestOf(const Signal &row)
{
    static_assert(CodeSearch::startsPerRun % CodeSearch::peakSpacing == 0);
    const auto energyAt = [re = row.re.data(), im = row.im.data()](int i) {
        return (static_cast<float>(re[i] * re[i]) + static_cast<float>(im[i] * im[i]))
             / noiseEnergy;
    };
    std::pair<int, float> best;
    for (int first = 0; first < CodeSearch::startsPerRun; first += CodeSearch::peakSpacing) {
        int above = 0;
        for (int i = first; i < first + CodeSearch::peakSpacing; ++i)
            above += energyAt(i) > best.second ? 1 : 0;
        for (int i = first; above > 0 && i < first + CodeSearch::peakSpacing; ++i)
            best = energyAt(i) > best.second ? std::pair(i, energyAt(i)) : best;
    }
    return best;
}

constexpr int startsAtOnce = 32;

/// A bit for each start from `first` on: whether it has the energy, and whether it has that
/// together with the next.
SAFET_VECTORISED std::array<std::uint32_t, 2> energeticStarts(std::span<const Signal> rows,
                                                              int first)
{
    // In 16 bits too. A part that is clipped has the energy by itself, or nearly.
    constexpr int shift = 4;
    constexpr int least = leastEnergy * noiseEnergy / (1 << shift);
    constexpr int leastBetween = least / (betweenScale * betweenScale);
    const auto energyOf = [](std::int16_t part) {
        const std::int16_t held = std::clamp<std::int16_t>(part, -255, 255);
        return static_cast<std::uint16_t>(held * held) >> shift;
    };
    std::array<std::uint16_t, startsAtOnce> on{};
    std::array<std::uint16_t, startsAtOnce> between{};
    for (const Signal &row : rows.first<delayCount>()) {
        for (const std::int16_t *part : {&row.re[first], &row.im[first]}) {
#pragma omp simd
            for (int i = 0; i < startsAtOnce; ++i) {
                on[i] += energyOf(part[i]);
                between[i] += energyOf(static_cast<std::int16_t>(part[i] + part[i + 1]));
            }
        }
    }
    std::uint32_t onBits = 0;
    std::uint32_t betweenBits = 0;
#pragma omp simd reduction(| : onBits, betweenBits)
    for (int i = 0; i < startsAtOnce; ++i) {
        onBits |= static_cast<std::uint32_t>(on[i] > least) << i;
        betweenBits |= static_cast<std::uint32_t>(between[i] > leastBetween) << i;
    }
    return {onBits, betweenBits};
}

using ByDelay = std::array<Sample, delayCount>;
using ByStep = std::array<float, phaseSteps>;

struct PhaseTable
{
    PhaseTable()
    {
        const double scale = std::sqrt(2.0 / delayCount) / Correlator::resultLevel;
        for (int row = 0; row < delayCount; ++row) {
            for (int step = 0; step < phaseSteps; ++step) {
                const double angle = 2 * std::numbers::pi * (row + 1) * step / phaseSteps;
                cosines[row][step] = scale * std::cos(angle);
                sines[row][step] = scale * std::sin(angle);
            }
        }
    }

    std::array<ByStep, delayCount> cosines{};
    std::array<ByStep, delayCount> sines{};
};

SAFET_VECTORISED float scoreSteps(const ByDelay &correlations, ByStep &scores)
{
    static const PhaseTable table;
    float best = 0;
#pragma omp simd reduction(max : best)
    for (int step = 0; step < phaseSteps; ++step) {
        float score = 0;
        for (int row = 0; row < delayCount; ++row) {
            score += correlations[row].real() * table.cosines[row][step]
                   + correlations[row].imag() * table.sines[row][step];
        }
        scores[step] = score;
        best = best > score ? best : score;
    }
    return best;
}

std::vector<Candidate> bestApart(std::vector<Candidate> peaks, std::int64_t endStart)
{
    std::ranges::stable_sort(peaks, std::greater(), &Candidate::score);
    std::vector<Candidate> best;
    for (const Candidate &peak : peaks) {
        const auto isBeside = [&](const Candidate &other) {
            return other.code == peak.code
                && std::abs(other.start - peak.start) < CodeSearch::peakSpacing;
        };
        if (best.size() < mostCandidates && std::ranges::none_of(best, isBeside))
            best.push_back(peak);
    }
    // The last few starts only keep a burst's ringing out. The next run has them again.
    std::erase_if(best, [&](const Candidate &peak) { return peak.start >= endStart; });
    return best;
}

} // namespace

CodeSearch::CodeSearch() : m_window(windowLead + windowSamples)
{
    for (std::vector<Signal> &rows : m_correlations)
        rows.assign(delayCount, Signal(startCount));
}

void CodeSearch::load(const ChipStream &stream, std::int64_t first)
{
    m_first = first;
    std::array<Sample, 512> spare;
    for (std::size_t at = 0; at < m_window.re.size(); at += spare.size()) {
        const auto part = std::span(spare).first(std::min(spare.size(), m_window.re.size() - at));
        toFixed(stream.output().view(first - windowLead + at, part), &m_window.re[at],
                &m_window.im[at]);
    }
}

std::vector<Candidate> CodeSearch::run()
{
    correlate();
    std::vector<Candidate> peaks;
    for (const Code code : codes)
        collectPeaks(code, peaks);
    return bestApart(std::move(peaks), m_first + startsPerRun);
}

Candidate CodeSearch::match(const Correlator::Spectrum &pattern, double offsetHz)
{
    mixWindow(m_window, offsetHz, m_product);
    m_correlator.transform(m_product, m_spectrum);
    Signal &row = m_correlations[0][0];
    m_correlator.correlate(m_spectrum, pattern, row);
    const auto [start, energy] = strongestOf(row);
    return {m_first + start, Code::Normal, offsetHz, energy};
}

void CodeSearch::correlate()
{
    for (int row = 0; row < delayCount; ++row) {
        timesEarlier(m_window, 2 * (row + 1), m_product);
        m_correlator.transform(m_product, m_spectrum);
        for (const Code code : codes)
            m_correlator.correlate(m_spectrum, productPattern(code, row),
                                   m_correlations[static_cast<int>(code)][row]);
    }
}

void CodeSearch::collectPeaks(Code code, std::vector<Candidate> &peaks)
{
    const std::span<const Signal> rows = m_correlations[static_cast<int>(code)];
    const auto consider = [&](int start, bool between) {
        ByDelay correlations;
        for (int row = 0; row < delayCount; ++row) {
            const auto at = [&](int i) { return rows[row].at(i).toSample(); };
            correlations[row] = between ? (at(start) + at(start + 1)) * betweenScale : at(start);
        }
        ByStep scores;
        const float score = scoreSteps(correlations, scores);
        if (score < leastScore)
            return;
        const double step = std::ranges::max_element(scores) - scores.begin();
        peaks.push_back(
            {m_first + start, code, std::remainder(step / phaseSteps, 1) * chipRateHz, score});
    };
    for (int piece = 0; piece + startsAtOnce < startCount; piece += startsAtOnce) {
        const std::array<std::uint32_t, 2> found = energeticStarts(rows, piece);
        for (const bool between : {false, true}) {
            for (std::uint32_t bits = found[between ? 1 : 0]; bits != 0; bits &= bits - 1)
                consider(piece + std::countr_zero(bits), between);
        }
    }
}

} // namespace safet::dsp::spread
