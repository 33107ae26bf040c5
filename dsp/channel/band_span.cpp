#include "dsp/channel/band_span.h"

#include <algorithm>

namespace safet::dsp {

bool holds(const Tuning &tuning, Band band, double hz)
{
    const BandInfo &info = infoOf(band);
    return tuning.centerHz
        && std::abs(hz - *tuning.centerHz)
               < tuning.rateHz / 2 + (info.manyChannels ? info.searchedHz : 0);
}

std::optional<BandSpan> spanOf(Band band, const Tuning &tuning, const ReceiverSettings &settings)
{
    const double halfRateHz = tuning.rateHz / 2;
    if (tuning.kind != SampleKind::Iq)
        return BandSpan{0, halfRateHz, false};
    if (!tuning.centerHz)
        return BandSpan{-halfRateHz, halfRateHz, false};

    const BandInfo &info = infoOf(band);
    std::optional<BandSpan> span;
    for (const double hz : settings.frequenciesHz[band]) {
        if (!holds(tuning, band, hz))
            continue;
        const BandSpan others = span.value_or(BandSpan{hz, hz});
        span = BandSpan{std::min(others.lowHz, hz - info.shownHz),
                        std::max(others.highHz, hz + info.shownHz)};
    }
    return span;
}

} // namespace safet::dsp
