// Level tells which signals could be copies. Of those, a real homer shows itself by its own rhythm:
// whatever a radio does to a sweep, the result repeats in step with it.

#include "dsp/homer/episode/copies.h"

namespace safet::dsp::homer {
namespace {

/// The filters let through what is 80 dB below a signal outside the channel.
constexpr double aliasRatio = 1e-7;
/// A radio's mirror image of a signal, across its centre, is at least 35 dB weaker.
constexpr double imageRatio = 3e-4;
constexpr double imageHz = 300;
/// A radio that is neither clipping nor rounding keeps its copies 45 dB down.
constexpr double distortionRatio = 3e-5;
/// From -10 dBFS up, a keyed carrier's crests may clip too seldom to be seen.
constexpr double nearFullScale = 0.1;
constexpr double grazingRatio = 1e-3;
/// Eight bits make copies of up to -65 dBFS, unless there is half a step of noise.
constexpr double strongestRoundingCopy = 5e-7;
constexpr double roundingRatio = 3e-3;
constexpr double ditheringNoisePower = 4e-5;
constexpr double leastRoundedPower = 10 * ditheringNoisePower;
constexpr double originalFoundWithinS = 1.8;
/// A signal this near to the overloading one is that signal itself.
constexpr double sameSignalHz = 6000;

/// If the overloading signal has shown no sweep in this time, it is no homer.
constexpr double sweepShowsWithinS = 6;

/// In less time, the rate of a ragged copy can come out 7 % wrong.
constexpr double rateKnownAfterS = 2.4;
constexpr double copyRateShare = 0.03;
/// The correlation of two sweeps' tones. Sawtooths reach it within a twentieth of a period.
constexpr double leastInStep = 0.7;

double correlationOf(const SweepCurve &a, const SweepCurve &b, double untilS)
{
    constexpr int points = 64;
    double sumA = 0;
    double sumB = 0;
    double sumAA = 0;
    double sumBB = 0;
    double sumAB = 0;
    for (int i = 0; i < points; ++i) {
        const double timeS = untilS - i * a.periodS / points;
        const double x = a.glideAt(timeS).toneHz;
        const double y = b.glideAt(timeS).toneHz;
        sumA += x;
        sumB += y;
        sumAA += x * x;
        sumBB += y * y;
        sumAB += x * y;
    }
    return (points * sumAB - sumA * sumB)
         / std::sqrt((points * sumAA - sumA * sumA) * (points * sumBB - sumB * sumB));
}

/// `ragged` copies are many, and beat against each other. That can give a sweep of any shape.
Origin originByRhythm(const SignalLevel &signal, const SignalLevel &strong, bool ragged)
{
    if (!signal.curve || !strong.curve || std::min(signal.curveS, strong.curveS) < rateKnownAfterS)
        return Origin::Unsure;
    const double rateRatio = signal.curve->periodS / strong.curve->periodS;
    const auto isNear = [&](double ratio) {
        return std::abs(rateRatio / ratio - 1) < copyRateShare;
    };
    if (isNear(2) || isNear(0.5))
        return Origin::Copy;
    if (!isNear(1))
        return Origin::Air;
    return ragged
                || std::abs(correlationOf(*signal.curve, *strong.curve, signal.timeS)) > leastInStep
             ? Origin::Copy
             : Origin::Air;
}

} // namespace

bool isLeakage(double power, const InputMeter &input)
{
    return power < aliasRatio * input.power();
}

Origin originOf(const SignalLevel &signal, std::span<const SignalLevel> others,
                const InputMeter &input)
{
    if (isLeakage(signal.power, input))
        return Origin::Copy;
    const std::optional<double> overloaderHz = input.overloaderHz();
    const auto overloads = [&](const SignalLevel &any) {
        return overloaderHz && std::abs(any.offsetHz - *overloaderHz) < sameSignalHz;
    };
    const bool clipped = overloaderHz && !overloads(signal);

    const bool faint =
        signal.power < strongestRoundingCopy && signal.noise * input.rateHz() < ditheringNoisePower;

    const bool grazed =
        input.power() > nearFullScale && signal.power < grazingRatio * input.power();

    Origin origin = Origin::Air;
    if (clipped && std::ranges::none_of(others, overloads)
        && (!signal.curve || input.overloadedForS() < sweepShowsWithinS))
        origin = Origin::Unsure;
    // A copy can be found before the homer that it comes from.
    if (faint && others.empty() && signal.curveS < originalFoundWithinS
        && signal.power < roundingRatio * input.power() && input.power() > leastRoundedPower)
        origin = Origin::Unsure;
    for (const SignalLevel &strong : others) {
        const double ratio = signal.power / strong.power;
        if (ratio < imageRatio && std::abs(signal.offsetHz + strong.offsetHz) < imageHz)
            return Origin::Copy;
        // In looks, such a copy's rate beats with theirs, and can come out as any.
        if (clipped && overloads(strong) && signal.inLooks)
            return Origin::Copy;
        const bool ragged = (clipped && overloads(strong)) || (faint && ratio < roundingRatio);
        if (ragged || grazed || ratio < distortionRatio)
            origin = std::max(origin, originByRhythm(signal, strong, ragged));
    }
    return origin;
}

bool isClippingsCopy(double offsetHz, double originalHz, const Coverage &coverage)
{
    constexpr int highestOrder = 21;
    constexpr double slackHz = 8; // For each order.
    if (!coverage.dcHz)
        return false;
    for (int order = -3; std::abs(order) <= highestOrder;
         order = order < 0 ? 2 - order : -2 - order) {
        if (std::abs(offsetHz - *coverage.dcHz - order * (originalHz - *coverage.dcHz))
            < binHz + slackHz * std::abs(order))
            return true;
    }
    return false;
}

double originalHzOf(double offsetHz, const ChannelData &channel)
{
    const std::vector<SpectralLine> &lines = channel.survey.lines;
    const auto strongest = std::ranges::max_element(
        lines, {}, [&](const SpectralLine &line) { return channel.survey.snrOf(line); });
    return strongest != lines.end()
                && isClippingsCopy(offsetHz, strongest->offsetHz, channel.coverage)
             ? strongest->offsetHz
             : offsetHz;
}

} // namespace safet::dsp::homer
