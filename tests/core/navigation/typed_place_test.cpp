#include "core/search/alert_text.h"
#include "core/bearings/bearing_table.h"
#include "core/navigation/units.h"
#include "tests/support/test_registry.h"

#include <QStringEncoder>
#include <QTest>

using namespace safet;

class TypedPlaceTest : public QObject
{
    Q_OBJECT

    static inline const QGeoCoordinate pool{38.99889, -76.84111};

    /// The bearings, and the lines of the bad rows.
    static QString tableOf(const QByteArray &bytes)
    {
        QStringList found;
        const BearingTable table = readBearingTable(
            bytes, [&](int line, const QString &) { found << QString("line%1").arg(line); });
        for (const BearingEvent &bearing : table.bearings)
            found << QString::asprintf("%.2f/%.2f/%.0f±%.0f@%.0f", bearing.place->latitudeDeg,
                                       bearing.place->longitudeDeg, bearing.bearingDeg,
                                       bearing.errorDeg, bearing.offsetS);
        return found.join(' ');
    }

private slots:
    void readsAPositionInAnyFormat()
    {
        QCOMPARE(formatCoordinate(pool, CoordinateFormat::Utm), "18S 340567 4318266");
        QCOMPARE(formatCoordinate(pool, CoordinateFormat::Mgrs), "18S UJ 40566 18265");
        for (const char *text :
             {"38.99889,-76.84111", "38,99889 -76,84111", "38 59.933 N 76 50.467 W",
              "N38 59.933 W76 50.467", "18suj4056718265", "18N 340567 4318266"})
            QVERIFY2(parseCoordinate(text).isValid() && parseCoordinate(text).distanceTo(pool) < 3,
                     text);
        for (const QGeoCoordinate &place :
             {pool, QGeoCoordinate(-54.8, -68.3), QGeoCoordinate(78.2, 15.6),
              QGeoCoordinate(-0.001, 179.999)}) {
            for (int format = 0; format <= static_cast<int>(CoordinateFormat::Mgrs); ++format) {
                const QString text = formatCoordinate(place, static_cast<CoordinateFormat>(format));
                QVERIFY2(parseCoordinate(text).isValid()
                             && parseCoordinate(text).distanceTo(place) < 3,
                         qPrintable(text));
            }
        }
        for (const char *text : {"38 59 16 50", "18S UJ 405 18265", "18T 340567 4318266",
                                 "61S 340567 4318266", "91,0", "38.9"})
            QVERIFY2(!parseCoordinate(text).isValid(), text);
    }

    void readsAnAlert()
    {
        const AlertText alert = readAlert(
            "2. MSG NO 00741\n3. DETECTED AT 20 DEC 26 1403 UTC\n4. HEX ID: 2DCC6 409A4 FFBFF\n"
            "5. FREQUENCY 406.0250 MHZ\n8. POSITIONS\n  DOPPLER B - 41 14.8 N 071 22.3 W PROB 21\n"
            "  CONFIRMED - 38 59.9N 076 50.5W\n  ENCODED - NIL");
        QCOMPARE(alert.hexIds, {"2DCC6409A4FFBFF"});
        QCOMPARE(alert.positions.size(), 2);
        QVERIFY(alert.positions[0].coordinate.distanceTo(pool) < 100);
        QCOMPARE(alert.positions[1].label, "DOPPLER B");
        for (const char *text :
             {"go to 38.99889, -76.84111 now", "38-59.93N 076-50.47W", "grid 18S UJ 40567 18265."})
            QVERIFY2(readAlert(text).positions.size() == 1
                         && readAlert(text).positions[0].coordinate.distanceTo(pool) < 20,
                     text);
    }

    void readsTablesAsPeopleSaveThem()
    {
        const QString plain = "50.81/-1.20/45±5@0";
        QCOMPARE(tableOf("latitude,longitude,bearing\n50.81,-1.2,45"), plain);
        QCOMPARE(tableOf("Rel\xE8vements\r\n\r\n\"Bearing "
                         "(deg)\";Team;LAT;Lon\r\n45\xB0;\"A;\r\nB\";50,81;1 12 W\r\n;;;\r\n"),
                 plain);
        QCOMPARE(tableOf(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                     u"longitude\tlatitude\tbearing\n-1.2\t50.81\t045 T\n")),
                 plain);
        QCOMPARE(tableOf("position,bearing,reference,time\n18S UJ 40567 "
                         "18265,100,Magnetic,2026-12-20T14:03:00Z"),
                 "39.00/-76.84/89±5@0");
        QCOMPARE(
            tableOf("latitude,longitude,bearing,error_deg,time\n1,2,3,4,23:50\n1,2,360,,00:10\n"),
            "1.00/2.00/3±4@-1200 1.00/2.00/0±5@0");
        QCOMPARE(tableOf("latitude,longitude,bearing,time\n1,2,3,20/12/2026 "
                         "14:00\n1,2,3,2026-12-20 15:30+01:00\n"),
                 "1.00/2.00/3±5@-1800 1.00/2.00/3±5@0");
    }

    void namesEachBadRow()
    {
        QCOMPARE(tableOf("latitude,longitude,bearing,error_deg,reference\n95,2,3\n1,2,nan\n1,2,"
                         "400\n1,2\n1,2,3,0\n1,2,3,4,grid\n1,5,2,5,3,4\n\"a,2,3\n1,2,3\n"),
                 "line2 line3 line4 line5 line6 line7 line8 line9 1.00/2.00/3±5@0");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, tableOf("latitude,longitude\n1,2\n"));
    }
};

SAFET_TEST(TypedPlaceTest)
#include "typed_place_test.moc"
