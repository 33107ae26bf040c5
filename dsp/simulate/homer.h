#pragma once

#include "core/events/events.h"
#include "dsp/simulate/carrier.h"

#include <string_view>

namespace safet::dsp {

enum class HomerModulation {
    Keyed,        ///< The carrier is switched by a rectangular wave, as real beacons do.
    Am,           ///< By a sine.
    Fm,           ///< By a sine.
    SweptCarrier, ///< No modulation: the carrier itself moves up by the tone's frequency.
};

enum class SweepShape {
    Straight,
    Curved,     ///< Fast at first, as a capacitor discharges.
    Sinusoidal, ///< There and back in each period.
};

struct HomerPause
{
    double startS = 0;
    double lengthS = 2;
};

/// A swept-tone homer. The defaults are those of a typical real beacon.
struct HomerSignal
{
    CarrierSignal carrier{};
    HomerModulation modulation = HomerModulation::Keyed;
    double duty = 0.35;        ///< Keyed.
    double depth = 0.95;       ///< Am. Above 1 the carrier's phase reverses in the troughs.
    double deviationHz = 2500; ///< Fm.
    double fromHz = 1400;      ///< Where the tone begins each sweep.
    double toHz = 450;
    double rateHz = 3; ///< Sweeps a second.
    SweepShape shape = SweepShape::Straight;
    double sweepPhase = 0; ///< How far into a sweep it starts, from 0 to 1.
    std::vector<HomerPause> pauses{};
    std::vector<double> morseAtS{}; ///< When a Morse P takes the sweep's place, for 1.5 s.
    std::optional<Gating> gating{}; ///< Begins with the time on.
};

struct HomerKind
{
    std::string_view name;
    HomerSignal signal;
};

/// One of each kind that is met on the air: keyed, keyed-up, keyed-curved, am, portapack, fm and
/// swept-carrier.
const std::vector<HomerKind> &homerKinds();

/// Harmonics that do not fit into the window are left out, as by a radio's filter.
class HomerEmitter : public Emitter
{
public:
    explicit HomerEmitter(HomerSignal signal);

    void addTo(std::span<Sample> samples, const AirWindow &window) const override;

private:
    class Piece;

    bool isOn(double timeS) const;
    double cyclesWithin(double share) const;
    double cyclesAt(double timeS) const;
    double flybackRadAt(double timeS) const;
    Piece pieceOf(double fromS, double toS, int count, const AirWindow &window) const;

    HomerSignal m_signal;
    float m_carrierLine = 0;
    /// Row n is one cycle of the upper sideband with its first n harmonics.
    std::vector<std::vector<Sample>> m_sidebands;
};

} // namespace safet::dsp
