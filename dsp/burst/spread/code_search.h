#pragma once

#include "dsp/burst/spread/chip_stream.h"
#include "dsp/burst/spread/spreading.h"
#include "dsp/channel/correlator.h"

namespace safet::dsp::spread {

/// Where a burst may begin.
struct Candidate
{
    std::int64_t start = 0; ///< The sample on which its first chip peaks.
    Code code = Code::Normal;
    double offsetHz = 0;
    float score = 0; ///< In standard deviations of noise.
};

/// Finds the start of a burst, whatever its frequency and its data.
class CodeSearch
{
public:
    /// The burst's first 0.43 s. A chip rate that is off by 30 ppm slides out of a longer piece.
    static constexpr int matchedSamples = Correlator::size - Correlator::resultSize;
    static constexpr int windowSamples = Correlator::size;
    /// Peaks nearer than this are one burst and its ringing.
    static constexpr int peakSpacing = 64;
    static constexpr int startsPerRun = windowSamples - matchedSamples - 2 * peakSpacing;

    CodeSearch();

    /// Takes the window by which the starts from `first` on are judged.
    void load(const ChipStream &stream, std::int64_t first);
    /// The best of those starts.
    std::vector<Candidate> run();

    /// The start that matches a pattern best on this frequency. Its score is
    /// its energy.
    Candidate match(const Correlator::Spectrum &pattern, double offsetHz);

private:
    void correlate();
    void collectPeaks(Code code, std::vector<Candidate> &peaks);

    std::int64_t m_first = 0;
    Correlator m_correlator;
    Correlator::Signal m_window;
    Correlator::Signal m_product;
    Correlator::Spectrum m_spectrum;
    std::array<std::vector<Correlator::Signal>, 2> m_correlations; ///< By code, and by delay.
};

} // namespace safet::dsp::spread
