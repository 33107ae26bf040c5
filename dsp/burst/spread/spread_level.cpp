// A weak burst's level comes from its despread bits. A strong one fills the stream and is its own
// noise there, so its power is compared with that of the input before and after it.

#include "dsp/burst/spread/spread_level.h"

#include "dsp/estimates.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp::spread {
namespace {

/// From here up the burst raises the input's power by a third, and the second way is the better.
constexpr double strongDbHz = 44;
/// The stream's signal power over that of a chip's peak: it also holds the other arm's flanks.
constexpr double flankFactor = 1.5;
/// What the bin ceiling, the downconverter's edges and the errors of timing take, in simulation.
constexpr double despreadLossDb = 0.25;

double despreadDbHz(const DespreadBurst &burst)
{
    double power = 0;
    for (const Sample symbol : std::span(burst.symbols).subspan(preambleBits))
        power += std::norm(symbol) / (burstBits - preambleBits);
    const double peak = std::max(power - 1, 0.1) / (chipsPerBit - 1);
    const double noise = std::max(1 - flankFactor * peak, 0.1);
    return 10 * std::log10(peak / noise * sampleRateHz / ChipStream::efficiencyAt(burst.offsetHz))
         + despreadLossDb;
}

std::optional<double> powerDbHz(const DespreadBurst &burst, const ChipStream &stream)
{
    const auto start = static_cast<std::int64_t>(burst.start);
    const std::int64_t end = start + burstSamples;
    std::vector<ChipStream::Level> quiet = stream.levels(start - quietSamples, start);
    std::ranges::copy(stream.levels(end, end + quietSamples), std::back_inserter(quiet));
    std::erase_if(quiet, [](const ChipStream::Level &level) { return level.floor == 0; });
    std::vector<ChipStream::Level> during = stream.levels(start, end);
    if (quiet.size() < 3 || during.empty())
        return std::nullopt;

    const double signal =
        medianOf(during, &ChipStream::Level::power) - medianOf(quiet, &ChipStream::Level::power);
    if (signal <= 0)
        return std::nullopt;
    const double noiseDensity = medianOf(quiet, &ChipStream::Level::floor) / sampleRateHz;
    return 10 * std::log10(signal / noiseDensity);
}

} // namespace

double cn0DbHzOf(const DespreadBurst &burst, const ChipStream &stream)
{
    const double despread = despreadDbHz(burst);
    return despread < strongDbHz ? despread : powerDbHz(burst, stream).value_or(despread);
}

} // namespace safet::dsp::spread
