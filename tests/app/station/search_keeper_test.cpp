#include "core/export/export.h"
#include "core/history/database.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/test_registry.h"
#include "tests/support/xml_outline.h"

#include <QUdpSocket>

using namespace safet;
using namespace safet::app;
using namespace safet::test;

/// Searches as they are stored, through the real Station.
class SearchKeeperTest : public QObject
{
    Q_OBJECT

    using enum Action::Kind;

    const Message m_distress = decodeHex("FFFE2F96E63204D22729465821F78020001B");
    const Message m_test = decodeHex(challengeHex);
    const Message m_other = decodeHex(secondGenerationHex);
    std::unique_ptr<StationRig> m_rig;

    Station &station() { return *m_rig->station; }
    const Search &search() { return station().situation().search(); }
    std::vector<StoredSearch> stored() { return station().history().searches(); }

    void act(Action::Kind kind, const std::string &id = {}, const std::string &text = {})
    {
        station().situation().act({0, kind, id, {}, text});
    }

    void setExercise(Exercise exercise)
    {
        station().changeSettings([=](Settings &settings) { settings.exercise = exercise; });
    }

    /// Two bearings that cross there.
    void crossAt(double latitudeDeg, const std::string &id)
    {
        for (const auto &[place, bearingDeg] :
             {std::pair(Place{latitudeDeg, -1.05}, 90.0), {Place{latitudeDeg - 0.03, -1}, 0.0}})
            station().addBearing({1, 1, place, bearingDeg, 3, BearingSource::Typed, {}, {}, id});
    }

    XmlOutline exported(ExportFormat format)
    {
        exportRuns(m_rig->onDisk(), m_rig->root.filePath("out"), format);
        return XmlOutline(contentsOf(m_rig->root.filePath("out")));
    }

private slots:
    void init()
    {
        m_rig = std::make_unique<StationRig>();
        m_rig->switchOn();
    }
    void cleanup() { m_rig.reset(); }

    void aSearchHasItsIdBeforeItIsShown()
    {
        QVERIFY(stored().empty());
        qint64 shownId = 0;
        connect(&station().situation(), &Situation::messageListed, this,
                [&] { shownId = search().id(); });
        m_rig->hear(sampleBurst(3, m_distress));
        QCOMPARE(shownId, 1);
        m_rig->hear(sampleBurst(9));
        const StoredSearch one = stored().at(0);
        QCOMPARE(one.ids, QStringList({m_distress.hexId.c_str(), m_test.hexId.c_str()}));
        QVERIFY(one.began == sampleRun().timeAt(3) && one.last == sampleRun().timeAt(9));
        QVERIFY(!one.finished && !station().canReopen(one));
    }

    void aPowerCutBeforeItsIdLosesNothing()
    {
        m_rig->hear(sampleBurst(3, m_distress));
        m_rig->station.reset();
        Database(m_rig->folder.history(), "", "").run("DELETE FROM searches");
        QCOMPARE(m_rig->restart(10).search().id(), 1);
        QCOMPARE(stored().size(), 1U);
    }

    void aBeaconAboardStaysQuietAfterFinishAndRestart()
    {
        m_rig->hear(sampleBurst(3, m_distress));
        act(Recover, m_distress.hexId);
        act(Finish);
        m_rig->hear(sampleBurst(53, m_distress));
        QVERIFY(m_rig->pass(60));
        act(Finish);
        const Situation &situation = m_rig->restart(30);
        m_rig->hear(sampleBurst(13, m_distress));
        QVERIFY(!search().hasBegun() && situation.notices().empty());
        QCOMPARE(stored().size(), 1U);
    }

    void aFinishedSearchIsOpenedAgain()
    {
        m_rig->hear(sampleBurst(3, m_distress));
        m_rig->hear(sampleBurst(4));
        act(Name, m_test.hexId, "Pilot");
        act(Finish);
        m_rig->restart(10);
        m_rig->hear(sampleBurst(5, m_other));
        QCOMPARE(search().id(), 2);

        station().reopenSearch(1);
        for (int restarts = 0; restarts < 2; ++restarts) {
            QCOMPARE(search().id(), 1);
            QCOMPARE(search().casualties().size(), 2U);
            QCOMPARE(search().casualties()[1].name, "Pilot");
            QVERIFY(stored().at(0).finished && !stored().at(1).finished);
            m_rig->restart(10);
        }
        station().reopenSearch(2);
        QCOMPARE(m_rig->restart(10).search().casualties().size(), 1U);
        QCOMPARE(search().targetId(), m_other.hexId);
        act(Finish);
        QVERIFY(!m_rig->restart(10).search().hasBegun());
    }

