#pragma once

#include "core/message/ais/reader.h"
#include "dsp/simulate/air.h"

namespace safet::dsp {

/// One AIS message. The defaults are ITU-R M.1371's nominal values.
struct AisSignal
{
    safet::ais::Payload payload;
    double startS = 0; ///< Of the ramp, eight bits before the training.
    double frequencyHz = safet::ais::channelAHz;
    double cn0DbHz = 60;
    double phaseRad = 0;
    double bitRate = 9600;
    double deviationHz = 2400;
    double bandwidthTime = 0.4;
    bool inverted = false; ///< Its first frequency is the other one, as may be.
    bool trainingStartsWithOne = false;
    Fading fading{};
};

class AisEmitter : public Emitter
{
public:
    explicit AisEmitter(const AisSignal &signal);

    void addTo(std::span<Sample> samples, const AirWindow &window) const override;

private:
    AisSignal m_signal;
    std::vector<float> m_phasesRad; ///< Several a bit.
};

} // namespace safet::dsp
