// Radios that fail, on simulated time.

#include "dsp/simulate/homer.h"
#include "tests/fakes/radio/burst_train.h"
#include "tests/fakes/rig/event_log.h"
#include "tests/fakes/rig/simulated_rig.h"
#include "tests/fakes/rig/soak.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

Q_DECLARE_METATYPE(RadioHealth)

namespace {

Air homerAndBurstsAt(const std::vector<double> &startsS)
{
    Air air;
    air.add(std::make_shared<HomerEmitter>(HomerSignal{}));
    air.add(std::make_shared<BurstTrain>(poolBurst(50), startsS));
    return air;
}

} // namespace

class RadioFaultTest : public QObject
{
    Q_OBJECT

private slots:
    void aLostRadioIsAnnouncedAndComesBack_data()
    {
        QTest::addColumn<RadioHealth>("health");
        QTest::addColumn<double>("noticedAfterS");
        QTest::addColumn<QString>("cause");
        QTest::newRow("unplugged") << RadioHealth::Unplugged << 2.0 << "no samples for 2 s";
        QTest::newRow("stalled") << RadioHealth::Stalled << 2.0 << "no samples for 2 s";
        QTest::newRow("hung") << RadioHealth::Hung << 2.0 << "no samples for 2 s";
        QTest::newRow("broken") << RadioHealth::Broken << 0.0 << "simulated USB error";
    }

    void aLostRadioIsAnnouncedAndComesBack()
    {
        QFETCH(RadioHealth, health);
        QFETCH(double, noticedAfterS);
        QFETCH(QString, cause);
        EventLog log;
        SimulatedRig rig(homerAndBurstsAt({66}), narrowRadio(), narrowOptions(), log.sink());
        rig.runUntil(5);
        rig.setHealth(health);
        rig.runUntil(60);
        QVERIFY(!rig.hub().status().bands[Band::Homer].listening);
        rig.setHealth(RadioHealth::Sound);
        rig.runUntil(68);

        const auto lost = log.radios(RadioState::Lost);
        QCOMPARE(lost.size(), 1U);
        QCOMPARE(QString::fromStdString(lost[0].detail.english()), "Simulated radio: " + cause);
        SAFET_NEAR(lost[0].offsetS, 5, 0.1);
        SAFET_NEAR(lost[0].reportedS, 5 + noticedAfterS, 0.1);
        QCOMPARE(log.radios(RadioState::Listening).size(), 2U);
        SAFET_NEAR(log.radios(RadioState::Listening)[1].reportedS, 62.5, 2.5);
        QVERIFY(log.hasBurstAt(66, 0.01));
        QCOMPARE(log.homers(HomerState::Unknown).size(), 1U);
        QCOMPARE(log.homers(HomerState::Unknown)[0].reportedS, lost[0].reportedS);
        QCOMPARE(log.homers(HomerState::Present).size(), 2U);
        QVERIFY(log.homers(HomerState::Present)[1].resumed);
        QVERIFY(log.homers(HomerState::Ceased).empty());
    }

    void aShortOutageIsUnknownAndThenTheSameEpisode()
    {
        for (int run = 0; run < 20; ++run) {
            Air air(run);
            air.add(std::make_shared<HomerEmitter>(
                HomerSignal{.carrier = {.cn0DbHz = 45}, .rateHz = 2 + 0.1 * run}));
            EventLog log;
            SimulatedRig rig(air, narrowRadio(), narrowOptions(), log.sink());
            rig.runUntil(5 + 0.03 * run);
            rig.setHealth(RadioHealth::Unplugged);
            rig.runUntil(rig.nowS() + 8);
            rig.setHealth(RadioHealth::Sound);
            rig.runUntil(20);
            const auto events = log.all<HomerEvent>();
            QCOMPARE(events.size(), 3U);
            QVERIFY(events[1].state == HomerState::Unknown && events[1].reportedS < 7.8);
            QVERIFY(events[2].state == HomerState::Present && events[2].resumed
                    && !events[2].reading.gating);
        }
    }

    /// Its samples are then old, and a look at the homer may really be of 406 MHz.
    void aReaderThatCannotKeepUpNeverSaysCeased()
    {
        for (const double readS : {0.007, 0.0075, 0.008, 0.01, 0.03, 0.1}) {
            EventLog log;
            SimulatedRig rig(homerAndBurstsAt({}), narrowRadio(), narrowOptions(), log.sink());
            rig.runUntil(5);
            rig.slowDownReader(readS);
            rig.runUntil(90);
            QVERIFY(log.homers(HomerState::Ceased).empty());
            QVERIFY(readS < 0.008 || rig.hub().status().shedding == Shedding::Samples);
            rig.slowDownReader(0);
            rig.runUntil(180);
            QCOMPARE(rig.hub().status().shedding, Shedding::Nothing);
            QCOMPARE(log.all<HomerEvent>().back().state, HomerState::Present);
        }
    }

