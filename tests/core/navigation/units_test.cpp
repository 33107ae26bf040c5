#include "core/navigation/units.h"
#include "core/situation/wording.h"
#include "tests/support/near.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

using namespace safet;

class UnitsTest : public QObject
{
    Q_OBJECT

private slots:
    void formatsCoordinates()
    {
        using enum CoordinateFormat;
        const QGeoCoordinate pool(38.998889, -76.841111);
        QCOMPARE(formatCoordinate(pool, Degrees), "38.99889° N 76.84111° W");
        QCOMPARE(formatCoordinate(pool, DegreesMinutes), "38°59.933′ N 76°50.467′ W");
        QCOMPARE(formatCoordinate(pool, DegreesMinutesSeconds), "38°59′56.0″ N 76°50′28.0″ W");
        QCOMPARE(formatLatitude(-9.9999999, DegreesMinutes), "10°00.000′ S");
        QCOMPARE(formatLongitude(0.0999999, DegreesMinutesSeconds), "0°06′00.0″ E");
    }

    void formatsQuantities()
    {
        using enum DistanceUnit;
        QCOMPARE(formatDistance(85.2, NauticalMiles), "85 m");
        QCOMPARE(formatDistance(2296, NauticalMiles), "1.24 NM");
        QCOMPARE(formatDistance(999.8, Kilometres), "1.00 km");
        QCOMPARE(formatDistance(250'000, Kilometres), "250 km");
        QCOMPARE(formatSpeed(1, NauticalMiles), "1.9 kn");
        QCOMPARE(formatSpeed(1, Kilometres), "3.6 km/h");
        QCOMPARE(formatBearing(47.4), "047° T");
        QCOMPARE(formatBearing(359.7), "000° T");
        QCOMPARE(formatDuration(419.7), "7 min 00 s");
        QCOMPARE(formatDuration(11'100), "3 h 05 min");
        QCOMPARE(formatTime(Run(), 63), "+63.0 s");
    }

    void coarsePositionShowsItsUncertainty()
    {
        const BurstEvent burst = test::burstFrom(0, 0, 10, Integrity::Identity);
        // Half a degree each way, to the corner.
        QCOMPARE(positionText(burst.message.position), "0.00000° N 10.00000° E (coarse, ±42.5 NM)");
    }
};

SAFET_TEST(UnitsTest)
#include "units_test.moc"
