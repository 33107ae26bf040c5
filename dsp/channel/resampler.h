#pragma once

#include "dsp/channel/aligned.h"
#include "dsp/samples.h"

namespace safet::dsp {

/// One low-pass stage that changes the rate by any ratio, with its delay taken out.
class Resampler
{
public:
    Resampler(double inputRateHz, double outputRateHz, double passbandHz, float stopbandDb);

    /// Where the caller is to write the next `count` input samples, which saves copying them.
    std::span<Sample> take(std::size_t count);
    /// How many output samples the input so far settles.
    std::size_t settled() const;
    /// Writes the next of them.
    void give(std::span<Sample> output);
    void reset();

private:
    void design(double bandwidth, float stopbandDb);
    /// Taps before the centre.
    int lead() const { return m_length / 2 - 1; }

    int m_phases;
    // Times are fixed-point numbers of phases, so that they add up the same in any blocks.
    std::int64_t m_step;
    std::int64_t m_position = 0;
    int m_length = 0;            ///< Taps in a phase.
    AlignedVector<float> m_taps; ///< Each twice, to meet the real and the imaginary part.
    AlignedVector<Sample> m_history;
    std::int64_t m_held = 0; ///< The samples in use at the start of m_history.
};

} // namespace safet::dsp
