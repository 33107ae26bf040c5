#pragma once

#include "dsp/source/recording/layout.h"

#include <array>

namespace safet::dsp {

/// Tells whether two channels are I and Q, or left and right.
class StereoClassifier
{
public:
    explicit StereoClassifier(double rateHz);

    std::size_t windowSize() const { return m_windowSize; }
    /// The next windowSize() samples, or the last few.
    void add(std::span<const Sample> window);

    /// More samples would hardly change the verdict.
    bool isSure() const;
    /// Absent for silence, and for noise that is alike in both channels, as that of IQ is.
    std::optional<Content> verdict() const;

private:
    std::size_t m_windowSize;
    std::array<std::complex<double>, 16> m_recentMeans{}; ///< Longer than a burst.
    std::size_t m_means = 0;
    int m_windows = 0;
    std::complex<double> m_flatnessSum;
    std::complex<double> m_lastFlatness;
    int m_audioRun = 0;
    int m_iqRun = 0;
    int m_audioWindows = 0; ///< Those in long enough runs.
    bool m_iqSeen = false;
};

} // namespace safet::dsp
