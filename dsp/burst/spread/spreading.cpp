#include "dsp/burst/spread/spreading.h"

#include "dsp/channel/vectorised.h"

#include <array>
#include <numbers>
#include <vector>

namespace safet::dsp::spread {
namespace {

// Figure 2-2: x^23 + x^18 + 1.
std::vector<float> generateChips(std::array<unsigned, 2> registers)
{
    std::vector<float> chips(burstSamples);
    for (std::size_t i = 0; i < chips.size(); ++i) {
        unsigned &state = registers[i % 2];
        chips[i] = (state & 1) != 0 ? -1 : 1;
        state = state >> 1 | ((state ^ state >> 18) & 1) << 22;
    }
    return chips;
}

} // namespace

std::span<const float> chipsOf(Code code)
{
    // Table 2.2.
    static const std::vector<float> normal =
        generateChips({0b00000000000000000000001, 0b00110101100000111111100});
    static const std::vector<float> selfTest =
        generateChips({0b10100101100100111110000, 0b01111001110100100101000});
    return code == Code::Normal ? normal : selfTest;
}

SAFET_VECTORISED void fillMixer(double hz, std::span<Sample> table)
{
    table[0] = 1;
    std::complex<double> step = std::polar(1.0, -2 * std::numbers::pi * hz / sampleRateHz);
    for (std::size_t filled = 1; filled < table.size(); filled *= 2, step *= step) {
        for (std::size_t i = 0; i < filled; ++i)
            table[filled + i] = table[i] * Sample(step);
    }
}

} // namespace safet::dsp::spread
