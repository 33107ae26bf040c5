#include "core/navigation/magnetic.h"
#include "core/navigation/own_log.h"
#include "core/navigation/units.h"
#include "tests/support/fake_gps.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <QBuffer>
#include <QTest>
#include <QTimeZone>

using namespace safet;
using namespace safet::test;

class OwnLogTest : public QObject
{
    Q_OBJECT

    static OwnLog logOf(QByteArray text)
    {
        const QDateTime start({2026, 6, 3}, {12, 0}, QTimeZone::utc());
        QBuffer buffer(&text);
        buffer.open(QIODevice::ReadOnly);
        OwnLog log;
        readNmeaLog(buffer, start, 60, [&](double offsetS, const nmea::Sentence &sentence) {
            log.add(offsetS, sentence, {}, start.date());
        });
        return log;
    }

    static double headingAfter(const QByteArray &lines)
    {
        return logOf(rmcSentence("120000") + lines + rmcSentence("120001"))
            .headingAt(0.6)
            .value_or(-1);
    }

private slots:
    void untimedSentencesLieEvenlyBetweenTheRmcs()
    {
        const OwnLog log =
            logOf(rmcSentence("120002") + nmeaLine("$HEHDT,350,T") + nmeaLine("$GPGSA,A,3")
                  + nmeaLine("$HEHDT,10,T") + nmeaLine("$HEHDT,50,T") + rmcSentence("120003"));
        SAFET_NEAR(log.headingAt(2.25).value(), 350, 1e-3);
        SAFET_NEAR(log.headingAt(2.45).value(), 6, 1e-3);
        QVERIFY(!log.headingAt(2.2) && !log.headingAt(4));
        SAFET_NEAR(log.fixAt(2.5).value().place.longitudeDeg, -76.5, 1e-9);
        QVERIFY(!log.fixAt(40));
    }

    void readsEachKindOfHeading()
    {
        QCOMPARE(headingAfter("\\s:mast*00\\" + nmeaLine("$GNTHS,77.5,A")), 77.5);
        QCOMPARE(headingAfter(nmeaLine("$HCHDG,100,2,E,5,W")), 97);
        SAFET_NEAR(headingAfter(nmeaLine("$HCHDG,100,,,,")),
                   100 + variationDeg({-38.983, -76.5}, {2026, 6, 3}), 0.01);
        for (const char *magnetic : {"$IIHDG,100,0,E,0.0,E", "$HCHDT,100,M"})
            QCOMPARE(headingAfter(nmeaLine(magnetic)), headingAfter(nmeaLine("$HCHDM,100,M")));
        for (const QByteArray &wrong :
             {nmeaLine("$GNTHS,77.5,V"), nmeaLine("$HEHDT,,T"), nmeaLine("$HEHDT,400,T"),
              nmeaLine("$HEHDT,nan,T"), nmeaLine("$HEHDT,77,T").replace("77", "78"),
              nmeaLine("$HEHDT,77,T," + QByteArray(900, 'x'))})
            QCOMPARE(headingAfter(wrong), -1);
    }

    void aSatelliteCompassSendsWithItsFix()
    {
        const OwnLog log =
            logOf(rmcSentence("120000") + nmeaLine("$GPHDT,10,T") + rmcSentence("120001")
                  + nmeaLine("$GPHDT,40,T") + rmcSentence("120002"));
        SAFET_NEAR(log.headingAt(0.5).value(), 25, 1e-3);
    }

    void anySentenceWithAFixGivesThePlace()
    {
        const QByteArray rmc = "$GPRMC,120005,A,4745.000,N,12227.000,W,0,,";
        const QByteArray gga = "$GPGGA,120005.00,4745.000,N,12227.000,W,";
        const QByteArray gll = "$GPGLL,4745.000,N,12227.000,W,120005,";
        // The dates are absurd, 1,024 weeks early, and missing.
        for (const QByteArray &text :
             QByteArrayList{gga + "1,08,1.0,2.0,M,,,,", gll + "A,A", rmc + "220899,,",
                            rmc + "181006,,", rmc + ",,"})
            QCOMPARE(logOf(nmeaLine(text).trimmed()).fixAt(5).value().place,
                     Place({47.75, -122.45}));
        // These are void, of the day before, and of that day 1,024 weeks early.
        for (const QByteArray &text :
             QByteArrayList{gga + "0,00,,,,,,,", gll + "V,N", rmc + "020626,,", rmc + "171006,,"})
            QVERIFY(!logOf(nmeaLine(text)).fixAt(5));
        QCOMPARE(logOf(rmcSentence("120005") + nmeaLine(gga + "1")).fixAt(5).value().courseDeg, 84);
    }

    void aLogWithNoDateMayBeginTheDayBefore()
    {
        QByteArray text;
        for (int hour = 14; hour <= 36; ++hour)
            text += nmeaLine(
                QString::asprintf("$GPGGA,%02d0000,%02d00.0,N,00100.0,E,1", hour % 24, hour)
                    .toLatin1());
        QCOMPARE(logOf(text).fixAt(0).value().place.latitudeDeg, 36);
    }

    void aFloodIsThinned()
    {
        OwnLog log;
        for (int i = 0; i < 10'000; ++i) {
            log.addHeading(i / 1e4, i % 360);
            log.addFix(i / 1e4, {{50, 1}});
        }
        QCOMPARE(log.size(), 40U);
        QCOMPARE(log.headingAt(1), 9999 % 360);
    }

    /// The first is from NOAA's test values for the model.
    void knowsTheVariation()
    {
        SAFET_NEAR(variationDeg({-80, 240}, {2025, 1, 1}), 68.78, 0.02);
        SAFET_NEAR(variationDeg({50.81, -1.2}, {2026, 12, 20}), 0.94, 0.02);
        QVERIFY(!magneticModelExpired({2029, 12, 31}) && magneticModelExpired({2030, 1, 1}));
        QCOMPARE(formatBearing(5, {.magnetic = true, .variationDeg = 10}), "355° M");
        QCOMPARE(formatBearing(5, {.magnetic = true, .variationDeg = 10, .variationExpired = true}),
                 "355° M?");
        QCOMPARE(formatBearing(5, {.magnetic = true}), "005° T");
    }
};

SAFET_TEST(OwnLogTest)
#include "own_log_test.moc"
