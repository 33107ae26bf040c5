#include "tests/app/station/station_rig.h"
#include "tests/support/fake_gps.h"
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
        qint64 timeMs = 1'700'000'000'000;
        connect(&kraken, &QTcpServer::newConnection, this, [&] {
            QTcpSocket *client = kraken.nextPendingConnection();
            connect(client, &QTcpSocket::readyRead, client, [&, client] {
                const bool right = client->readAll().startsWith("GET /DOA_value.html ");
                const QByteArray page = QByteArray::number(timeMs += 500)
                                      + ", 360, 9.1, -40.0, 121650000, UCA, 436, NOCALL, 50.0, "
                                        "-1.0, 70.0, 70.0, GPS, R, R, R, R"
                                      + QByteArray(", 0.00").repeated(360) + " \n";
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
                {0, Action::Kind::SetAlert, "2DCC6409A4FFBFF", Place{50.02, -1}});
        }
        QVERIFY(m_rig->pass(11)
                && m_rig->reaches([&] { return !m_rig->warnsOf("in memory only"); }));
        m_rig->station.reset();
        m_rig->switchOn();
        Situation &situation = m_rig->station->situation();
        const Leads &leads = situation.search().casualties().front().leads;
        QCOMPARE(leads.alert().value().place, Place({50.02, -1}));
        situation.act({0, Action::Kind::RemoveBearing, leads.bearings().at(1).id});
        m_rig->station->addBearing({1, 1, Place{49.97, -1}, 0, 5});
        const std::vector<RunLog> logs = m_rig->onDisk();
        QCOMPARE(logs.at(0).bearings.size(), 1U);
        SAFET_NEAR(logs.at(1).estimates.at(0).region.value().centre.latitudeDeg, 50, 0.001);
    }
};

SAFET_TEST(LinksTest)
#include "links_test.moc"
