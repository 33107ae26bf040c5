// No step here needs the preamble or the data. The carrier is first found as a line in the summed
// spectra of single bits. Then the burst is despread at every nearby sample, and the chip clock is
// the straight line through these that gathers most energy. Last, squaring the bits leaves a tone
// at twice the remaining frequency error, whose frequency and drift are searched for.

#include "dsp/burst/spread/despreader.h"

#include "dsp/channel/vectorised.h"
#include "dsp/estimates.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace safet::dsp::spread {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double pairS = pairSamples / sampleRateHz;

/// The carrier is looked for around the middle of what the search matched. There its start is
/// right whatever the chip rate, and a shared radio has come back.
constexpr int firstLookPair = 20;
constexpr int lookPairs = 32;
constexpr int anchorPair = firstLookPair + lookPairs / 2;
constexpr double anchorS = anchorPair * pairS;
/// Sums of this many chips still pass the search's frequency error, which stays within 2 kHz.
constexpr int chipsPerSum = 4;
constexpr int sumsPerBit = chipsPerBit / chipsPerSum;
/// Over the mean of the spectrum. Noise passes it once in some thousand looks.
constexpr float leastLine = 1.65F;

/// A glance at a part of them comes first. Noise passes that one time in seven.
constexpr int glancePairs = 12;
constexpr float leastGlancedLine = 1.75F;

/// Timing is counted in this fraction of a sample.
constexpr int finesPerSample = 8;
constexpr int interpolationReach = 3;
constexpr int mostSlide = (Despreader::slackSamples - interpolationReach) * finesPerSample;
/// Over the whole burst: 2.5 chips, for T.018's 0.6 and a radio's clock that is off by 50 ppm.
constexpr int mostSlope = 5 * finesPerSample;
/// T.018 allows 18; this also covers Doppler from an aircraft or a satellite.
constexpr int mostDriftHzPerS = 160;

struct CarrierModel
{
    double anchorHz = 0;
    double driftHzPerS = 0;

    double at(double timeS) const { return anchorHz + driftHzPerS * (timeS - anchorS); }
};

struct ChipClock
{
    int anchorSlide = 0;
    int slope = 0;

    int slideAt(int pair) const
    {
        const auto slide =
            std::lround(static_cast<double>(slope) * (pair - anchorPair) / burstPairs);
        return std::clamp(anchorSlide + static_cast<int>(slide), -mostSlide, mostSlide);
    }
};

std::complex<double> turned(double hz, double samples)
{
    return std::polar(1.0, -fullTurn * hz * samples / sampleRateHz);
}

using Pair = std::array<Sample, pairSamples>;

SAFET_VECTORISED void addBitSpectra(const Sample *samples, const Pair &mixer, const float *chips,
                                    Fft &fft, std::array<float, 2 * sumsPerBit> &powers)
{
    alignas(64) std::array<float, 2 * pairSamples> parts;
    for (int i = 0; i < pairSamples; ++i) {
        const Sample chip = samples[i] * mixer[i] * chips[i];
        parts[2 * i] = chip.real();
        parts[2 * i + 1] = chip.imag();
    }
    std::array<float, 4 * sumsPerBit> sums;
    for (int sum = 0; sum < sumsPerBit; ++sum) {
        static_assert(chipsPerSum == 4);
        const float *own = &parts[16 * sum];
        for (int k = 0; k < 4; ++k)
            sums[4 * sum + k] = own[k] + own[k + 4] + own[k + 8] + own[k + 12];
    }
    for (const int bit : {0, 1}) {
        Sample *input = fft.input().data();
        for (int sum = 0; sum < sumsPerBit; ++sum)
            input[sum] = {sums[4 * sum + 2 * bit], sums[4 * sum + 2 * bit + 1]};
        const Sample *bins = fft.run().data();
        for (std::size_t bin = 0; bin < powers.size(); ++bin)
            powers[bin] +=
                bins[bin].real() * bins[bin].real() + bins[bin].imag() * bins[bin].imag();
    }
}

SAFET_VECTORISED void mixDown(const ChipStream &stream, std::int64_t from,
                              const CarrierModel &carrier, std::span<Sample> mixed)
{
    const std::span<const Sample> samples = stream.output().view(from, mixed);
    // The drift does not show within so few samples.
    constexpr std::size_t piece = 128;
    std::array<Sample, piece> table;
    fillMixer(carrier.anchorHz, table);
    std::complex<double> phasor = 1;
    std::complex<double> step = turned(carrier.at(0), piece);
    const std::complex<double> bend = turned(carrier.driftHzPerS * piece / sampleRateHz, piece);
    for (std::size_t first = 0; first < samples.size(); first += piece) {
        const Sample start(phasor);
        const std::size_t count = std::min(piece, samples.size() - first);
#pragma GCC ivdep
        for (std::size_t i = 0; i < count; ++i)
            mixed[first + i] = samples[first + i] * (table[i] * start);
        phasor *= step;
        step *= bend;
    }
}

