#include "dsp/ais/framing.h"

namespace safet::dsp::ais {
namespace {

constexpr int trainingBits = 24;
constexpr std::array flag{false, true, true, true, true, true, true, false};
constexpr int crcBits = 16;
/// Of a frame with its right CRC.
constexpr std::uint16_t goodRemainder = 0xF0B8;
constexpr int shortestPayloadBits = 40;

std::uint16_t crcAfter(std::uint16_t crc, bool bit)
{
    return crc >> 1 ^ ((crc & 1) != static_cast<int>(bit) ? 0x8408 : 0);
}

} // namespace

std::vector<bool> frameOf(const safet::ais::Payload &payload, bool trainingStartsWithOne)
{
    // Each byte is sent with its last bit first.
    std::vector<bool> data;
    std::uint16_t crc = 0xFFFF;
    for (int i = 0; i < (payload.size() + 7) / 8 * 8; ++i) {
        data.push_back(payload.field((i ^ 7) + 1, (i ^ 7) + 1) != 0);
        crc = crcAfter(crc, data.back());
    }
    for (int i = 0; i < crcBits; ++i)
        data.push_back((crc >> i & 1) == 0);

    std::vector<bool> frame(trainingBits);
    for (int i = 0; i < trainingBits; ++i)
        frame[i] = (i % 2 == 0) == trainingStartsWithOne;
    frame.insert(frame.end(), flag.begin(), flag.end());
    int ones = 0;
    for (const bool bit : data) {
        frame.push_back(bit);
        ones = bit ? ones + 1 : 0;
        if (ones == 5) {
            frame.push_back(false);
            ones = 0;
        }
    }
    frame.insert(frame.end(), flag.begin(), flag.end());
    return frame;
}

std::optional<Unframed> unframe(std::span<const std::uint8_t> bits)
{
    // The flag's first six bits pass for data.
    constexpr int flagTaken = 6;
    std::array<std::uint8_t, longestFrameBits> data{};
    int count = 0;
    std::size_t at = 0;
    for (int ones = 0; at < std::min(bits.size(), data.size()) && (ones < 5 || bits[at] == 0);
         ++at) {
        if (ones < 5)
            data[count++] = bits[at];
        ones = bits[at] != 0 ? ones + 1 : 0;
    }
    count -= flagTaken;
    if (at == bits.size() || count % 8 != 0 || count < shortestPayloadBits + crcBits)
        return std::nullopt;
    std::uint16_t crc = 0xFFFF;
    for (int i = 0; i < count; ++i)
        crc = crcAfter(crc, data[i] != 0);
    if (crc != goodRemainder)
        return std::nullopt;
    Unframed frame{{}, static_cast<int>(at) + 2};
    for (int i = 0; i < count - crcBits; ++i)
        frame.payload.bits.push_back(data[i ^ 7] != 0);
    return frame;
}

const std::array<Opening, 2> &openings()
{
    static const std::array<Opening, 2> both = [] {
        std::array<Opening, 2> levels{};
        for (const bool kind : {false, true}) {
            const std::vector<bool> frame = frameOf({}, kind);
            float level = 1;
            // A zero changes the frequency.
            for (int i = 0; i < openingBits; ++i)
                levels.at(kind ? 1 : 0).at(i) = level *=
                    frame[trainingBits + flag.size() - openingBits + i] ? 1 : -1;
        }
        return levels;
    }();
    return both;
}

} // namespace safet::dsp::ais
