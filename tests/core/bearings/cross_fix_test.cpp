#include "core/bearings/cross_fix.h"
#include "core/chart/coast.h"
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
        const std::optional<Region> region = crossBearings(bearings, usualDriftKn).region;
        return region ? coordinateOf(region->centre).distanceTo(coordinateOf(beacon)) : NAN;
    }

private slots:
    void theRegionIsHonestAndTheMissSmall()
    {
        const SearchTally tally = tallySearches({}, 1000);
        QVERIFY(tally.crossed >= 990);
        SAFET_NEAR(tally.inside, 950, 30);
        QVERIFY(tally.medianAxisM < 720);
        QVERIFY2(tally.medianMissM <= 275, qPrintable(QString::number(tally.medianMissM)));
    }

    void aCompassesErrorDoesNotAverageOut()
    {
        const SearchTally tally = tallySearches(
            {.bearings = 40, .wild = 0, .errorDeg = 3, .spreadDeg = 120, .compassDeg = 4}, 200);
        QVERIFY2(tally.inside >= 180, qPrintable(QString::number(tally.inside)));
    }

    void disagreementWidensADoubtThatNobodyStated()
    {
        const auto tally = [](double errorDeg) {
            return tallySearches({.bearings = 20, .wild = 0, .errorDeg = errorDeg, .stated = false},
                                 100);
        };
        const SearchTally wide = tally(30);
        QVERIFY(wide.inside >= 88 && wide.medianAxisM > 1.2 * tally(5).medianAxisM);
    }

    void randomBearingsGiveNothing()
    {
        for (const bool stated : {false, true})
            QCOMPARE(tallySearches({.bearings = 100, .wild = 100, .stated = stated}, 30).crossed,
                     0);
    }

    void aGoodBearingRemovesNoEstimate()
    {
        for (const BearingTrial &kind : std::initializer_list<BearingTrial>{
                 {.bearings = 2, .wild = 0},
                 {.bearings = 4},
                 {.bearings = 3, .wild = 0, .errorDeg = 15, .spreadDeg = 50, .stated = false}})
            QCOMPARE(tallySearches(kind, 300).lost, 0);
    }

    void norDoesAMistypedDate()
    {
        for (const double offS : {-3e7, -86400.0, 86400.0, 3e7}) {
            std::vector bearings{towards(beacon, 0), towards(beacon, 130, 0, offS)};
            QVERIFY(missM(bearings) < 100);
            bearings.push_back(towards(beacon, 80));
            QVERIFY(crossBearings(bearings, usualDriftKn).region.value().semiMajorM < 2000);
        }
    }

    void itLiesStillOnLandAndDriftsAtSea()
    {
        const auto fixAt = [](const Place &place, std::optional<double> driftKn) {
            return crossBearings(std::vector{towards(place, 0, 0, -10'000), towards(place, 90)},
                                 driftKn);
        };
        const CrossFix land = fixAt({44.3, -72.75}, {});
        const CrossFix sea = fixAt({50, -4}, {});
        QVERIFY(land.driftKn == 0 && land.region.value().semiMajorM < 1500 && !land.driftChosen);
        QVERIFY(sea.driftKn == usualDriftKn && sea.region.value().semiMajorM > 5000);
        QVERIFY(fixAt({50, -4}, 0).region.value().semiMajorM < 1500);
        // Chukotka, on both sides of 180°; Antarctica; the Caspian; the Pacific.
        QVERIFY(isOnLand({67, 179}) && isOnLand({67, -178}) && isOnLand({-80, 100}));
        QVERIFY(!isOnLand({42, 51}) && !isOnLand({0, 180}));
    }

    void aBeaconThatWasMovedIsWhereItWasLast()
    {
        const Place before = placeOf(coordinateOf(beacon).atDistanceAndAzimuth(6000, 90));
        std::vector<BearingEvent> bearings;
        for (const double sideDeg : {0, 100, 220, 300})
            bearings.push_back(towards(before, sideDeg, 0, -4 * 3600));
        for (const double sideDeg : {10, 120, 230})
            bearings.push_back(towards(beacon, sideDeg));
        const CrossFix fix = crossBearings(bearings, 0);
        QVERIFY(fix.moved && fix.bearingsUsed == 3 && holds(fix.region.value(), beacon));
    }

    void eachBearingGetsAVerdict()
    {
        using enum BearingVerdict::Use;
        const CrossFix fix =
            crossBearings(std::vector{towards(beacon, 0), towards(beacon, 70), towards(beacon, 140),
                                      towards(beacon, 30, 180), towards(beacon, 100, 50)});
        QVERIFY(std::ranges::equal(fix.verdicts, std::array{Used, Used, Used, Reversed, Rejected},
                                   {}, &BearingVerdict::use));
        SAFET_NEAR(fix.verdicts[3].residualDeg.value(), 0, 1);
        SAFET_NEAR(fix.verdicts[4].residualDeg.value(), 50, 1);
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