SAFET_VECTORISED Symbols despreadBits(const Sample *samples, std::span<const float> chips,
                                      int pairs = burstPairs)
{
    constexpr int lanes = 16;
    const float scale = 1 / std::sqrt(static_cast<float>(chipsPerBit));
    Symbols symbols{};
    for (int pair = 0; pair < pairs; ++pair) {
        std::array<float, lanes> re{};
        std::array<float, lanes> im{};
        for (int first = pair * pairSamples; first < (pair + 1) * pairSamples; first += lanes) {
            const Sample *own = &samples[first];
            const float *chip = &chips[first];
#pragma omp simd
            for (int lane = 0; lane < lanes; ++lane) {
                re[lane] += own[lane].real() * chip[lane];
                im[lane] += own[lane].imag() * chip[lane];
            }
        }
        for (int lane = 0; lane < lanes; ++lane)
            symbols[2 * pair + lane % 2] += Sample(re[lane], im[lane]) * scale;
    }
    return symbols;
}

/// The burst despread at every slide of its chips.
class SlidingSymbols
{
public:
    /// `samples` begins slackSamples before the burst.
    SlidingSymbols(std::span<const Sample> samples, Code code) : m_bySlide(2 * mostSlide + 1)
    {
        for (int shift = 0; shift <= 2 * Despreader::slackSamples; ++shift) {
            const Symbols symbols = despreadBits(&samples[shift], chipsOf(code));
            for (int slide = -mostSlide; slide <= mostSlide; ++slide) {
                const double away =
                    shift - Despreader::slackSamples - static_cast<double>(slide) / finesPerSample;
                const float weight = lanczos(away);
                for (int bit = 0; weight != 0 && bit < burstBits; ++bit)
                    m_bySlide[slide + mostSlide][bit] += symbols[bit] * weight;
            }
        }
    }

    Symbols along(const ChipClock &clock) const
    {
        Symbols symbols;
        for (int bit = 0; bit < burstBits; ++bit)
            symbols[bit] = m_bySlide[clock.slideAt(bit / 2) + mostSlide][bit];
        return symbols;
    }

    ChipClock bestClock() const
    {
        constexpr int firstSlide = -finesPerSample;
        ChipClock best;
        float mostEnergy = 0;
        for (int slope = -mostSlope; slope <= mostSlope; slope += 2) {
            std::array<float, 5 * finesPerSample / 2 + 1> energies{};
            for (int bit = 0; bit < burstBits; ++bit) {
                const int first = mostSlide + ChipClock{firstSlide, slope}.slideAt(bit / 2);
                for (int i = 0; i < std::ssize(energies); ++i) {
                    const Sample symbol = m_bySlide[std::min(first + i, 2 * mostSlide)][bit];
                    energies[i] += symbol.real() * symbol.real() + symbol.imag() * symbol.imag();
                }
            }
            if (const auto most = std::ranges::max_element(energies); *most > mostEnergy) {
                mostEnergy = *most;
                best = {firstSlide + static_cast<int>(most - energies.begin()), slope};
            }
        }
        return best;
    }

private:
    static float lanczos(double away)
    {
        const double angle = std::numbers::pi * away;
        if (std::abs(away) >= interpolationReach)
            return 0;
        return angle == 0 ? 1
                          : std::sin(angle) * std::sin(angle / interpolationReach)
                                * interpolationReach / (angle * angle);
    }

    std::vector<Symbols> m_bySlide;
};

CarrierModel refineCarrier(const Symbols &symbols, double roughHz, Fft &fft)
{
    std::array<std::complex<double>, burstPairs> squares;
    std::array<std::complex<double>, burstPairs> driftSteps;
    for (int pair = 0; pair < burstPairs; ++pair) {
        const double timeS = (pair + 0.5) * pairS - anchorS;
        const double bendRad = -fullTurn * timeS * timeS;
        squares[pair] = std::complex<double>(squareOfPair(symbols, pair))
                      * std::polar(1.0, -mostDriftHzPerS * bendRad);
        driftSteps[pair] = std::polar(1.0, bendRad);
    }
    CarrierModel best{roughHz, 0};
    float strongest = 0;
    for (int drift = -mostDriftHzPerS; drift <= mostDriftHzPerS; ++drift) {
        for (int pair = 0; pair < burstPairs; ++pair) {
            fft.input()[pair] = Sample(squares[pair]);
            squares[pair] *= driftSteps[pair];
        }
        const std::span<const Sample> spectrum = fft.run();
        for (int bin = 0; bin < fft.size(); ++bin) {
            if (std::norm(spectrum[bin]) > strongest) {
                strongest = std::norm(spectrum[bin]);
                const double doubledHz = std::remainder(bin, fft.size()) / (fft.size() * pairS);
                best = {roughHz + doubledHz / 2, static_cast<double>(drift)};
            }
        }
    }
    return best;
}

} // namespace

