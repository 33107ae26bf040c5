// The four-step transform: the samples are laid out as a square, whose columns are transformed,
// turned by twiddle factors, transposed and transformed again. Every loop runs along the lanes of a
// strip, so that the compiler vectorises it for any processor.

#include "dsp/channel/correlator.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

using Strip = Correlator::Strip;
constexpr int lanes = Strip::lanes;
constexpr int side = Strip::rows;
constexpr int stripCount = side / lanes;
constexpr int tileSize = lanes * lanes;
/// Each transform doubles the level. This makes a pattern's spectrum a quarter of full scale.
constexpr float patternGain =
    65536 * Correlator::resultLevel / (8 * Correlator::signalLevel * Correlator::signalLevel);

/// In base 4.
int reversed(int value, int digits)
{
    int result = 0;
    for (; digits > 0; --digits, value /= 4)
        result = 4 * result + value % 4;
    return result;
}

Fixed rootOfUnity(int step, int steps)
{
    const Fixed root =
        Fixed::of(std::polar(Fixed::most, -2 * std::numbers::pi_v<float> * step / steps));
    // A product with 0 would not be rounded down like the others.
    return wrapped(root.re | 1, root.im | 1);
}

inline auto readerOf(const Strip &strip)
{
    return [&strip](int row, int lane) {
        return Fixed{strip.re[row * lanes + lane], strip.im[row * lanes + lane]};
    };
}

inline auto writerOf(Strip &strip)
{
    return [&strip](int row, int lane, Fixed value) {
        strip.re[row * lanes + lane] = value.re;
        strip.im[row * lanes + lane] = value.im;
    };
}

struct Twiddles
{
    Twiddles()
    {
        for (int row = 0; row < side; ++row) {
            ofBlocks[row / 4][row % 4] = rootOfUnity(row % 4 * reversed(row / 4, 3), side);
            for (int i = 0; i < side; ++i)
                writerOf(ofSquare.strips[i / lanes])(
                    row, i % lanes, rootOfUnity(reversed(row, 4) * i, Correlator::size));
        }
    }

    Correlator::Spectrum ofSquare;
    std::array<std::array<Fixed, 4>, side / 4> ofBlocks{};
};

const Twiddles &twiddles()
{
    static const Twiddles all;
    return all;
}

/// Radix-4 butterflies between the quarters of each block, from row `from` up to `to`. They keep
/// the level, but those of the whole column double it.
template <bool inverse, int quarter>
inline void butterflies(int from, int to, const auto &read, const auto &write)
{
    const auto &blocks = twiddles().ofBlocks;
    for (int first = from; first < to; first += 4 * quarter) {
        const std::array<Fixed, 4> &turns = blocks[first / (4 * quarter)];
        constexpr bool turned = 4 * quarter < side;
        const auto turn = [&](int k, Fixed value) {
            return k == 0  ? halved(value)
                 : inverse ? timesConjugate(value, turns[k])
                           : times(value, turns[k]);
        };
        for (int row = first; row < first + quarter; ++row) {
#pragma GCC ivdep
#pragma GCC unroll 1
            for (int lane = 0; lane < lanes; ++lane) {
                const auto load = [&](int k) {
                    const Fixed value = read(row + k * quarter, lane);
                    return turned && !inverse ? turn(k, value) : value;
                };
                const auto store = [&](int k, Fixed value) {
                    write(row + k * quarter, lane, turned && inverse ? turn(k, value) : value);
                };
                const Fixed a = load(0);
                const Fixed b = load(1);
                const Fixed c = load(2);
                const Fixed d = load(3);
                const Fixed odd =
                    inverse ? wrapped(d.im - b.im, b.re - d.re) : wrapped(b.im - d.im, d.re - b.re);
                store(0, (a + c) + (b + d));
                store(1, (a - c) + odd);
                store(2, (a + c) - (b + d));
                store(3, (a - c) - odd);
            }
        }
    }
}

/// It works in `strip`, and writes the rows in the order of their reversed digits.
inline void transformColumns(const auto &read, Strip &strip, const auto &write)
{
    butterflies<false, 64>(0, side, read, writerOf(strip));
    for (int row = 0; row < side; row += 64) {
        butterflies<false, 16>(row, row + 64, readerOf(strip), writerOf(strip));
        butterflies<false, 4>(row, row + 64, readerOf(strip), writerOf(strip));
        butterflies<false, 1>(row, row + 64, readerOf(strip), write);
    }
}

