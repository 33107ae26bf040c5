#pragma once

#include "dsp/homer/survey/candidate.h"

namespace safet::dsp::homer {

/// A strong homer's tone, every 2 ms. It gives the ends of the sweep and the keying's duty, which
/// the detector's frames are too long to show.
class ToneTrace
{
public:
    /// Takes in the candidate's rows since the last call.
    void extend(ChannelData &channel, Candidate &candidate, const SweepCurve &curve);

    /// Corrects the range and adds the duty, where the trace is good enough.
    void sharpen(Sweep &sweep) const;

    /// Empty unless they are good enough to plot.
    std::vector<TonePoint> pointsAfter(double timeS) const;

private:
    struct Point
    {
        double timeS = 0;
        float toneHz = 0;
        bool onCurve = false;
        float fundamental = 0; ///< Its amplitude, and that of the second harmonic in step with it.
        float harmonic = 0;
        float amplitudeShare = 0; ///< 1 for AM, and -1 for FM.
    };

    void addFrame(const Frame &frame, const Baseband &baseband, Sample carrier, int side,
                  const SweepCurve &curve);
    Point pointOf(std::span<const Sample> spectrum, Sample carrier, int side) const;
    Range latest() const;
    bool isClean(Range points) const;
    std::optional<double> endAt(std::int64_t flyback, int side) const;
    std::optional<double> dutyOver(Range points) const;

    Ring<Point> m_points{2048};
    std::int64_t m_nextFrame = 0;
    Fft m_toTime{basebandSize, Fft::Direction::Inverse};
    Fft m_toSpectrum{basebandSize / 2};
};

} // namespace safet::dsp::homer
