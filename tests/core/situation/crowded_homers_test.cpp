#include "core/export/json.h"
#include "core/export/writers.h"
#include "core/history/history.h"
#include "core/situation/count_changes.h"
#include "core/situation/wording.h"
#include "tests/support/dice.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

#include <QBuffer>
#include <QJsonArray>
#include <QTest>

#include <set>

using namespace safet;
using namespace safet::test;

class CrowdedHomersTest : public QObject
{
    Q_OBJECT

    static constexpr double channelHz = 121.65e6;

    static HomerEvent coveredAt(double offsetS)
    {
        HomerEvent event = sampleHomer(offsetS, HomerState::Unknown);
        event.cover = Cover::Noise;
        return event;
    }

    /// A's homer is the first and B's the second. Each has paused for four bursts by 200 s.
    static void hearTwoOfThree(Story &story)
    {
        story.setHomerListening(true);
        story.apply(sampleHomer(0, HomerState::Present));
        story.apply(sampleCount(1, {1, 2, 3}));
        for (int i = 0; i < 8; ++i) {
            const double burstS = 10 + 25 * i;
            story.apply(burstOf(i % 2 == 0 ? 'A' : 'B', Purpose::Distress, burstS));
            story.apply(HomerGap{burstS - 0.25, burstS + 1, channelHz, 1 + i % 2, 1});
        }
        story.apply(sampleUpdate(200));
        story.acknowledgeAll();
    }

    /// Ten minutes of four beacons, named from A, in the order reported. In rough air a beacon or
    /// a homer may go unheard, bursts and gaps are lost, and homers fade, are gated or never pause.
    static std::multimap<double, Event> drawnAir(Dice &dice, bool rough)
    {
        const auto happens = [&](double chance) { return rough && dice.between(0, 1) < chance; };
        std::multimap<double, Event> air;
        std::vector<int> counted;
        for (int number = 1; number <= 4; ++number) {
            const auto addGap = [&](double fromS, double lengthS) {
                const HomerGap gap{fromS + dice.between(-0.05, 0.05), fromS + lengthS + 0.3,
                                   channelHz, number, lengthS};
                if (!happens(0.02))
                    air.emplace(gap.reportedS, gap);
            };
            if (!happens(0.15))
                counted.push_back(number);
            const bool heard = !happens(0.15);
            const bool pauses = !happens(0.15);
            const double pauseS = dice.between(0.6, 2);
            const double leadS = dice.between(0, pauseS - 0.52);
            double atS = dice.between(2, 52);
            for (; atS < 600; atS += dice.between(47.5, 52.5)) {
                if (heard && !happens(0.1))
                    air.emplace(atS + dice.between(0.5, 3),
                                HeardEvent{atS, atS, {static_cast<char>('A' + number - 1)}});
                if (pauses)
                    addGap(atS - leadS, pauseS);
            }
            const double everyS = happens(0.4) ? dice.between(3, 30) : 600;
            const double offS = dice.between(0.4, 2.6);
            for (atS = everyS; atS < 600; atS += everyS)
                addGap(atS, offS);
        }
        air.emplace(0, sampleCount(0, counted));
        return air;
    }

private slots:
    void aCoveredEpisodeGoesOn()
    {
        Story story;
        story.setHomerListening(true);
        story.apply(sampleHomer(1, HomerState::Present));
        story.apply(sampleCount(2, {1, 2}));
        story.apply(coveredAt(10));
        QCOMPARE(story.homer().status, HomerStatus::Covered);
        QVERIFY(story.homer().counted.empty());
        story.apply(HomerLevel{11, channelHz, -40});
        QVERIFY(!story.level().levelDb(11));
        QCOMPARE(toJson(coveredAt(10), story.run())["covered_by"].toString(), "noise");
        QVERIFY(eventText(coveredAt(10)).endsWith("UNKNOWN (covered by noise)"));

        HomerEvent again = sampleHomer(30, HomerState::Present);
        again.resumed = true;
        story.apply(again);
        QCOMPARE(story.raised, 1);
        QCOMPARE(story.homer().episode->firstHeardS, 1);
        QVERIFY(!story.homer().episode->intermittent && !story.homer().episode->cover);
        QVERIFY(toJson(again, story.run())["covered_by"].isNull());
    }

    void oneThatStopsUnderACoverHasNoTimeOfStopping()
    {
        Story story;
        story.setHomerListening(true);
        story.apply(sampleHomer(1, HomerState::Present));
        story.apply(coveredAt(10));
        story.apply(sampleHomer(10, HomerState::Ceased));
        QCOMPARE(story.homer().status, HomerStatus::Ceased);
        QCOMPARE(story.homer().episode->state, HomerState::Ceased);
        QVERIFY(noticeText(story.notices().front(), story).contains("last heard"));
    }

