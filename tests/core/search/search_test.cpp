#include "core/export/json.h"
#include "core/situation/names.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QTest>

using namespace safet;
using namespace safet::test;

/// Casualties, what they own, and whom the crew is led to.
class SearchTest : public QObject
{
    Q_OBJECT

    using enum Purpose;
    using Source = Destination::Source;
    static constexpr Place raft{39.1, -74};

    /// Such as "estimate B".
    static QString steeredBy(const Story &story)
    {
        const std::optional<Destination> goal = story.destination();
        return goal ? (qNameOf(goal->source) + ' ' + goal->id.c_str()).trimmed() : QString();
    }

    static QString noticesOf(const Story &story)
    {
        QStringList all;
        for (const Notice &notice : story.notices())
            all << qNameOf(notice.kind) + ' ' + notice.sender().c_str();
        return all.join(", ");
    }

    /// A is recovered at 39 N 74 W, 100 s after the start.
    static void recoverA(Story &story)
    {
        story.apply(burstOf('A', Distress, 50));
        story.moveTo({39, -74});
        story.advanceTo(100);
        story.recover("A");
    }

    /// North at 5 m/s from there. Returns its latitude.
    static double sailUntil(Story &story, double untilS)
    {
        const Place place{39 + (untilS - 100) * 5 / 111'195, -74};
        story.apply(OwnPoint{untilS, place});
        story.moveTo(place);
        story.advanceTo(untilS);
        return place.latitudeDeg;
    }

private slots:
    void aSearchBeginsWithItsFirstCasualtyAlertOrBearing()
    {
        Story story;
        story.apply(burstOf('S', SelfTest, 0));
        story.apply(burstOf('O', System, 1));
        story.apply(aisOf(2, ais::positionReport(972'000'001, true, 39, -74)));
        story.apply(sampleHomer(3, HomerState::Present));
        QVERIFY(toJson(story)["search"].isNull() && story.beacons().size() == 3);
        story.apply(burstOf('T', Test, 4));
        QCOMPARE(toJson(story)["search"].toObject()["kind"], "real");
        QVERIFY(story.search().casualties().size() == 1 && story.search().target()->isTest());

        story.finish();
        QVERIFY(!story.search().hasBegun() && story.beacons().empty());
        story.setAlert({}, raft);
        QVERIFY(story.search().hasBegun());
        story.finish();
        story.takeBearingsTo(raft);
        QVERIFY(story.search().hasBegun());
    }

    void recoveredMovesOnToTheNearestAndCanBeUndone()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0, 39));
        story.apply(burstOf('B', Distress, 1, 39.2));
        story.apply(burstOf('C', Distress, 2, {}));
        story.apply(burstOf('D', Distress, 3, 39.05));
        story.moveTo({39.001, -74});
        story.recover("A");
        QCOMPARE(steeredBy(story), "beacon D");
        QCOMPARE(boardText(story.search()), "3 sought, 1 with no position, 1 aboard");
        QCOMPARE(noticesOf(story), "distress D, distress C, distress B");
        const QJsonObject first = toJson(story)["casualties"].toArray()[0].toObject();
        QVERIFY(first["state"] == "recovered" && first["steer_to"].isNull());
        QCOMPARE(first["recovery"].toObject()["latitude"], 39.001);
        QCOMPARE(first["recovery"].toObject()["time"], "2025-06-03T14:00:03.750Z");

        story.act({.kind = Action::Kind::UndoRecovery, .id = "A"});
        QCOMPARE(steeredBy(story), "beacon A");
        for (const char *id : {"A", "B", "C", "D"})
            story.recover(id);
        story.apply(burstOf('S', SelfTest, 9));
        QVERIFY(story.targetId().empty() && !story.destination());
    }

    void aBeaconAboardDoesNotAlarm()
    {
        // It takes a fix every five minutes, or in the cabin none.
        for (const bool seesTheSky : {true, false}) {
            Story story;
            recoverA(story);
            double fixDeg = 39;
            for (int i = 3; i < 100; ++i) {
                const double boatDeg = sailUntil(story, 50 * i);
                story.apply(burstOf('A', Distress, 50 * i, fixDeg));
                fixDeg = seesTheSky && i % 6 == 0 ? boatDeg : fixDeg;
                if (i == 50)
                    story.finish();
            }
            QVERIFY(story.raised == 1 && !story.destination() && !story.search().hasBegun());
        }
    }

    void oneLeftInTheWaterAlarmsAgain()
    {
        Story story;
        recoverA(story);
        for (int i = 3; i < 40; ++i) {
            sailUntil(story, 50 * i);
            const int fixes = i / 6;
            story.apply(burstOf('A', Distress, 50 * i, 39 - fixes * 0.0012));
        }
        QCOMPARE(steeredBy(story), "beacon A");
        QVERIFY(noticeText(story.notices().at(0), story).startsWith("HEARD AGAIN"));
        QCOMPARE(story.raised, 2);
    }

    void oneHeardLaterAlarmsUnlessItIsBesideTheBoat()
    {
        const auto after = [](std::optional<double> latitudeDeg) {
            Story story;
            recoverA(story);
            story.moveTo({39.2, -74});
            story.apply(burstOf('A', Distress, 4000, latitudeDeg));
            return noticesOf(story) + '/' + steeredBy(story);
        };
        QCOMPARE(after(39.2), "/");
        QCOMPARE(after(39), "distress A/beacon A");
        // Where it was picked up is empty water.
        QCOMPARE(after({}), "distress A/");
    }

    void withNoOwnPositionOnlyALeapAlarms()
    {
        Story story;
        story.setOwnFix({});
        story.apply(burstOf('A', Distress, 0));
        story.recover("A");
        story.apply(burstOf('A', Distress, 300, 39.02));
        QCOMPARE(noticesOf(story), "");
        story.apply(burstOf('A', Distress, 350, 39.3));
        QCOMPARE(noticesOf(story), "distress A");
    }

    void eachCasualtyOwnsItsBearingsAndItsAlert()
    {
        Story story;
        for (const char name : {'A', 'B', 'C'})
            story.apply(burstOf(name, Distress, 0, {}));
        story.chooseTarget("A");
        story.takeBearingsTo(raft, "A");
        story.setAlert("C", Place{40, -74});
        QCOMPARE(steeredBy(story), "estimate A");
        story.chooseTarget("B");
        QCOMPARE(steeredBy(story), "");
        story.chooseTarget("C");
        QCOMPARE(steeredBy(story), "alert C");
    }

    void bearingsThatAreNobodysStayTheSearchs()
    {
        Story story;
        story.takeBearingsTo(raft);
        story.apply(burstOf('A', Distress, 10, {}));
        QCOMPARE(steeredBy(story), "estimate A");
        story.apply(burstOf('B', Distress, 500, {}));
        QCOMPARE(steeredBy(story), "estimate");
        QVERIFY(situationText(story).contains(unclaimedText()));

        // They may have led to him.
        story.recover("A");
        QCOMPARE(steeredBy(story), "");
        for (const BearingEvent &bearing : std::vector(story.search().unclaimed().bearings()))
            story.act({.kind = Action::Kind::AssignBearing, .id = bearing.id, .text = "B"});
        QCOMPARE(steeredBy(story), "estimate B");
    }

    void theOnlyCasualtysBearingsStayHisWhenAnotherComes()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0, {}));
        story.takeBearingsTo(raft);
        story.advanceTo(990);
        story.takeBearingsTo(raft);
        story.apply(burstOf('B', Distress, 1000, {}));
        QCOMPARE(steeredBy(story), "estimate A");
        QCOMPARE(story.search().unclaimed().bearings().size(), 2U);
    }

    void theSurestPlaceIsSteeredTo()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0, 10, Integrity::None));
        QVERIFY(steeredBy(story) == "beacon A" && !story.destination()->verified);
        story.setAlert({}, Place{39.12, -74});
        QCOMPARE(steeredBy(story), "alert");
        story.takeBearingsTo(raft);
        QCOMPARE(steeredBy(story), "estimate A");
        story.act({.kind = Action::Kind::RemoveBearing,
                   .id = story.search().target()->leads.bearings()[0].id});
        QCOMPARE(steeredBy(story), "alert");
        story.takeBearingsTo(raft);
        story.apply(burstOf('A', Distress, 50, 39, Integrity::Identity));
        QVERIFY(steeredBy(story) == "beacon A" && story.destination()->coarse);
        story.finish();
        QCOMPARE(steeredBy(story), "");
    }

    void noTestDisplacesAnAlertOrAnEstimate()
    {
        for (const char *id : {"", "2DCC6409A4FFBFF"}) {
            Story story;
            story.apply(burstOf('T', Test, 0));
            story.setAlert(id, raft);
            QCOMPARE(story.destination().value().source, Source::Alert);
        }
        Story story;
        story.takeBearingsTo(raft);
        story.apply(aisOf(5, ais::positionReport(972'000'001, true, 39, -74)));
        story.apply(burstOf('S', SelfTest, 6));
        QVERIFY(steeredBy(story) == "estimate" && story.targetId().empty());
    }

    void anAlertsBeaconKeepsItsNumberAndGoesFirst()
    {
        Story story;
        const BurstEvent second = inDistress(sampleBurst(5, decodeHex(secondGenerationHex)));
        story.setAlert(second.message.hexId.substr(0, 15), {});
        story.apply(burstOf('A', Distress, 0));
        story.apply(second);
        QCOMPARE(story.targetId(), second.message.hexId);
        QVERIFY(story.search().target()->number == 1 && story.search().casualties().size() == 2);
        QVERIFY(toJson(story)["matches_alert"].toBool());
    }

    void aMistypedAlertLeavesNoCasualty()
    {
        Story story;
        story.setAlert("X", raft);
        story.takeBearingsTo(raft, "X");
        story.act({.kind = Action::Kind::RemoveAlert, .id = "X"});
        QVERIFY(story.search().casualties().empty());
        story.setAlert("A", raft);
        QVERIFY(steeredBy(story) == "estimate A" && story.destination()->number == 1);
    }

    void aSelfTestsPositionIsNotAnAlerts()
    {
        Story story;
        story.apply(burstOf('A', SelfTest, 0));
        story.setAlert("A", {});
        QVERIFY(story.targetId() == "A" && !story.destination());
    }

    void aDistressThatSendsGoesBeforeASilentOne()
    {
        for (const bool chosen : {false, true}) {
            Story story;
            story.apply(burstOf('A', Distress, 0));
            story.chooseTarget(chosen ? "A" : "");
            story.apply(burstOf('B', Distress, 2 * 3600, {}));
            QCOMPARE(story.targetId(), "B");
        }
    }

    void automaticLeavesABeaconWithNoPosition()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0));
        story.apply(burstOf('B', Distress, 1, {}));
        story.chooseTarget("B");
        story.chooseTarget({});
        QCOMPARE(steeredBy(story), "beacon A");
    }

    void anIdleSearchIsClosedAfterADay()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0));
        story.apply(sampleHomer(1, HomerState::Present));
        story.apply(sampleHomer(1000, HomerState::Ceased));
        story.apply(burstOf('S', SelfTest, 80'000));
        story.advanceTo(87'399);
        QCOMPARE(story.targetId(), "A");
        story.advanceTo(87'400);
        QVERIFY(!story.search().hasBegun() && story.targetId().empty());
    }

    void aTestAFirstPositionAndSilenceAreTold()
    {
        Story story;
        story.apply(burstOf('T', Test, 0));
        story.apply(burstOf('A', Distress, 1, {}));
        story.apply(burstOf('T', Test, 50));
        QCOMPARE(noticesOf(story), "distress A, test T");
        QCOMPARE(story.notices()[1].offsetS, 50);
        story.acknowledgeAll();
        story.apply(burstOf('A', Distress, 51));
        story.apply(burstOf('A', Distress, 101, 39.01));
        QCOMPARE(noticesOf(story), "first-position A");
        story.acknowledgeAll();

        story.advanceTo(400);
        QCOMPARE(noticesOf(story), "silent A, silent T");
        story.acknowledge(story.notices().back().id);
        story.advanceTo(450);
        story.apply(HeardEvent{451, 452, "A", 406.025e6, 22});
        QCOMPARE(noticesOf(story), "");
    }

    void namesComeFromTheSettingsOrTheScreen()
    {
        Story story;
        story.setNamedBeacons({{"B", "Pilot"}});
        story.apply(burstOf('A', Distress, 0));
        story.apply(burstOf('B', Distress, 1));
        const auto titleOf = [&](int place) {
            return casualtyTitle(story.search().casualties()[place], story);
        };
        QVERIFY(titleOf(0) == "Casualty 1" && titleOf(1) == "2 Pilot");
        story.act({.kind = Action::Kind::Name, .id = "B", .text = "%1 <b>"});
        QCOMPARE(titleOf(1), "2 %1 <b>");
        QVERIFY(noticeText(story.notices().front(), story).startsWith("2 %1 <b>, DISTRESS"));
    }
};

SAFET_TEST(SearchTest)
#include "search_test.moc"