    void aSlowWorkerShedsInOrderAndTakesUpAgain()
    {
        RadioOptions options;
        options.controls.pinned = Band::Burst;
        SimulatedRig rig(Air(), {}, options, [](const Event &) {});
        rig.setGate([](const SampleBlock &) { return false; });
        std::vector<Shedding> seen{Shedding::Nothing};
        const auto watchFor = [&](double seconds) {
            for (const double endS = rig.nowS() + seconds; rig.nowS() < endS;) {
                rig.runUntil(rig.nowS() + 0.1);
                if (const Shedding now = rig.hub().status().shedding; now != seen.back())
                    seen.push_back(now);
            }
        };
        for (const double lagS : {0.3, 0.8, 2.0, 6.0}) {
            watchFor(0.5);
            rig.holdUpWorker(lagS);
            watchFor(lagS);
        }
        watchFor(30);
        using enum Shedding;
        QCOMPARE(seen, (std::vector{Nothing, Spectra, SecondGeneration, Samples, SecondGeneration,
                                    Spectra, Nothing}));
    }

    void aGapNeverShiftsTimes_data()
    {
        QTest::addColumn<bool>("silent");
        QTest::addColumn<double>("gapS");
        QTest::addColumn<int>("overflows");
        QTest::newRow("late reader") << false << 0.9 << 0;
        QTest::newRow("overflow") << false << 1.5 << 1;
        QTest::newRow("silent loss") << true << 0.2 << 0;
        QTest::newRow("long silent loss") << true << 1.5 << 0;
    }

    void aGapNeverShiftsTimes()
    {
        QFETCH(bool, silent);
        QFETCH(double, gapS);
        QFETCH(int, overflows);
        EventLog log;
        RadioOptions options = narrowOptions();
        options.controls.pinned = Band::Burst;
        SimulatedRig rig(homerAndBurstsAt({1, 3.3 + gapS}), narrowRadio(), options, log.sink());
        rig.runUntil(3);
        if (silent) {
            rig.setHealth(RadioHealth::Stalled);
            rig.runUntil(3 + gapS);
            rig.setHealth(RadioHealth::Sound);
        } else {
            rig.holdUpReader(gapS);
        }
        rig.runUntil(7);
        QVERIFY(log.hasBurstAt(1, 0.005));
        QVERIFY(log.hasBurstAt(3.3 + gapS, 0.005));
        QCOMPARE(rig.hub().status().overflows, overflows);
    }

    void aShortRateIsShownAndKeepsTime_data()
    {
        QTest::addColumn<bool>("pinned");
        QTest::newRow("shared") << false;
        QTest::newRow("pinned") << true;
    }

    void aShortRateIsShownAndKeepsTime()
    {
        QFETCH(bool, pinned);
        RadioModel model = narrowRadio();
        model.shortfall = 0.003;
        RadioOptions options = narrowOptions();
        options.controls.pinned = pinned ? std::optional(Band::Burst) : std::nullopt;
        SimulatedRig rig(Air(), model, options, [](const Event &) {});
        double worstLagS = 0;
        rig.setGate([&](const SampleBlock &block) {
            worstLagS = std::max(worstLagS, std::abs(rig.nowS() - block.endS()));
            return false;
        });
        rig.runUntil(100);
        SAFET_NEAR(rig.hub().status().rateShortfall, 0.003, 0.0005);
        SAFET_NEAR(worstLagS, 0, 0.09); // Left alone it would be 0.3 s.
    }

    void aSlowWorkerLosesSamplesOnlyWhenTheQueueIsFull()
    {
        EventLog log;
        RadioOptions options;
        options.controls.pinned = Band::Burst;
        SimulatedRig rig(homerAndBurstsAt({1, 5.5, 7}), {.rateHz = 1.024e6}, options, log.sink());
        rig.runUntil(0.5);
        rig.holdUpWorker(6);
        rig.runUntil(9);
        QCOMPARE(rig.hub().status().overflows, 1);
        QCOMPARE(log.bursts().size(), 2U);
        QVERIFY(log.hasBurstAt(1, 0.005) && log.hasBurstAt(7, 0.005));
    }

    void aShortSoakStoresEveryBurstOutsideAnOutage()
    {
        const SoakResult result = soak(1200, 40, 7);
        QVERIFY(result.losses >= 5 && result.burstsOutsideOutages >= 12);
        QCOMPARE(result.burstsMissing, 0);
        QCOMPARE(result.wrongRows, 0);
        QCOMPARE(result.falseCeased, 0);
        QVERIFY(result.slowestReturnS < 5);
    }
};

SAFET_TEST(RadioFaultTest)

#include "radio_fault_test.moc"
