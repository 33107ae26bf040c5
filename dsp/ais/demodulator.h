#pragma once

#include "dsp/ais/list_decoder.h"
#include "dsp/channel/fft.h"

namespace safet::dsp::ais {

/// Reads a frame from IQ at channelRateHz.
class Demodulator
{
public:
    /// The input: a lead, a slot that the burst roughly fills, and room for a longer one.
    static constexpr int lead = 160;
    static constexpr int slot = 1024;
    static constexpr int inputSize = lead + 320 + longestFrameBits * samplesPerBit;
    /// A burst is found if it begins within half of this of the slot.
    static constexpr int step = 256;

    std::optional<Reading> read(std::span<const Sample> input);

private:
    struct Clock
    {
        double offsetHz = 0;
        double first = 0; ///< The first symbol's sample.
    };

    double roughFrequencyHz(std::span<const Sample> burst);
    void filter(std::span<const Sample> input, double offsetHz, std::span<const float> taps);
    std::optional<Clock> findClock();
    std::vector<Sample> symbolsOf(const Clock &clock) const;
    std::optional<Reading> readCoherently(std::span<const Sample> input, double roughHz);
    std::optional<Reading> readByFrequency(std::span<const Sample> input, double roughHz);

    Fft m_spectrum{slot};
    Fft m_squares{2 * slot};
    std::vector<Sample> m_mixed;
    std::vector<Sample> m_filtered;
};

} // namespace safet::dsp::ais