inline void invertColumns(const auto &read, Strip &strip, const auto &write)
{
    for (int row = 0; row < side; row += 64) {
        butterflies<true, 1>(row, row + 64, read, writerOf(strip));
        butterflies<true, 4>(row, row + 64, readerOf(strip), writerOf(strip));
        butterflies<true, 16>(row, row + 64, readerOf(strip), writerOf(strip));
    }
    butterflies<true, 64>(0, side, readerOf(strip), write);
}

inline void interleaveQuarters(const std::int16_t *__restrict from, std::int16_t *__restrict to)
{
    for (int i = 0; i < tileSize / 4; ++i) {
        for (int k = 0; k < 4; ++k)
            to[4 * i + k] = from[k * tileSize / 4 + i];
    }
}

/// Makes this strip's columns the rows of the square. Meanwhile the next strip is fetched from
/// afar.
inline void transposeInto(const Strip &strip, int place, Correlator::Spectrum &square,
                          const Strip &next)
{
    alignas(64) std::array<std::int16_t, tileSize> between;
    for (int tile = 0; tile < stripCount; ++tile) {
        for (const auto part : {&Strip::re, &Strip::im}) {
            for (int at = 0; at < tileSize; at += 2 * lanes)
                __builtin_prefetch(&(next.*part)[tile * tileSize + at], 0, 2);
            interleaveQuarters(&(strip.*part)[tile * tileSize], between.data());
            interleaveQuarters(between.data(), &(square.strips[tile].*part)[place * tileSize]);
        }
    }
}

} // namespace

SAFET_VECTORISED void Correlator::transform(const Signal &signal, Spectrum &spectrum)
{
    const Twiddles &turns = twiddles();
    Strip &strip = m_strip[0];
    for (int place = 0; place < stripCount; ++place) {
        const std::int16_t *re = &signal.re[place * lanes];
        const std::int16_t *im = &signal.im[place * lanes];
        transformColumns(
            [=](int row, int lane) {
                return Fixed{re[row * side + lane], im[row * side + lane]};
            },
            strip,
            [&](int row, int lane, Fixed value) {
                writerOf(strip)(row, lane,
                                times(value, readerOf(turns.ofSquare.strips[place])(row, lane)));
            });
        transposeInto(strip, place, spectrum, turns.ofSquare.strips[(place + 1) % stripCount]);
    }
    for (Strip &each : spectrum.strips)
        transformColumns(readerOf(each), each, writerOf(each));
}

Correlator::Spectrum Correlator::patternOf(std::span<const Sample> samples)
{
    float energy = 0;
    for (const Sample sample : samples)
        energy += std::norm(sample);
    const float scale = signalLevel * std::sqrt(size / energy);
    Signal signal;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Fixed value = Fixed::of(scale * samples[i]);
        signal.re[i] = value.re;
        signal.im[i] = value.im;
    }
    Spectrum pattern;
    transform(signal, pattern);
    for (Strip &strip : pattern.strips) {
        for (int i = 0; i < Strip::size; ++i)
            writerOf(strip)(0, i, Fixed::of(patternGain * readerOf(strip)(0, i).toSample()));
    }
    return pattern;
}

SAFET_VECTORISED void Correlator::correlate(const Spectrum &signal, const Spectrum &pattern,
                                            Signal &result)
{
    const Twiddles &turns = twiddles();
    Strip &strip = m_strip[0];
    for (int place = 0; place < stripCount; ++place) {
        const auto own = readerOf(signal.strips[place]);
        const auto wanted = readerOf(pattern.strips[place]);
        invertColumns(
            [&](int row, int lane) { return timesConjugate(own(row, lane), wanted(row, lane)); },
            strip, writerOf(strip));
        transposeInto(strip, place, m_halfway, pattern.strips[(place + 1) % stripCount]);
    }
    for (int place = 0; place < stripCount; ++place) {
        std::int16_t *re = &result.re[place * lanes];
        std::int16_t *im = &result.im[place * lanes];
        // The processor does not foresee steps of a whole row.
        for (int at = 0; at < resultSize; at += side) {
            __builtin_prefetch(re + at, 1, 2);
            __builtin_prefetch(im + at, 1, 2);
        }
        const auto turn = readerOf(turns.ofSquare.strips[place]);
        const auto halfway = readerOf(m_halfway.strips[place]);
        invertColumns(
            [&](int row, int lane) { return timesConjugate(halfway(row, lane), turn(row, lane)); },
            strip,
            [re, im](int row, int lane, Fixed value) {
                if (row < resultSize / side) {
                    re[row * side + lane] = value.re;
                    im[row * side + lane] = value.im;
                }
            });
    }
}

} // namespace safet::dsp
