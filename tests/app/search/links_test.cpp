#include "tests/app/station/station_rig.h"
#include "tests/support/fake_gps.h"
#include "tests/support/kraken_page.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>
#include <QUdpSocket>

#include <fcntl.h>
#include <unistd.h>

using namespace safet;
using namespace safet::test;

/// Other instruments, all of them fakes on this machine.
class LinksTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<StationRig> m_rig;

    static QString addressOf(const char *scheme, quint16 port)
    {
        return QString("%1://127.0.0.1:%2").arg(scheme).arg(port);
    }

private slots:
    void init()
    {
        m_rig = std::make_unique<StationRig>();
        m_rig->switchOn();
    }
    void cleanup() { m_rig.reset(); }

    void aListenerMayComeLateAndGo()
    {
        QTcpServer plotter;
        QVERIFY(plotter.listen(QHostAddress::LocalHost));
        const quint16 port = plotter.serverPort();
        plotter.close();
        m_rig->station->changeSettings(
            [&](app::Settings &settings) { settings.nmeaOutput = addressOf("tcp", port); });
        m_rig->hear(sampleBurst(1));
        for (int round = 0; round < 2; ++round) {
            QVERIFY(m_rig->reaches([&] { return m_rig->warnsOf("Cannot send the position"); }));
            QVERIFY(plotter.listen(QHostAddress::LocalHost, port));
            QVERIFY(m_rig->reaches([&] { return plotter.hasPendingConnections(); }));
            const std::unique_ptr<QTcpSocket> client(plotter.nextPendingConnection());
            QVERIFY(m_rig->reaches([&] { return client->canReadLine(); }));
            QVERIFY(client->readLine().contains("TEST 2E1C010002FFBFF"));
            plotter.close();
        }
    }

    void aUdpPortThatRefusesIsNamedAndStillServed()
    {
        QUdpSocket plotter;
        QVERIFY(plotter.bind(QHostAddress::LocalHost, 0));
        const quint16 port = plotter.localPort();
        plotter.close();
        m_rig->station->changeSettings(
            [&](app::Settings &settings) { settings.nmeaOutput = addressOf("udp", port); });
        m_rig->hear(sampleBurst(1));
        QVERIFY(m_rig->reaches([&] { return m_rig->warnsOf("nothing listens on that port"); }));
        QVERIFY(plotter.bind(QHostAddress::LocalHost, port));
        QVERIFY(m_rig->reaches([&] { return !m_rig->warnsOf("Cannot send the position"); }));
        QVERIFY(plotter.hasPendingDatagrams());
    }

    /// The GPS has no fix and the compass is missing, but the AIS receiver shares the GPS's cable.
    void rubbishOnASerialLineIsNamed()
    {
        const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(master >= 0 && ::unlockpt(master) == 0);
        app::Settings settings;
        settings.position.source = app::PositionSource::Serial;
        settings.aisInput = settings.position.serialDevice = ::ptsname(master);
        settings.compassInput = m_rig->root.filePath("compass");
        app::OwnPosition position;
        app::Instruments instruments(position);
        position.use(settings.position);
        instruments.use(settings);
        const auto send = [&](const QByteArray &bytes) {
            return ::write(master, bytes.constData(), bytes.size()) == bytes.size();
        };
        QVERIFY(instruments.listensToAis() && send(QByteArray("\xF8\x80$x").repeated(100)));
        QVERIFY(m_rig->reaches([&] { return position.warning().contains("baud, may be wrong"); }));
        QVERIFY(!instruments.listensToAis());
        QVERIFY(send(nmeaLine("$GPGGA,140000.00,4745.000,N,12227.000,W,1,08,,,,,,,").trimmed()));
        QVERIFY(m_rig->reaches([&] { return position.warning().isEmpty(); }));
        QVERIFY(instruments.listensToAis());
        QCOMPARE(position.fix().value().coordinate, QGeoCoordinate(47.75, -122.45));
        ::close(master);
    }

    void onlyTheRecordingsPartOfALogIsKeptAndALostGpsIsNamed()
    {
        QByteArray log;
        for (QTime time(9, 0); time.hour() < 15; time = time.addSecs(1))
            log += rmcSentence(time.toString("HHmmss").toLatin1(),
                               time < QTime(12, 0, 10) || time > QTime(12, 1, 30));
        app::SourceChoice source;
        source.kind = Origin::Replay;
        source.file = m_rig->root.filePath("quiet_20260603_120000Z_406050000Hz_16000sps.cs8");
        source.nmeaLog = m_rig->root.filePath("boat.nmea");
        putFile(source.file, QByteArray(2L * 16000 * 120, 0));
        putFile(source.nmeaLog, log);
        const app::Input input(source, {});
        QVERIFY(input.ownLog().value().size() < 240);
        const app::OwnPosition position;
        app::Instruments instruments(position);
        instruments.begin(input);
        for (const auto &[nowS, lost] :
             {std::pair{5, false}, {60, true}, {100, true}, {101, false}}) {
            instruments.advanceTo(nowS);
            QCOMPARE(instruments.warnings().join(' ').contains("has no fix"), lost);
        }
    }

    void absurdDatesOverwriteNoTimes()
    {
        const QDateTime right = m_rig->clock.utc;
        for (const int years : {-55, -20, 74}) {
            m_rig->clock.utc = right.addYears(years);
            QVERIFY(m_rig->pass(1));
            const Run run = m_rig->onDisk().at(0).run;
            QVERIFY(run.start == right && !run.clockUnset);
            app::RunClock unset;
            unset.observeGps(right.addYears(years), 20);
            QVERIFY(!unset.isSet());
        }
    }

    void aSerialPortThatNobodyReadsStallsNothing()
    {
        const int master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(master >= 0 && ::unlockpt(master) == 0);
        app::Link link(app::Link::Direction::Out);
        link.use(app::LinkAddress::parse(::ptsname(master) + QString("@38400")));
        for (int i = 0; i < 5000 && link.fault().isEmpty(); ++i) {
            link.send(QByteArray(100, 'x'));
            QCoreApplication::processEvents();
        }
        QCOMPARE(link.fault(), "it takes nothing");
        char first = 0;
        QCOMPARE(::read(master, &first, 1), 1);
        ::close(master);
    }

    void aKrakensPageGivesBearings()
    {
        QTcpServer kraken;
        QVERIFY(kraken.listen(QHostAddress::LocalHost));
        int requests = 0;
        QByteArray otherPage;
        connect(&kraken, &QTcpServer::newConnection, this, [&] {
            QTcpSocket *client = kraken.nextPendingConnection();
            connect(client, &QTcpSocket::readyRead, client, [&, client] {
                const bool right = client->readAll().startsWith("GET /DOA_value.html ");
                // Each reading is served twice, with the time of the request.
                ++requests;
                const QByteArray page = otherPage.isEmpty()
                                          ? krakenLine(requests / 2.0, requests / 2, 360, {50, -1},
                                                       "0, 70.0, Compass")
                                          : otherPage;
                client->write("HTTP/1.0 200 OK\r\n\r\n" + (right ? page : ""));
                client->disconnectFromHost();
            });
        });
        m_rig->station->changeSettings([&](app::Settings &settings) {
            settings.kraken = QString("127.0.0.1:%1").arg(kraken.serverPort());
        });
        const std::vector<BearingEvent> &bearings =
            m_rig->station->situation().search().unclaimed().bearings();
        for (int step = 0; step < 200 && bearings.empty(); ++step) {
            for (int quarter = 1; quarter <= 4; ++quarter)
                m_rig->hear(
                    HomerLevel{m_rig->status.nowS + quarter / 4.0, 121.65e6, -80, 50, true});
            m_rig->pass(1);
        }
        QCOMPARE(bearings.at(0).bearingDeg, 70);
        QCOMPARE(bearings.at(0).place, Place({50, -1}));
        otherPage = "<DATA>\n<DOA>260</DOA>\n<CONF>205</CONF>\n<PWR>59.9</PWR>\n</DATA>";
        QVERIFY(m_rig->reaches([&] { return m_rig->warnsOf("Kraken App"); }));
        otherPage.clear();
        QVERIFY(m_rig->reaches([&] { return !m_rig->warnsOf("Kraken App"); }));
        kraken.close();
        QVERIFY(m_rig->reaches([&] { return m_rig->warnsOf("No KrakenSDR at"); }));
    }

    void aCompassIsHeardOverUdp()
    {
        QUdpSocket compass;
        QVERIFY(compass.bind(QHostAddress::LocalHost, 0));
        const quint16 port = compass.localPort();
        compass.close();
        m_rig->station->changeSettings([&](app::Settings &settings) {
            settings.antenna = app::Antenna::Turned;
            settings.compassInput = addressOf("udp", port);
        });
        m_rig->pass(10);
        QVERIFY(m_rig->warnsOf("No heading is received"));
        QVERIFY(m_rig->reaches([&] {
            compass.writeDatagram(nmeaLine("$HEHDT,123,T"), QHostAddress::LocalHost, port);
            return !m_rig->warnsOf("No heading is received");
        }));
    }

    void bearingsAndTheAlertOutlastARestartAndAFullDisk()
    {
        {
            const FullDisk full;
            for (const double bearingDeg : {90, 200})
                m_rig->station->addBearing({1, 1, Place{50, -1.05}, bearingDeg, 5});
            m_rig->station->situation().act(
                {0, Action::Kind::SetAlert, "2DCC6409A4FFBFF", Place{50.02, -1}, {}, 900, 600});
        }
        QVERIFY(m_rig->pass(11)
                && m_rig->reaches([&] { return !m_rig->warnsOf("in memory only"); }));
        m_rig->station.reset();
        m_rig->switchOn();
        Situation &situation = m_rig->station->situation();
        const Leads &leads = situation.search().casualties().front().leads;
        QCOMPARE(leads.alert().value().place, Place({50.02, -1}));
        QVERIFY(leads.alert().value().errorM == 900 && leads.alert().value().ageS == 600);
        situation.act({0, Action::Kind::RemoveBearing, leads.bearings().at(1).id});
        m_rig->station->addBearing({1, 1, Place{49.97, -1}, 0, 5});
        const std::vector<RunLog> logs = m_rig->onDisk();
        QCOMPARE(logs.at(0).bearings.size(), 1U);
        SAFET_NEAR(logs.at(1).estimates.at(0).region.value().centre.latitudeDeg, 50, 0.001);
    }
};

SAFET_TEST(LinksTest)
#include "links_test.moc"
