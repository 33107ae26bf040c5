#include "dsp/simulate/crew.h"

#include "core/message/frame.h"

namespace safet::dsp {
namespace {

struct Swimmer
{
    bool sendsPosition;
    double burstHz;
    double firstBurstS;
    double burstPeriodS;
    double homerHz;
    double sweepRateHz;
    double sendsAboardS; ///< Until someone thinks of switching it off.
};

constexpr std::array<Swimmer, CrewDemo::places.size()> swimmers{{
    {true, 406.025e6, 4, 50.3, 121.6503e6, 3, 80},
    {true, 406.028e6, 16, 49.6, 121.6491e6, 2.6, 2},
    {false, 406.037e6, 27, 50.9, 121.6512e6, 3.4, 2},
    {false, 406.040e6, 39, 49.2, 121.6497e6, 2.3, 2},
}};

constexpr Place crewStart{32.6, -117.8};
constexpr double castOffS = 8;
constexpr double alongsideM = 10;
constexpr double tapAfterS = 15;
constexpr double leaveAfterS = 25;
/// The boat runs across its bearings until it is this near, and then goes by the estimate.
constexpr double lastBearingM = 250;
constexpr double crossingDeg = 45;
constexpr double yagiTurnS = 12;
/// A radio would turn its gain down for anything nearer.
constexpr double loudestAtM = 100;

struct Leg
{
    Approach approach;
    double startS;
    bool takesBearings;
};

struct Passage
{
    std::vector<Leg> legs;
    std::vector<double> alongsideS;
};

const Passage &crewPassage()
{
    static const Passage passage = [] {
        Passage made;
        Place boat = crewStart;
        double timeS = castOffS;
        const auto go = [&](const Place &to, double untilM, double offDeg) {
            const Approach approach{to, sightOf(to, boat), untilM, offDeg};
            made.legs.push_back({approach, timeS, offDeg != 0});
            boat = approach.boatAt(approach.lengthS()).place;
            timeS += approach.lengthS();
        };
        for (std::size_t i = 0; i < swimmers.size(); ++i) {
            if (!swimmers.at(i).sendsPosition)
                go(CrewDemo::places.at(i), lastBearingM, crossingDeg);
            go(CrewDemo::places.at(i), alongsideM, 0);
            made.alongsideS.push_back(timeS);
            timeS += leaveAfterS;
        }
        return made;
    }();
    return passage;
}

double recoveredS(std::size_t swimmer)
{
    return crewPassage().alongsideS.at(swimmer) + tapAfterS;
}

/// The pool's message, as a personal beacon's with a serial number of its own.
Bits frameOfSwimmer(std::size_t swimmer)
{
    Bits frame = frameWithoutPosition();
    frame.setField(37, 40, 0b0111);
    frame.setField(41, 50, 999);
    frame.setField(51, 64, 1111 * (swimmer + 1));
    if (const Place &place = CrewDemo::places.at(swimmer); swimmers.at(swimmer).sendsPosition)
        setStandardPosition(frame, place.latitudeDeg, place.longitudeDeg);
    sealFrame(frame);
    return frame;
}

} // namespace

double CrewDemo::lengthS()
{
    // Long enough for the last homer to count as ceased.
    return std::ceil(recoveredS(swimmers.size() - 1)) + 45;
}

DemoBoat CrewDemo::boatAt(double timeS)
{
    const std::vector<Leg> &legs = crewPassage().legs;
    const Leg &leg =
        std::ranges::upper_bound(legs.begin() + 1, legs.end(), timeS, {}, &Leg::startS)[-1];
    DemoBoat boat = leg.approach.boatAt(std::max(0.0, timeS - leg.startS));
    // Otherwise the Yagi rests, pointing ahead.
    const double turns = leg.takesBearings ? (timeS - leg.startS) / yagiTurnS : 0;
    boat.antennaDeg = std::fmod(boat.courseDeg + 360 * turns, 360);
    return boat;
}

std::vector<Action> CrewDemo::recoveries()
{
    std::vector<Action> all;
    all.reserve(swimmers.size());
    for (std::size_t i = 0; i < swimmers.size(); ++i)
        all.push_back({recoveredS(i), Action::Kind::Recover,
                       readFrame(frameOfSwimmer(i), Integrity::Full).hexId,
                       boatAt(recoveredS(i)).place});
    return all;
}

Air CrewDemo::air()
{
    Air air;
    for (std::size_t i = 0; i < swimmers.size(); ++i) {
        const Swimmer &swimmer = swimmers.at(i);
        HomerSignal homer{.carrier = {.frequencyHz = swimmer.homerHz,
                                      .startS = 0.5,
                                      .stopS = recoveredS(i) + swimmer.sendsAboardS,
                                      .fading = {PoolRun::waveHz, 4, 1.5 * i}},
                          .rateHz = swimmer.sweepRateHz};
        BurstSignal burst;
        burst.frame = frameOfSwimmer(i);
        burst.frequencyHz = swimmer.burstHz;
        burst.startS = swimmer.firstBurstS;
        addDemoBeacon(air, burst, swimmer.burstPeriodS, homer, [i](double timeS) {
            if (timeS > recoveredS(i))
                return Sight{loudestAtM, 0};
            const DemoBoat boat = boatAt(timeS);
            const Sight sight = sightOf(places.at(i), boat.place);
            return Sight{std::max(loudestAtM, sight.rangeM), boat.antennaDeg - sight.bearingDeg};
        });
    }
    return air;
}

} // namespace safet::dsp