float powerOf(const Symbols &symbols, int firstPair, int pairs)
{
    float sum = 0;
    for (const Sample symbol : std::span(symbols).subspan(2 * firstPair, 2 * pairs))
        sum += std::norm(symbol);
    return sum;
}

Sample squareOfPair(const Symbols &symbols, int pair)
{
    return symbols[2 * pair] * symbols[2 * pair] - symbols[2 * pair + 1] * symbols[2 * pair + 1];
}

Despreader::Despreader()
    : m_bitFft(2 * sumsPerBit), m_burstFft(512), m_samples(burstSamples + 2 * slackSamples)
{}

std::optional<double> Despreader::findCarrier(const ChipStream &stream, const Candidate &candidate)
{
    if (!findLine(stream, candidate, firstLookPair + glancePairs / 2, glancePairs,
                  leastGlancedLine))
        return std::nullopt;
    return findLine(stream, candidate, firstLookPair, lookPairs, leastLine);
}

std::optional<double> Despreader::findLine(const ChipStream &stream, const Candidate &candidate,
                                           int firstPair, int pairs, float leastRatio)
{
    // The bits are added as powers, so the mixer may start anew with each pair.
    Pair mixer;
    fillMixer(candidate.offsetHz, mixer);
    std::array<float, 2 * sumsPerBit> powers{};
    for (int pair = firstPair; pair < firstPair + pairs; ++pair) {
        const std::span<const Sample> samples = stream.output().view(
            candidate.start + pair * pairSamples, std::span(m_samples).first(pairSamples));
        addBitSpectra(samples.data(), mixer, &chipsOf(candidate.code)[pair * pairSamples], m_bitFft,
                      powers);
    }
    const auto line = std::ranges::max_element(powers);
    if (*line * powers.size() <= leastRatio * std::reduce(powers.begin(), powers.end()))
        return std::nullopt;

    const std::size_t bin = line - powers.begin();
    const double below = powers[(bin + powers.size() - 1) % powers.size()];
    const double above = powers[(bin + 1) % powers.size()];
    const double place = bin + peakShift(below, *line, above);
    return candidate.offsetHz + std::remainder(place / powers.size(), 1) * chipRateHz / chipsPerSum;
}

DespreadBurst Despreader::despread(const ChipStream &stream, const Candidate &candidate)
{
    const auto tunedTo = [&](const CarrierModel &carrier) {
        mixDown(stream, candidate.start - slackSamples, carrier, m_samples);
        return SlidingSymbols(m_samples, candidate.code);
    };
    const SlidingSymbols rough = tunedTo({candidate.offsetHz});
    const CarrierModel carrier =
        refineCarrier(rough.along(rough.bestClock()), candidate.offsetHz, m_burstFft);
    const SlidingSymbols fine = tunedTo(carrier);
    const ChipClock clock = fine.bestClock();
    return {fine.along(clock),
            candidate.start + static_cast<double>(clock.slideAt(0)) / finesPerSample,
            carrier.at(burstPairs * pairS / 2),
            burstSamples + static_cast<double>(clock.slope) / finesPerSample};
}

std::vector<Symbols> Despreader::despreadKnown(const ChipStream &stream, const Candidate &candidate,
                                               double lengthSamples)
{
    mixDown(stream, candidate.start - slackSamples, {candidate.offsetHz}, m_samples);
    const SlidingSymbols sliding(m_samples, candidate.code);
    const auto slope =
        static_cast<int>(std::lround((lengthSamples - burstSamples) * finesPerSample));
    std::vector<Symbols> all;
    for (int slide = -finesPerSample; slide <= finesPerSample; slide += finesPerSample / 4)
        all.push_back(sliding.along({slide, slope}));
    return all;
}

std::vector<float> Despreader::powersByShift(const ChipStream &stream, const Candidate &candidate,
                                             int pair, int firstShift, int count)
{
    const std::span<Sample> samples =
        std::span(m_samples).first(shiftedPairs * pairSamples + count);
    mixDown(stream, candidate.start + pair * pairSamples + firstShift, {candidate.offsetHz},
            samples);
    std::vector<float> powers(count);
    for (int shift = 0; shift < count; ++shift) {
        const Symbols symbols = despreadBits(
            &samples[shift], chipsOf(candidate.code).subspan(pair * pairSamples), shiftedPairs);
        powers[shift] = powerOf(symbols, 0, shiftedPairs);
    }
    return powers;
}

} // namespace safet::dsp::spread
