#include "core/situation/run_summary.h"
#include "core/situation/situation_wording.h"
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

    static BeaconStatus targetOf(const Situation &situation)
    {
        return statusOf(*situation.search().targetBeacon(), situation);
    }

private slots:
    void searchGoesOnWithTrueAges()
    {
        StationRig rig;
        search(rig);
        const Situation &situation = rig.restart(100);
        QCOMPARE(situation.search().casualties().size(), 2U);
        QCOMPARE(situation.search().targetBeacon()->latest().message, decodeHex(distressHex));
        QCOMPARE(absenceText(targetOf(situation)), "heard before the restart, 1 min 57 s ago");
        SAFET_NEAR(targetOf(situation).fixAge.value().seconds, 117, 0.1);
        QCOMPARE(situation.notices().size(), 1U);
        QCOMPARE(summaryOf(situation).burstsReceived, 0);
        QCOMPARE(rig.onDisk().at(1).bursts.size(), 0U);

        const QSignalSpy raised(&situation, &Situation::noticeRaised);
        rig.hear(sampleBurst(33, decodeHex(distressHex)));
        QCOMPARE(raised.size(), 0);
        QVERIFY(!targetOf(situation).beforeRestart);
        QCOMPARE(situation.lastBurstsFixAge().value().seconds, 150);
    }

    void whatTheOperatorDidHoldsOverSeveralRestarts()
    {
        StationRig rig;
        search(rig);
        rig.station->situation().act({0, Action::Kind::Choose, "2E1C010002FFBFF"});
        Situation &second = rig.restart(10);
        second.acknowledge(second.notices().at(0).id);
        const Situation &third = rig.restart(10);
        QCOMPARE(third.search().targetId(), "2E1C010002FFBFF");
        QVERIFY(third.search().targetIsChosen() && third.notices().empty());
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
        QCOMPARE(rig.station->situation().search().casualties().size(), 2U);
    }

    void withoutAClockAgesAreUnknownUntilItIsSet()
    {
        StationRig rig;
        search(rig);
        const ClockReading right{rig.clock.utc.addSecs(7200), true, 20, 0};
        rig.clock = {rig.clock.utc, false, 20, 0};
        const Situation &situation = rig.restart(0);
        const BeaconStatus status = targetOf(situation);
        QVERIFY(status.fix);
        QCOMPARE(fixAgeText(status.fixAge), "age unknown");

        rig.station->situation().act({0, Action::Kind::Name, "2E1C010002FFBFF", {}, "Pilot"});
        rig.clock = right;
        QVERIFY(rig.pass(1));
        SAFET_NEAR(targetOf(situation).fixAge.value().seconds, 7218, 1);
        QCOMPARE(situation.search().casualties()[1].name, "Pilot");
    }

    void oldAndFreshSearchesBeginEmpty()
    {
        StationRig old;
        search(old);
        QCOMPARE(old.restart(23 * 3600).search().casualties().size(), 2U);
        QVERIFY(old.restart(3600).search().casualties().empty());
        QVERIFY(old.station->history().searches().at(0).finished);
        QVERIFY(old.station->situation().notices().empty());

        StationRig fresh;
        search(fresh);
        SourceChoice anew;
        anew.freshSearch = true;
        fresh.station->start(anew);
        QVERIFY(fresh.restart(10).search().casualties().empty());
        QCOMPARE(fresh.onDisk().at(0).bursts.size(), 2U);
    }

    void theDemoAndTheAirStayApart()
    {
        StationRig rig;
        search(rig);
        SourceChoice demo;
        demo.kind = Origin::Demo;
        demo.speed = 0;
        demo.durationS = 5;
        rig.station->start(demo);
        QVERIFY(rig.station->situation().search().casualties().empty());
        QTRY_VERIFY_WITH_TIMEOUT(rig.station->situation().search().target(), programPatienceMs);
        rig.station->situation().act({.kind = Action::Kind::Finish});
        const Situation &situation = rig.restart(10);
        QCOMPARE(situation.recent().bursts().size(), 2U);
        QVERIFY(!situation.ownFix());
    }
};

SAFET_TEST(RestartTest)
#include "restart_test.moc"
