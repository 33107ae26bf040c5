#include "core/message/ais/reader.h"
#include "tests/app/search/fake_screens.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/story.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

/// What stands on a plotter and on ATAK as a search goes on.
class OtherScreensTest : public QObject
{
    Q_OBJECT

    static constexpr const char *firstOnPlotter = "99=SOS 2E0E010002FFBFF";
    static constexpr const char *firstOnTak = "SAFE-T-2E0E010002FFBFF=SOS 2E0E010002FFBFF";

    std::unique_ptr<FakePlotter> m_plotter;
    std::unique_ptr<FakeTak> m_tak;
    std::unique_ptr<StationRig> m_rig;

    /// In its bits, so that it is still a distress when it is read from the history.
    static BurstEvent distressCoded(Integrity integrity = Integrity::Full)
    {
        Bits frame = Bits::fromHex(challengeHex);
        frame.setField(37, 40, 0b0111);
        sealFrame(frame);
        return sampleBurst(0, readFrame(frame, integrity));
    }

    void act(Action::Kind kind, const std::string &id = {}, const std::optional<Place> &place = {},
             const std::string &text = {})
    {
        m_rig->station->situation().act({0, kind, id, place, text});
    }
    void change(const std::function<void(app::Settings &)> &how)
    {
        m_rig->station->changeSettings(how);
    }
    void hearAis(int mmsi)
    {
        AisEvent heard;
        heard.message = ais::readPacket({ais::positionReport(mmsi, false, 39, -74)});
        m_rig->hear(heard);
    }
    bool show(const QString &plotter, const QString &tak)
    {
        if (m_rig->reaches([&] { return m_plotter->table() == plotter && m_tak->table() == tak; }))
            return true;
        qWarning() << m_plotter->table() << m_tak->table();
        return false;
    }
    bool hearFirst()
    {
        m_rig->hear(distressCoded());
        return show(firstOnPlotter, firstOnTak);
    }
    void losePackets(bool lose) { m_plotter->losesPackets = m_tak->losesPackets = lose; }

private slots:
    void init()
    {
        m_plotter = std::make_unique<FakePlotter>();
        m_tak = std::make_unique<FakeTak>();
        m_rig = std::make_unique<StationRig>();
        m_rig->switchOn();
        change([&](app::Settings &settings) {
            settings.nmeaOutput = m_plotter->udpAddress();
            settings.cotOutput = m_tak->udpAddress();
        });
    }
    void cleanup() { m_rig.reset(); }

    void othersReadThePlace()
    {
        BurstEvent unverified = distressCoded(Integrity::None);
        unverified.message.position = Position{10, 10};
        m_rig->hear(unverified);
        QVERIFY(hearFirst());
        QProcess python;
        python.start("/usr/bin/python3",
                     {"-c",
                      "import sys, pynmea2\n"
                      "for line in sys.argv[1].split('\\n')[:2]:\n"
                      "    s = pynmea2.parse(line.strip(), check=True)\n"
                      "    name = s.target_name if s.sentence_type == 'TLL' else s.waypoint_id\n"
                      "    print(s.sentence_type, s.lat, s.lat_dir, s.lon, s.lon_dir, name)",
                      m_plotter->received});
        const ProgramResult result = resultOf(python);
        QCOMPARE(result.output + result.errors, "TLL 3859.933 N 07650.467 W SOS 2E0E010002FFBFF\n"
                                                "WPL 3859.933 N 07650.467 W SOS 2E0E010002FFBFF\n");
        QCOMPARE(m_tak->last["point"].value("lat").toString(), "38.998889");
        QCOMPARE(m_tak->last["point"].value("lon").toString(), "-76.841111");
        QVERIFY(m_tak->last["event"].value("stale") > m_tak->last["event"].value("time"));
    }

    void eachComesAndGoesByItself_data()
    {
        QTest::addColumn<bool>("tcp");
        QTest::newRow("udp") << false;
        QTest::newRow("tcp") << true;
    }
    void eachComesAndGoesByItself()
    {
        QFETCH(const bool, tcp);
        if (tcp)
            change([&](app::Settings &settings) { settings.cotOutput = m_tak->tcpAddress(); });
        m_rig->hear(burstOf('A', Purpose::Distress, 0, 39));
        m_rig->hear(burstOf('B', Purpose::Distress, 0, 39.1));
        m_rig->hear(burstOf('C', Purpose::Distress, 0, std::nullopt));
        act(Action::Kind::SetAlert, "C", Place{39.2, -74});
        act(Action::Kind::Name, "B", {}, "<Pilot> & \"co\"\x01");
        const QString second = "SAFE-T-B=SOS B 2 <Pilot> & \"co\"";
        QVERIFY(show("97=ALERT 3, 98=SOS B 2, 99=SOS A 1",
                     "SAFE-T-A=SOS A 1, " + second + ", SAFE-T-C=ALERT 3"));
        act(Action::Kind::RemoveAlert, "C");
        act(Action::Kind::Recover, "A");
        QVERIFY(show("98=SOS B 2", second));
        m_rig->hear(burstOf('B', Purpose::Cancellation, 1, 39.1));
        QVERIFY(show("", ""));
        act(Action::Kind::UndoRecovery, "A");
        QVERIFY(show("99=SOS A 1", "SAFE-T-A=SOS A 1"));

        m_plotter->received.clear();
        m_tak->received.clear();
        QVERIFY(m_rig->reaches([&] { return m_tak->received.contains("SOS A 1\"/>"); }));
        QVERIFY(show("99=SOS A 1", "SAFE-T-A=SOS A 1"));
        QVERIFY(!m_tak->received.contains("SOS A 1 withdrawn")
                && !m_plotter->received.contains("SOS A 1,,L"));
        act(Action::Kind::Finish);
        QVERIFY(show("", "") && !m_rig->warnsOf("Cannot send"));
    }

