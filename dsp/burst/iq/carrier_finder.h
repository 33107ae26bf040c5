#pragma once

#include "dsp/burst/timeline.h"
#include "dsp/channel/fft.h"

namespace safet::dsp {

/// A spectral line that was not there before: perhaps a burst's preamble.
struct CarrierLine
{
    double timeS = 0;
    double offsetHz = 0; ///< From the timeline's centre.
    double power = 0;
    bool faint = false; ///< Below that of any burst of 30 dB-Hz.
};

/// Watches a whole band for new lines.
class CarrierFinder
{
public:
    /// Looks from `lowHz` to `highHz`.
    CarrierFinder(double rateHz, double lowHz, double highHz);

    static int hopSizeAt(double rateHz);

    /// The new lines in the last two hops, strongest first. Valid until the next call.
    std::span<const CarrierLine> look(const Timeline &timeline);
    /// The line was a burst's. However often that comes, it must not be learnt as a spur.
    void unlearn(const CarrierLine &line);

private:
    struct Lasting
    {
        int bin;
        double power;
        int hops = 0;
    };

    int hopSize() const { return m_fft.size() / 2; }
    int binOf(const CarrierLine &line) const;
    void learnSpurs();
    void measure(const Timeline &timeline);
    void searchGroup(int group, double timeS);
    bool isLocalPeak(int bin) const;

    Fft m_fft;
    double m_binHz;
    int m_firstBin;
    int m_lastBin;
    std::vector<float> m_window;
    std::vector<float> m_power;      ///< By bin, lowest frequency first.
    std::vector<float> m_background; ///< By bin: the lines that stay.
    std::vector<float> m_floor;      ///< By group of bins.
    std::vector<float> m_quietFloor; ///< The same, but too slow for a burst to raise it.
    std::vector<CarrierLine> m_lines;
    std::vector<Lasting> m_lasting;
};

} // namespace safet::dsp
