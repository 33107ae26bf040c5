#include "core/situation/run_summary.h"
#include "core/situation/situation_wording.h"
#include "core/situation/wording.h"
#include "tests/support/near.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class SituationTest : public QObject
{
    Q_OBJECT

    Situation m_situation;

    QList<Notice::Kind> noticeKinds() const
    {
        QList<Notice::Kind> kinds;
        for (const Notice &notice : m_situation.notices())
            kinds << notice.kind;
        return kinds;
    }

private slots:
    void init()
    {
        Run run = sampleRun();
        run.sincePowerOnS = 20;
        run.sinceProgramStartS = 0.25;
        m_situation.begin(run);
        m_situation.setHomerListening(true);
    }

    void followsAnEpisode()
    {
        QCOMPARE(m_situation.homer().status, HomerStatus::Listening);
        m_situation.apply(sampleHomer(1, HomerState::Present));
        m_situation.apply(sampleUpdate(100));
        QCOMPARE(m_situation.homer().status, HomerStatus::Present);
        QCOMPARE(m_situation.homer().episode.value().lastHeardS, 100);
        m_situation.apply(sampleHomer(421, HomerState::Ceased));
        QCOMPARE(m_situation.homer().status, HomerStatus::Ceased);
        QCOMPARE(m_situation.homer().episode.value().durationS(), 420);
    }

    void notListeningIsNotSilence()
    {
        m_situation.apply(sampleHomer(1, HomerState::Present));
        m_situation.setHomerListening(false, "unplugged");
        m_situation.apply(sampleHomer(9, HomerState::Unknown));
        QCOMPARE(m_situation.homer().status, HomerStatus::NotListening);
        QCOMPARE(m_situation.homer().whyNotListening, "unplugged");
        m_situation.setHomerListening(true);
        QCOMPARE(m_situation.homer().status, HomerStatus::Listening);
        QCOMPARE(m_situation.homer().episode.value().state, HomerState::Unknown);
        QVERIFY(!summaryOf(m_situation).homerCeasedS);
        QCOMPARE(noticeKinds(), {Notice::Kind::HomerStarted});
    }

    void gatedHomerIsOneEpisode()
    {
        m_situation.apply(sampleHomer(1, HomerState::Present));
        m_situation.apply(sampleHomer(33, HomerState::Ceased));
        HomerEvent again = sampleHomer(94, HomerState::Present);
        again.resumed = true;
        again.reading.gating = Gating{32, 61};
        m_situation.apply(again);
        m_situation.apply(sampleUpdate(95));

        const HomerEpisode episode = m_situation.homer().episode.value();
        QCOMPARE(episode.number, 1);
        QCOMPARE(episode.firstHeardS, 1);
        QVERIFY(episode.intermittent);
        QVERIFY(episodeLines(episode, sampleRun()).last().contains("32.0 s on, 61.0 s off"));
        QCOMPARE(noticeKinds(), {Notice::Kind::HomerStarted});
    }

    void frequenciesAreKeptApart()
    {
        m_situation.apply(sampleHomer(1, HomerState::Present, 121.65e6));
        m_situation.apply(sampleHomer(2, HomerState::Present, 121.5e6));
        QCOMPARE(m_situation.homer().reading.channelHz, 121.65e6);
        m_situation.apply(sampleHomer(9, HomerState::Ceased, 121.65e6));
        QCOMPARE(m_situation.homer().status, HomerStatus::Present);
        QCOMPARE(m_situation.homer().reading.channelHz, 121.5e6);
        QCOMPARE(m_situation.homers().views().size(), 2U);
        QVERIFY(!summaryOf(m_situation).homerCeasedS);
    }

    void carrierComesAndGoesWithoutAnEpisode()
    {
        m_situation.apply(sampleHomer(1, HomerState::Carrier));
        QCOMPARE(m_situation.homer().status, HomerStatus::Carrier);
        HomerUpdate gone = sampleUpdate(9);
        gone.carrierGone = true;
        m_situation.apply(gone);
        QCOMPARE(m_situation.homer().status, HomerStatus::Listening);
        QVERIFY(!m_situation.homer().episode);
        QVERIFY(m_situation.notices().empty());
    }

    void noticesStayUntilAcknowledged()
    {
        using enum Notice::Kind;
        m_situation.apply(sampleHomer(1, HomerState::Present));
        m_situation.apply(inDistress(sampleBurst(3)));
        m_situation.apply(inDistress(sampleBurst(56)));
        m_situation.apply(sampleHomer(421, HomerState::Ceased));
        m_situation.advanceTo(86400);
        QCOMPARE(noticeKinds(), (QList{Distress, Silent, HomerCeased, HomerStarted}));
        QCOMPARE(noticeText(m_situation.notices()[0], m_situation),
                 "DISTRESS, United States (368), 2E1C010002FFBFF, 38.99889° N 76.84111° W, "
                 "14:00:03 UTC");

        m_situation.acknowledge(m_situation.notices()[0].id);
        m_situation.apply(inDistress(sampleBurst(450)));
        QCOMPARE(noticeKinds(), (QList{HomerCeased, HomerStarted}));
    }

    void aSelfTestRaisesNoNotice()
    {
        BurstEvent burst = sampleBurst(3);
        burst.message.purpose = Purpose::SelfTest;
        m_situation.apply(burst);
        QVERIFY(m_situation.notices().empty());
        m_situation.apply(inDistress(burstFrom(60, 39, -76, Integrity::None)));
        QVERIFY(m_situation.notices().empty());
        m_situation.apply(inDistress(sampleBurst(110)));
        QCOMPARE(noticeKinds(), {Notice::Kind::Distress});
    }

    void unverifiedNoticeIsMarkedAndReplaced()
    {
        m_situation.apply(inDistress(burstFrom(3, 39, -76, Integrity::None)));
        QVERIFY(noticeText(m_situation.notices().at(0), m_situation).contains("UNVERIFIED"));
        m_situation.apply(inDistress(sampleBurst(56)));
        QCOMPARE(m_situation.notices().size(), 1U);
        QVERIFY(!noticeText(m_situation.notices().at(0), m_situation).contains("UNVERIFIED"));
    }

    void summaryGivesTheJudgesFigures()
    {
        m_situation.apply(sampleHomer(1, HomerState::Present));
        for (const double offsetS : {3, 56, 162, 215})
            m_situation.apply(sampleBurst(offsetS));
        m_situation.apply(sampleHomer(421, HomerState::Ceased));
        const RunSummary summary = summaryOf(m_situation);
        QCOMPARE(summary.homerFromPowerOnS, 21.5);
        QCOMPARE(summary.homerFromProgramStartS, 1.75);
        QCOMPARE(summary.homerCeasedS, 421);
        QCOMPARE(summary.burstsReceived, 4);
        QCOMPARE(summary.burstsMissed, 1);
    }

    void givesRangeAndTrueBearing()
    {
        m_situation.apply(inDistress(burstFrom(3, 39, -76)));
        const Beacon &beacon = *m_situation.search().targetBeacon();
        QVERIFY(!statusOf(beacon, m_situation).course);
        OwnFix own;
        own.coordinate = {40, -76};
        m_situation.setOwnFix(own);
        SAFET_NEAR(statusOf(beacon, m_situation).course.value().rangeM, 111195, 5);
        SAFET_NEAR(statusOf(beacon, m_situation).course.value().bearingDeg, 180, 0.01);
    }

    void memoryIsBoundedAndDistressIsKept()
    {
        m_situation.apply(inDistress(sampleBurst(0)));
        m_situation.apply(sampleHomer(0, HomerState::Present));
        BurstEvent other = sampleBurst(0);
        other.message.purpose = Purpose::Test;
        for (int i = 1; i <= 1000; ++i) {
            other.offsetS = i;
            other.message.hexId = std::to_string(i);
            m_situation.apply(other);
            m_situation.apply(sampleUpdate(i));
        }
        QCOMPARE(m_situation.burstCount(), 1001);
        QCOMPARE(m_situation.recent().bursts().size(), RecentMessages::limit);
        QCOMPARE(m_situation.search().roster().beacons().size(), 200U);
        QVERIFY(m_situation.search().roster().beacon("2E1C010002FFBFF"));
        QCOMPARE(m_situation.homers().levels(121.65e6).front().offsetS, 400);
    }
};

SAFET_TEST(SituationTest)
#include "situation_test.moc"
