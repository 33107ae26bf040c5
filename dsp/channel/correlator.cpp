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

/// In base 4.
int reversed(int value, int digits)
{
    int result = 0;
    for (; digits > 0; --digits, value /= 4)
        result = 4 * result + value % 4;
    return result;
}

/// Unlike std::complex, it stays in two registers in a vectorised loop.
struct Value
{
    float re;
    float im;
};

inline Value operator+(Value a, Value b)
{
    return {a.re + b.re, a.im + b.im};
}

inline Value operator-(Value a, Value b)
{
    return {a.re - b.re, a.im - b.im};
}

template <bool conjugate>
inline Value times(Value a, Value b)
{
    const float im = conjugate ? -b.im : b.im;
    return {a.re * b.re - a.im * im, a.re * im + a.im * b.re};
}

Value rootOfUnity(int step, int steps)
{
    const double angle = -2 * std::numbers::pi * step / steps;
    return {static_cast<float>(std::cos(angle)), static_cast<float>(std::sin(angle))};
}

inline auto readerOf(const Strip &strip)
{
    return [&strip](int row, int lane) {
        return Value{strip.re[row * lanes + lane], strip.im[row * lanes + lane]};
    };
}

inline auto writerOf(Strip &strip)
{
    return [&strip](int row, int lane, Value value) {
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
            for (int i = 0; i < lanes; ++i)
                writerOf(ofLanes)(row, i, rootOfUnity(reversed(row, 4) * i, Correlator::size));
            for (int i = 0; i < stripCount; ++i)
                ofStrips[i][row] = rootOfUnity(reversed(row, 4) * i * lanes, Correlator::size);
        }
    }

    /// In two factors, since a table of them all would not stay in the cache.
    Value at(int place, int row, int lane) const
    {
        return times<false>(readerOf(ofLanes)(row, lane), ofStrips[place][row]);
    }

    Strip ofLanes{};
    std::array<std::array<Value, side>, stripCount> ofStrips{};
    std::array<std::array<Value, 4>, side / 4> ofBlocks{};
};

const Twiddles &twiddles()
{
    static const Twiddles all;
    return all;
}

/// Radix-4 butterflies between the quarters of each block, from row `from` up to `to`.
template <bool inverse, int quarter>
inline void butterflies(int from, int to, const auto &read, const auto &write)
{
    const auto &blocks = twiddles().ofBlocks;
    for (int first = from; first < to; first += 4 * quarter) {
        const std::array<Value, 4> turns = blocks[first / (4 * quarter)];
        constexpr bool turned = 4 * quarter < side;
        for (int row = first; row < first + quarter; ++row) {
#pragma GCC ivdep
#pragma GCC unroll 1
            for (int lane = 0; lane < lanes; ++lane) {
                const auto load = [&](int k) {
                    const Value value = read(row + k * quarter, lane);
                    return turned && !inverse && k > 0 ? times<false>(value, turns[k]) : value;
                };
                const auto store = [&](int k, Value value) {
                    write(row + k * quarter, lane,
                          turned && inverse && k > 0 ? times<true>(value, turns[k]) : value);
                };
                const Value a = load(0);
                const Value b = load(1);
                const Value c = load(2);
                const Value d = load(3);
                const Value odd =
                    inverse ? Value{d.im - b.im, b.re - d.re} : Value{b.im - d.im, d.re - b.re};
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

inline void interleaveQuarters(const float *__restrict from, float *__restrict to)
{
    for (int i = 0; i < tileSize / 4; ++i) {
        for (int k = 0; k < 4; ++k)
            to[4 * i + k] = from[k * tileSize / 4 + i];
    }
}

/// Makes this strip's columns the rows of the square.
inline void transposeInto(const Strip &strip, int place, Correlator::Spectrum &square)
{
    alignas(64) std::array<float, tileSize> between;
    for (int tile = 0; tile < stripCount; ++tile) {
        for (const auto part : {&Strip::re, &Strip::im}) {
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
        const float *re = &signal.re[place * lanes];
        const float *im = &signal.im[place * lanes];
        transformColumns(
            [=](int row, int lane) {
                return Value{re[row * side + lane], im[row * side + lane]};
            },
            strip,
            [&](int row, int lane, Value value) {
                writerOf(strip)(row, lane, times<false>(value, turns.at(place, row, lane)));
            });
        transposeInto(strip, place, spectrum);
    }
    for (Strip &each : spectrum.strips)
        transformColumns(readerOf(each), each, writerOf(each));
}

Correlator::Pattern Correlator::patternOf(const Signal &signal)
{
    transform(signal, m_halfway);
    float peak = 1e-30F;
    for (const Strip &strip : m_halfway.strips) {
        for (int i = 0; i < Strip::size; ++i)
            peak = std::max({peak, std::abs(strip.re[i]), std::abs(strip.im[i])});
    }
    const float step = peak / 127;
    Pattern pattern{AlignedVector<std::int8_t>(size), AlignedVector<std::int8_t>(size),
                    step / size};
    for (int i = 0; i < size; ++i) {
        const Strip &strip = m_halfway.strips[i / Strip::size];
        pattern.re[i] = static_cast<std::int8_t>(std::lrint(strip.re[i % Strip::size] / step));
        pattern.im[i] = static_cast<std::int8_t>(std::lrint(strip.im[i % Strip::size] / step));
    }
    return pattern;
}

SAFET_VECTORISED void Correlator::correlate(const Spectrum &signal, const Pattern &pattern,
                                            Signal &result)
{
    const Twiddles &turns = twiddles();
    Strip &strip = m_strip[0];
    for (int place = 0; place < stripCount; ++place) {
        const Strip &own = signal.strips[place];
        const std::int8_t *re = &pattern.re[place * Strip::size];
        const std::int8_t *im = &pattern.im[place * Strip::size];
#pragma GCC ivdep
        for (int i = 0; i < Strip::size; ++i) {
            const Value product = times<true>(
                {own.re[i], own.im[i]}, {static_cast<float>(re[i]), static_cast<float>(im[i])});
            strip.re[i] = product.re;
            strip.im[i] = product.im;
        }
        invertColumns(readerOf(strip), strip, writerOf(strip));
        transposeInto(strip, place, m_halfway);
    }
    for (int place = 0; place < stripCount; ++place) {
        float *re = &result.re[place * lanes];
        float *im = &result.im[place * lanes];
        // The processor does not foresee steps of a whole row.
        for (int at = 0; at < resultSize; at += side) {
            __builtin_prefetch(re + at, 1, 2);
            __builtin_prefetch(im + at, 1, 2);
        }
        const auto halfway = readerOf(m_halfway.strips[place]);
        invertColumns(
            [&](int row, int lane) {
                return times<true>(halfway(row, lane), turns.at(place, row, lane));
            },
            strip,
            [re, im, scale = pattern.scale](int row, int lane, Value value) {
                if (row < resultSize / side) {
                    re[row * side + lane] = scale * value.re;
                    im[row * side + lane] = scale * value.im;
                }
            });
    }
}

} // namespace safet::dsp
