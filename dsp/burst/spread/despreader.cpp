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
#include <utility>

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

SAFET_VECTORISED void mixDown(std::span<Sample> samples, const CarrierModel &carrier)
{
    // The drift does not show within so few samples.
    constexpr std::size_t piece = 128;
    const auto turned = [](double hz, double count) {
        return std::polar(1.0, -fullTurn * hz * count / sampleRateHz);
    };
    std::array<Sample, piece> table;
    std::complex<double> phasor = 1;
    for (const std::complex<double> each = turned(carrier.anchorHz, 1); Sample & entry : table)
        entry = Sample(std::exchange(phasor, phasor * each));
    phasor = 1;
    std::complex<double> step = turned(carrier.at(0), piece);
    const std::complex<double> bend = turned(carrier.driftHzPerS * piece / sampleRateHz, piece);
    for (std::size_t first = 0; first < samples.size(); first += piece) {
        const Sample start(phasor);
        const std::span<Sample> part =
            samples.subspan(first, std::min(piece, samples.size() - first));
        for (std::size_t i = 0; i < part.size(); ++i)
            part[i] *= table[i] * start;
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
        std::array<Sample, lanes> sums{};
        for (int first = pair * pairSamples; first < (pair + 1) * pairSamples; first += lanes) {
            for (int lane = 0; lane < lanes; ++lane)
                sums[lane] += samples[first + lane] * chips[first + lane];
        }
        for (int lane = 0; lane < lanes; ++lane)
            symbols[2 * pair + lane % 2] += sums[lane] * scale;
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
        ChipClock best;
        float mostEnergy = 0;
        for (int anchorSlide = -finesPerSample; anchorSlide <= 3 * finesPerSample / 2;
             ++anchorSlide) {
            for (int slope = -mostSlope; slope <= mostSlope; slope += 2) {
                float energy = 0;
                for (const Sample symbol : along({anchorSlide, slope}))
                    energy += symbol.real() * symbol.real() + symbol.imag() * symbol.imag();
                if (energy > mostEnergy) {
                    mostEnergy = energy;
                    best = {anchorSlide, slope};
                }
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
    const int first = firstPair * pairSamples;
    const std::span<Sample> samples = std::span(m_samples).first(pairs * pairSamples);
    stream.copy(candidate.start + first, samples);
    mixDown(samples, {candidate.offsetHz});
    const std::span<const float> chips = chipsOf(candidate.code).subspan(first);

    std::array<float, 2 * sumsPerBit> powers{};
    for (int bit = 0; bit < 2 * pairs; ++bit) {
        int at = bit / 2 * pairSamples + bit % 2;
        for (Sample &sum : m_bitFft.input().first(sumsPerBit)) {
            Sample total;
            for (int chip = 0; chip < chipsPerSum; ++chip, at += 2)
                total += samples[at] * chips[at];
            sum = total;
        }
        const std::span<const Sample> spectrum = m_bitFft.run();
        for (std::size_t bin = 0; bin < powers.size(); ++bin)
            powers[bin] += std::norm(spectrum[bin]);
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
        stream.copy(candidate.start - slackSamples, m_samples);
        mixDown(m_samples, carrier);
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
    stream.copy(candidate.start - slackSamples, m_samples);
    mixDown(m_samples, {candidate.offsetHz});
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
    stream.copy(candidate.start + pair * pairSamples + firstShift, samples);
    mixDown(samples, {candidate.offsetHz});
    std::vector<float> powers(count);
    for (int shift = 0; shift < count; ++shift) {
        const Symbols symbols = despreadBits(
            &samples[shift], chipsOf(candidate.code).subspan(pair * pairSamples), shiftedPairs);
        for (const Sample symbol : std::span(symbols).first(2 * shiftedPairs))
            powers[shift] += std::norm(symbol);
    }
    return powers;
}

} // namespace safet::dsp::spread
