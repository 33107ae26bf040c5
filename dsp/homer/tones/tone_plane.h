#pragma once

#include "dsp/homer/tones/demodulator.h"

namespace safet::dsp::homer {

/// Tones from 190 to 1,900 Hz.
constexpr int toneCount = 56;
/// Slope s moves a tone by 2 s bins a hop, or 3,900 s Hz a second. The steepest is that of a
/// sinusoidal sweep over the whole range, four times a second.
constexpr int steepestSlope = 4;
constexpr int slopeCount = 2 * steepestSlope + 1;
constexpr double slopeHzPerS = 2 * binHz / hopS;

constexpr double toneHzOf(double tone)
{
    return (lowestToneBin + tone) * binHz;
}

/// No cell scores more, so that one loud moment cannot stand in for a lasting sweep.
constexpr float fullScore = 4.5F;

using ToneScores = std::array<float, toneCount>;
using SlopeScores = std::array<ToneScores, slopeCount>;

/// A frame's strongest tone.
struct Peak
{
    float toneHz = 0;
    float slopeHzPerS = 0;
    float imbalance = 0; ///< The sidebands' difference over their sum.
    bool clear = false;  ///< Too strong for noise.
    bool loud = false;   ///< Far too strong for it.
};

/// How well one frame matches a gliding tone of each frequency and slope.
struct ToneRow
{
    FrameTime stamp;
    std::int64_t frame = 0;
    /// In standard deviations of noise, or less where a stronger tone outshines the cell.
    SlopeScores scores{};
    Peak peak;
};

using TonePlane = Ring<ToneRow>;

/// A bank of filters, each matched to a tone that glides through the frame.
class ChirpBank
{
public:
    ChirpBank();

    /// `carrier` is from CarrierPhase, or 0 to add the sidebands' powers.
    void score(const Baseband &baseband, bool twoSided, Sample carrier, ToneRow &row);

private:
    static constexpr int size = 128;
    using Signal = std::array<Sample, size>;

    void transform(const Baseband &baseband);
    Peak peakOf(const SlopeScores &power) const;

    Fft m_toTime{size, Fft::Direction::Inverse};
    Fft m_toSpectrum{size};
    std::array<Signal, slopeCount> m_chirps{};
    Signal m_shift{};
    double m_shiftHz = 1e9;
    /// By the slope of the tone, which in the lower sideband runs the other way.
    std::array<std::array<Sample, toneCount>, slopeCount> m_upper{};
    std::array<std::array<Sample, toneCount>, slopeCount> m_lower{};
};

} // namespace safet::dsp::homer
