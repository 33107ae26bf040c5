#pragma once

#include "dsp/measure/excerpt.h"
#include "dsp/measure/keying.h"

namespace safet::dsp {

/// Half of the phase swing, from the two halves of each bit. It needs no carrier, so it works on
/// any burst that can be read.
Estimate weakDeviation(const Excerpt &excerpt, const Keying &keying, double cn0Hz);

/// The carrier under a burst's modulation, followed bit by bit, and the two levels about it.
/// Phases are in the beacon's sense: the first half of a 1 is positive.
class PhaseLevels
{
public:
    /// For 40 dB-Hz and more.
    PhaseLevels(const Excerpt &excerpt, const Keying &keying);

    Estimate deviationRad() const { return {std::abs(m_swingRad), m_swingUncertaintyRad}; }
    /// How far the middle of the two levels lies from the bare carrier. Needs a preamble.
    std::optional<Estimate> imbalanceRad() const { return m_imbalanceRad; }
    double positiveRad() const { return middleRad() + std::abs(m_swingRad); }
    double negativeRad() const { return middleRad() - std::abs(m_swingRad); }
    double middleRad() const { return m_imbalanceRad.value_or(Estimate()).value; }
    bool inverted() const { return m_swingRad < 0; }

    double cn0Hz() const { return m_cn0Hz; }
    double amplitude() const;
    bool fades() const;
    /// As BurstFigures has it. Absent for a burst that is cut too short.
    std::optional<Estimate> frequencyStepHz() const;

    /// Turned so that the levels lie evenly about the real axis, and scaled to an amplitude of 1.
    std::complex<double> levelled(std::complex<double> value, double timeS) const;

private:
    void follow(const Excerpt &excerpt, int preambleBits);
    void measureSwing(const Excerpt &excerpt);
    void measureImbalance();
    void measureNoise();
    Estimate stepWithin(int bits) const;
    std::span<const double> dataAmplitudes() const;

    Keying m_keying;
    double m_swingRad = 0; ///< From the middle to the first half of a 1, as received.
    double m_swingUncertaintyRad = 0;
    std::optional<Estimate> m_imbalanceRad;
    double m_cn0Hz = 0;
    int m_preambleBits = 0;
    // One for each bit's length, from the preamble on.
    std::vector<double> m_phasesRad;
    std::vector<double> m_amplitudes;
};

} // namespace safet::dsp
