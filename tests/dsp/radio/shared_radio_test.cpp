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
    void aQuickRadioLosesNothingAtThePool()
    {
        for (const std::uint64_t seed : {2, 141}) {
            const PoolTrial trial = tryPoolRun(seed, 0.02);
            QVERIFY(trial.firstBurstHeard);
            QCOMPARE(trial.burstsMissedAfterFirstHeard, 0);
            QCOMPARE(trial.looksInKnownBursts, 0);
            QCOMPARE(trial.strangersHeard, PoolTrial::strangers);
            QCOMPARE(trial.wrongEvents, 0);
            SAFET_NEAR(trial.presentAfterS.value_or(99), 1, 1);
            SAFET_NEAR(trial.ceasedAfterS.value_or(99), 3, 3);
        }
    }

    void aBurstAtTheStartLeavesTimeToFindTheHomer()
    {
        for (int seed = 1; seed <= 20; ++seed)
            SAFET_NEAR(presentDespiteABurst(seed, 0.02).value_or(99), 1, 1);
    }

    void aSlowRadioHearsEveryBurstAfterTheFirst()
    {
        const PoolTrial trial = tryPoolRun(3, 0.06);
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
        RadioModel model = narrowRadio();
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
        QVERIFY(rig.hub().status().of(Band::Homer).timeShare > 0.15);
        rig.runUntil(11);
        QCOMPARE(wrong, 0);
        QVERIFY(log.hasBurstAt(9, 0.03));
        QCOMPARE(rig.hub().status().rateShortfall, 0.0);
    }

    void theSharesAreShownAndPinningMovesThem()
    {
        Air air;
        air.add(std::make_shared<HomerEmitter>(HomerSignal{}));
        EventLog log;
        SimulatedRig rig(air, {}, {}, log.sink());
        rig.runUntil(10);
        ReceptionStatus status = rig.hub().status();
        QVERIFY(status.sharing && status.warnings.empty());
        QVERIFY(status.of(Band::Burst).heardNow != status.of(Band::Homer).heardNow);
        SAFET_NEAR(status.of(Band::Burst).timeShare, 0.4, 0.05);
        SAFET_NEAR(status.of(Band::Homer).timeShare, 0.38, 0.05);

        for (const Band band : bothBands) {
            rig.hub().setControls({.gainDb = {}, .pinned = band});
            rig.runUntil(rig.nowS() + 40);
            status = rig.hub().status();
            const BandStatus &other = status.of(band == Band::Burst ? Band::Homer : Band::Burst);
            QVERIFY(status.of(band).heardNow && status.of(band).timeShare > 0.95);
            QVERIFY(!other.listening && other.timeShare < 0.05);
            QVERIFY(other.detail.find("pinned") != std::string::npos);
        }
        QCOMPARE(log.homers(HomerState::Unknown).size(), 2U); // 121.65 and 121.5 MHz.
        QVERIFY(log.homers(HomerState::Ceased).empty());

        rig.hub().setControls({});
        rig.runUntil(rig.nowS() + 1);
        QVERIFY(rig.hub().status().of(Band::Burst).listening);
    }

    void aSlowRadioIsPointedOut()
    {
        SimulatedRig rig(Air(), {.retuneS = 0.06}, {}, [](const Event &) {});
        rig.runUntil(2);
        QVERIFY(rig.hub().status().warnings.at(0).find("slow to retune") != std::string::npos);
    }
};

SAFET_TEST(SharedRadioTest)

#include "shared_radio_test.moc"
