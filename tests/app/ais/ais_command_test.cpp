#include "core/message/ais/reader.h"
#include "tests/app/station/station_rig.h"
#include "tests/support/near.h"
#include "tests/support/nmea_lines.h"
#include "tests/support/paths.h"
#include "tests/support/recording_files.h"
#include "tests/support/test_registry.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>
#include <QUdpSocket>

using namespace safet;
using namespace safet::test;

class AisCommandTest : public QObject
{
    Q_OBJECT

    static constexpr const char *sart = "!AIVDM,1,1,,A,1>M46pvP1TP=fr0MhC027?wN0<00,0*45";

    Folder m_folder;

    static QByteArray lineOf(int mmsi)
    {
        return QByteArray::fromStdString(
                   ais::sentencesOf({ais::positionReport(mmsi, false, 50, 1)}))
             + "\r\n";
    }

private slots:
    void realShipsAreReadButMakeNoRow()
    {
        SAFET_NEEDS_SHARED();
        const QString path = sharedPath("recordings/ais-audio.wav");
        const ProgramResult plain = runSafet({"scan", path, "--json"});
        QVERIFY(plain.output.isEmpty() && plain.errors.contains("see --all"));
        const QList<QJsonObject> ships = runSafet({"scan", path, "--json", "--all"}).objects("ais");
        QVERIFY(ships.size() >= 115);

        QProcess gpsdecode;
        gpsdecode.start("gpsdecode", {"--split24"});
        for (const QJsonObject &ship : ships)
            gpsdecode.write(ship["nmea"].toString().toUtf8() + '\n');
        gpsdecode.closeWriteChannel();
        const QStringList read = resultOf(gpsdecode).output.trimmed().split('\n');
        QCOMPARE(read.size(), ships.size());
        for (int i = 0; i < ships.size(); ++i)
            QVERIFY(read[i].contains(QString("\"mmsi\":%1,").arg(ships[i]["mmsi"].toInt())));
    }

    void aSimulatedBeaconIsHeardStoredAndExported()
    {
        const QString recording = m_folder.path("sart.sigmf-meta");
        QCOMPARE(runSafet({"simulate", recording, "--message", sart, "--offset", "7k"}).status, 0);
        const QStringList data{"--data-dir", m_folder.path("data")};
        const ProgramResult result = runSafet(
            QStringList{"listen", recording, "--speed", "0", "--json", "--situation"} + data);
        const QList<QJsonObject> heard = result.objects("ais");
        QCOMPARE(heard.size(), 8);
        QVERIFY(heard[0]["mmsi"] == 970'000'099 && heard[0]["purpose"] == "distress"
                && heard[0]["nmea"] == sart);
        SAFET_NEAR(heard[1]["frequency_hz"].toDouble(), 162.032e6, 10);
        QVERIFY(result.objects("situation").last()["latitude"] == 52);
        for (const QString name : {"out.kml", "out.gpx", "out.csv"}) {
            QCOMPARE(runSafet(QStringList{"export", m_folder.path(name)} + data).status, 0);
            QVERIFY(m_folder.read(name).count("970000099") >= 8);
        }
        QVERIFY(runSafet({"decode", sart, "--json"}).objects("ais").value(0)["longitude"] == 3);
    }

    void aLogsBeaconsComeAtTheirTimes()
    {
        const QString recording = m_folder.write("quiet_20260101_120000Z_406050000Hz_16000sps.cs8",
                                                 QByteArray(2 * 16000 * 10, 0));
        const auto rmc = [](const char *time) {
            return nmeaLine(QByteArray("$GPRMC,") + time + ",A,5200.0,N,00301.0,E,0,0,010126,,");
        };
        const QString log = m_folder.write(
            "boat.nmea", rmc("115950") + lineOf(972'000'001) + rmc("120002") + sart + "\n"
                             + rmc("120004") + lineOf(244'000'000) + rmc("120006"));
        const ProgramResult result =
            runSafet({"listen", recording, "--nmea", log, "--speed", "0", "--json", "--situation",
                      "--data-dir", m_folder.path("log")});
        QVERIFY2(result.objects("ais").size() == 1, qPrintable(result.errors));
        SAFET_NEAR(result.objects("ais")[0]["offset_s"].toDouble(), 3, 0.01);
        SAFET_NEAR(result.objects("situation").last()["range_m"].toDouble(), 1142, 10);
    }

    void theBoatsReceiverIsHeardOverUdpAndAfterARestart()
    {
        QUdpSocket boat;
        QVERIFY(boat.bind(QHostAddress::LocalHost, 0));
        const quint16 port = boat.localPort();
        boat.close();
        StationRig rig;
        rig.switchOn();
        rig.station->changeSettings([&](app::Settings &settings) {
            settings.aisInput = QString("udp://127.0.0.1:%1").arg(port);
        });
        boat.writeDatagram(sart, QHostAddress::LocalHost, port);
        QVERIFY(rig.reaches([&] { return rig.station->situation().search().target(); }));
        QCOMPARE(rig.onDisk().at(0).ais.at(0).message, decodeHex(sart));
        rig.station.reset();
        rig.switchOn();
        QCOMPARE(rig.station->situation().notices().at(0).sender(), "970000099");
    }

    void aFloodCrowdsOutNoBeacon()
    {
        QTcpServer boat;
        QVERIFY(boat.listen(QHostAddress::LocalHost));
        StationRig rig;
        rig.switchOn();
        rig.station->changeSettings([&](app::Settings &settings) {
            settings.aisInput = QString("tcp://127.0.0.1:%1").arg(boat.serverPort());
        });
        QVERIFY(rig.reaches([&] { return boat.hasPendingConnections(); }));
        QTcpSocket *line = boat.nextPendingConnection();
        line->write((lineOf(244'000'000) + lineOf(972'000'001)).repeated(3000)
                    + QByteArray(1 << 20, 'A') + "\n" + sart + "\n");
        const Roster &roster = rig.station->situation().search().roster();
        QVERIFY(rig.reaches([&] { return roster.beacon("970000099"); }));
        QVERIFY(roster.beacons().size() == 2 && roster.beacons()[0]->aisCount() < 100);
        QVERIFY(rig.warnsOf("some messages are dropped"));
        line->close();
        boat.close();
        QVERIFY(rig.reaches([&] { return rig.warnsOf("No AIS receiver at"); }));
    }
};

SAFET_TEST(AisCommandTest)
#include "ais_command_test.moc"
