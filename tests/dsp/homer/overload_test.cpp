#include "tests/fakes/radio/simulated_radio.h"
#include "tests/fakes/rig/overload_trial.h"
#include "tests/fakes/rig/pool_trial.h"
#include "tests/support/homer_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

/// What a radio's converter makes of strong signals.
class HomerOverloadTest : public QObject
{
    Q_OBJECT

    using enum HomerState;

private slots:
    void aCopyIsNoSecondHomer_data()
    {
        QTest::addColumn<double>("overDb");
        QTest::addColumn<double>("homerHz");
        QTest::addColumn<QList<int>>("seeds");
        QTest::newRow("clipped") << 15.0 << orionHz << QList{1, 2, 9, 12, 23};
        QTest::newRow("rounded") << -25.0 << orionHz << QList{1, 2, 3, 16};
        QTest::newRow("found before the homer") << -12.0 << orionHz << QList{1001};
        QTest::newRow("of an unwatched frequency") << 10.0 << 121.775e6 << QList{2, 4, 19};
    }
    void aCopyIsNoSecondHomer()
    {
        QFETCH(double, overDb);
        QFETCH(double, homerHz);
        QFETCH(QList<int>, seeds);
        for (const int seed : seeds) {
            const auto result = OverloadTrial{overDb, homerHz}.run(seed);
            QCOMPARE(result.firstHeard, homerHz == orionHz);
            QCOMPARE(result.wrongEvents, 0);
        }
    }

    void aRealSecondHomerIsHeardFiftyDecibelsDown()
    {
        for (int seed = 1; seed <= 4; ++seed) {
            const auto result = OverloadTrial{-7, orionHz, 50, seed > 2}.run(seed);
            QVERIFY(result.firstHeard && result.secondHeard);
            QCOMPARE(result.wrongEvents, 0);
        }
    }

    void whatLeaksOfTheDcSpikeProlongsNoHomer()
    {
        // In this run the gain is left so low that every sample is the same.
        const PoolTrial trial = tryPoolRun(23, {.rateHz = 256e3}, PoolLevels::Near);
        QVERIFY(trial.ceasedAfterS.value_or(99) < 6);
    }

    void aPauseBesideASecondHomerIsNoOutage()
    {
        for (const int seed : {1012, 1014})
            QCOMPARE((OverloadTrial{-7, orionHz, 50}.run(seed).wrongEvents), 0);
    }

    void aHomerThatCouldNotBeHeardIsUnknown_data()
    {
        QTest::addColumn<float>("gain");
        QTest::addColumn<bool>("doubtful");
        QTest::addColumn<double>("intruderDbHz");
        QTest::newRow("the gain is down") << 0.001F << false << 0.0;
        QTest::newRow("the samples are doubtful") << 1.0F << true << 0.0;
        QTest::newRow("another signal clips") << 1.0F << false << 150.0;
    }
    void aHomerThatCouldNotBeHeardIsUnknown()
    {
        QFETCH(float, gain);
        QFETCH(bool, doubtful);
        QFETCH(double, intruderDbHz);
        HomerRig rig;
        rig.tuning = {128e3, orionHz + 20e3};
        rig.add(HomerSignal{.carrier = {.cn0DbHz = 45}, .pauses = {{3, 12}}});
        rig.add(CarrierSignal{orionHz + 50e3, intruderDbHz, 3, 15});
        float present = 1;
        rig.distort = [&](std::span<Sample> samples) { digitise(samples, present, 1024); };
        const auto listen = [&](double untilS, bool hindered) {
            present = hindered ? gain : 1;
            rig.gainDb = 20 * std::log10(present);
            rig.doubtful = hindered && doubtful;
            rig.listenUntil(untilS);
        };
        listen(3, false);
        listen(15, true);
        listen(23, false);
        QCOMPARE(rig.states(), (std::vector{Present, Unknown, Present}));
        QVERIFY(rig.events[2].resumed);
    }
};

SAFET_TEST(HomerOverloadTest)
#include "overload_test.moc"
