#include "core/export/json.h"
#include "core/situation/wording.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>

using namespace safet;
using namespace safet::test;

/// What the crew is told in the course of a search.
class StoryTest : public QObject
{
    Q_OBJECT

    using enum Purpose;

    /// A story of shared/cases. Notices raised before `acknowledgeUntilS` are acknowledged.
    static QJsonObject afterStory(const QByteArray &name, double acknowledgeUntilS = 0)
    {
        Story story;
        for (const QByteArray &line : contentsOf(sharedPath("cases/stories.tsv")).split('\n')) {
            const QByteArrayList cells = line.trimmed().split('\t');
            if (cells[0] == name)
                story.apply(sampleBurst(cells[1].toDouble(), decodeHex(cells[2].toStdString())));
            if (story.nowS() < acknowledgeUntilS)
                story.acknowledgeAll();
        }
        return toJson(story);
    }

    static QStringList noticesIn(const QJsonObject &situation)
    {
        QStringList kinds;
        for (const auto notice : situation["notices"].toArray())
            kinds << notice.toObject()["kind"].toString();
        return kinds;
    }

    static BurstEvent aged(BurstEvent burst, const PositionAge &age)
    {
        burst.message.positionAge = age;
        return burst;
    }

private slots:
    void aFaintBurstKeepsTheBeaconAliveButNotItsPosition()
    {
        Story story;
        story.apply(burstOf('A', Purpose::Distress, 0));
        for (int i = 1; i <= 6; ++i)
            story.apply(HeardEvent{50.0 * i, 50.0 * i + 2, "A", 406.025e6, 22});
        story.advanceTo(310);
        QVERIFY(!story.status().silentForS && story.target()->faintBurst()->cn0DbHz == 22);
        QCOMPARE(story.status().heardAgoS, 10);
        QCOMPARE(story.status().nextBurstInS, 40);
        QCOMPARE(story.status().fixAge->seconds, 310);
        QVERIFY(story.summary().burstsReceived == 1 && story.summary().burstsMissed == 6
                && story.raised == 1);
    }

    void aFaintBurstOutOfTurnLeavesThePeriodAlone()
    {
        Story story;
        story.apply(burstOf('A', Purpose::Distress, 0));
        story.apply(burstOf('A', Purpose::Distress, 50));
        story.apply(HeardEvent{57, 59, "A", 406.025e6, 22});
        story.advanceTo(60);
        QCOMPARE(story.status().nextBurstInS, 40);
        QCOMPARE(story.summary().burstsMissed, 0);
    }

    void aWithdrawnHomerWasNeverHeard()
    {
        Story story;
        story.setHomerListening(true);
        story.apply(sampleHomer(1, HomerState::Present));
        HomerEvent end = sampleHomer(9, HomerState::Unknown);
        end.withdrawn = true;
        story.apply(end);
        QVERIFY(story.notices().empty() && story.homer().status == HomerStatus::Listening);
        QVERIFY(!story.homer().episode && !story.homer().reading.sweep);
        QVERIFY(!story.summary().homerFromRunStartS);
        const HomerEpisode episode = logOf(story).episodes.at(0);
        QVERIFY(episodeLines(episode, story.run()).first().contains("WITHDRAWN"));
        const HomerEvent real = sampleHomer(20, HomerState::Present);
        story.apply(real);
        QCOMPARE(story.summary().homerFromRunStartS, real.reportedS);
    }

    void sharedStoriesSteerToTheDistress()
    {
        SAFET_NEEDS_SHARED();
        for (const char *name : {"neighbour", "own-self-test"}) {
            const QJsonObject seen = afterStory(name);
            QCOMPARE(seen["purpose"], "distress");
            SAFET_NEAR(seen["bearing_deg"].toDouble(), 57, 0.5);
            SAFET_NEAR(seen["range_m"].toDouble() / 1852, 5.55, 0.005);
        }
        QCOMPARE(noticesIn(afterStory("again", 100)), {"distress"});
        QCOMPARE(noticesIn(afterStory("reactivated")), {"distress"});
        QCOMPARE(noticesIn(afterStory("reactivated", 10)), {"distress"});
    }

    void sharedStoriesGiveTrueFigures()
    {
        SAFET_NEEDS_SHARED();
        SAFET_NEAR(afterStory("old-fix")["fix_age_s"].toDouble(), 180 * 60, 1);
        QVERIFY(afterStory("first-drift")["drift_kn"].isNull());
        QCOMPARE(afterStory("post-crash")["bursts_missed"], 0);
        SAFET_NEAR(afterStory("post-crash")["next_burst_s"].toDouble(), 120, 5);
        QCOMPARE(afterStory("operator-code")["bursts_missed"], 0);
    }

