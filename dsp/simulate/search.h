#pragma once

// A search for a beacon that sends no position, from a boat with a Yagi that turns.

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

/// The boat spirals in, so that its bearings cross.
struct SearchDemo
{
    static constexpr Place raft{36.93, -75.86};
    static constexpr double boatSpeedMps = 12;

    struct Boat
    {
        Place place;
        double courseDeg;
        double antennaDeg;
        double rangeM;
        double bearingDeg; ///< To the raft.
    };

    static Boat boatAt(double timeS);
    static Air air();
};

} // namespace safet::dsp
