#include "core/navigation/navigation.h"
#include "dsp/simulate/search.h"
#include "tests/support/near.h"
#include "tests/support/nmea_lines.h"
#include "tests/support/program.h"
#include "tests/support/recording_files.h"
#include "tests/support/test_registry.h"
#include "tests/trials/search_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class SearchCommandTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    static double missM(const QJsonObject &fix, const Place &truth)
    {
        return QGeoCoordinate(fix["latitude"].toDouble(), fix["longitude"].toDouble())
            .distanceTo(coordinateOf(truth));
    }

    ProgramResult replay(const QString &antenna, const QStringList &options) const
    {
        m_folder.write("settings.json", "{\"antenna\": \"" + antenna.toUtf8() + "\"}");
        return runSafet(
            QStringList{"listen", "--json", "--speed", "0", "--data-dir", m_folder.path("")}
            + options);
    }

private slots:
    void locateUsesTheGoodRows()
    {
        const QString table = m_folder.write(
            "bearings.csv",
            "team,latitude,longitude,bearing\n<b>A,50,-1.05,90\nB,49.97,-1,0\nC,49.9,-1,north\n");
        const ProgramResult result =
            runSafet({"locate", table, "--json", "--kml", m_folder.path("fix.kml")});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("line 4: the bearing \"north\""));
        const QJsonObject fix = result.objects("fix").value(0);
        SAFET_NEAR(missM(fix, {50, -1}), 0, 30);
        QCOMPARE(fix["bearings_used"].toInt(), 2);
        QVERIFY(fix["semi_major_m"].toDouble() >= fix["semi_minor_m"].toDouble());
        const QByteArray kml = m_folder.read("fix.kml");
        QCOMPARE(kml.count("<LineString>"), 2);
        QVERIFY(kml.contains("<Polygon>") && kml.contains("ESTIMATE") && !kml.contains("<b>"));
        QCOMPARE(runSafet({"locate", table, "--kml", table}).status, 2);
    }

    void locateSaysWhenBearingsDoNotCross()
    {
        const ProgramResult result = runSafet(
            {"locate", "-", "--json"}, "latitude,longitude,bearing\n50,-1.05,10\n50,-1,10\n");
        QCOMPARE(result.status, 0);
        QVERIFY(result.objects("fix").isEmpty() && result.errors.contains("do not cross"));
        SAFET_NEAR(result.objects("bearing").value(0)["bearing_deg"].toDouble(), 10, 0.1);
        QCOMPARE(runSafet({"locate", "-"}, "latitude,longitude,bearing\n").status, 1);
    }

    void aReplayWithItsLogGivesABearing()
    {
        Dice dice(1);
        Samples samples(32000 * 20);
        antennaAir(dice, {.cn0DbHz = 60}, 250, 10).render(samples, {0, 32000, 121.651e6});
        const QString recording =
            m_folder.write("gqrx_20260603_120000_121651000_32000_fc.raw", packed(samples, "f32"));
        QByteArray log;
        for (int tenth = -10; tenth <= 210; ++tenth) {
            const QByteArray time = QTime(12, 0).addSecs(tenth / 10).toString("HHmmss").toLatin1();
            log += nmeaLine(tenth % 10 == 0
                                ? "$GPRMC," + time + ",A,5000.000,N,00100.000,W,0,,030626,,"
                                : "$HEHDT," + QByteArray::number(wrappedDeg(3.6 * tenth), 'f', 1)
                                      + ",T");
        }
        const QStringList options{"--replay", recording, "--nmea",
                                  m_folder.write("boat.nmea", log)};
        const QList<QJsonObject> bearings = replay("turned", options).objects("bearing");
        QCOMPARE(bearings.size(), 1);
        SAFET_NEAR(bearings[0]["bearing_deg"].toDouble(), 250, 1.5);
        SAFET_NEAR(missM(bearings[0], {50, -1}), 0, 1);
        QVERIFY(replay("fixed", options).objects("bearing").isEmpty());

        QVERIFY(replay("turned", {"--replay", recording, "--nmea", m_folder.path("none")})
                    .errors.contains("No such file"));
        QVERIFY(replay("turned", {"--replay", recording, "--nmea", recording})
                    .errors.contains("no RMC"));
        QCOMPARE(replay("turned", {"--demo", "--nmea", recording}).status, 2);
    }

    void theSearchDemoFindsItsRaft()
    {
        const ProgramResult result =
            replay("fixed", {"--demo", "--scenario", "search", "--duration", "270", "--situation"});
        QVERIFY(result.objects("bearing").size() >= 8);
        const QJsonObject fix = result.objects("fix").constLast();
        QVERIFY(missM(fix, dsp::SearchDemo::raft)
                < std::min(600.0, fix["semi_major_m"].toDouble()));
        const QJsonObject situation = result.objects("situation").constLast();
        QVERIFY(situation["latitude"].isNull());
        QCOMPARE(situation["steer_to"]["source"].toString(), "estimate");

        runSafet({"export", m_folder.path("search.gpx"), "--data-dir", m_folder.path("")});
        for (const char *name : {"DEMO Bearing", "DEMO ESTIMATE: 95 % region", "DEMO Own track"})
            QVERIFY2(m_folder.read("search.gpx").contains(name), name);
    }
};

SAFET_TEST(SearchCommandTest)
#include "search_command_test.moc"
