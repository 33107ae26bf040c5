#include "tests/trials/search_trials.h"

#include "core/bearings/cross_fix.h"
#include "core/bearings/direction_finder.h"
#include "core/navigation/navigation.h"
#include "dsp/estimates.h"
#include "dsp/simulate/search.h"
#include "tests/support/homer_rig.h"

#include <QtMath>

namespace safet::test {
namespace {

/// Three elements a fifth of a wavelength apart.
std::complex<double> elementsGain(double offAxisDeg)
{
    const double along = std::cos(qDegreesToRadians(offAxisDeg));
    const std::complex<double> step = std::polar(1.0, 0.4 * std::numbers::pi * (along - 1));
    return (0.8 / step + 1.0 + 0.8 * step) / 2.6 * (0.25 + 0.75 * std::abs(along));
}

} // namespace

std::vector<BearingEvent> drawBearings(Dice &dice, const Place &beacon, const BearingTrial &kind)
{
    const double firstDeg = dice.between(0, 360);
    const double driftDeg = dice.between(0, 360);
    const double compassDeg = kind.compassDeg > 0 ? kind.compassDeg * dice.normal() : 0;
    std::vector<BearingEvent> bearings;
    for (int i = 0; i < kind.bearings; ++i) {
        const double ageS = i == 0 ? 0 : dice.between(0, kind.lastsS);
        const QGeoCoordinate then =
            coordinateOf(beacon).atDistanceAndAzimuth(kind.driftMps * ageS, driftDeg);
        const double asideDeg = firstDeg + dice.between(0, kind.spreadDeg);
        const QGeoCoordinate from =
            coordinateOf(beacon).atDistanceAndAzimuth(dice.between(2000, 8000), asideDeg);
        const double rightDeg = from.azimuthTo(then) + compassDeg + kind.errorDeg * dice.normal();
        const double degrees = i < kind.wild                  ? dice.between(0, 360)
                             : i < kind.wild + kind.backwards ? rightDeg + 180
                                                              : rightDeg;
        bearings.push_back({-ageS, 0, placeOf(from), wrappedDeg(degrees),
                            kind.stated ? kind.errorDeg : BearingEvent::usualErrorDeg});
        bearings.back().errorStated = kind.stated;
    }
    return bearings;
}

SearchTally tallySearches(const BearingTrial &kind, int count)
{
    Dice dice(15);
    SearchTally tally;
    std::vector<double> missesM;
    std::vector<double> axesM;
    for (int i = 0; i < count; ++i) {
        const Place beacon{dice.between(-75, 75), i % 10 == 0 ? 179.99 : dice.between(-180, 180)};
        std::vector<BearingEvent> bearings = drawBearings(dice, beacon, kind);
        const std::optional<Region> region = crossBearings(bearings, usualDriftKn).region;
        if (!region)
            continue;
        ++tally.crossed;
        tally.inside += holds(*region, beacon) ? 1 : 0;
        missesM.push_back(coordinateOf(beacon).distanceTo(coordinateOf(region->centre)));
        axesM.push_back(region->semiMajorM);

        const QGeoCoordinate from =
            coordinateOf(beacon).atDistanceAndAzimuth(2000 + i * 7 % 6000, i * 37 % 360);
        BearingEvent &perfect = bearings.emplace_back(bearings.front());
        perfect.place = placeOf(from);
        perfect.bearingDeg = from.azimuthTo(coordinateOf(beacon));
        perfect.offsetS = i % 2 * 4000;
        tally.lost +=
            !holds(*region, beacon) || crossBearings(bearings, usualDriftKn).region ? 0 : 1;
    }
    if (tally.crossed > 0) {
        tally.medianMissM = dsp::medianOf(missesM);
        tally.medianAxisM = dsp::medianOf(axesM);
    }
    return tally;
}

dsp::Air antennaAir(Dice &dice, const AntennaKind &kind, double bearingDeg, double turnS)
{
    dsp::HomerSignal homer = dsp::homerKinds().at(dice.bits() % dsp::homerKinds().size()).signal;
    homer.carrier = {.frequencyHz = orionHz + dice.between(-5000, 5000),
                     .cn0DbHz = kind.cn0DbHz,
                     .fading = {dice.between(0.15, 0.5), kind.fadingDb, dice.between(0, 7)}};
    if (kind.pauses)
        homer.pauses.push_back({dice.between(2, 2 * turnS), 2});
    const double echoDeg = dice.between(0, 360);
    const std::complex<double> echo =
        std::polar(std::pow(10, kind.echoDb / 20), dice.between(0, 7));
    const auto gainAt = [=](double timeS) {
        const double headingDeg = 360 * timeS / turnS;
        const double gain = kind.directional ? std::abs(elementsGain(headingDeg - bearingDeg)
                                                        + echo * elementsGain(headingDeg - echoDeg))
                                             : 1;
        return gain * std::pow(10, kind.gainedDb * timeS / (2 * turnS) / 20);
    };
    dsp::Air air(dice.bits());
    air.add(
        std::make_shared<dsp::ThroughAntenna>(std::make_shared<dsp::HomerEmitter>(homer), gainAt));
    return air;
}

AntennaTally tallyAntenna(const AntennaKind &kind, int count)
{
    Dice dice(16);
    AntennaTally tally;
    std::vector<double> errorsDeg;
    for (int i = 0; i < count; ++i) {
        const double bearingDeg = dice.between(0, 360);
        const double turnS = dice.between(8, 20);
        HomerRig rig(i);
        rig.air = antennaAir(dice, kind, bearingDeg, turnS);
        if (kind.sharedRadio)
            rig.shareRadioUntil(2 * turnS);
        else
            rig.listenUntil(2 * turnS);
        OwnLog own;
        for (int tenth = 0; tenth <= 20 * turnS; ++tenth)
            own.addHeading(tenth / 10.0, wrappedDeg(36 * tenth / turnS + 2 * dice.normal()));
        DirectionFinder finder(own);
        finder.setAntennaTurned(true);
        for (const HomerLevel &level : rig.levels)
            finder.hear(level);
        finder.finish();
        for (const Event &event : finder.take()) {
            const auto &bearing = std::get<BearingEvent>(event);
            const double offDeg = std::abs(std::remainder(bearing.bearingDeg - bearingDeg, 360));
            ++tally.given;
            tally.withinFive += offDeg <= 5 ? 1 : 0;
            tally.withinTwoErrors += offDeg <= 2 * bearing.errorDeg ? 1 : 0;
            errorsDeg.push_back(bearing.errorDeg);
        }
    }
    tally.medianErrorDeg = errorsDeg.empty() ? 0 : dsp::medianOf(errorsDeg);
    return tally;
}

} // namespace safet::test
