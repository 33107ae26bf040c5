#include "core/message/bch.h"
#include "dsp/simulate/interference.h"
#include "tests/trials/burst_trials.h"

#include <numbers>

namespace safet::test {
namespace {

using dsp::BurstSignal;

void deviate(BurstSignal &burst, double deviationRad)
{
    burst.positiveRad = std::copysign(deviationRad, burst.positiveRad);
    burst.negativeRad = -burst.positiveRad;
}

void unshape(BurstSignal &burst, double deviationRad)
{
    deviate(burst, deviationRad);
    burst.riseS = 0;
    burst.fallS = 0;
}

void shorten(BurstSignal &burst)
{
    burst.frame = burst.frame.slice(1, 112);
    burst.frame.setField(25, 26, 0b01);
    bch1.writeParity(burst.frame);
}

void addSpur(BurstScene &scene, double frequencyHz, double cn0DbHz)
{
    scene.air.add(std::make_shared<dsp::CarrierEmitter>(dsp::CarrierSignal{frequencyHz, cn0DbHz}));
}

void clipHard(BurstSignal &burst, BurstScene &scene)
{
    burst.cn0DbHz = 110;
    scene.radio = clippingAt(0.05F);
}

/// A shared radio comes back 30 ms before the data, with another phase.
void lookAway(BurstSignal &burst, BurstScene &scene)
{
    scene.blockSize = 1024;
    scene.radio = [startS = burst.startS](std::span<dsp::Sample> samples, double timeS) {
        for (dsp::Sample &sample : samples)
            sample *= timeS > startS + 0.1 ? dsp::Sample(-0.8F, 0.6F) : 1;
        return timeS < startS + 0.005 || timeS > startS + 0.13;
    };
}

const std::array allDepartures = std::to_array<Departure>({
    {"short message", [](BurstSignal &burst, BurstScene &) { shorten(burst); }},
    {"self-test sync", [](BurstSignal &burst, BurstScene &) { burst.frame.setField(16, 24, 0b011010000); }},
    {"no preamble", [](BurstSignal &burst, BurstScene &) { burst.preambleS = 0; }},
    {"40 ms preamble", [](BurstSignal &burst, BurstScene &) { burst.preambleS = 0.04; }},
    {"500 ms preamble", [](BurstSignal &burst, BurstScene &) { burst.preambleS = 0.5; }},
    {"input starts at the first bit", [](BurstSignal &burst, BurstScene &) { burst.startS = -burst.preambleS; }},
    {"100 ms of trailing carrier", [](BurstSignal &burst, BurstScene &) { burst.trailingS = 0.1; }},
    {"short, with trailing carrier", [](BurstSignal &burst, BurstScene &) { shorten(burst); burst.trailingS = 0.1; }},
    {"0.95 rad", [](BurstSignal &burst, BurstScene &) { deviate(burst, 0.95); }},
    {"1.57 rad, unshaped", [](BurstSignal &burst, BurstScene &) { unshape(burst, std::numbers::pi / 2); }},
    {"1.57 rad, no preamble", [](BurstSignal &burst, BurstScene &) { unshape(burst, std::numbers::pi / 2); burst.preambleS = 0; }},
    {"1.65 rad, data 4.3 dB up", [](BurstSignal &burst, BurstScene &) { unshape(burst, 1.65); burst.dataGainDb = 4.3; }},
    {"drift of 150 Hz/s", [](BurstSignal &burst, BurstScene &) { burst.driftHzPerS = std::copysign(150, burst.symmetry); }},
    {"fading at 3 Hz, 19 dB deep", [](BurstSignal &burst, BurstScene &) { burst.fading.rateHz = 3; burst.fading.depthDb = 19; }},
    {"spur 22 dB up, 2 kHz away", [](BurstSignal &burst, BurstScene &scene) { addSpur(scene, burst.frequencyHz + 2e3, burst.cn0DbHz + 22); }},
    {"spur 22 dB up, 400 Hz away", [](BurstSignal &burst, BurstScene &scene) { addSpur(scene, burst.frequencyHz - 400, burst.cn0DbHz + 22); }},
    {"on a DC spike of its own strength", [](BurstSignal &burst, BurstScene &scene) { burst.frequencyHz = 406.05e6 + 1000 * burst.symmetry; addSpur(scene, 406.05e6, burst.cn0DbHz); }},
    {"100 impulses a second", [](BurstSignal &, BurstScene &scene) { scene.air.add(std::make_shared<dsp::ImpulseEmitter>(100, 1)); }},
    {"hard clipping", clipHard},
    {"radio away for most of the preamble", lookAway},
    {"radio away for the fifteen ones too", [](BurstSignal &burst, BurstScene &scene) { comeBackAt(burst, scene, 15); }},
});

} // namespace

void comeBackAt(const BurstSignal &burst, BurstScene &scene, double bitsMissed)
{
    scene.blockSize = 128;
    const double backS = burst.startS + burst.preambleS + bitsMissed / burst.bitRate;
    scene.radio = [backS](std::span<dsp::Sample> samples, double timeS) {
        for (dsp::Sample &sample : samples)
            sample *= timeS > backS ? dsp::Sample(-0.8F, 0.6F) : 1;
        return timeS < backS - 0.186 || timeS > backS;
    };
}

std::span<const Departure> departures()
{
    return allDepartures;
}

} // namespace safet::test
