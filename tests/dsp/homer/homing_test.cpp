#include "core/bearings/kraken.h"
#include "core/bearings/level_meter.h"
#include "dsp/simulate/search.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/homer_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"
#include "tests/trials/search_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

/// From a homer's samples to levels and bearings.
class HomingTest : public QObject
{
    Q_OBJECT

private slots:
    void twoTurnsGiveABearing()
    {
        const AntennaTally tally = tallyAntenna({}, 10);
        QCOMPARE(tally.given, 10);
        QVERIFY(tally.withinFive >= 9 && tally.withinTwoErrors >= 9);
        QVERIFY(tally.medianErrorDeg < 4);
    }

    void aWhipGivesNone()
    {
        QCOMPARE(
            tallyAntenna({.directional = false, .fadingDb = 10, .gainedDb = 10, .pauses = true}, 6)
                .given,
            0);
    }

    void theLevelFollowsAStepAtOnce()
    {
        HomerRig rig;
        const auto homer =
            std::make_shared<dsp::HomerEmitter>(dsp::HomerSignal{.carrier = {.cn0DbHz = 50}});
        rig.air.add(std::make_shared<dsp::ThroughAntenna>(
            homer, [](double timeS) { return timeS < 3 ? 1 : 0.316; }));
        rig.listenUntil(3.18);
        LevelMeter meter;
        for (const HomerLevel &level : rig.levels)
            meter.add(level);
        SAFET_NEAR(meter.levelDb(3.18).value_or(0), -60, 1.5);
        SAFET_NEAR(meter.peakDb(3.18).value_or(0), -50, 1.5);
    }

    /// It grows by 2 dB a second, until it clips with no gain left.
    void theLevelStaysTrueWhileTheGainStepsDown()
    {
        const auto dBmAt = [](double timeS) { return -85 + 2 * timeS; };
        const auto homer = std::make_shared<dsp::HomerEmitter>(
            dsp::HomerSignal{.carrier = {.cn0DbHz = SimulatedRadio::dbHzOf(0)}});
        dsp::Air air;
        air.add(std::make_shared<dsp::ThroughAntenna>(
            homer, [&](double timeS) { return std::pow(10, dBmAt(timeS) / 20); }));
        dsp::RadioOptions options = narrowOptions();
        options.controls.pinned = Band::Homer;
        LevelMeter meter;
        SimulatedRig rig(air, narrowRadio(), options, [&](const Event &event) {
            if (const auto *level = std::get_if<HomerLevel>(&event))
                meter.add(*level);
        });
        for (int quarter = 8; dBmAt(quarter / 4.0) < -26; ++quarter) {
            rig.runUntil(quarter / 4.0);
            SAFET_NEAR(meter.levelDb(rig.nowS()).value_or(0), dBmAt(rig.nowS()) + 20, 2);
            QVERIFY(!meter.saturated(rig.nowS()));
        }
        rig.runUntil(38);
        QVERIFY(meter.saturated(rig.nowS()));
    }

    void aKrakenIsBelievedOnlyWhileTheSweepIsHeard()
    {
        HomerRig rig;
        rig.add(dsp::HomerSignal{.carrier = {.cn0DbHz = 45, .stopS = 15}});
        rig.add(dsp::CarrierSignal{.frequencyHz = orionHz + 500, .cn0DbHz = 60, .startS = 15});
        KrakenBearings kraken;
        std::vector<double> bearingsDeg;
        for (int half = 1; half < 80; ++half) {
            rig.listenUntil(half / 2.0);
            for (const HomerLevel &level : std::exchange(rig.levels, {}))
                kraken.hear(level);
            const auto spectrum = static_cast<std::size_t>(half);
            for (const KrakenLine &line :
                 {KrakenLine{1e3 * half,
                             rig.nowS <= 15 ? 350.0 : 200.0,
                             orionHz,
                             0.4,
                             {},
                             0,
                             false,
                             spectrum},
                  {1e3 * half, 100, 123.45e6, 0.4, {}, 0, false, spectrum}}) {
                if (const auto bearing = kraken.add(line, rig.nowS, 40))
                    bearingsDeg.push_back(bearing->bearingDeg);
            }
        }
        QCOMPARE(bearingsDeg, std::vector{30.0});
    }
};

SAFET_TEST(HomingTest)
#include "homing_test.moc"
