// Frequency and gain, on simulated time.

#include "dsp/simulate/interference.h"
#include "dsp/source/radio/tuning_plan.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/rig/event_log.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

namespace {

double gainDbOf(SimulatedRig &rig, Band band)
{
    return rig.hub().status().bands[band].gainDb.value_or(-1);
}

} // namespace

class RadioTuningTest : public QObject
{
    Q_OBJECT

private slots:
    void theBandsLieOffTheSpikeAndInsideTheFilter()
    {
        const ReceiverSettings settings;
        for (const double rateHz : {250e3, 768e3, 1.024e6, 2.304e6, 10e6}) {
            const auto clear = [&](Band band, double frequencyHz) {
                const double offsetHz =
                    std::abs(frequencyHz - planTuning(band, settings, rateHz).centerHz);
                return offsetHz > 12e3 && offsetHz < 0.46 * rateHz;
            };
            QVERIFY(clear(Band::Burst, 406.0e6) && clear(Band::Burst, 406.1e6));
            QVERIFY(planTuning(Band::Burst, settings, rateHz).centerHz < 406.0e6);
            QVERIFY(clear(Band::Homer, 121.5e6) && clear(Band::Homer, 121.65e6));
        }
    }

    void aHomerFrequencyOutOfReachIsNamed()
    {
        RadioOptions options;
        options.receiver.frequenciesHz[Band::Homer] = {121.65e6, 243e6, 121.5e6};
        SimulatedRig rig(Air(), {}, options, [](const Event &) {});
        rig.runUntil(0.5);
        QCOMPARE(rig.hub().status().warnings,
                 std::vector{cause::notWatched("243 MHz", "121.65 MHz")});
    }

    void aTuningThatIsIgnoredIsFoundOut()
    {
        RadioModel model = narrowRadio();
        model.lowestHz = 300e6;
        model.ignoresBadTuning = true;
        SimulatedRig rig(Air(), model, narrowOptions(), [](const Event &) {});
        rig.runUntil(1);
        const ReceptionStatus status = rig.hub().status();
        QVERIFY(status.bands[Band::Burst].listening && !status.bands[Band::Homer].listening);
        QCOMPARE(status.bands[Band::Homer].detail.english().c_str(),
                 "The radio cannot tune 121.65 MHz: it went to 100 MHz instead");
    }

    void thePpmSettingCorrectsTheFrequencyWhileRunning()
    {
        Air air;
        air.add(std::make_shared<BurstTrain>(poolBurst(60), std::vector{1.0, 4.0}));
        EventLog log;
        SimulatedRig rig(air, {.ppm = 30}, {}, log.sink());
        rig.runUntil(3);
        rig.hub().setControls({.ppm = 30, .gainDb = {}, .pinned = {}});
        rig.runUntil(6);
        QCOMPARE(log.bursts().size(), 2U);
        SAFET_NEAR(log.bursts()[0].frequencyHz.value_or(0), 406.025e6 * (1 - 30e-6), 10);
        SAFET_NEAR(log.bursts()[1].frequencyHz.value_or(0), 406.025e6, 10);
    }

    void gainHoldsStillDuringABurstAndThenBacksOff()
    {
        Air air;
        air.add(std::make_shared<BurstTrain>(poolBurst(110), std::vector{1.0, 54.0}));
        EventLog log;
        SimulatedRig rig(air, narrowRadio(0.02), narrowOptions(), log.sink());
        rig.runUntil(1.52);
        QVERIFY(rig.hub().status().bands[Band::Burst].overloaded);
        QVERIFY(!rig.hub().status().bands[Band::Homer].overloaded);
        QCOMPARE(gainDbOf(rig, Band::Burst), 40.0);
        rig.runUntil(54.6);
        QCOMPARE(gainDbOf(rig, Band::Burst), 24.0); // 6 dB below full scale.
        QCOMPARE(gainDbOf(rig, Band::Homer), 40.0);
        QVERIFY(!rig.hub().status().bands[Band::Burst].overloaded);
        rig.runUntil(130);
        QCOMPARE(gainDbOf(rig, Band::Burst), 40.0);
        QVERIFY(log.hasBurstAt(1) && log.hasBurstAt(54));
    }

    void oneGainServesADongleExceptWhileAKnownBeaconIsDue()
    {
        Air air;
        air.add(std::make_shared<CarrierEmitter>(CarrierSignal{.cn0DbHz = 130}));
        air.add(std::make_shared<BurstTrain>(poolBurst(100), std::vector{4.0}));
        air.add(std::make_shared<BurstTrain>(poolBurst(36), std::vector{54.0}));
        EventLog log;
        SimulatedRig rig(air, narrowRadio(), narrowOptions(), log.sink());
        rig.runUntil(30);
        SAFET_NEAR(gainDbOf(rig, Band::Homer), 6, 4);
        QCOMPARE(gainDbOf(rig, Band::Burst), gainDbOf(rig, Band::Homer));
        rig.runUntil(53);
        QVERIFY(gainDbOf(rig, Band::Burst) > 30);
        rig.runUntil(57);
        QVERIFY(log.hasBurstAt(4) && log.hasBurstAt(54));
    }

    void aCallThatFailsOnceIsTriedAgain()
    {
        RadioModel model = narrowRadio(0.02);
        model.failsEvery = 2;
        Air air;
        air.add(std::make_shared<CarrierEmitter>(CarrierSignal{.cn0DbHz = 120}));
        EventLog log;
        SimulatedRig rig(air, model, narrowOptions(), log.sink());
        rig.runUntil(20);
        QVERIFY(log.radios(RadioState::Lost).empty());
        QVERIFY(gainDbOf(rig, Band::Homer) < 20);
        QCOMPARE(log.homers(HomerState::Carrier).size(), 1U);
    }

    void gainRecoversSoonAfterASteadySignal_data()
    {
        QTest::addColumn<double>("frequencyHz");
        QTest::newRow("homer band") << 121.65e6;
        QTest::newRow("burst band") << 406.04e6;
    }

    void gainRecoversSoonAfterASteadySignal()
    {
        QFETCH(double, frequencyHz);
        const Band band = frequencyHz < 300e6 ? Band::Homer : Band::Burst;
        Air air;
        air.add(std::make_shared<CarrierEmitter>(
            CarrierSignal{.frequencyHz = frequencyHz, .cn0DbHz = 120, .startS = 1, .stopS = 15}));
        SimulatedRig rig(air, narrowRadio(), narrowOptions(), [](const Event &) {});
        rig.runUntil(15);
        SAFET_NEAR(gainDbOf(rig, band), 16, 4);
        QVERIFY(!rig.hub().status().bands[band].overloaded);
        rig.runUntil(30);
        QCOMPARE(gainDbOf(rig, band), 40.0);
    }

    void aFixedGainStaysAndShowsOverload()
    {
        Air air;
        air.add(std::make_shared<CarrierEmitter>(CarrierSignal{.cn0DbHz = 120}));
        RadioOptions options = narrowOptions();
        options.controls.gainDb = 30;
        SimulatedRig rig(air, narrowRadio(), options, [](const Event &) {});
        rig.runUntil(5);
        QCOMPARE(gainDbOf(rig, Band::Homer), 30.0);
        QVERIFY(rig.hub().status().bands[Band::Homer].overloaded);
    }
};

SAFET_TEST(RadioTuningTest)

#include "radio_tuning_test.moc"
