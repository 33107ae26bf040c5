#pragma once

#include "dsp/estimates.h"
#include "dsp/homer/frames/ring.h"
#include "dsp/samples.h"

#include <array>
#include <cmath>

namespace safet::dsp::homer {

/// A homer may be 6 kHz off, and a cheap radio 6 more. The margin is for the last bin.
constexpr double watchedHz = 12'600;
/// A channel holds 4.5 kHz more, so that what lies just beyond is seen for what it is.
constexpr double channelRateHz = 40000;
/// 32 ms. Longer frames gain little, since a sweep's flyback and curve smear them.
constexpr int frameSize = 1280;
constexpr double binHz = channelRateHz / frameSize;
constexpr double hopS = frameSize / channelRateHz / 2;
constexpr int middleBin = frameSize / 2;

using Bins = std::array<float, frameSize>;

constexpr double offsetOfBin(double bin)
{
    return (bin - middleBin) * binHz;
}

inline int binOfOffset(double offsetHz)
{
    return middleBin + static_cast<int>(std::lround(offsetHz / binHz));
}

struct FrameTime
{
    double timeS = 0; ///< Of the frame's middle.
    /// A clock that runs while the channel is watched, and all but stops while it is not.
    double watchS = 0;
    bool followsGap = false;
};

/// One short spectrum of a channel.
struct Frame
{
    FrameTime stamp;
    /// In order of frequency, with the phases of the frame's middle. Powers are per hertz.
    std::array<Sample, frameSize> spectrum{};
    /// The logarithm of the lower of this frame's power and the last one's: high only where a
    /// signal stays.
    Bins steady{};
};

using Frames = Ring<Frame>;

/// What the input holds of a channel.
struct Coverage
{
    int firstBin = 0;
    int endBin = 0;
    std::optional<double> dcHz; ///< Where the radio's own spike is, if inside.
    /// With audio the upper half of a spectrum is the left channel, and the lower half the right.
    SampleKind kind = SampleKind::Iq;
};

} // namespace safet::dsp::homer
