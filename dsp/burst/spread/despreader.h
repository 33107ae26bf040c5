#pragma once

#include "dsp/burst/spread/code_search.h"

namespace safet::dsp::spread {

/// A despread value for each bit, preamble included: I, Q, I, Q... Noise has a power of 1.
using Symbols = std::array<Sample, burstBits>;

float powerOf(const Symbols &symbols, int firstPair, int pairs);

/// The same for any two bits, with or without I and Q swapped, and at twice the carrier's phase.
Sample squareOfPair(const Symbols &symbols, int pair);

struct DespreadBurst
{
    Symbols symbols{};             ///< Still to be turned by the carrier's phase.
    double start = 0;              ///< In samples; the first chip's peak.
    double offsetHz = 0;           ///< In the middle of the burst.
    double samples = burstSamples; ///< Its length, by its chip clock.
};

/// Takes a candidate from a rough frequency and start to the burst's bits.
class Despreader
{
public:
    /// How far the chips may slide from the candidate's start, with the interpolation's reach.
    static constexpr int slackSamples = 8;

    Despreader();

    /// The carrier to within a few hertz, or nothing for the many candidates that are noise.
    /// It needs no more of the burst than the search did.
    std::optional<double> findCarrier(const ChipStream &stream, const Candidate &candidate);

    /// For a candidate with the frequency that findCarrier gave.
    DespreadBurst despread(const ChipStream &stream, const Candidate &candidate);

    /// Along a chip clock that is known, at each quarter of a sample around the candidate's start.
    std::vector<Symbols> despreadKnown(const ChipStream &stream, const Candidate &candidate,
                                       double lengthSamples);

    /// The power of a few pairs of bits from `pair` on, if the burst began `shift` samples later,
    /// for `count` shifts from `firstShift` on.
    std::vector<float> powersByShift(const ChipStream &stream, const Candidate &candidate, int pair,
                                     int firstShift, int count);
    static constexpr int shiftedPairs = 3;

private:
    std::optional<double> findLine(const ChipStream &stream, const Candidate &candidate,
                                   int firstPair, int pairs, float leastRatio);

    Fft m_bitFft;
    Fft m_burstFft;
    std::vector<Sample> m_samples;
};

} // namespace safet::dsp::spread
