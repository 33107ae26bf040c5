#pragma once

#include "dsp/samples.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace safet::dsp {

/// A complex number in 16 bits a part. Twice as many fit a vector register, and a cache, as floats.
struct Fixed
{
    static constexpr float most = 32767;

    /// The nearest, with each part held within the limit.
    static Fixed of(Sample value, int limit = 32767)
    {
        const auto nearest = [limit](float part) {
            const auto whole = static_cast<int>(part + std::copysign(0.5F, part));
            return static_cast<std::int16_t>(std::clamp(whole, -limit, limit));
        };
        return {nearest(value.real()), nearest(value.imag())};
    }

    Sample toSample() const { return {static_cast<float>(re), static_cast<float>(im)}; }

    std::int16_t re;
    std::int16_t im;
};

inline Fixed wrapped(int re, int im)
{
    return {static_cast<std::int16_t>(re), static_cast<std::int16_t>(im)};
}

inline Fixed operator+(Fixed a, Fixed b)
{
    return wrapped(a.re + b.re, a.im + b.im);
}

inline Fixed operator-(Fixed a, Fixed b)
{
    return wrapped(a.re - b.re, a.im - b.im);
}

/// To the odd neighbour, which has no bias.
inline Fixed halved(Fixed value)
{
    return wrapped((value.re >> 1) | (value.re & 1), (value.im >> 1) | (value.im & 1));
}

/// Over 65,536, rounded down.
inline std::int16_t highProduct(std::int16_t a, std::int16_t b)
{
    return static_cast<std::int16_t>((a * b) >> 16);
}

/// Over 65,536, so that a phasor of the greatest length halves. The 1 makes up for rounding down
/// twice: a transform would gather that bias in one place.
inline Fixed times(Fixed a, Fixed b)
{
    return wrapped(highProduct(a.re, b.re) - highProduct(a.im, b.im),
                   highProduct(a.im, b.re) + highProduct(a.re, b.im) + 1);
}

inline Fixed timesConjugate(Fixed a, Fixed b)
{
    return wrapped(highProduct(a.re, b.re) + highProduct(a.im, b.im) + 1,
                   highProduct(a.im, b.re) - highProduct(a.re, b.im));
}

} // namespace safet::dsp
