#include "core/check/mask.h"

#include <array>
#include <cmath>

namespace safet {
namespace {

/// The radio's own faults are not judged: its DC spike, and its mirror image of the main lobe.
constexpr double dcSpikeHz = 300;
constexpr double mirrorImageHz = 1500;

double maskAt(std::span<const MaskCorner> mask, double offsetHz)
{
    const auto after =
        std::ranges::upper_bound(mask, std::abs(offsetHz), {}, &MaskCorner::offsetHz);
    const MaskCorner &before = *(after - 1);
    if (after == mask.end())
        return before.dbc;
    return std::lerp(before.dbc, after->dbc,
                     (std::abs(offsetHz) - before.offsetHz) / (after->offsetHz - before.offsetHz));
}

double amplitudeOf(double db)
{
    return std::pow(10, db / 20);
}

} // namespace

std::span<const MaskCorner> emissionMask(int generation)
{
    // Figure 2.4 of C/S T.001, and section 2.3.2 of T.018.
    static constexpr auto first = std::to_array<MaskCorner>(
        {{3e3, -20}, {7e3, -20}, {7e3, -30}, {12e3, -30}, {12e3, -35}, {24e3, -35}, {24e3, -40}});
    static constexpr auto second =
        std::to_array<MaskCorner>({{0, -20}, {40e3, -20}, {40e3, -35}, {50e3, -40}});
    if (generation == 1)
        return first;
    return second;
}

Measurement maskMargin(const BurstTraces &traces, int generation)
{
    const std::span<const MaskCorner> mask = emissionMask(generation);
    // For the ripple of the radio's filters, and of a level that is held at its peak.
    const double spectrumErrorDb = generation == 1 ? 1 : 0.5;
    const Trace &spectrum = traces.spectrumDbc;
    if (spectrum.values.empty())
        return {};
    double marginDb = Limit::none;
    bool surelyOver = false;
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const double hertz = spectrum.placeOf(i);
        if (std::abs(hertz) < mask.front().offsetHz || std::abs(hertz - traces.tunedHz) < dcSpikeHz
            || std::abs(hertz - 2 * traces.tunedHz) < mirrorImageHz)
            continue;
        marginDb = std::min(marginDb, maskAt(mask, hertz) - spectrum.values[i]);
        surelyOver |= amplitudeOf(spectrum.values[i]) - amplitudeOf(traces.noiseDbc)
                    > amplitudeOf(maskAt(mask, hertz) + spectrumErrorDb);
    }
    if (marginDb == Limit::none)
        return {.whyNot = Doubt::Narrow};
    if (surelyOver)
        return {marginDb, spectrumErrorDb};
    const double reachHz = std::min(-spectrum.first, spectrum.placeOf(spectrum.values.size() - 1));
    if (reachHz < mask.back().offsetHz)
        return {.value = marginDb, .whyNot = Doubt::Narrow};
    if (marginDb < -spectrumErrorDb)
        return {.whyNot = Doubt::Weak};
    return {marginDb, spectrumErrorDb};
}

} // namespace safet
