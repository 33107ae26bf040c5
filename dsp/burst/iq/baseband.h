#pragma once

#include "dsp/burst/bit_clock.h"
#include "dsp/burst/iq/carrier_finder.h"
#include "dsp/burst/iq/spur_canceller.h"

namespace safet::dsp {

/// The signal around a line, at burstRateHz with the line near 0 Hz. Zero where there was a gap.
struct Baseband
{
    /// Room for data that began 0.35 s before the line was seen, or 0.62 s after it.
    static constexpr int size = 12288;
    static constexpr int lineIndex = 4000;
    static constexpr double afterLineS = (size - lineIndex) / burstRateHz;

    std::vector<Sample> samples;
    double startS = 0;
    double offsetHz = 0; ///< The timeline's frequency that is at 0 Hz.
    double noiseDensity = 0;
    bool nearDc = false; ///< The line may be the radio's spike, and the carrier lie beside it.

    double timeOf(double position) const { return startS + (position - 0.5) / burstRateHz; }
};

/// Cuts a line's surroundings out of the band and clears them of other signals.
class BasebandCutter
{
public:
    BasebandCutter();

    /// `dcOffsetHz` is where the radio's DC spike lies in the timeline. The carrier may be
    /// `reachHz` from the line, by its drift and the line's rough frequency.
    Baseband cut(const Timeline &timeline, const CarrierLine &line, double dcOffsetHz,
                 double reachHz = 60);

private:
    double noiseDensityOf(std::span<const Sample> samples);
    void filter(std::span<Sample> samples, double reachHz);

    Fft m_forward;
    Fft m_inverse;
    Fft m_noiseFft;
    SpurCanceller m_spurs;
    std::optional<Downconverter> m_converter;
    double m_converterRateHz = 0;
    std::vector<float> m_shape;
    std::vector<Sample> m_piece;
};

} // namespace safet::dsp
