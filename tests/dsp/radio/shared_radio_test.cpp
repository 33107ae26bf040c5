// One radio on both bands, on simulated time.

#include "dsp/simulate/homer.h"
#include "dsp/simulate/interference.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/rig/event_log.h"
#include "tests/fakes/rig/pool_trial.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

class SharedRadioTest : public QObject
{
    Q_OBJECT

private slots:
    void aDongleLosesNothingAtThePool_data()
    {
        QTest::addColumn<int>("seed");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("retuneS");
        QTest::addColumn<bool>("near");
        QTest::addColumn<double>("presentS");
        QTest::newRow("quick") << 2 << 64e3 << 0.02 << false << 2.0;
        QTest::newRow("quick, on waves") << 141 << 64e3 << 0.02 << false << 2.0;
        QTest::newRow("far") << 3 << 64e3 << 0.052 << false << 3.0;
        QTest::newRow("near, with 121.5 MHz watched") << 2 << 256e3 << 0.052 << true << 3.0;
        QTest::newRow("near, clipping on each crest") << 33 << 256e3 << 0.052 << true << 3.0;
    }

    void aDongleLosesNothingAtThePool()
    {
        QFETCH(int, seed);
        QFETCH(double, rateHz);
        QFETCH(double, retuneS);
        QFETCH(bool, near);
        QFETCH(double, presentS);
        const PoolTrial trial = tryPoolRun(seed, {.rateHz = rateHz, .retuneS = retuneS},
                                           near ? PoolLevels::Near : PoolLevels::Far);
        QVERIFY(trial.firstBurstHeard);
        QCOMPARE(trial.burstsMissedAfterFirstHeard, 0);
        QCOMPARE(trial.looksInKnownBursts, 0);
        QCOMPARE(trial.strangersHeard, PoolTrial::strangers);
        QCOMPARE(trial.wrongEvents, 0);
        SAFET_NEAR(trial.presentAfterS.value_or(99), presentS / 2, presentS / 2);
        SAFET_NEAR(trial.ceasedAfterS.value_or(99), 3, 3);
    }

    void aBurstAtTheStartLeavesTimeToFindTheHomer()
    {
        for (int seed = 1; seed <= 20; ++seed)
            SAFET_NEAR(presentDespiteABurst(seed, narrowRadio(0.02), PoolLevels::Far).value_or(99),
                       1, 1);
    }

    void aSlowRadioHearsEveryBurstAfterTheFirst()
    {
        const PoolTrial trial = tryPoolRun(3, narrowRadio(0.1), PoolLevels::Far);
        QVERIFY(trial.firstBurstHeard);
        QCOMPARE(trial.burstsMissedAfterFirstHeard, 0);
        QCOMPARE(trial.looksInKnownBursts, 0);
        QVERIFY(trial.presentAfterS && trial.ceasedAfterS);
    }

    void aSecondGenerationBurstHoldsTheRadio()
    {
        for (int seed = 1; seed <= 10; ++seed)
            QVERIFY(catchesSpreadBurst(seed, 0.02, 50));
    }

    void aKnownBeaconKeepsTheFullSensitivity()
    {
        Air air;
        air.add(std::make_shared<BurstTrain>(poolBurst(45), std::vector{1.0}));
        air.add(std::make_shared<BurstTrain>(poolBurst(32), std::vector{49.0, 101.3}));
        EventLog log;
        SimulatedRig rig(air, narrowRadio(0.06), narrowOptions(), log.sink());
        rig.runUntil(104);
        QVERIFY(log.hasBurstAt(49) && log.hasBurstAt(101.3));
    }

    void noSampleOfTheOldTuningIsHandedOn_data()
    {
        QTest::addColumn<double>("bufferS");
        QTest::addColumn<bool>("pausesToTune");
        QTest::newRow("short buffers") << 0.008 << false;
        QTest::newRow("long buffers") << 0.064 << false;
        QTest::newRow("pauses to tune") << 0.008 << true;
    }

