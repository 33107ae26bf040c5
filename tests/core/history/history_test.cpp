#include "core/events/causes.h"
#include "core/history/database.h"
#include "core/history/history.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace safet;
using namespace safet::test;

class HistoryTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_path;

    static std::vector<Event> everyKind()
    {
        HomerEvent homer = sampleHomer(1, HomerState::Present);
        homer.reading.sweep = Sweep{300, 1600, 2.5, SweepDirection::Up, 0.35};
        homer.reading.gating = Gating{32, 61};
        homer.resumed = true;
        BurstEvent selfTest =
            sampleBurst(70, readStored(secondGenerationHex, Integrity::Full, 4, true));
        selfTest.frequencyHz.reset();
        selfTest.burstsCombined = 3;
        return {RadioEvent{0, 0, RadioState::Listening, Band::Homer,
                           cause::within("RTL-SDR 'é'", cause::noSamples)},
                homer,
                sampleBurst(3),
                burstFrom(56, 39, -76, Integrity::Identity),
                selfTest,
                burstFrom(109, 39, -76, Integrity::None)};
    }

    static Run fill(History &history, const std::vector<Event> &events)
    {
        Run run = sampleRun();
        run.id = history.addRun(run);
        RunLogBuilder builder(run);
        for (const Event &event : events)
            builder.add(event);
        history.store(run, events, builder.log().episodes);
        return run;
    }

    std::optional<HistoryError::Cause> causeOfRefusal(History::Access access) const
    {
        try {
            History(m_path, access).logs();
            return std::nullopt;
        } catch (const HistoryError &error) {
            return error.cause();
        }
    }

    void makeHistory() const
    {
        History history(m_path, History::Access::Write);
        fill(history, everyKind());
    }

