#pragma once

#include "dsp/channel/aligned.h"

#include <array>
#include <cstdint>

namespace safet::dsp {

/// Long cyclic correlations. Their spectra may stay in any order, which makes this several times
/// faster than FFTW's transforms of the same size.
class Correlator
{
public:
    static constexpr int size = 1 << 16;

    /// Real and imaginary parts apart.
    struct Signal
    {
        explicit Signal(int length = size) : re(length), im(length) {}

        AlignedVector<float> re;
        AlignedVector<float> im;
    };

    /// Sixteen columns of a square of 256 by 256 values. It fits the processor's nearest cache.
    struct alignas(64) Strip
    {
        static constexpr int lanes = 16;
        static constexpr int rows = 256;
        static constexpr int size = lanes * rows;

        /// The spare row keeps the two parts from competing for the same places in that cache.
        std::array<float, size + lanes> re;
        std::array<float, size + lanes> im;
    };

    struct Spectrum
    {
        std::vector<Strip> strips{size / Strip::size};
    };

    /// A noise-like signal's spectrum in eight bits, since reading it is much of the work.
    struct Pattern
    {
        AlignedVector<std::int8_t> re;
        AlignedVector<std::int8_t> im;
        float scale = 0;
    };

    static constexpr int resultSize = size / 2;

    void transform(const Signal &signal, Spectrum &spectrum);
    Pattern patternOf(const Signal &signal);

    /// result[k] is the sum of signal[k + i] * conj(pattern[i]), for k below resultSize.
    void correlate(const Spectrum &signal, const Pattern &pattern, Signal &result);

private:
    Spectrum m_halfway;
    std::vector<Strip> m_strip{1};
};

} // namespace safet::dsp