    void noSampleOfTheOldTuningIsHandedOn()
    {
        QFETCH(double, bufferS);
        QFETCH(bool, pausesToTune);
        Air air;
        air.add(std::make_shared<CarrierEmitter>(CarrierSignal{.cn0DbHz = 90}));
        air.add(std::make_shared<BurstTrain>(poolBurst(45), std::vector{9.0}));
        RadioModel model = narrowRadio(0.02);
        model.bufferS = bufferS;
        model.pausesToTune = pausesToTune;
        EventLog log;
        SimulatedRig rig(air, model, narrowOptions(), log.sink());
        int wrong = 0;
        rig.setGate([&](const SampleBlock &block) {
            for (const Sample sample : block.samples)
                wrong += (std::abs(sample) > 0.15F) != isHomerBand(block) ? 1 : 0;
            return true;
        });
        rig.runUntil(8.9);
        QVERIFY(rig.hub().status().bands[Band::Homer].timeShare > 0.15);
        rig.runUntil(11);
        QCOMPARE(wrong, 0);
        QVERIFY(log.hasBurstAt(9, 0.03));
        QCOMPARE(rig.hub().status().rateShortfall, 0.0);
    }

    void aChangeOfGainMislabelsNoSample()
    {
        for (const double retuneS : {0.02, 0.052}) {
            Air air;
            air.add(std::make_shared<CarrierEmitter>(CarrierSignal{.cn0DbHz = 130}));
            SimulatedRig rig(air, narrowRadio(retuneS), narrowOptions(), [](const Event &) {});
            int wrong = 0;
            rig.setGate([&](const SampleBlock &block) {
                for (const Sample sample : block.samples)
                    wrong += (std::abs(sample) > 0.15F) != isHomerBand(block) ? 1 : 0;
                return false;
            });
            rig.runUntil(10);
            QCOMPARE(wrong, 0);
        }
    }

    void theSharesAreShownAndPinningMovesThem()
    {
        Air air;
        air.add(std::make_shared<HomerEmitter>(HomerSignal{}));
        EventLog log;
        SimulatedRig rig(air, {.rateHz = 250e3, .retuneS = 0.02}, {}, log.sink());
        rig.runUntil(10);
        ReceptionStatus status = rig.hub().status();
        QVERIFY(status.sharing && status.warnings.empty());
        QVERIFY(status.bands[Band::Burst].heardNow != status.bands[Band::Homer].heardNow);
        SAFET_NEAR(status.bands[Band::Burst].timeShare, 0.4, 0.05);
        SAFET_NEAR(status.bands[Band::Homer].timeShare, 0.38, 0.05);

        for (const Band band : mainBands) {
            rig.hub().setControls({.gainDb = {}, .pinned = band});
            rig.runUntil(rig.nowS() + 40);
            status = rig.hub().status();
            const BandStatus &other = status.bands[band == Band::Burst ? Band::Homer : Band::Burst];
            QVERIFY(status.bands[band].heardNow && status.bands[band].timeShare > 0.95);
            QVERIFY(!other.listening && other.timeShare < 0.05);
            QVERIFY(other.detail.is(cause::pinned));
        }
        QCOMPARE(log.homers(HomerState::Unknown).size(), 2U); // 121.65 and 121.5 MHz.
        QVERIFY(log.homers(HomerState::Ceased).empty());

        rig.hub().setControls({});
        rig.runUntil(rig.nowS() + 1);
        QVERIFY(rig.hub().status().bands[Band::Burst].listening);
    }

    void aSlowRadioIsPointedOut()
    {
        SimulatedRig rig(Air(), {.retuneS = 0.07}, {}, [](const Event &) {});
        rig.runUntil(2);
        QVERIFY(rig.hub().status().warnings.at(0).is(cause::slowToRetune));
    }
};

SAFET_TEST(SharedRadioTest)

#include "shared_radio_test.moc"
