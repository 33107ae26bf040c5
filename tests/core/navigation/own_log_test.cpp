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
        readNmeaLog(buffer, start, [&](double offsetS, const nmea::Sentence &sentence) {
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
        for (const QByteArray &wrong :
             {nmeaLine("$GNTHS,77.5,V"), nmeaLine("$HEHDT,,T"), nmeaLine("$HEHDT,400,T"),
              nmeaLine("$HEHDT,nan,T"), nmeaLine("$HEHDT,77,T").replace("77", "78"),
              QByteArray(900, 'x') + nmeaLine("$HEHDT,77,T")})
            QCOMPARE(headingAfter(wrong), -1);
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
