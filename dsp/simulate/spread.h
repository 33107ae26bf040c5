#pragma once

#include "core/message/bits.h"
#include "dsp/burst/spread/spreading.h"
#include "dsp/simulate/air.h"

#include <array>

namespace safet::dsp {

/// T.018 allows the first two. Simple simulators send the third.
enum class ChipShape { HalfSine, RootRaisedCosine, Square };

/// One second-generation burst. The defaults are C/S T.018's nominal values.
struct SpreadSignal
{
    Bits frame; ///< 250 bits.
    double startS = 0;
    double frequencyHz = 406.05e6; ///< At the start.
    double driftHzPerS = 0;
    double phaseRad = 0;
    double cn0DbHz = 60;
    double chipRateHz = spread::chipRateHz;
    ChipShape shape = ChipShape::HalfSine;
    spread::Code code = spread::Code::Normal;
    bool swapped = false; ///< I and Q change places.
    Fading fading{};
    double qLateChips = 0; ///< Beyond the half chip by which Q is to lag.
    /// Every other pair of bits is this much too strong, and the rest too weak.
    double bitRipple = 0;

    double endS() const { return startS + (spread::burstSamples + 1) / (2 * chipRateHz); }
};

class SpreadEmitter : public Emitter
{
public:
    explicit SpreadEmitter(const SpreadSignal &signal);

    void addTo(std::span<Sample> samples, const AirWindow &window) const override;

private:
    SpreadSignal m_signal;
    std::array<float, spread::burstBits> m_levels{};
};

} // namespace safet::dsp
