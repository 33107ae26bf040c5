// Lines are peaks of the mean logarithm of power, which a passing sweep or click hardly moves.
// A wide signal is the band in which the mean power, less the lines, stands out most.

#include "dsp/homer/survey/survey.h"

#include "dsp/channel/vectorised.h"

#include <numeric>

namespace safet::dsp::homer {
namespace {

/// The short average notices a new signal soon, and the long one finds a weak one.
constexpr double shortSurveyS = 1;
constexpr double longSurveyS = 3;

/// For noise, Frame::steady is this far below the logarithm of its power (Euler's constant and
/// ln 2), and a mean of n frames has this deviation over the root of n.
constexpr double steadyBias = 1.27;
constexpr double steadyDeviation = 1.77;

/// In standard deviations. A false line or wide signal costs only the time to look into it.
constexpr double lineThreshold = 4;
constexpr double lineProminence = 3;
constexpr double wideThreshold = 5.5;
constexpr std::size_t mostLines = 24;
/// Enough for the long survey, with one after each of a shared radio's looks.
constexpr int surveysKept = 32;

struct SteadyLevels
{
    Bins level{};
    float deviation = 0;
    float floor = 0;
};

SAFET_VECTORISED void addBins(Bins &sums, const Bins &values)
{
    for (int k = 0; k < frameSize; ++k)
        sums[k] += values[k];
}

SAFET_VECTORISED void addPower(Bins &sums, const Frame &frame)
{
    for (int k = 0; k < frameSize; ++k)
        sums[k] += std::norm(frame.spectrum[k]);
}

float meanOver(const Bins &values, int first, int end)
{
    return std::accumulate(values.begin() + first, values.begin() + end, 0.0F) / (end - first);
}

/// Whether these frames are mostly gaps, as from a shared radio.
bool areLooks(const Frames &frames, Range run)
{
    return run.size() * hopS
         < (frames[run.end - 1].stamp.timeS - frames[run.first].stamp.timeS) / 2;
}

/// Adds up one part of the latest sums, over the number of them that comes nearest to `seconds`.
Range addLatest(const Ring<FrameSums> &sums, const Frames &frames, double seconds,
                Bins FrameSums::*part, Bins &total)
{
    const Range wanted = frames.watched(seconds);
    Range run{wanted.end, wanted.end};
    for (std::int64_t n = sums.all().end - 1; n >= sums.all().first; --n) {
        if (run.size() > 0 && sums[n].run.first + sums[n].run.size() / 2 < wanted.first)
            break;
        addBins(total, sums[n].*part);
        run.first = sums[n].run.first;
    }
    return run;
}

SteadyLevels steadyLevels(const Bins &sums, int frameCount, const Coverage &coverage)
{
    SteadyLevels steady;
    for (int k = 0; k < frameSize; ++k)
        steady.level[k] = sums[k] / static_cast<float>(frameCount);
    steady.deviation = steadyDeviation / std::sqrt(frameCount);

    // The lower quartile of the groups, raised by what chance takes from it. Neighbouring bins
    // share their noise, so a group is worth about five.
    Groups groups{};
    std::size_t count = 0;
    for (int k = coverage.firstBin; k + groupBins <= coverage.endBin; k += groupBins)
        groups[count++] = meanOver(steady.level, k, k + groupBins);
    steady.floor =
        quantileOf(std::span(groups).first(count), 0.25) + 0.67 * steady.deviation / std::sqrt(5);
    return steady;
}

/// The value with `rank` others below it. For so few, counting is quicker than sorting.
template <std::size_t size>
float quantileOfFew(const std::array<float, size> &values, int rank)
{
    float highest = std::numeric_limits<float>::lowest();
    for (const float value : values) {
        int below = 0;
#pragma omp simd reduction(+ : below)
        for (std::size_t i = 0; i < size; ++i)
            below += values[i] < value ? 1 : 0;
        highest = std::max(highest, below <= rank ? value : highest);
    }
    return highest;
}

/// The level beside a bin, on the side where it is higher: the edge of a band is no line.
float levelBeside(const Bins &level, int bin)
{
    float beside = std::numeric_limits<float>::lowest();
    for (const int side : {-1, 1}) {
        std::array<float, 12> near{};
        for (int i = 0; i < std::ssize(near); ++i)
            near[i] = level[std::clamp(bin + side * (3 + i), 0, frameSize - 1)];
        beside = std::max(beside, quantileOfFew(near, 4));
    }
    return beside;
}

/// A strong sweep leaves ripples in the mean logarithm too. But when a line is loud it is steady,
/// and a sweep is loud only in passing.
bool isSteady(const Frames &frames, int bin)
{
    /// The steady level over the mean power: 1 for a strong line, and 0.28 for noise.
    constexpr double leastSteadiness = 0.12;
    const Range recent = frames.watched(shortSurveyS);
    constexpr int blockFrames = 12;
    double loudest = 0;
    double loudestSteady = 0;
    for (std::int64_t end = recent.end; end > recent.first; end -= blockFrames) {
        const Range block{std::max(frames.all().first, end - blockFrames), end};
        if (block.size() < blockFrames && end < recent.end)
            break;
        double power = 0;
        double level = 0;
        for (std::int64_t n = block.first; n < block.end; ++n) {
            power += std::norm(frames[n].spectrum[bin]) / block.size();
            level += frames[n].steady[bin] / block.size();
        }
        loudest = std::max(loudest, power);
        if (std::exp(level) >= leastSteadiness * power)
            loudestSteady = std::max(loudestSteady, power);
    }
    return loudestSteady >= loudest / 10;
}

/// Lowers the gains over a line and down its skirts.
void cutNotch(Bins &notch, const Bins &level, int bin, float beside)
{
    for (const int side : {-1, 1}) {
        for (int k = bin; k > 0 && k < frameSize - 1 && level[k] > beside; k += side) {
            notch[k] = std::min(notch[k], std::exp((beside - level[k]) / 2));
            if (level[k + side] > level[k])
                break;
        }
    }
}

void findLines(const Frames &frames, const SteadyLevels &steady, const Coverage &coverage,
               Survey &survey)
{
    const Bins &level = steady.level;
    for (int k = coverage.firstBin + 1; k + 1 < coverage.endBin; ++k) {
        if (level[k] < steady.floor + lineThreshold * steady.deviation || level[k] <= level[k - 1]
            || level[k] < level[k + 1]) {
            continue;
        }
        const float beside = std::max(steady.floor, levelBeside(level, k));
        if (level[k] < beside + lineProminence * steady.deviation || !isSteady(frames, k))
            continue;
        cutNotch(survey.notch, level, k, beside);
        const double offsetHz = offsetOfBin(k + peakShift(level[k - 1], level[k], level[k + 1]));
        const double snr = std::expm1(level[k] - steady.floor) / 3;
        const auto known = std::ranges::find_if(survey.lines, [&](const SpectralLine &line) {
            return std::abs(line.offsetHz - offsetHz) < 2 * binHz;
        });
        if (known == survey.lines.end()) {
            survey.lines.push_back({offsetHz, snr});
        } else if (snr > 2 * known->snr) {
            *known = {offsetHz, snr};
        }
    }
}

/// Follows a bin's own level only where that clearly differs from its neighbours'.
void whiten(const SteadyLevels &slow, const Coverage &coverage, Bins &gains)
{
    constexpr int spanBins = 16;
    gains.fill(0);
    for (int first = coverage.firstBin; first < coverage.endBin; first += spanBins) {
        const int count = std::min(spanBins, coverage.endBin - first);
        std::array<float, spanBins> near{};
        near.fill(std::numeric_limits<float>::max());
        std::copy_n(slow.level.begin() + first, count, near.begin());
        const float usual = quantileOfFew(near, count / 2);
        const float usualGain = std::exp(-usual / 2);
        for (int k = first; k < first + count; ++k)
            gains[k] = slow.level[k] > usual + 3 * slow.deviation ? std::exp(-slow.level[k] / 2)
                                                                  : usualGain;
    }
}

/// Makes each group's sum one group wider, and returns the highest.
SAFET_VECTORISED float widen(Groups &sums, const Groups &excess, int width)
{
    float highest = 0;
#pragma omp simd reduction(max : highest)
    for (int from = 0; from <= groupCount - width; ++from) {
        sums[from] += excess[from + width - 1];
        highest = highest > sums[from] ? highest : sums[from];
    }
    return highest;
}

std::optional<WideSignal> findWide(const Groups &excess, bool inLooks)
{
    constexpr int narrowest = 2;
    constexpr int widest = 56;
    double best = wideThreshold;
    int first = 0;
    int end = 0;
    Groups sums = excess;
    for (int width = narrowest; width <= widest; ++width) {
        if (const float sum = widen(sums, excess, width); sum > best * std::sqrt(width)) {
            best = sum / std::sqrt(width);
            first = static_cast<int>(std::ranges::find(sums, sum) - sums.begin());
            end = first + width;
        }
    }
    if (first == end)
        return std::nullopt;
    // A curved sweep lingers at one end, and is thin at the other.
    const double edge = std::max(2.0, 0.08 * best / std::sqrt(end - first));
    // In a few looks FM is a few sets of lines, with holes between them.
    const int reach = inLooks ? 4 : 1;
    for (int next = first - 1; next >= std::max(0, first - reach); --next)
        first = excess[next] > (next == first - 1 ? edge : 2 * edge) ? next : first;
    for (int next = end; next < std::min(groupCount, end + reach); ++next)
        end = excess[next] > (next == end ? edge : 2 * edge) ? next + 1 : end;
    return WideSignal{offsetOfBin((first + end) * groupBins / 2.0 - 0.5),
                      (end - first) * groupBins * binHz};
}

} // namespace

Bins meanPower(const Frames &frames, Range run)
{
    Bins power{};
    for (std::int64_t n = run.first; n < run.end; ++n)
        addPower(power, frames[n]);
    for (float &value : power)
        value /= run.size();
    return power;
}

double noiseIn(const Frames &frames, Range run, const Coverage &coverage)
{
    Bins sums{};
    for (std::int64_t n = run.first; n < run.end; ++n)
        addBins(sums, frames[n].steady);
    return std::exp(steadyLevels(sums, run.size(), coverage).floor + steadyBias);
}

Survey::Survey() : sums(surveysKept) {}

void Survey::update(const Frames &frames, const Coverage &coverage)
{
    const Range fresh{std::max(frames.all().first, sums.empty() ? 0 : sums.back().run.end),
                      frames.all().end};
    FrameSums &latest = sums.push() = {.run = fresh};
    for (std::int64_t n = fresh.first; n < fresh.end; ++n) {
        addBins(latest.levels, frames[n].steady);
        addPower(latest.powers, frames[n]);
    }
    const auto levelsOver = [&](double seconds) {
        Bins levels{};
        const Range run = addLatest(sums, frames, seconds, &FrameSums::levels, levels);
        return steadyLevels(levels, run.size(), coverage);
    };
    const SteadyLevels fast = levelsOver(shortSurveyS);
    const SteadyLevels slow = levelsOver(longSurveyS);
    noise = std::exp(fast.floor + steadyBias);
    steady = fast.level;
    lines.clear();
    notch.fill(1);
    findLines(frames, slow, coverage, *this);
    findLines(frames, fast, coverage, *this);
    std::ranges::sort(lines, std::greater(), &SpectralLine::snr);
    lines.resize(std::min(lines.size(), mostLines));
    whiten(slow, coverage, whitening);

    snr = {};
    const Range recent = addLatest(sums, frames, shortSurveyS, &FrameSums::powers, snr);
    const auto noiseSum = static_cast<float>(recent.size() * noise);
    for (float &value : snr)
        value = value / noiseSum - 1;
    const auto perDeviation = static_cast<float>(std::sqrt(4.3 * recent.size()) / groupBins);
    excess = {};
    for (int k = coverage.firstBin; k < coverage.endBin; ++k)
        excess[k / groupBins] += notch[k] == 1 ? snr[k] * perDeviation : 0;
    wide = findWide(excess, areLooks(frames, recent));
}

bool Survey::whiteningDistorts(double offsetHz) const
{
    constexpr int reach = 56;
    constexpr double loudSnr = 4;
    const int middle = std::clamp(binOfOffset(offsetHz), reach, frameSize - reach);
    double sum = 0;
    for (int k = middle - reach; k < middle + reach; ++k) {
        if (notch[k] == 1)
            sum += (snr[k] + 1) * noise * whitening[k] * whitening[k];
    }
    return sum > loudSnr * 2 * reach * std::exp(steadyBias);
}

double Survey::spreadPower(double lowHz, double highHz) const
{
    double sum = 0;
    for (int k = std::max(0, binOfOffset(lowHz)); k < std::min(frameSize, binOfOffset(highHz)); ++k)
        sum += notch[k] == 1 && whitening[k] > 0 ? snr[k] : 0;
    return sum * binHz;
}

double Survey::powerBeyond() const
{
    return std::max(spreadPower(-channelRateHz, -watchedHz), spreadPower(watchedHz, channelRateHz));
}

bool Survey::liesBeyond(double offsetHz) const
{
    constexpr double reachHz = 6000;
    constexpr double middleErrorHz = 300;
    /// A homer on the edge has half of its power on either side.
    constexpr double mostRatio = 1.4;
    constexpr double byChanceHz = 300;
    const double side = std::copysign(1.0, offsetHz);
    const auto powerOver = [&](double innerHz, double outerHz) {
        return side > 0 ? spreadPower(innerHz, outerHz) : spreadPower(-outerHz, -innerHz);
    };
    const double outHz = std::abs(offsetHz);
    return outHz > watchedHz + middleErrorHz
        || powerOver(watchedHz, outHz + reachHz)
               > mostRatio * std::max(0.0, powerOver(outHz - reachHz, watchedHz)) + byChanceHz;
}

double Survey::sidebandsAt(double offsetHz) const
{
    constexpr int nearest = 2;
    constexpr int farthest = 5;
    const int group = binOfOffset(offsetHz) / groupBins;
    double upper = 0;
    double lower = 0;
    for (int i = nearest; i <= farthest; ++i) {
        upper += excess[group + i];
        lower += excess[group - i];
    }
    return std::min(upper, lower) / std::sqrt(farthest - nearest + 1);
}

bool Survey::overshadows(double offsetHz, double strongerBy, double modulatedBy) const
{
    constexpr double speechBandHz = 5000;
    const double sidebands = std::max(modulatedLine, sidebandsAt(offsetHz));
    return std::ranges::any_of(lines, [&](const SpectralLine &line) {
        return std::abs(line.offsetHz - offsetHz) < speechBandHz
            && snrOf(line) > strongerBy * snrOf({offsetHz})
            && sidebandsAt(line.offsetHz) > modulatedBy * sidebands;
    });
}

} // namespace safet::dsp::homer
