#pragma once

#include "dsp/homer/frames/frame.h"

namespace safet::dsp::homer {

constexpr int groupBins = 8;
constexpr int groupCount = frameSize / groupBins;
using Groups = std::array<float, groupCount>;

/// The sidebands, in standard deviations, from which a line counts as modulated.
constexpr double modulatedLine = 3;

/// A steady carrier or spur.
struct SpectralLine
{
    double offsetHz = 0;
    double snr = 0; ///< Roughly, in one bin of one frame, while it is steady.
};

/// Power that is spread out: FM, a swept carrier, or a carrier too unsteady to make a line.
struct WideSignal
{
    double offsetHz = 0; ///< Midway between its edges.
    double widthHz = 0;
};

/// Of Frame::steady and of the power, over the frames between two surveys.
struct FrameSums
{
    Bins levels{};
    Bins powers{};
    Range run{};
};

/// What a channel has held over the last seconds.
struct Survey
{
    double noise = 0;                ///< Per hertz.
    std::vector<SpectralLine> lines; ///< The strongest first.
    std::optional<WideSignal> wide;
    Bins steady{};    ///< The mean of Frame::steady in the last second.
    Bins snr{};       ///< Each bin's mean power over the noise, less 1, in the last second.
    Bins notch{};     ///< Gains that push the lines down to the level beside them.
    Bins whitening{}; ///< Gains that make all that is steady, noise too, equally strong.

    /// The power of each group of bins over the noise, without the lines, in standard deviations.
    Groups excess{};
    Ring<FrameSums> sums;

    Survey();
    void update(const Frames &frames, const Coverage &coverage);

    /// The excess where a sweep's tones would be, on the weaker side of a carrier.
    double sidebandsAt(double offsetHz) const;
    double snrOf(const SpectralLine &line) const { return snr[binOfOffset(line.offsetHz)]; }

    /// Whether this lies within the speech band of a modulated carrier that is so many times
    /// stronger, with sidebands so many times stronger.
    bool overshadows(double offsetHz, double strongerBy, double modulatedBy) const;

    /// The C/N0, in hertz, of all but the lines between two frequencies.
    double spreadPower(double lowHz, double highHz) const;
    /// The same, of what lies beyond the watched frequencies, on the side that has more.
    double powerBeyond() const;
    /// Whether what is heard here is only the near side of something beyond them.
    bool liesBeyond(double offsetHz) const;

    /// Whether the whitening would distort a sweep near here, because the sweep itself has shaped
    /// it, by far outweighing the noise.
    bool whiteningDistorts(double offsetHz) const;
};

/// The mean power in each bin.
Bins meanPower(const Frames &frames, Range run);

/// The noise per hertz in these frames, from the quieter parts of the channel.
double noiseIn(const Frames &frames, Range run, const Coverage &coverage);

} // namespace safet::dsp::homer
