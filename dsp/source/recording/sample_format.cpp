#include "dsp/source/recording/sample_format.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>

namespace safet::dsp {
namespace {

static_assert(std::endian::native == std::endian::little);

using Type = SampleFormat::Type;

/// Floats scaled like 32-bit integers pass; anything larger would overflow a detector's sums.
constexpr float largestValue = 4.3e9F;

/// 24 bits, as a WAV file packs them.
struct PackedInteger
{
    std::uint8_t low;
    std::uint8_t middle;
    std::int8_t high;

    explicit operator float() const
    {
        return static_cast<float>(high * 65536 + middle * 256 + low);
    }
};

/// From stored values to full scale: (value - zero) / fullScale.
struct Scaling
{
    float zero = 0;
    float fullScale = 1;
};

Scaling scalingOf(const SampleFormat &format)
{
    if (format.type == Type::Float)
        return {};
    const float half = std::ldexp(1.0F, 8 * format.bytes - format.unusedBits - 1);
    return {format.type == Type::Unsigned ? half - 0.5F : 0, half};
}

template <class Stored, bool swap>
Stored load(const char *bytes)
{
    std::array<char, sizeof(Stored)> raw{};
    std::memcpy(raw.data(), bytes, raw.size());
    if constexpr (swap)
        std::reverse(raw.begin(), raw.end());
    return std::bit_cast<Stored>(raw);
}

template <class Stored, bool swap>
void decodeOrdered(const char *__restrict bytes, const SampleFormat &format,
                   std::span<Sample> samples)
{
    const Scaling scaling = scalingOf(format);
    const float gain = 1 / scaling.fullScale;
    const auto valueAt = [&](std::size_t i) {
        const auto stored = load<Stored, swap>(bytes + i * sizeof(Stored));
        return (static_cast<float>(stored) - scaling.zero) * gain;
    };
    if (format.channels == 1) {
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = valueAt(i);
        return;
    }
    auto *values = reinterpret_cast<float *>(samples.data());
    for (std::size_t i = 0; i < 2 * samples.size(); ++i)
        values[i] = valueAt(i);
}

template <class Stored>
SAFET_VECTORISED void decodeAs(const char *bytes, const SampleFormat &format,
                               std::span<Sample> samples)
{
    if (format.bigEndian)
        decodeOrdered<Stored, true>(bytes, format, samples);
    else
        decodeOrdered<Stored, false>(bytes, format, samples);
}

} // namespace

std::string SampleFormat::name() const
{
    const char letter = type == Type::Float ? 'f' : type == Type::Signed ? 's' : 'u';
    return std::string(channels == 2 ? "c" : "") + letter + std::to_string(8 * bytes - unusedBits);
}

std::optional<SampleFormat> formatNamed(std::string_view name)
{
    for (const SampleFormat format :
         {SampleFormat{Type::Unsigned, 1}, SampleFormat{Type::Signed, 1},
          SampleFormat{Type::Signed, 2}, SampleFormat{Type::Float, 4}}) {
        if (format.name() == name)
            return format;
    }
    return std::nullopt;
}

void decodeSamples(const char *bytes, const SampleFormat &format, std::span<Sample> samples)
{
    using Decoder = decltype(&decodeSamples);
    static constexpr std::array<Decoder, 4> unsignedOnes{
        decodeAs<std::uint8_t>, decodeAs<std::uint16_t>, nullptr, decodeAs<std::uint32_t>};
    static constexpr std::array<Decoder, 4> signedOnes{
        decodeAs<std::int8_t>, decodeAs<std::int16_t>, decodeAs<PackedInteger>,
        decodeAs<std::int32_t>};
    if (format.type == Type::Float)
        (format.bytes == 4 ? decodeAs<float> : decodeAs<double>)(bytes, format, samples);
    else if (format.type == Type::Signed)
        signedOnes.at(format.bytes - 1)(bytes, format, samples);
    else
        unsignedOnes.at(format.bytes - 1)(bytes, format, samples);
}

SAFET_VECTORISED std::size_t repair(std::span<Sample> samples)
{
    const auto isSound = [](float value) { return std::abs(value) <= largestValue; };
    const auto *values = reinterpret_cast<const float *>(samples.data());
    unsigned unsound = 0;
    for (std::size_t i = 0; i < 2 * samples.size(); ++i)
        unsound += isSound(values[i]) ? 0 : 1;
    if (unsound == 0)
        return 0;
    std::size_t repaired = 0;
    for (Sample &sample : samples) {
        if (!isSound(sample.real()) || !isSound(sample.imag())) {
            sample = 0;
            ++repaired;
        }
    }
    return repaired;
}

void encodeSamples(std::span<const Sample> samples, const SampleFormat &format, std::string &bytes)
{
    bytes.resize(samples.size() * format.frameBytes());
    if (format.type == Type::Float) {
        std::copy_n(reinterpret_cast<const char *>(samples.data()), bytes.size(), bytes.data());
        return;
    }
    const Scaling scaling = scalingOf(format);
    const float lowest = format.type == Type::Signed ? -scaling.fullScale : 0;
    const auto *values = reinterpret_cast<const float *>(samples.data());
    for (std::size_t i = 0; i < 2 * samples.size(); ++i) {
        const long stored = std::lrint(std::clamp(values[i] * scaling.fullScale + scaling.zero,
                                                  lowest, lowest + 2 * scaling.fullScale - 1));
        std::memcpy(&bytes[i * format.bytes], &stored, format.bytes);
    }
}

std::uint64_t littleEndian(std::string_view bytes, std::size_t offset, int size)
{
    std::uint64_t value = 0;
    for (int i = size - 1; i >= 0; --i)
        value = value << 8 | static_cast<std::uint8_t>(bytes.at(offset + i));
    return value;
}

} // namespace safet::dsp
