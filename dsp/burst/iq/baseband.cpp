// A burst's spectrum is symmetric about its carrier. So whatever stands far above its mirror image
// is something else, a spur or a neighbour, and is pressed down to the image's level.

#include "dsp/burst/iq/baseband.h"

#include "dsp/estimates.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace safet::dsp {
namespace {

constexpr double basebandPassHz = 2400;

constexpr int binsPerCell = 16;
constexpr double cellHz = binsPerCell * burstRateHz / Baseband::size;
constexpr float foreignOverMirror = 3;

/// The filter matched to an edge of 150 µs, T.001's nominal one, is a Gaussian of this width.
constexpr double edgeWidthS = 58e-6;

constexpr int noiseFrameSize = 512;
constexpr int noiseBins = 128; ///< On either side: 2 kHz.

/// Nearer than this the DC spike would pass for the carrier, and the mirror cannot tell.
constexpr double dcReachHz = 200;
/// The mirror does not clear a spur that is within this of where the carrier may be.
constexpr double unmirroredHz = 120;

std::vector<float> cellGains(std::span<const Sample> bins, double reachHz)
{
    const auto mirrorSlackCells = static_cast<int>(std::ceil(2 * reachHz / cellHz));
    const auto cells = static_cast<int>(bins.size()) / binsPerCell;
    std::vector<float> power(cells);
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        power[bin / binsPerCell] += std::norm(bins[bin]);

    std::vector<float> gains(cells, 1);
    for (int cell = mirrorSlackCells; cell < cells - mirrorSlackCells; ++cell) {
        const auto image = power.begin() + (cells - 1 - cell);
        if (power[cell] <= foreignOverMirror * *image)
            continue;
        const float mirror =
            *std::max_element(image - mirrorSlackCells, image + mirrorSlackCells + 1);
        if (power[cell] > foreignOverMirror * mirror)
            gains[cell] = mirror / power[cell];
    }
    return gains;
}

} // namespace

BasebandCutter::BasebandCutter()
    : m_forward(Baseband::size),
      m_inverse(Baseband::size, Fft::Direction::Inverse),
      m_noiseFft(noiseFrameSize),
      m_shape(Baseband::size),
      m_piece(2048)
{
    for (int bin = 0; bin < Baseband::size; ++bin) {
        const double hz = std::min(bin, Baseband::size - bin) * burstRateHz / Baseband::size;
        m_shape[bin] = static_cast<float>(
            std::exp(-2 * std::pow(std::numbers::pi * edgeWidthS * hz, 2)) / Baseband::size);
    }
}

Baseband BasebandCutter::cut(const Timeline &timeline, const CarrierLine &line, double dcOffsetHz,
                             double reachHz)
{
    std::int64_t at = timeline.indexAt(line.timeS - Baseband::lineIndex / burstRateHz);
    Baseband baseband{{}, timeline.timeOf(at), line.offsetHz, 0};
    if (std::exchange(m_converterRateHz, timeline.rateHz()) != timeline.rateHz())
        m_converter.emplace(
            Downconverter::Design{timeline.rateHz(), 0, burstRateHz, basebandPassHz});
    m_converter->retune(line.offsetHz);
    baseband.samples.reserve(Baseband::size + m_piece.size());
    for (; baseband.samples.size() < Baseband::size; at += std::ssize(m_piece)) {
        timeline.samples().copy(at, m_piece);
        append(baseband.samples, m_converter->process(m_piece));
    }
    baseband.samples.resize(Baseband::size);

    baseband.nearDc = std::abs(dcOffsetHz - line.offsetHz) < dcReachHz;
    if (baseband.nearDc)
        cancelSpike(baseband.samples, dcOffsetHz - line.offsetHz);
    baseband.noiseDensity = noiseDensityOf(baseband.samples);
    m_spurs.cancel(baseband.samples, baseband.noiseDensity, reachHz + unmirroredHz);
    filter(baseband.samples, reachHz);
    return baseband;
}

void BasebandCutter::filter(std::span<Sample> samples, double reachHz)
{
    std::ranges::copy(samples, m_forward.input().begin());
    const std::span<const Sample> bins = m_forward.run();
    const std::vector<float> gains = cellGains(bins, reachHz);
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        m_inverse.input()[bin] = bins[bin] * (gains[bin / binsPerCell] * m_shape[bin]);
    const std::span<const Sample> filtered = m_inverse.run();
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples[i] != Sample())
            samples[i] = filtered[i];
    }
}

/// The mean over the frames that hold no modulation, of each frame's median bin, which a
/// carrier hardly moves.
double BasebandCutter::noiseDensityOf(std::span<const Sample> samples)
{
    static const auto window = [] {
        std::array<float, noiseFrameSize> hann{};
        for (int i = 0; i < noiseFrameSize; ++i)
            hann[i] = 1 - std::cos(2 * std::numbers::pi_v<float> * i / noiseFrameSize);
        return hann;
    }();
    constexpr double windowPower = 1.5 * noiseFrameSize;

    std::vector<double> levels;
    std::array<float, 2 * noiseBins> power{};
    for (std::size_t at = 0; at + noiseFrameSize <= samples.size(); at += noiseFrameSize) {
        const auto frame = samples.subspan(at, noiseFrameSize);
        if (std::ranges::count(frame, Sample()) > 0)
            continue;
        std::ranges::transform(frame, window, m_noiseFft.input().begin(), std::multiplies());
        const std::span<const Sample> bins = m_noiseFft.run();
        for (int i = 0; i < noiseBins; ++i) {
            power[2 * i] = std::norm(bins[i]);
            power[2 * i + 1] = std::norm(bins[noiseFrameSize - 1 - i]);
        }
        levels.push_back(medianOf(power) / std::numbers::ln2 / windowPower / burstRateHz);
    }
    if (levels.empty())
        return 0;
    // Frames of the same noise differ by about 11 %.
    const double limit = 1.8 * std::ranges::min(levels);
    std::erase_if(levels, [limit](double level) { return level > limit; });
    return std::reduce(levels.begin(), levels.end()) / static_cast<double>(levels.size());
}

} // namespace safet::dsp
