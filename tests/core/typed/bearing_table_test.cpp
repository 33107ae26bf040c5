#include "core/navigation/navigation.h"
#include "core/typed/bearing_table.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <QStringEncoder>
#include <QTest>

using namespace safet;

class BearingTableTest : public QObject
{
    Q_OBJECT

    /// The lines of the bad rows, and the bearings.
    static QString tableOf(const QByteArray &bytes)
    {
        QStringList found;
        const BearingTable table = readBearingTable(bytes);
        for (const TableRemark &remark : table.remarks) {
            if (remark.fault)
                found << QString("line%1").arg(remark.line);
        }
        for (const BearingEvent &bearing : table.bearings)
            found << QString::asprintf("%.2f/%.2f/%.0f±%.0f@%.0f",
                                       bearing.place.value().latitudeDeg,
                                       bearing.place.value().longitudeDeg, bearing.bearingDeg,
                                       bearing.errorDeg, bearing.offsetS);
        return found.join(' ');
    }

    static QString remarksOn(const QByteArray &bytes)
    {
        QString remarks;
        try {
            for (const TableRemark &remark : readBearingTable(bytes).remarks)
                remarks += QString("%1: %2\n").arg(remark.line).arg(remark.text);
        } catch (const std::runtime_error &error) {
            return error.what();
        }
        return remarks;
    }

private slots:
    void readsTablesAsPeopleSaveThem()
    {
        const QString plain = "50.81/-1.20/45±20@0";
        QCOMPARE(tableOf("latitude,longitude,bearing\n50.81,-1.2,45"), plain);
        QCOMPARE(tableOf("Rel\xE8vements\r\n\r\n\"Bearing "
                         "(deg)\";Team;LAT;Lon\r\n45\xB0;\"A;\r\nB\";50,81;1 12\x92 W\r\n;;;\r\n"),
                 plain);
        QCOMPARE(tableOf(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                     u"longitude\tlatitude\tbearing\n-1.2\t50.81\t045 T\n")),
                 plain);
        QCOMPARE(tableOf("position,bearing,reference,time\n18S UJ 40567 "
                         "18265,100,Magnetic,2026-12-20T14:03:00Z"),
                 "39.00/-76.84/89±20@0");
        QCOMPARE(
            tableOf("latitude,longitude,bearing,error_deg,time\n1,2,3,4,23:50\n1,2,360,,00:10\n"),
            "1.00/2.00/3±4@-1200 1.00/2.00/0±20@0");
        QCOMPARE(tableOf("latitude,longitude,bearing,time\n1,2,3,20/12/2026 "
                         "14:00\n1,2,3,2026-12-20 15:30+01:00\n"),
                 "1.00/2.00/3±20@-1800 1.00/2.00/3±20@0");
    }

    void readsColumnsByAnyUsualName_data()
    {
        QTest::addColumn<QByteArray>("text");
        for (const char *text :
             {"Équipe;Lat;Longitude (Ouest);Relèvement magnétique;Incertitude\nA;44,3;72,75;34;10",
              "Equipo,Latitud,Longitud,Rumbo,Norte,Error\nA,44.3,72.75 O,34,magnético,10",
              "Lat,N/S,Lon,E/O,Azimut (°V),±\n44.3,N,72.75,O,20,10",
              "LatDeg,LatMin,LatSec,LonDeg,LonMin,LonSec,Hem,MagBrg,Sigma\n44,18,0,72,45,0,W,34,10",
              "Lat °,Min,Dir,Lon °,Min,Dir,Brg,T/M,Bearing error\n44,18,N,72,45,W,34,M,10",
              "lat,lon,True,Mag,doubt\n44.3,-72.75,,34,10",
              "lat,lon,bearing,Magnetic?,doubt\n44.3,-72.75,34,TRUE,10",
              "Zone,East,North,Azimuth,SD\n18T,679477,4907659,20,10",
              "UTM zone 18N\nX,Y,bearing\n679477,4907659,20±10",
              "Longitudes ouest; azimuts magnétiques\nlat;lon;azimut\n44,3;72,75;34±10",
              "lat,lon,bearing\n44.3,-72.75,34±10\nAll bearings are magnetic",
              "Magnetic Island; variation 14 W\nlat,Lon (west negative),bearing\n44.3,-72.75,20±10",
              "team,lat,lon,bearing\n# 2 teams out\n#A,1,2,3\n#1,4418.0,-7245.0,20±10",
              "true_latitude,Lat/Long,bearing,GPS accuracy (m)\n1,44.3 -72.75,20±10,3",
              "Beacon lat,Beacon lon,Obs lat,Obs lon,Bearing to beacon\n1,2,44.3,-72.75,20±10",
              "Lat-N,Lon (W+),bearing\n44.3,72.75,20±10",
              "lat lon bearing error\n44.3 -72.75 20 10"})
            QTest::newRow(QByteArray(text).left(40).simplified()) << QByteArray(text);
    }

    void readsColumnsByAnyUsualName()
    {
        QFETCH(const QByteArray, text);
        // The variation changes with the years.
        QCOMPARE(tableOf(text).replace("/21±", "/20±"), "44.30/-72.75/20±10@0");
    }

    void namesEachBadRow()
    {
        const QByteArray text = "latitude,longitude,bearing,error_deg,reference\n95,2,3\n1,2,"
                                "nan\n1,2,400\n1,2\n1,2,3,0\n"
                                "1,2,3,4,grid\n1,5,2,5,3,4\n\"a,2,3\n1,2,3\n";
        QCOMPARE(tableOf(text), "line2 line3 line4 line5 line6 line7 line8 line9 1.00/2.00/3±20@0");
        const BearingTable table = readBearingTable(text);
        QCOMPARE(table.rows, std::vector{9});
        QVERIFY(table.bearings[0].id == "10" && !table.bearings[0].errorStated);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, tableOf("latitude,longitude\n1,2\n"));
    }

    void namesWhatItIgnoresOrAssumes()
    {
        for (const auto &[text, remark] :
             std::initializer_list<std::pair<const char *, const char *>>{
                 {"lat,lon,signal\n1,2,3", "line 1 names no column for: bearing"},
                 {"lat,lon,bearing,Signal\n1,2,3,4", "1: the column \"Signal\" is ignored"},
                 {"lat,lon,bearing\n44,(72.7),3", "may stand for a minus"},
                 {"true_lat,lat,lon,bearing\n1,2,3,4", "\"true_lat\" is ignored"},
                 {"lat,lon,heading\n1,2,3", "taken as the bearing"},
                 {"lat,lon,heading,relative bearing\n1,2,3,4", "no column for: bearing"},
                 {"lat,lon,True heading,Rel brg\n1,2,3,4", "no column for: bearing"},
                 {"lat,lon,cap,gisement\n1,2,3,4", "no column for: bearing"},
                 {"lat,lon,bearing from bow\n1,2,3", "no column for: bearing"},
                 {"easting,northing,bearing\n428000,5539000,3", "UTM zone"},
                 {"lat,lon,bearing\n44,72,3\n44,-72,3\n44,-72,3", "2: it lies a continent"},
                 {"lat,lon,bearing\n44,27,3\n44,-72,3\n44,-72,3", "2: its position is left out"},
                 {"lat,lon,bearing\n44,-72,3M\n44,-72,3", "3: some rows are magnetic"},
                 {"lat,lon,bearing (T),bearing (M)\n44,-72,3,3", "by the variation"},
                 {"lat,lon,bearing,time\n1,2,3,1403Z\n1,2,3,9:05", "3: some times name their zone"},
                 {"lat,lon,bearing,date\n1,2,3,3/4/26\n1,2,3,3/5/26", "taken as 2026-03-04"}})
            QVERIFY2(remarksOn(text).contains(remark), qPrintable(text + remarksOn(text)));
    }

    void aMistypedDateIsPutOnTheOthersDay()
    {
        for (const QByteArray date : {"2062-12-20", "2026-11-20", "2026-12-21", "2025-12-20"}) {
            const QByteArray text = "lat,lon,bearing,date,time\n1,2,3," + date
                                  + ",14:00\n1,2,3,2026-12-20,14:10\n1,2,3,2026-12-20,14:20";
            QCOMPARE(tableOf(text), "1.00/2.00/3±20@-1200 1.00/2.00/3±20@-600 1.00/2.00/3±20@0");
            QVERIFY(remarksOn(text).startsWith("2: its date, " + date));
        }
        QCOMPARE(tableOf("lat,lon,bearing,date,time\n1,2,3,2026-12-20,07:00\n1,2,3,,20:00"),
                 "1.00/2.00/3±20@-46800 1.00/2.00/3±20@0");
    }

    void theSharedTablesPointAtTheirBeacon()
    {
        SAFET_NEEDS_SHARED();
        const QMap<QString, QString> remarks{{"cell-M-ref-true", "disagree"},
                                             {"reference-first-row-only", "first row"},
                                             {"title-says-magnetic", "as magnetic"},
                                             {"one-minus-forgotten", "3: it lies a continent"},
                                             {"one-row-without-W", "5: it lies a continent"},
                                             {"utm-18S", "band S"},
                                             {"second-header", "taken as true"},
                                             {"easting-northing", "hemisphere"}};
        const QStringList elsewhere{
            "date-column",       "easting-northing",    "mission-reflection-reciprocal",
            "one-row-without-W", "three-one-reflected", "walked"};
        for (const QFileInfo &info :
             QDir(test::sharedPath("cases/tables")).entryInfoList({"*.csv"})) {
            QFile file(info.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray bytes = file.readAll();
            const QString name = info.baseName();
            const QString said = remarksOn(bytes);
            QVERIFY2(remarks.contains(name) ? said.contains(remarks[name]) : said.isEmpty(),
                     qPrintable(name + said));
            for (const BearingEvent &bearing : readBearingTable(bytes).bearings) {
                const double rightDeg =
                    coordinateOf(bearing.place.value()).azimuthTo({44.3, -72.75});
                QVERIFY2(elsewhere.contains(name)
                             || std::abs(std::remainder(bearing.bearingDeg - rightDeg, 360)) < 4,
                         qPrintable(name));
            }
        }
    }
};

SAFET_TEST(BearingTableTest)
#include "bearing_table_test.moc"
