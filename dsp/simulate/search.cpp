#include "dsp/simulate/search.h"

#include "core/message/frame.h"
#include "dsp/simulate/beacon.h"
#include "dsp/simulate/homer.h"

#include <numbers>

namespace safet::dsp {
namespace {

constexpr double radPerDeg = std::numbers::pi / 180;

constexpr double firstRangeM = 4500;
constexpr double lastRangeM = 120;
constexpr double aimedOffDeg = 50;
constexpr double antennaTurnS = 12;
constexpr double cn0AtFirstDbHz = 52;

} // namespace

double yagiGain(double offAxisDeg)
{
    const double along = std::cos(offAxisDeg * radPerDeg);
    return 0.05 + (along > 0 ? 0.95 : 0.2) * along * along;
}

void ThroughAntenna::addTo(std::span<Sample> samples, const AirWindow &window) const
{
    std::vector<Sample> own(samples.size());
    m_emitter->addTo(own, window);
    const auto piece = static_cast<std::size_t>(std::ceil(window.rateHz / 500));
    for (std::size_t first = 0; first < own.size(); first += piece) {
        const auto gain =
            static_cast<float>(m_gain(window.startS + (first + piece / 2.0) / window.rateHz));
        for (std::size_t i = first; i < std::min(first + piece, own.size()); ++i)
            samples[i] += gain * own[i];
    }
}

SearchDemo::Boat SearchDemo::boatAt(double timeS)
{
    constexpr double metresPerDeg = 111'195;
    const double rangeM = std::max(
        lastRangeM, firstRangeM - boatSpeedMps * std::cos(aimedOffDeg * radPerDeg) * timeS);
    const double bearingDeg = std::fmod(
        100 + std::tan(aimedOffDeg * radPerDeg) * std::log(firstRangeM / rangeM) / radPerDeg, 360);
    const Place place{raft.latitudeDeg - rangeM * std::cos(bearingDeg * radPerDeg) / metresPerDeg,
                      raft.longitudeDeg
                          - rangeM * std::sin(bearingDeg * radPerDeg) / metresPerDeg
                                / std::cos(raft.latitudeDeg * radPerDeg)};
    return {place, std::fmod(bearingDeg - aimedOffDeg + 360, 360),
            std::fmod(360 * timeS / antennaTurnS, 360), rangeM, bearingDeg};
}

Air SearchDemo::air()
{
    const auto gainAt = [](double timeS) {
        const Boat boat = boatAt(timeS);
        return firstRangeM / boat.rangeM * yagiGain(boat.antennaDeg - boat.bearingDeg);
    };
    Air air;
    HomerSignal homer{
        .carrier = {.cn0DbHz = cn0AtFirstDbHz, .startS = 0.5, .fading = {PoolRun::waveHz, 4, 1}}};
    BurstSignal burst;
    burst.frame = Bits::fromHex(PoolRun::message);
    // The bits of "no position".
    burst.frame.setField(65, 85, 0b0'111111111'0'1111111111);
    burst.frame.setField(113, 132, 0b1'00000'1111'1'00000'1111);
    sealFrame(burst.frame);
    burst.cn0DbHz = cn0AtFirstDbHz + 12;
    for (burst.startS = 9; burst.startS < PoolRun::lengthS; burst.startS += 50) {
        air.add(std::make_shared<BurstEmitter>(burst));
        homer.pauses.push_back({burst.startS - 0.25, 1});
    }
    air.add(std::make_shared<ThroughAntenna>(std::make_shared<HomerEmitter>(homer), gainAt));
    return air;
}

} // namespace safet::dsp
