#include "dsp/simulate/search.h"

#include "core/message/frame.h"

#include <numbers>

namespace safet::dsp {
namespace {

constexpr double radPerDeg = std::numbers::pi / 180;
constexpr double metresPerDeg = 111'195;

constexpr double boatSpeedMps = 12;
/// A homer is this loud, this far ahead of the Yagi.
constexpr double farCn0DbHz = 52;
constexpr double farRangeM = 4500;

constexpr Approach toTheRaft{SearchDemo::raft, {farRangeM, 100}, 120, 50};
constexpr double antennaTurnS = 12;

double closingMps(const Approach &approach)
{
    return boatSpeedMps * std::cos(approach.aimedOffDeg * radPerDeg);
}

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

Sight sightOf(const Place &place, const Place &from)
{
    const double northM = (place.latitudeDeg - from.latitudeDeg) * metresPerDeg;
    const double eastM = (place.longitudeDeg - from.longitudeDeg) * metresPerDeg
                       * std::cos(place.latitudeDeg * radPerDeg);
    return {std::hypot(northM, eastM), std::fmod(std::atan2(eastM, northM) / radPerDeg + 360, 360)};
}

double Approach::lengthS() const
{
    return (first.rangeM - lastRangeM) / closingMps(*this);
}

Sight Approach::sightAt(double timeS) const
{
    const double rangeM = std::max(lastRangeM, first.rangeM - closingMps(*this) * timeS);
    const double turnedRad = std::tan(aimedOffDeg * radPerDeg) * std::log(first.rangeM / rangeM);
    return {rangeM, std::fmod(first.bearingDeg + turnedRad / radPerDeg, 360)};
}

DemoBoat Approach::boatAt(double timeS) const
{
    const auto [rangeM, bearingDeg] = sightAt(timeS);
    const Place place{to.latitudeDeg - rangeM * std::cos(bearingDeg * radPerDeg) / metresPerDeg,
                      to.longitudeDeg
                          - rangeM * std::sin(bearingDeg * radPerDeg) / metresPerDeg
                                / std::cos(to.latitudeDeg * radPerDeg)};
    return {place, std::fmod(bearingDeg - aimedOffDeg + 360, 360)};
}

Bits frameWithoutPosition()
{
    Bits frame = Bits::fromHex(PoolRun::message);
    frame.setField(65, 85, 0b0'111111111'0'1111111111);
    frame.setField(113, 132, 0b1'00000'1111'1'00000'1111);
    sealFrame(frame);
    return frame;
}

void addDemoBeacon(Air &air, BurstSignal burst, double periodS, HomerSignal homer,
                   const std::function<Sight(double)> &sightAt)
{
    homer.carrier.cn0DbHz = farCn0DbHz;
    burst.cn0DbHz = farCn0DbHz + 12;
    for (; burst.startS < homer.carrier.stopS; burst.startS += periodS) {
        air.add(std::make_shared<BurstEmitter>(burst));
        homer.pauses.push_back({burst.startS - 0.25, 1});
    }
    air.add(std::make_shared<ThroughAntenna>(
        std::make_shared<HomerEmitter>(homer), [sightAt](double timeS) {
            const Sight sight = sightAt(timeS);
            return farRangeM / sight.rangeM * yagiGain(sight.bearingDeg);
        }));
}

DemoBoat SearchDemo::boatAt(double timeS)
{
    DemoBoat boat = toTheRaft.boatAt(timeS);
    boat.antennaDeg = std::fmod(360 * timeS / antennaTurnS, 360);
    return boat;
}

Air SearchDemo::air()
{
    const HomerSignal homer{
        .carrier = {.startS = 0.5, .stopS = PoolRun::lengthS, .fading = {PoolRun::waveHz, 4, 1}}};
    BurstSignal burst;
    burst.frame = frameWithoutPosition();
    burst.startS = 9;
    Air air;
    addDemoBeacon(air, burst, 50, homer, [](double timeS) {
        const Sight sight = toTheRaft.sightAt(timeS);
        return Sight{sight.rangeM, boatAt(timeS).antennaDeg - sight.bearingDeg};
    });
    return air;
}

} // namespace safet::dsp
