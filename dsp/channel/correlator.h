#pragma once

#include "dsp/channel/aligned.h"
#include "dsp/channel/fixed_point.h"

#include <array>
#include <cstdint>

namespace safet::dsp {

/// Long cyclic correlations. Their spectra may stay in any order, which makes this several times
/// faster than FFTW's transforms of the same size.
///
/// It is for signals like noise. No value of theirs can outgrow 16 bits, even at a perfect match,
/// and the rounding stays more than 20 dB below them.
class Correlator
{
public:
    static constexpr int size = 1 << 16;

    /// The root mean square that a signal should have, and that its chance matches then have.
    static constexpr float signalLevel = 128;
    static constexpr float resultLevel = 64;

    /// Real and imaginary parts apart.
    struct Signal
    {
        explicit Signal(int length = size) : re(length), im(length) {}

        Fixed at(int i) const { return {re[i], im[i]}; }

        AlignedVector<std::int16_t> re;
        AlignedVector<std::int16_t> im;
    };

    /// Sixteen columns of a square of 256 by 256 values. It fits the processor's nearest cache.
    struct alignas(64) Strip
    {
        static constexpr int lanes = 16;
        static constexpr int rows = 256;
        static constexpr int size = lanes * rows;

        /// The spare rows keep the two parts from competing for the same places in that cache.
        std::array<std::int16_t, size + 2 * lanes> re;
        std::array<std::int16_t, size + 2 * lanes> im;
    };

    struct Spectrum
    {
        std::vector<Strip> strips{size / Strip::size};
    };

    static constexpr int resultSize = size / 2;

    void transform(const Signal &signal, Spectrum &spectrum);
    /// Its own level does not matter.
    Spectrum patternOf(std::span<const Sample> samples);

    /// result[k] goes with the sum of signal[k + i] * conj(pattern[i]), for k below resultSize.
    void correlate(const Spectrum &signal, const Spectrum &pattern, Signal &result);

private:
    Spectrum m_halfway;
    std::vector<Strip> m_strip{1};
};

} // namespace safet::dsp
