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

struct SteadyLevels
{
    Bins level{};
    float deviation = 0;
    float floor = 0;
};

SAFET_VECTORISED void addSteady(SteadySums &sums, const Frame &frame, double sign)
{
    for (int k = 0; k < frameSize; ++k)
        sums.levels[k] += sign * frame.steady[k];
    for (int k = 0; sums.withPowers && k < frameSize; ++k)
        sums.powers[k] += sign * std::norm(frame.spectrum[k]);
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

/// `sums` are of an earlier run, and are moved on to this one.
SteadyLevels steadyLevels(const Frames &frames, Range run, const Coverage &coverage,
                          SteadySums &sums)
{
    if (sums.run.first < frames.all().first || sums.run.end <= run.first)
        sums = {sums.withPowers, {}, {}, {run.first, run.first}};
    for (; sums.run.first < run.first; ++sums.run.first)
        addSteady(sums, frames[sums.run.first], -1);
    for (; sums.run.end < run.end; ++sums.run.end)
        addSteady(sums, frames[sums.run.end], 1);
    SteadyLevels steady;
    for (int k = 0; k < frameSize; ++k)
        steady.level[k] = static_cast<float>(sums.levels[k]) / run.size();
    steady.deviation = steadyDeviation / std::sqrt(run.size());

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

/// The level beside a bin, on the side where it is higher: the edge of a band is no line.
float levelBeside(const Bins &level, int bin)
{
    float beside = std::numeric_limits<float>::lowest();
    for (const int side : {-1, 1}) {
        std::array<float, 12> near{};
        for (int i = 0; i < std::ssize(near); ++i)
            near[i] = level[std::clamp(bin + side * (3 + i), 0, frameSize - 1)];
        beside = std::max(beside, quantileOf(near, 0.35));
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
        std::copy_n(slow.level.begin() + first, count, near.begin());
        const float usual = medianOf(std::span(near).first(count));
        for (int k = first; k < first + count; ++k)
            gains[k] =
                std::exp(-(slow.level[k] > usual + 3 * slow.deviation ? slow.level[k] : usual) / 2);
    }
}

std::optional<WideSignal> findWide(const Groups &excess, bool inLooks)
{
    constexpr int narrowest = 2;
    constexpr int widest = 56;
    double best = wideThreshold;
    int first = 0;
    int end = 0;
    for (int from = 0; from < groupCount; ++from) {
        double sum = 0;
        for (int width = 1; width <= widest && from + width <= groupCount; ++width) {
            sum += excess[from + width - 1];
            if (width >= narrowest && sum > 0 && sum * sum > best * best * width) {
                best = sum / std::sqrt(width);
                first = from;
                end = from + width;
            }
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
    SteadySums sums;
    return std::exp(steadyLevels(frames, run, coverage, sums).floor + steadyBias);
}

void Survey::update(const Frames &frames, const Coverage &coverage)
{
    const Range recent = frames.watched(shortSurveyS);
    const SteadyLevels fast = steadyLevels(frames, recent, coverage, fastSums);
    const SteadyLevels slow = steadyLevels(frames, frames.watched(longSurveyS), coverage, slowSums);
    noise = std::exp(fast.floor + steadyBias);
    lines.clear();
    notch.fill(1);
    findLines(frames, slow, coverage, *this);
    findLines(frames, fast, coverage, *this);
    std::ranges::sort(lines, std::greater(), &SpectralLine::snr);
    lines.resize(std::min(lines.size(), mostLines));
    whiten(slow, coverage, whitening);

    const double deviation = 1 / std::sqrt(4.3 * recent.size());
    excess = {};
    for (int k = 0; k < frameSize; ++k)
        snr[k] = static_cast<float>(fastSums.powers[k] / recent.size() / noise - 1);
    for (int k = coverage.firstBin; k < coverage.endBin; ++k) {
        if (notch[k] == 1)
            excess[k / groupBins] += snr[k] / groupBins / deviation;
    }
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