private slots:
    void init()
    {
        m_path = m_folder.filePath(QTest::currentTestFunction() + QString(" #?é.sqlite"));
    }

    void keepsEveryKindOfEvent()
    {
        makeHistory();
        const History history(m_path, History::Access::Read);
        const std::vector<Event> expected = everyKind();
        const std::vector<StoredEvent> stored = history.events(history.find({}));
        QCOMPARE(stored.size(), expected.size());
        for (std::size_t i = 0; i < stored.size(); ++i)
            QVERIFY(stored[i].event == expected[expected.size() - 1 - i]);
        QCOMPARE(stored[0].run.start, sampleRun().start);
        QCOMPARE(history.runs().at(0).burstCount, 4);
        QCOMPARE(history.runs().at(0).episodeCount, 1);
    }

    void replayWithoutAStartHasNoTimes()
    {
        History history;
        Run run = sampleRun(SearchKind::Replay);
        run.start = {};
        history.addRun(run);
        QCOMPARE(history.runs().at(0).run.kind, SearchKind::Replay);
        QVERIFY(!history.runs().at(0).run.timeAt(3).isValid());
    }

    void filters()
    {
        History history;
        const Run first = fill(history, everyKind());
        fill(history, {sampleBurst(3)});
        const auto count = [&](auto change) {
            HistoryFilter filter;
            change(filter);
            return static_cast<int>(history.find(filter).size());
        };
        QCOMPARE(count([&](HistoryFilter &filter) { filter.runId = first.id; }), 6);
        QCOMPARE(count([](HistoryFilter &filter) { filter.bursts = false; }), 2);
        QCOMPARE(count([](HistoryFilter &filter) { filter.purpose = Purpose::SelfTest; }), 1);
        QCOMPARE(count([](HistoryFilter &filter) { filter.withPosition = true; }), 5);
        QCOMPARE(count([](HistoryFilter &filter) { filter.text = " 2e1c01"; }), 4);
        QCOMPARE(count([](HistoryFilter &filter) { filter.text = "FRANCE"; }), 1);
        QCOMPARE(count([](HistoryFilter &filter) { filter.text = "%'"; }), 0);
    }

    void endingARunMakesItsHomerUnknown()
    {
        History history;
        const Run run = fill(history, {sampleHomer(1, HomerState::Present), sampleUpdate(30)});
        QCOMPARE(history.openRunIds(), std::vector{run.id});
        history.endRun(run.id);
        QVERIFY(history.openRunIds().empty());
        const HomerEpisode episode = history.logs().at(0).episodes.at(0);
        QCOMPARE(episode.state, HomerState::Unknown);
        QCOMPARE(episode.lastHeardS, 30);
        const Event last = history.events(history.find({})).at(0).event;
        QCOMPARE(std::get<HomerEvent>(last).state, HomerState::Unknown);
    }

    void aWithdrawnEpisodeStaysSo()
    {
        HomerEvent end = sampleHomer(9, HomerState::Unknown);
        end.withdrawn = true;
        History history;
        fill(history, {sampleHomer(1, HomerState::Present), end});
        QVERIFY(history.logs().at(0).episodes.at(0).withdrawn);
    }

    void readerSeesWhatAWriterCommits()
    {
        History writer(m_path, History::Access::Write);
        const History reader(m_path, History::Access::Read);
        QVERIFY(reader.logs().empty());
        fill(writer, everyKind());
        QCOMPARE(reader.logs().at(0).bursts.size(), 4U);
    }

    /// The fixture stands for every history in the field: never make it again.
    void versionOneOpensWhole()
    {
        QVERIFY(putFile(m_path, contentsOf(sourcePath("tests/core/history/version1.sqlite"))));
        History history(m_path, History::Access::Write);
        const RunLog log = history.logs().at(0);
        QCOMPARE(log.run.kind, SearchKind::Demo);
        QCOMPARE(log.run.start.date().year(), 2026);
        QCOMPARE(log.bursts.size(), 7U);
        for (const BurstEvent &burst : log.bursts) {
            QVERIFY(burst.message.position == decodeHex(challengeHex).position);
            SAFET_NEAR(burst.frequencyHz.value(), 406.025e6, 5);
            SAFET_NEAR(burst.measured.bitRate.value(), 400, 1);
        }
        QCOMPARE(log.episodes.at(0).state, HomerState::Ceased);
        SAFET_NEAR(log.episodes.at(0).durationS(), 420, 2);
        QCOMPARE(history.events(history.find({})).size(), 9U);

        fill(history, everyKind());
        QCOMPARE(history.logs().at(1).bursts.at(2).message.generation, 2);
    }

    /// The crew demo and a live search. Never make this one again either.
    void versionTwoOpensWhole()
    {
        QVERIFY(putFile(m_path, contentsOf(sourcePath("tests/core/history/version2.sqlite"))));
        const History history(m_path, History::Access::Write);
        const RunLog demo = history.logs().at(0);
        QCOMPARE(demo.recoveries.size(), 4U);
        QCOMPARE(history.searches().back().ids.size(), 4);
        const OpenSearch live = history.searchOf(history.runs().at(0).run);
        QVERIFY(live.record.id == 2 && !live.record.current.empty());
    }

    void aLongSearchIsReadInBoundedSteps()
    {
        History history;
        Run run = sampleRun();
        run.id = history.addRun(run);
        std::vector<Event> events;
        for (int i = 0; i < 6000; ++i) {
            const double offsetS = 50.0 * i + (i < 500 ? 0 : 3600);
            events.emplace_back(
                burstFrom(offsetS, 39, -76, i == 100 ? Integrity::None : Integrity::Full));
            events.emplace_back(OwnPoint{offsetS, {39, -76}});
            events.emplace_back(BearingEvent{
                .place = {}, .id = std::to_string(i), .casualtyId = i < 10 ? "A" : "B"});
        }
        history.store(run, events, {}, 7);
        std::map<std::size_t, int> counts;
        QList<double> leftOutS;
        const OpenSearch open = history.searchOf(run);
        for (const Event &step : open.record.current) {
            ++counts[step.index()];
            if (std::holds_alternative<Action>(step))
                leftOutS << offsetOf(step);
        }
        QCOMPARE(counts[Event(BurstEvent()).index()], 20 + 3 + 2 + 1 + 5000);
        QCOMPARE(counts[Event(OwnPoint()).index()], 3000);
        QCOMPARE(counts[Event(BearingEvent()).index()], 1010);
        QCOMPARE(leftOutS, QList<double>({50 * 98, 50 * 498, 50 * 998 + 3600}));
    }

    void laterVersionIsRefusedUntouched()
    {
        makeHistory();
        Database(m_path, "", m_path).run("PRAGMA user_version = 3");
        const QByteArray before = contentsOf(m_path);
        QCOMPARE(causeOfRefusal(History::Access::Write), HistoryError::Cause::LaterVersion);
        QCOMPARE(causeOfRefusal(History::Access::Read), HistoryError::Cause::LaterVersion);
        QCOMPARE(contentsOf(m_path), before);
    }

    void damageIsToldAndLeftAlone()
    {
        makeHistory();
        const QByteArray sound = contentsOf(m_path);
        for (const QByteArray &damaged :
             {QByteArray("not a database, but long enough to look like one").repeated(9),
              sound.left(sound.size() / 2),
              QByteArray(sound).replace(4096, 64, QByteArray(64, 'x'))}) {
            QVERIFY(putFile(m_path, damaged));
            QCOMPARE(causeOfRefusal(History::Access::Write), HistoryError::Cause::Damaged);
            QCOMPARE(contentsOf(m_path), damaged);
        }
    }

    void anotherProgramsDatabaseIsNotUsed()
    {
        Database(m_path, "", m_path).run("CREATE TABLE runs (distance)");
        QCOMPARE(causeOfRefusal(History::Access::Write), HistoryError::Cause::Damaged);
    }

    void senselessRowIsDamage()
    {
        makeHistory();
        Database(m_path, "", m_path).run("UPDATE events SET message = 'FF' WHERE type = 'burst'");
        QCOMPARE(causeOfRefusal(History::Access::Read), HistoryError::Cause::Damaged);
    }
};

SAFET_TEST(HistoryTest)
#include "history_test.moc"