    void aDemoOpensOnlyItsOwnSearchAgain()
    {
        m_rig->hear(sampleBurst(3, m_distress));
        act(Finish);
        SourceChoice demo;
        demo.kind = Origin::Demo;
        demo.speed = 0;
        demo.durationS = 5;
        for (const qint64 id : {2, 3}) {
            station().start(demo);
            QVERIFY(m_rig->reaches([&] { return station().status().finished; }));
            act(Finish);
            for (const StoredSearch &one : stored())
                QCOMPARE(station().canReopen(one), one.id == id);
            station().reopenSearch(1);
            QVERIFY(!search().hasBegun());
            station().reopenSearch(id);
            QVERIFY(search().id() == id && search().targetId() == m_test.hexId);
        }
    }

    void whatComesADayLaterIsAnotherSearchAtAnySpeed()
    {
        m_rig->hearTogether({sampleBurst(3, m_distress), sampleBurst(90'000)});
        QCOMPARE(search().id(), 2);
        QCOMPARE(stored().at(0).ids, {m_test.hexId.c_str()});
        QVERIFY(stored().at(1).finished && stored().at(1).last == sampleRun().timeAt(3));
    }

    void actionsAmongTheEventsAreStoredAndTold()
    {
        QList<int> sought;
        connect(&station(), &Station::concluded, this,
                [&] { sought << search().count(Casualty::State::Sought); });
        m_rig->hearTogether({sampleBurst(3, m_distress), sampleBurst(4),
                             Action{5, Recover, m_test.hexId}, Action{6, Finish},
                             sampleBurst(7, m_other)});
        QCOMPARE(sought, QList({1, 0}));
        QCOMPARE(stored().at(1).ids.size(), 2);
        QCOMPARE(m_rig->restart(10).search().id(), 2);
        QCOMPARE(search().casualties().size(), 1U);

        sought.clear();
        connect(&station(), &Station::concluded, this, [&] { sought << -1; });
        QVERIFY(m_rig->pass(1) && m_rig->pass(900) && m_rig->pass(1));
        QCOMPARE(station().situation().notices().at(0).kind, Notice::Kind::Silent);
        QCOMPARE(sought.size(), 1);
    }

    void anExerciseTurnedOffInTheFileNeverTurnsReal()
    {
        m_rig->hear(sampleBurst(3));
        setExercise(Exercise::France);
        QVERIFY(search().kind() == SearchKind::Exercise && !search().hasBegun());
        m_rig->hear(sampleBurst(3, m_distress));
        QCOMPARE(m_rig->restart(10).search().targetId(), m_distress.hexId);

        QVERIFY(putFile(m_rig->folder.settings(), R"({"exercise": "off"})"));
        QVERIFY(m_rig->restart(10).notices().empty());
        QVERIFY(search().kind() == SearchKind::Real && search().id() == 1);
        QVERIFY(!search().roster().beacon(m_distress.hexId));
        QVERIFY(!station().canReopen(stored().at(0)));
    }

    void endingAnExerciseFinishesItAndSendsNoSos()
    {
        QUdpSocket plotter;
        QVERIFY(plotter.bind(QHostAddress::LocalHost, 0));
        QByteArray sent;
        const auto receive = [&] {
            while (plotter.hasPendingDatagrams()) {
                QByteArray datagram(plotter.pendingDatagramSize(), 0);
                plotter.readDatagram(datagram.data(), datagram.size());
                sent += datagram;
            }
            return sent.contains("TEST");
        };
        station().changeSettings([&](Settings &settings) {
            settings.exercise = Exercise::France;
            settings.nmeaOutput = QString("udp://127.0.0.1:%1").arg(plotter.localPort());
        });
        m_rig->hear(sampleHomer(1, HomerState::Present, 121.375e6));
        m_rig->hear(sampleBurst(3, m_distress));
        QVERIFY(m_rig->reaches(receive));
        setExercise(Exercise::NorthAmerica);
        QCOMPARE(search().id(), 1);
        m_rig->hear(sampleHomer(1, HomerState::Present, 121.775e6));
        setExercise(Exercise::Off);
        QVERIFY(m_rig->pass(1) && m_rig->pass(1) && receive());
        QVERIFY2(!sent.contains("SOS"), sent);
        QVERIFY(stored().at(0).finished && stored().at(0).kind == SearchKind::Exercise);
        setExercise(Exercise::France);
        QVERIFY(!search().hasBegun());
    }

    void anExerciseEndsWhileTheDemoPlays()
    {
        setExercise(Exercise::France);
        m_rig->hear(sampleBurst(3, m_distress));
        SourceChoice demo;
        demo.kind = Origin::Demo;
        station().start(demo);
        setExercise(Exercise::Off);
        QVERIFY(stored().back().finished);
    }

    void eachEstimateIsStoredOnceUnderItsOwnId()
    {
        m_rig->hear(sampleBurst(0, m_distress));
        m_rig->hear(sampleBurst(0));
        crossAt(50, m_distress.hexId);
        crossAt(51, m_test.hexId);
        const std::size_t rows = station().history().find({}).size();
        m_rig->restart(10);
        QVERIFY(m_rig->pass(1));
        QCOMPARE(station().history().find({}).size(), rows);

        const std::vector<CrossFix> estimates = m_rig->onDisk().at(0).estimates;
        QCOMPARE(estimates.size(), 2U);
        QCOMPARE(estimates[1].casualtyId, m_test.hexId);
        QCOMPARE(std::round(estimates[1].region.value().centre.latitudeDeg), 51);

        act(AssignBearing, search().casualties()[0].leads.bearings().at(0).id, m_test.hexId);
        const QStringList names = exported(ExportFormat::Kml).texts("Placemark/name");
        QCOMPARE(names.filter("Bearing").filter(m_test.hexId.c_str()).size(), 3);
        QVERIFY(names.contains(("ESTIMATE from bearings, " + m_distress.hexId).c_str()));
    }

    void exportsMarkEachRecoveryThatStands()
    {
        m_rig->hearTogether({sampleBurst(0, m_distress), sampleBurst(0), sampleBurst(0, m_other),
                             Action{5, Recover, m_distress.hexId, Place{50, -1}},
                             Action{6, Recover, m_test.hexId, Place{51, -1}},
                             Action{7, Recover, m_other.hexId}});
        m_rig->restart(10);
        act(UndoRecovery, m_test.hexId);
        const QString name = ("RECOVERED, " + m_distress.hexId).c_str();
        const XmlOutline kml = exported(ExportFormat::Kml);
        QCOMPARE(kml.texts("Placemark/name").filter("RECOVERED").size(), 2);
        QVERIFY(kml.wellFormed()
                && kml.texts("Point/coordinates").contains("-1.000000,50.000000,0"));
        QCOMPARE(exported(ExportFormat::Gpx).texts("wpt/name").filter("RECOVERED"), {name});
    }

    void aSearchOfAnyLengthOutlastsARestart()
    {
        const auto often = [this](const Message &message, double fromS, int count) {
            std::vector<Event> bursts(count);
            for (int i = 0; i < count; ++i)
                bursts[i] = sampleBurst(fromS + 50.0 * i, message);
            m_rig->hearTogether(bursts);
        };
        often(m_test, 0, 100);
        act(Name, m_test.hexId, "Pilot");
        act(Recover, m_test.hexId);
        m_rig->hear(sampleBurst(5000, m_distress));
        act(AcknowledgeDistress, m_distress.hexId);
        often(m_distress, 5050, 6000);
        m_rig->status.nowS = 305'050;
        m_rig->clock.uptimeS += 305'050;
        m_rig->clock.utc = m_rig->clock.utc.addSecs(305'050);

        const Situation &situation = m_rig->restart(10);
        QVERIFY(situation.notices().empty());
        QCOMPARE(search().casualties().size(), 2U);
        QVERIFY(search().casualties()[0].name == "Pilot" && search().casualties()[0].recovery);
        QCOMPARE(search().target()->number, 2);
        QVERIFY(search().targetBeacon()->burstCount() < 5100);
    }

    void knownBeaconsAreNamed()
    {
        station().changeSettings([&](Settings &settings) {
            settings.knownBeacons = {{m_test.hexId, "Commander"}};
        });
        QCOMPARE(m_rig->restart(10).namedBeacons().at(0).name, "Commander");
    }
};

SAFET_TEST(SearchKeeperTest)
#include "search_keeper_test.moc"
