#include "core/check/mask.h"

#include <cmath>

namespace safet {
namespace {

/// For the ripple of the radio's filters.
constexpr double spectrumErrorDb = 1;
/// The radio's own faults are not judged: its DC spike, and its mirror image of the main lobe.
constexpr double dcSpikeHz = 300;
constexpr double mirrorImageHz = 1500;

double maskAt(double offsetHz)
{
    double dbc = 0;
    for (const MaskStep &step : emissionMask)
        dbc = std::abs(offsetHz) >= step.fromHz ? step.dbc : dbc;
    return dbc;
}

double amplitudeOf(double db)
{
    return std::pow(10, db / 20);
}

} // namespace

Measurement maskMargin(const BurstTraces &traces)
{
    const Trace &spectrum = traces.spectrumDbc;
    if (spectrum.values.empty())
        return {};
    double marginDb = Limit::none;
    bool surelyOver = false;
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const double hertz = spectrum.placeOf(i);
        if (std::abs(hertz) < emissionMask[1].fromHz || std::abs(hertz - traces.tunedHz) < dcSpikeHz
            || std::abs(hertz - 2 * traces.tunedHz) < mirrorImageHz)
            continue;
        marginDb = std::min(marginDb, maskAt(hertz) - spectrum.values[i]);
        surelyOver |= amplitudeOf(spectrum.values[i]) - amplitudeOf(traces.noiseDbc)
                    > amplitudeOf(maskAt(hertz) + spectrumErrorDb);
    }
    if (marginDb == Limit::none)
        return {.whyNot = Doubt::Narrow};
    if (surelyOver)
        return {marginDb, spectrumErrorDb};
    const double reachHz = std::min(-spectrum.first, spectrum.placeOf(spectrum.values.size() - 1));
    if (reachHz < emissionMask.back().fromHz)
        return {.value = marginDb, .whyNot = Doubt::Narrow};
    if (marginDb < -spectrumErrorDb)
        return {.whyNot = Doubt::Weak};
    return {marginDb, spectrumErrorDb};
}

} // namespace safet
