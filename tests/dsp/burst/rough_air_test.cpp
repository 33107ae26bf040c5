#include "dsp/simulate/interference.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"
#include "tests/trials/rough_air_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class RoughAirTest : public QObject
{
    Q_OBJECT

    using Change = FaintTrial::Change;
    using Order = FaintTrial::Order;

private slots:
    void aKnownBeaconIsHeardFarBelowReading()
    {
        for (const auto &[generation, beacons] : {std::pair(1, 10), std::pair(2, 2)}) {
            const FaintTrial::Result result =
                FaintTrial{generation, 22, Change::Drifts, beacons}.run();
            QVERIFY(result.heard >= 0.9 * beacons * FaintTrial::burstsEach && result.others == 0);
            SAFET_NEAR(result.meanCn0ErrorDb, 0, 0.7);
            QVERIFY(result.worstFrequencyHz < 2);
        }
        QVERIFY(FaintTrial({1, 23, Change::Moves, 5}).run().heard >= 45);
        QVERIFY(FaintTrial({1, 24, Change::Leaps, 5, Order::Lasts}).run().heard >= 40);
        QVERIFY(FaintTrial({1, 24, Change::FirstFix, 5}).run().heard >= 40);
    }

    void nothingElseIsTakenForIt()
    {
        for (const FaintTrial &trial :
             std::initializer_list<FaintTrial>{{1, 22, Change::Stranger, 5},
                                               {1, 40, Change::OtherCountry, 2},
                                               {1, 24, Change::Carrier, 3},
                                               {1, 22, Change::CountryAndNumber, 5, Order::InTurn},
                                               {1, 22, Change::MakerAndNumber, 5, Order::Lasts},
                                               {1, 24, Change::KnownSibling, 3, Order::Lasts},
                                               {2, 22, Change::MakerAndNumber, 1, Order::Lasts},
                                               {2, 24, Change::Stranger, 2}}) {
            const FaintTrial::Result result = trial.run();
            QCOMPARE(result.heard + result.others, 0);
        }
        QCOMPARE(heardAfterItStopped(1, 600, 1), 0);
        QCOMPARE(heardAfterItStopped(1, 300, 2), 0);
        QCOMPARE(heardAfterItStopped(2, 40, 1), 0);
    }

    void twoSecondGenerationBeaconsAreBothHeard()
    {
        Dice dice(1);
        SpreadScene scene(1);
        std::array beacons{randomSpread(dice, 38), randomSpread(dice, 38)};
        for (int i = 0; i < 4; ++i) {
            dsp::SpreadSignal &burst = beacons.at(i % 2);
            burst.code = dsp::spread::Code::Normal;
            burst.startS = 0.5 + 2 * i;
            burst.cn0DbHz = i < 2 ? 38 : 24;
            scene.add(burst);
        }
        const std::vector<BurstEvent> read = scene.receive();
        QVERIFY(read.size() == 2 && scene.heard.size() == 2);
        QCOMPARE(scene.heard[0].hexId, read[0].message.hexId);
        QCOMPARE(scene.heard[1].hexId, read[1].message.hexId);
    }

    void aBurstThatIsReadIsNotHeardAsWell()
    {
        for (const int generation : {1, 2}) {
            const FaintTrial::Result result = FaintTrial{generation, 36, Change::None, 1}.run();
            QCOMPARE(result.heard + result.others, 0);
        }
    }

    void aSpurBesideTheCarrierIsTakenOut()
    {
        const BurstTally tally = tallyBesideSpur(60, 30);
        QVERIFY(tally.full >= 29 && tally.wrong == 0);
    }

    void aFaintSpurDoesNotMoveAStrongBurstsStart()
    {
        for (int apartHz = 15; apartHz < 30; apartHz += 2) {
            Dice dice(apartHz);
            BurstScene scene(dice.bits());
            dsp::BurstSignal burst = randomBurst(dice, 100);
            burst.startS = 1;
            scene.tuning = {16e3, burst.frequencyHz + 2345};
            scene.air.add(std::make_shared<dsp::CarrierEmitter>(
                dsp::CarrierSignal{burst.frequencyHz + apartHz, 45}));
            scene.add(burst);
            const std::vector<BurstEvent> events = scene.receive();
            QCOMPARE(events.size(), 1U);
            SAFET_NEAR(events[0].offsetS, burst.startS, 0.003);
        }
    }

    void droppedSamplesAreMended()
    {
        for (const auto &[generation, count] : {std::pair(1, 100), std::pair(2, 20)}) {
            const BurstTally tally = tallyWithGap(generation, count);
            QVERIFY(tally.full >= 0.9 * count && tally.wrong == 0);
        }
    }
};

SAFET_TEST(RoughAirTest)
#include "rough_air_test.moc"
