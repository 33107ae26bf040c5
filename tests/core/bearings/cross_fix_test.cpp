#include "core/bearings/cross_fix.h"
#include "core/navigation/navigation.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"
#include "tests/trials/search_trials.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class CrossFixTest : public QObject
{
    Q_OBJECT

    static constexpr Place beacon{50.8, -1.2};

    /// From 5 km away on that side.
    static BearingEvent towards(const Place &place, double sideDeg, double offDeg = 0,
                                double offsetS = 0)
    {
        const QGeoCoordinate from = coordinateOf(place).atDistanceAndAzimuth(5000, sideDeg);
        return {offsetS, offsetS, placeOf(from),
                wrappedDeg(from.azimuthTo(coordinateOf(place)) + offDeg), 5};
    }

    static double missM(const std::vector<BearingEvent> &bearings)
    {
        const std::optional<Region> region = crossBearings(bearings).region;
        return region ? coordinateOf(region->centre).distanceTo(coordinateOf(beacon)) : NAN;
    }

private slots:
    void theRegionIsHonestAndTheMissSmall()
    {
        const SearchTally tally = tallySearches({}, 1000);
        QVERIFY(tally.crossed >= 990);
        SAFET_NEAR(tally.inside, 950, 30);
        QVERIFY2(tally.medianMissM <= 275, qPrintable(QString::number(tally.medianMissM)));
    }

    void twoBearingsCross()
    {
        const CrossFix fix = crossBearings(std::vector{towards(beacon, 0), towards(beacon, 60)});
        QCOMPARE(fix.bearingsUsed, 2);
        QVERIFY(holds(fix.region.value(), beacon));
        SAFET_NEAR(fix.region->orientationDeg, 30, 3);
        SAFET_NEAR(fix.region->semiMajorM, 1600, 400);
    }

    void echoesAndBackBearingsDoNotMoveIt()
    {
        SAFET_NEAR(missM({towards(beacon, 0), towards(beacon, 70), towards(beacon, 140),
                          towards(beacon, 30, 180), towards(beacon, 100, 50)}),
                   0, 60);
    }

    void bearingsThatDoNotCrossGiveADirection()
    {
        for (const std::vector<BearingEvent> &bearings : std::vector<std::vector<BearingEvent>>{
                 {towards(beacon, 180)},
                 {towards(beacon, 180, -4), towards(beacon, 180, 4), towards(beacon, 180, 90)},
                 {towards(beacon, 160, 20), towards(beacon, 200, -20)},
                 {towards(beacon, 160, 26), towards(beacon, 200, -26)}}) {
            const CrossFix fix = crossBearings(bearings);
            QVERIFY(!fix.region);
            SAFET_NEAR(std::remainder(fix.direction.value().bearingDeg, 360), 0, 1);
        }
        QVERIFY(
            !crossBearings(std::vector{towards(beacon, 0, 180), towards(beacon, 90, 180)}).region);
        QCOMPARE(crossBearings({}), CrossFix());
    }

    void oldBearingsCountForLess()
    {
        const Place before = placeOf(coordinateOf(beacon).atDistanceAndAzimuth(3000, 90));
        std::vector bearings{towards(beacon, 10), towards(beacon, 80), towards(beacon, 150)};
        for (const double sideDeg : {0, 50, 100, 150, 200, 250})
            bearings.push_back(towards(before, sideDeg, 0, -7200));
        SAFET_NEAR(missM(bearings), 0, 500);
    }
};

SAFET_TEST(CrossFixTest)
#include "cross_fix_test.moc"