    void aCoverIsStoredAndAWithdrawnHomerIsNotCounted()
    {
        HomerEvent withdrawn = sampleHomer(2, HomerState::Unknown);
        withdrawn.withdrawn = true;
        const std::vector<Event> events{sampleHomer(1, HomerState::Present), withdrawn,
                                        sampleHomer(5, HomerState::Present), coveredAt(10)};
        History history;
        Run run = sampleRun();
        run.id = history.addRun(run);
        RunLogBuilder builder(run);
        for (const Event &event : events)
            builder.add(event);
        history.store(run, events, builder.log().episodes, 0);
        QCOMPARE(history.logs(run.id).front().episodes, builder.log().episodes);
        const auto [stored, bursts, episodes] = history.runs().front();
        QCOMPARE(episodes, 1);
        QBuffer csv;
        QVERIFY(csv.open(QIODevice::WriteOnly));
        writeCsv({builder.log()}, csv);
        QCOMPARE(csv.data().count('\n'), 2);
        history.endRun(run.id);
        QVERIFY(!history.logs(run.id).front().episodes.back().isOpen());
    }

    void onlyAChangeOfTheCountIsPrinted()
    {
        CountChanges counts;
        QVERIFY(counts.isNews(sampleCount(1, {0})));
        QVERIFY(!counts.isNews(sampleCount(2, {1})));
        QVERIFY(counts.isNews(sampleCount(3, {1, 2})));
        const QJsonObject json = toJson(sampleCount(3, {1, 2}), sampleRun());
        QCOMPARE(json["type"].toString(), "homer_count");
        QCOMPARE(json["count"].toInt(), 2);
        QCOMPARE(json["frequencies_hz"].toArray().size(), 2);
    }

    void aNoticeNamesWhoseHomerStopped()
    {
        Story story;
        hearTwoOfThree(story);
        QCOMPARE(toJson(story)["casualties"][1]["homer_hz"].toDouble(), channelHz + 600);
        story.apply(sampleCount(210, {1, 3}));
        QVERIFY(
            noticeText(story.notices().front(), story).contains("1 stopped (Casualty 2), 2 left"));
        story.apply(sampleCount(220, {1}));
        QCOMPARE(story.notices().size(), 1U);
        QVERIFY(noticeText(story.notices().front(), story).contains("1 stopped, 1 left"));
        const int raised = story.raised;
        story.apply(sampleCount(230, {}));
        story.apply(sampleHomer(228, HomerState::Ceased));
        QCOMPARE(story.raised, raised + 1);
        QCOMPARE(story.notices().size(), 1U);
    }

    void homingFollowsTheTargetsHomerUntilThatIsContradicted()
    {
        Story story;
        hearTwoOfThree(story);
        story.chooseTarget("B");
        QCOMPARE(story.followedHomer().casualtyId, "B");
        QVERIFY(!story.canChooseHomer());
        for (const int number : {0, 1, 2, 3})
            story.apply(HomerLevel{200, channelHz, -10.0 * number, 50, true, false, number});
        QCOMPARE(story.level().levelDb(200).value_or(0), -20);

        story.apply(burstOf('B', Purpose::Distress, 235));
        story.apply(sampleUpdate(245));
        for (const int number : {0, 1, 2, 3, 0}) {
            QCOMPARE(story.followedHomer().number, number);
            QCOMPARE(story.followedHomer().casualtyId, number == 1 ? "A" : "");
            story.followNextHomer();
        }
        story.dropHomerCounts();
        QCOMPARE(story.followedHomer().number, 0);
    }

    void aWrongOwnerIsNeverGiven_data()
    {
        QTest::addColumn<bool>("rough");
        QTest::addColumn<double>("leastShare");
        QTest::newRow("clear") << false << 0.95;
        QTest::newRow("rough") << true << 0.4;
    }

    void aWrongOwnerIsNeverGiven()
    {
        QFETCH(bool, rough);
        QFETCH(double, leastShare);
        constexpr int draws = 1000;
        Dice dice(1);
        int right = 0;
        int wrong = 0;
        for (int draw = 0; draw < draws; ++draw) {
            HomerOwners owners;
            std::set<std::pair<int, std::string>> given;
            for (const auto &[reportedS, event] : drawnAir(dice, rough)) {
                owners.advanceTo(reportedS);
                if (const auto *count = std::get_if<HomerCount>(&event))
                    owners.add(*count);
                else if (const auto *gap = std::get_if<HomerGap>(&event))
                    owners.add(*gap);
                owners.addBurst(event);
                for (int number = 1; number <= 4; ++number)
                    given.emplace(number, owners.ownerOf(number));
            }
            for (const auto &[number, id] : given) {
                if (!id.empty())
                    ++(id.front() == 'A' + number - 1 ? right : wrong);
            }
        }
        qInfo("of %d homers, %d got the right owner and %d a wrong one", 4 * draws, right, wrong);
        QCOMPARE(wrong, 0);
        QVERIFY(right >= leastShare * 4 * draws);
    }
};

SAFET_TEST(CrowdedHomersTest)
#include "crowded_homers_test.moc"
