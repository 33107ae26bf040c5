#pragma once

#include "dsp/burst/spread/noise_watch.h"
#include "dsp/channel/fft.h"
#include "dsp/channel/sample_ring.h"

#include <array>
#include <deque>
#include <vector>

namespace safet::dsp::spread {

/// The last 1.6 s of one unbroken stretch: matched to the chips, rid of narrow interference, and
/// scaled to a power of 1. Indices count from the stretch's first sample.
class ChipStream
{
public:
    static constexpr int hopSize = 512;

    /// The input over one hop, before any of this.
    struct Level
    {
        float power = 0;    ///< Without narrow peaks.
        float floor = 0;    ///< The power of white noise with the spectrum's median density.
        float filtered = 0; ///< Behind the chip filter, on a scale of its own.
    };

    ChipStream();

    void restart();
    /// Takes samples up to the end of the current hop, and returns how many.
    std::size_t take(std::span<const Sample> samples);
    /// Brings the output up to the end of the input.
    void flush();
    std::int64_t taken() const { return m_taken; }

    /// The output so far. It lags the input by a hop or two.
    const SampleRing &output() const { return m_output; }
    /// Whether the power so far allows for a burst that starts here.
    bool mayHoldBurst(std::int64_t first, std::int64_t last) const
    {
        return m_watch.mayHoldBurst(first / hopSize, last / hopSize);
    }
    std::vector<Level> levels(std::int64_t first, std::int64_t last) const;

    /// The share of a burst's C/N0 that is left after the filter, which is centred on 0 Hz.
    static double efficiencyAt(double offsetHz);

private:
    static constexpr int frameSize = 2 * hopSize;

    void filterFrame();
    Level shapeSpectrum(std::span<const Sample> spectrum);

    Fft m_forward;
    Fft m_inverse;
    std::array<float, frameSize> m_window{};
    std::array<float, frameSize> m_response{};
    std::array<Sample, frameSize> m_input{};
    std::array<Sample, hopSize> m_overlap{};
    std::int64_t m_taken = 0;
    NoiseWatch m_watch;
    SampleRing m_output;
    std::deque<Level> m_levels; ///< One for each hop of the output.
};

} // namespace safet::dsp::spread
