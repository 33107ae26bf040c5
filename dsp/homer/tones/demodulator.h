#pragma once

#include "dsp/channel/fft.h"
#include "dsp/homer/survey/survey.h"

namespace safet::dsp::homer {

/// One guess at how a homer's tone rides on the channel.
struct Hypothesis
{
    enum class Kind {
        Sidebands, ///< Either side of a line: AM, keying, or FM of small deviation.
        Product,   ///< In a wide signal times itself a moment before: FM, or AM of an unsteady
                   ///< carrier.
        Swept,     ///< The wide is the tone itself.
        Left,      ///< Audio.
        Right,
    };

    Kind kind = Kind::Sidebands;
    double offsetHz = 0;
    double widthHz = 0; ///< Of the wide signal.

    bool twoSided() const { return kind == Kind::Sidebands || kind == Kind::Product; }
    /// Where a tone of 0 Hz would be. A swept carrier is put in the middle of the usual tones.
    double originHz() const { return kind == Kind::Swept ? offsetHz - 1050 : offsetHz; }
};

/// A frame's spectrum about the origin, in the order of a transform. A tone shows at plus its
/// frequency, and with two sidebands at minus it too.
constexpr int basebandSize = 256;
struct Baseband
{
    std::array<Sample, basebandSize> bins{};
    double residualHz = 0; ///< The origin lies this far above bin 0.

    Sample &at(int bin) { return bins[bin & (basebandSize - 1)]; }
    Sample at(int bin) const { return bins[bin & (basebandSize - 1)]; }
};

/// Tones nearer to the carrier than this many bins are drowned by it.
constexpr int lowestToneBin = 6;

class Demodulator
{
public:
    enum class Weights { Whitened, Natural };

    const Baseband &run(const Frame &frame, const Hypothesis &hypothesis, const Survey &survey,
                        Weights weights);

private:
    void multiply(const Frame &frame, const Hypothesis &hypothesis, const Bins &notch);

    static constexpr int productSize = 1024;

    Baseband m_baseband;
    Fft m_toTime{productSize, Fft::Direction::Inverse};
    Fft m_toSpectrum{productSize};
};

/// Follows the phase of a weak carrier from frame to frame, with a leaky sum for each frequency
/// that it may have within a bin.
class CarrierPhase
{
public:
    /// The phasor of minus twice the phase, shortened by how unsure that is. The product of a
    /// tone's two sidebands, times this, is real and positive.
    Sample follow(const Frame &frame, double offsetHz, double noise);

private:
    static constexpr int sumCount = 48;

    std::array<Sample, sumCount> m_sums{};
    std::array<float, sumCount> m_powers{};
    float m_noiseGain = 0;
};

} // namespace safet::dsp::homer