    void secondDistressAlarmsAndWaitsItsTurn()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0));
        story.apply(burstOf('B', Distress, 5000));
        QCOMPARE(story.targetId(), "A");
        QCOMPARE(story.notices().front().sender(), "B");
        story.apply(burstOf('A', Cancellation, 5010, {}));
        QCOMPARE(story.targetId(), "B");
        story.apply(burstOf('A', Distress, 5020));
        QCOMPARE(story.targetId(), "B");
        QCOMPARE(story.notices().size(), 2U);
    }

    void choiceHoldsAgainstWhatWasKnown()
    {
        Story story;
        story.apply(burstOf('T', Test, 0));
        story.apply(burstOf('U', Test, 5));
        story.apply(burstOf('S', SelfTest, 6));
        QCOMPARE(story.targetId(), "T");
        story.chooseTarget("U");
        story.apply(burstOf('A', Distress, 10));
        QCOMPARE(story.targetId(), "A");
        story.chooseTarget("U");
        story.apply(burstOf('A', Distress, 60));
        QCOMPARE(story.targetId(), "U");
        story.chooseTarget({});
        QCOMPARE(story.targetId(), "A");
    }

    void silenceIsToldOnlyForTheTimeListened()
    {
        Story story;
        story.apply(burstOf('A', Distress, 0));
        story.advanceTo(150);
        QVERIFY(!story.status().silentForS);
        story.advanceTo(300);
        QCOMPARE(absenceText(story.status()), "SILENT for 5 min 00 s");
        story.setListening(Band::Burst, false);
        story.advanceTo(1000);
        QVERIFY(!story.status().silentForS);
        story.setListening(Band::Burst, true);
        story.advanceTo(1200);
        QCOMPARE(story.status().silentForS, 200);
    }

    void alarmsAgainAfterHalfAnHour()
    {
        Story story;
        for (const double offsetS : {0, 1700})
            story.apply(burstOf('A', Distress, offsetS));
        QCOMPARE(story.raised, 1);
        story.apply(burstOf('A', Distress, 3501));
        QCOMPARE(story.raised, 2);
    }

    void aTestCancellationIsATest()
    {
        Story story;
        BurstEvent burst = burstOf('T', Cancellation, 0, {});
        burst.message.testCoded = true;
        story.apply(burst);
        QCOMPARE(purposeText(burst.message), "TEST CANCEL");
        QVERIFY(story.notices().empty());
    }

    void aRepeatedFixGrowsOld()
    {
        Story story;
        for (int i = 0; i <= 72; ++i)
            story.apply(burstOf('A', Distress, 50 * i));
        QCOMPARE(fixAgeText(story.lastBurstsFixAge()), "unchanged for 1 h 00 min");
        story.apply(burstOf('A', Distress, 3650, 39, Integrity::Identity));
        story.apply(burstOf('A', Distress, 3700));
        QCOMPARE(story.lastBurstsFixAge().value().seconds, 3700);
        story.apply(burstOf('A', Distress, 3750, 39.01));
        QCOMPARE(story.lastBurstsFixAge().value().seconds, 0);
    }

    void aStatedAgeIsTheAge()
    {
        Story story;
        story.apply(aged(burstOf('A', Distress, 0), {600, 60}));
        QCOMPARE(fixAgeText(story.lastBurstsFixAge()), "10 min 00 s old");
        story.apply(aged(burstOf('A', Distress, 30), {600, 60}));
        QCOMPARE(story.lastBurstsFixAge().value().seconds, 630);
        story.apply(aged(burstOf('A', Distress, 60), {0, 60}));
        QCOMPARE(story.lastBurstsFixAge().value().seconds, 0);
        story.apply(aged(burstOf('B', Distress, 70), {60, 0, true}));
        QCOMPARE(fixAgeText(story.lastBurstsFixAge()), "over 1 min 00 s old");

        BurstEvent dated = burstOf('C', Distress, 100);
        dated.message.positionTimeOfDayS = 13 * 3600;
        story.apply(dated);
        QCOMPARE(story.lastBurstsFixAge().value().seconds, 3700);
    }

    void driftNeedsTwoBeginnings()
    {
        Story story;
        for (int i = 0; i < 8; ++i) {
            const int fix = (i + 5) / 6;
            story.apply(burstOf('A', Distress, 50 * i, 39 + fix * 0.2 / 60));
            QCOMPARE(story.status().drift.has_value(), fix == 2);
        }
        SAFET_NEAR(toJson(story)["drift_kn"].toDouble(), 2.4, 0.02);
        story.apply(burstOf('A', Distress, 1000, 39.05));
        QVERIFY(!story.status().drift);
    }

    void aJumpIsNoDrift()
    {
        Story story;
        for (int i = 0; i < 3; ++i)
            story.apply(burstOf('A', Distress, 50 * i, 39 + i));
        QVERIFY(!story.status().drift);
    }
};

SAFET_TEST(StoryTest)
#include "story_test.moc"
