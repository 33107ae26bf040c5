#pragma once

// A search for a beacon that sends no position, from a boat with a Yagi that turns.

#include "dsp/simulate/beacon.h"
#include "dsp/simulate/homer.h"
#include "dsp/simulate/pool.h"

#include <functional>

namespace safet::dsp {

/// In amplitude, of a small Yagi: 70 degrees wide, with its back 12 dB down.
double yagiGain(double offAxisDeg);

/// A transmitter as an antenna hears it whose gain, in amplitude, changes with time.
class ThroughAntenna : public Emitter
{
public:
    ThroughAntenna(std::shared_ptr<const Emitter> emitter, std::function<double(double timeS)> gain)
        : m_emitter(std::move(emitter)), m_gain(std::move(gain))
    {}

    void addTo(std::span<Sample> samples, const AirWindow &window) const override;

private:
    std::shared_ptr<const Emitter> m_emitter;
    std::function<double(double)> m_gain;
};

struct Sight
{
    double rangeM = 0;
    double bearingDeg = 0;
};

/// On a flat sea, which will do for a few miles.
Sight sightOf(const Place &place, const Place &from);

struct DemoBoat
{
    Place place;
    double courseDeg = 0;
    double antennaDeg = 0;
};

/// A boat's way to a place. Aimed off, it spirals in, so that its bearings cross.
struct Approach
{
    Place to;
    Sight first;
    double lastRangeM = 0;
    double aimedOffDeg = 0;

    double lengthS() const;
    Sight sightAt(double timeS) const;
    DemoBoat boatAt(double timeS) const;
};

/// The pool's message with the bits of "no position".
Bits frameWithoutPosition();

/// Its bursts from `burst` on, and its homer as the boat's Yagi hears it. `sightAt` tells where it
/// lies from the Yagi's axis.
void addDemoBeacon(Air &air, BurstSignal burst, double periodS, HomerSignal homer,
                   const std::function<Sight(double timeS)> &sightAt);

struct SearchDemo
{
    static constexpr Place raft{36.93, -75.86};

    static DemoBoat boatAt(double timeS);
    static Air air();
};

} // namespace safet::dsp
