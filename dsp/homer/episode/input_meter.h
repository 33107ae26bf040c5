#pragma once

#include "dsp/channel/fft.h"
#include "dsp/schedule/time_span.h"

namespace safet::dsp::homer {

/// Measures the whole input that a channel is cut from, a slice at a time.
class InputMeter
{
public:
    /// `index` is the first sample's place in its stretch.
    void take(std::span<const Sample> samples, std::int64_t index);
    void endSlice(const Tuning &tuning, double nowS);

    /// The highest of late, for as long as its aliases are remembered.
    double power() const { return m_power; }
    bool clipsNow() const { return m_clipsNow; }
    /// From the centre: the one signal that has lately clipped the input.
    std::optional<double> overloaderHz() const { return m_overloaderHz; }
    double overloadedForS() const { return m_overload.untilS - m_overload.fromS; }
    double rateHz() const { return m_rateHz; }

private:
    std::optional<double> dominantHz();

    double m_sum = 0;
    int m_clipped = 0;
    int m_count = 0;
    std::vector<Sample> m_opening; ///< The slice's first samples.
    std::optional<Fft> m_fft;

    double m_rateHz = 0;
    double m_power = 0;
    bool m_clipsNow = false;
    std::optional<double> m_overloaderHz;
    TimeSpan m_overload;
};

} // namespace safet::dsp::homer
