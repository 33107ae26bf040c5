#pragma once

#include "dsp/samples.h"

namespace safet::dsp {

struct SteadyLine
{
    double frequencyHz = 0;
    double cn0DbHz = 0;
};

/// What is there throughout some IQ: the noise, and lines. A burst does not show in it.
class SteadySpectrum
{
public:
    /// There must be a quarter of a second.
    SteadySpectrum(std::span<const Sample> samples, const Tuning &tuning);

    /// On a scale that holds for one rate.
    double noiseDb() const;
    /// The strongest first.
    std::vector<SteadyLine> linesAbove(double cn0DbHz) const;

private:
    double m_binHz;
    double m_lowHz;
    std::vector<float> m_power; ///< From the lowest frequency up.
    float m_noise = 0;
};

} // namespace safet::dsp
