#include "core/situation/wording.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::app;
using namespace safet::test;

class RestartTest : public QObject
{
    Q_OBJECT

    static constexpr std::string_view distressHex = "FFFE2F96E63204D22729465821F78020001B";

    /// A distress at 3 s and a test beacon at 10 s, and switched off at 20 s.
    static void search(StationRig &rig)
    {
        rig.switchOn();
        rig.hear(sampleBurst(3, decodeHex(distressHex)));
        rig.hear(sampleBurst(10));
        QVERIFY(rig.pass(20));
    }

    static Situation &restart(StationRig &rig, int afterS)
    {
        rig.station.reset();
        rig.status.nowS = 0;
        rig.clock.uptimeS = 20;
        rig.clock.utc = rig.clock.utc.addSecs(afterS);
        rig.switchOn();
        return rig.station->situation();
    }

private slots:
    void searchGoesOnWithTrueAges()
    {
        StationRig rig;
        search(rig);
        const Situation &situation = restart(rig, 100);
        QCOMPARE(situation.beacons().size(), 2U);
        QCOMPARE(situation.target()->latest().message, decodeHex(distressHex));
        QCOMPARE(absenceText(situation.statusOf(*situation.target())),
                 "heard before the restart, 1 min 57 s ago");
        SAFET_NEAR(situation.statusOf(*situation.target()).fixAge.value().seconds, 117, 0.1);
        QCOMPARE(situation.notices().size(), 1U);
        QCOMPARE(situation.summary().burstsReceived, 0);
        QCOMPARE(rig.onDisk().at(1).bursts.size(), 0U);

        const QSignalSpy raised(&situation, &Situation::noticeRaised);
        rig.hear(sampleBurst(33, decodeHex(distressHex)));
        QCOMPARE(raised.size(), 0);
        QVERIFY(!situation.statusOf(*situation.target()).beforeRestart);
        QCOMPARE(situation.lastBurstsFixAge().value().seconds, 150);
    }

    void whatTheOperatorDidHoldsOverSeveralRestarts()
    {
        StationRig rig;
        search(rig);
        rig.station->situation().chooseTarget("2E1C010002FFBFF");
        Situation &second = restart(rig, 10);
        second.acknowledge(second.notices().at(0).id);
        const Situation &third = restart(rig, 10);
        QCOMPARE(third.target()->hexId(), "2E1C010002FFBFF");
        QVERIFY(third.targetIsChosen() && third.notices().empty());
        QCOMPARE(rig.station->history().runs().back().run.id, 1);
    }

    void aChangedSettingKeepsTheSearch()
    {
        StationRig rig;
        search(rig);
        Settings settings = rig.station->settings();
        settings.reception.radios = {"driver=fake"};
        rig.station->setSettings(settings);
        QCOMPARE(rig.station->situation().run().id, 2);
        QCOMPARE(rig.station->situation().beacons().size(), 2U);
    }

    void withoutAClockAgesAreUnknownUntilItIsSet()
    {
        StationRig rig;
        search(rig);
        const ClockReading right{rig.clock.utc.addSecs(7200), true, 20, 0};
        rig.clock = {rig.clock.utc, false, 20, 0};
        const Situation &situation = restart(rig, 0);
        const BeaconStatus status = situation.statusOf(*situation.target());
        QVERIFY(status.fix);
        QCOMPARE(fixAgeText(status.fixAge), "age unknown");

        rig.clock = right;
        QVERIFY(rig.pass(1));
        SAFET_NEAR(situation.statusOf(*situation.target()).fixAge.value().seconds, 7218, 1);
    }

    void oldAndFreshSearchesBeginEmpty()
    {
        StationRig old;
        search(old);
        QVERIFY(restart(old, 6 * 3600).beacons().empty());
        QVERIFY(old.station->situation().notices().empty());

        StationRig fresh;
        search(fresh);
        fresh.station->situation().startFreshSearch();
        QVERIFY(restart(fresh, 10).beacons().empty());
        QCOMPARE(fresh.onDisk().at(0).bursts.size(), 2U);
    }

    void theDemoAndTheAirStayApart()
    {
        StationRig rig;
        search(rig);
        SourceChoice demo;
        demo.kind = RunKind::Demo;
        demo.speed = 0;
        demo.durationS = 5;
        rig.station->start(demo);
        QVERIFY(rig.station->situation().beacons().empty());
        QTRY_VERIFY_WITH_TIMEOUT(rig.station->situation().target(), programPatienceMs);
        rig.station->situation().startFreshSearch();
        const Situation &situation = restart(rig, 10);
        QCOMPARE(situation.recentBursts().size(), 2U);
        QVERIFY(!situation.ownFix());
    }
};

SAFET_TEST(RestartTest)
#include "restart_test.moc"
