#include "tests/fakes/rig/ais_sharing_trial.h"
#include "tests/support/test_registry.h"
#include "tests/trials/ais_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class AisReceiverTest : public QObject
{
    Q_OBJECT

private slots:
    void weakMessagesAreRead()
    {
        const AisTally tally = tallyAis({47, 200});
        QVERIFY(tally.found >= 180 && tally.wrong == 0);
        QVERIFY(tally.worstFrequencyHz < 20 && tally.worstCn0Db < 2.5);
        QVERIFY(tallyAis({52, 200}).found >= 198);
        QCOMPARE(tallyAis({100, 20}).found, 20);
    }

    void aTrainIsFoundDeeper()
    {
        const AisTally tally = tallyAis({44, 50, 8});
        QVERIFY(tally.found >= 45 && tally.wrong == 0);
    }

    void anyRateThatHoldsThemWillDo()
    {
        for (const dsp::Tuning &tuning : std::initializer_list<dsp::Tuning>{
                 {80e3, 162e6}, {250e3, 161.95e6}, {2.4e6, 162.4e6}, {192e3, std::nullopt}})
            QCOMPARE(tallyAis({52, 10, 1, tuning}).found, 10);
    }

    void aWrongDeviationIsBorne()
    {
        for (const double hertz : {2160, 2640}) {
            const auto change = [hertz](dsp::AisSignal &signal) { signal.deviationHz = hertz; };
            QVERIFY(tallyAis({.cn0DbHz = 60, .beacons = 50, .change = change}).found >= 45);
        }
    }

    void shipsMakeNoBeaconAndHideNone()
    {
        const AisTally ships = tallyWithoutBeacons(20, true);
        QVERIFY(ships.wrong == 0 && ships.ships > 1200);
        QVERIFY(tallyAis({.cn0DbHz = 48, .beacons = 50, .amongShips = true}).found >= 35);
        const AisTally noise = tallyWithoutBeacons(120, false);
        QCOMPARE(noise.wrong + noise.ships, 0);
    }

    void theHomersRadioCanShareItsTime()
    {
        for (int seed = 1; seed <= 3; ++seed) {
            const AisSharingTrial trial = tryAisSharing(seed, true);
            QVERIFY(trial.firstFixAfterS.value_or(99) < 8 && trial.presentAfterS.value_or(99) < 5);
            QVERIFY(trial.ceasedAfterS.value_or(99) < 9 && trial.wrongEvents == 0);
        }
        QCOMPARE(tryAisSharing(1, false).aisMessages, 0);
    }
};

SAFET_TEST(AisReceiverTest)
#include "ais_receiver_test.moc"