    void twoIdsThatBecomeOneLeaveOneMark()
    {
        hearAis(974'011'234);
        QVERIFY(show("99=SOS 974011234", "SAFE-T-974011234=SOS 974011234"));
        BurstEvent burst = distressCoded();
        burst.message.aisIdEnding = 1234;
        m_rig->hear(burst);
        QVERIFY(show(firstOnPlotter, firstOnTak));
    }

    void anExerciseNeverSendsSos()
    {
        change([](app::Settings &settings) { settings.exercise = app::Exercise::France; });
        m_rig->hear(distressCoded());
        hearAis(970'010'001);
        QVERIFY(show("98=TEST 970010001 2, 99=TEST 2E0E010002FFBFF",
                     "SAFE-T-2E0E010002FFBFF=TEST 2E0E010002FFBFF 1, "
                     "SAFE-T-970010001=TEST 970010001 2"));
        change([](app::Settings &settings) { settings.exercise = app::Exercise::Off; });
        QVERIFY(show("", ""));
        QVERIFY(!(m_plotter->received + m_tak->received).contains("SOS"));
    }

    void norOneThatIsEndedInTheFile()
    {
        const QByteArray real = contentsOf(m_rig->folder.settings());
        change([](app::Settings &settings) { settings.exercise = app::Exercise::France; });
        m_rig->hear(distressCoded());
        QVERIFY(show("99=TEST 2E0E010002FFBFF", "SAFE-T-2E0E010002FFBFF=TEST 2E0E010002FFBFF"));
        m_rig->station.reset();
        QFile file(m_rig->folder.settings());
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(real) > 0 && file.flush());
        m_rig->switchOn();
        QVERIFY(show("", ""));
        QVERIFY(!(m_plotter->received + m_tak->received).contains("SOS"));
    }

    void aLostWithdrawalIsRepeated()
    {
        QVERIFY(hearFirst());
        losePackets(true);
        act(Action::Kind::Recover, "2E0E010002FFBFF");
        QVERIFY(m_rig->reaches([&] { return m_plotter->lost > 0 && m_tak->lost > 0; }));
        losePackets(false);
        QVERIFY(show("", ""));
    }

    void aListenerThatWasAwayIsToldOnItsReturn()
    {
        change([&](app::Settings &settings) { settings.cotOutput = m_tak->tcpAddress(); });
        QVERIFY(hearFirst());
        const quint16 port = m_tak->server.serverPort();
        m_tak->hangUp();
        QVERIFY(m_rig->reaches([&] { return m_rig->warnsOf("Cannot send the position"); }));
        act(Action::Kind::Finish);
        QVERIFY(show("", firstOnTak) && m_tak->server.listen(QHostAddress::LocalHost, port));
        QVERIFY(show("", ""));
    }

    void aRestartKeepsTheSoughtAndWithdrawsTheRest()
    {
        QVERIFY(hearFirst());
        m_rig->station.reset();
        QCoreApplication::processEvents();
        m_tak->received.clear();
        m_rig->switchOn();
        QVERIFY(m_rig->reaches([&] { return m_tak->received.contains("callsign"); }));
        QVERIFY(!m_tak->received.contains("t-x-d-d") && !m_plotter->received.contains(",L,"));

        losePackets(true);
        act(Action::Kind::Finish);
        m_rig->station.reset();
        QTRY_VERIFY(m_plotter->lost > 0 && m_tak->lost > 0);
        losePackets(false);
        m_rig->switchOn();
        QVERIFY(show("", ""));
    }

    void anAddressThatIsLeftIsCleared()
    {
        QVERIFY(hearFirst());
        FakeTak next;
        change([&](app::Settings &settings) {
            settings.nmeaOutput.clear();
            settings.cotOutput = next.udpAddress();
        });
        QVERIFY(show("", "") && m_rig->reaches([&] { return next.table() == firstOnTak; }));
    }

    void aWaypointDoesNotFollowJitter()
    {
        for (const double latitudeDeg : {39.0, 39.0001, 39.001}) {
            AisEvent heard;
            heard.message =
                ais::readPacket({ais::positionReport(970'010'001, false, latitudeDeg, -74)});
            m_rig->hear(heard);
        }
        QVERIFY(m_rig->reaches([&] { return m_plotter->received.contains("WPL,3900.060"); }));
        QVERIFY(m_plotter->received.contains("TLL,99,3900.006")
                && !m_plotter->received.contains("WPL,3900.006"));
    }
};

SAFET_TEST(OtherScreensTest)
#include "other_screens_test.moc"
