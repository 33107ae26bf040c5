#pragma once

#include "dsp/samples.h"

namespace safet::dsp {

class Timeline;

/// Uncertainties are this many standard deviations of the noise, plus what the method adds.
constexpr double uncertaintySigmas = 3;

/// A value, and how far it may be off.
struct Estimate
{
    double value = 0;
    double uncertainty = 0;
};

/// The samples around one burst, unfiltered, with its carrier near 0 Hz.
class Excerpt
{
public:
    void cut(const Timeline &timeline, double fromS, double toS, double carrierHz);
    void assign(std::vector<Sample> samples, double startS, double rateHz, double carrierHz);
    /// The same signal, interpolated to a higher rate.
    Excerpt between(double fromS, double toS, double rateHz) const;

    double rateHz() const { return m_rateHz; }
    double startS() const { return m_startS; }
    double endS() const { return m_startS + static_cast<double>(m_samples.size()) / m_rateHz; }

    std::span<const Sample> part(double fromS, double toS) const;
    /// Of the first sample of a part().
    double timeOf(std::span<const Sample> part) const
    {
        return m_startS + static_cast<double>(part.data() - m_samples.data()) / m_rateHz;
    }
    /// Samples at the ends count by the share of them that lies inside.
    std::complex<double> mean(double middleS, double widthS) const;

private:
    std::vector<Sample> m_samples;
    double m_startS = 0;
    double m_rateHz = 1;
};

} // namespace safet::dsp
