#include "core/bearings/direction_finder.h"
#include "core/navigation/navigation.h"
#include "tests/support/kraken_page.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <numbers>

using namespace safet;
using namespace safet::test;

/// Bearings from a compass and a KrakenSDR as they come in live. The homer lies on 100°.
class InstrumentBearingsTest : public QObject
{
    Q_OBJECT

    static std::vector<BearingEvent> bearingsOf(DirectionFinder &finder)
    {
        std::vector<BearingEvent> bearings;
        for (const Event &event : finder.take())
            bearings.push_back(std::get<BearingEvent>(event));
        return bearings;
    }

    /// A minute of a page that is fetched twice a second, with a compass that sends every so many
    /// tenths.
    static std::vector<BearingEvent> ofKraken(const std::function<QByteArray(double, int)> &pageAt,
                                              int compassTenths = 0)
    {
        OwnLog own;
        DirectionFinder finder(own);
        for (int tenth = 0; tenth < 600; ++tenth) {
            const double nowS = tenth / 10.0;
            if (compassTenths > 0 && tenth % compassTenths == 0)
                own.addHeading(nowS, yawedDeg(nowS));
            finder.hear(HomerLevel{nowS, 121.65e6, -80, 50, true});
            if (tenth % 5 == 0)
                finder.hear(readKrakenPage(pageAt(nowS, tenth)).at(0), nowS);
        }
        return bearingsOf(finder);
    }

    static double yawedDeg(double timeS) { return 70 + 20 * std::sin(timeS / 2); }
    static Place eastwards(double metres) { return {50, -1 + metres / 71'500}; }

private slots:
    void aTurnedAntennaBearsOnTheHomerThatIsFollowed()
    {
        OwnLog own;
        DirectionFinder finder(own);
        finder.setAntennaTurned(true);
        for (int step = 0; step < 1400; ++step) {
            const double nowS = step / 20.0;
            own.addHeading(nowS, std::fmod(30 * nowS, 360));
            finder.follow(nowS < 35 ? FollowedHomer{121.65e6, 1, "A"} : FollowedHomer{121.65e6, 2});
            for (const int number : {0, 1, 2}) {
                const double offRad = (30 * nowS - 100 * number) * std::numbers::pi / 180;
                finder.hear(HomerLevel{nowS, 121.65e6, -80 + 8 * std::cos(offRad), 50, true, false,
                                       number});
            }
        }
        const std::vector<BearingEvent> bearings = bearingsOf(finder);
        QCOMPARE(bearings.size(), 2U);
        SAFET_NEAR(bearings[0].bearingDeg, 100, 2);
        QCOMPARE(bearings[0].casualtyId, "A");
        SAFET_NEAR(bearings[1].bearingDeg, 200, 2);
        QCOMPARE(bearings[1].casualtyId, "");
    }

    void aSlowCompassServesAKraken()
    {
        for (const int tenths : {1, 10}) {
            const std::vector<BearingEvent> bearings = ofKraken(
                [](double nowS, int reading) {
                    return krakenLine(nowS, reading, 100 - yawedDeg(nowS - 0.436), {50, -1},
                                      "0.0, 0.0, GPS");
                },
                tenths);
            QCOMPARE(bearings.size(), 5U);
            for (const BearingEvent &bearing : bearings) {
                SAFET_NEAR(bearing.bearingDeg, 100, 1);
                SAFET_NEAR(bearing.errorDeg, 5, 0.2);
            }
        }
    }

    void aSlowCompassServesATurnedAntenna()
    {
        for (const int tenths : {1, 10}) {
            OwnLog own;
            DirectionFinder finder(own);
            finder.setAntennaTurned(true);
            for (int tenth = 0; tenth < 280; ++tenth) {
                const double headingDeg = 3.0 * tenth + 10 * std::sin(tenth / 10.0);
                if (tenth % tenths == 0)
                    own.addHeading(tenth / 10.0, wrappedDeg(headingDeg));
                const double gainDb = 8 * std::cos((headingDeg - 100) * std::numbers::pi / 180);
                finder.hear(HomerLevel{tenth / 10.0, 121.65e6, gainDb - 80, gainDb + 50, true});
            }
            const BearingEvent bearing = bearingsOf(finder).at(0);
            SAFET_NEAR(bearing.bearingDeg, 100, 1);
            QVERIFY(bearing.errorDeg < 5);
        }
    }

    void aKrakensHeadingCountsOnlyWhenItIsOne()
    {
        const auto given = [](const QByteArray &heading, double speedMps, double stopS) {
            return ofKraken([&](double nowS, int reading) {
                return krakenLine(nowS, reading, 10, eastwards(speedMps * std::min(nowS, stopS)),
                                  heading);
            });
        };
        QCOMPARE(given("0, 90.0, Compass", 0, 0).at(0).bearingDeg, 100);
        QCOMPARE(given("90.0, 90.0, GPS", 0, 0).at(0).bearingDeg, 100);
        QCOMPARE(given("90.0, 90.0, GPS", 5, 60).size(), 5U);
        QCOMPARE(given("90.0, 90.0, GPS", 5, 15).size(), 1U);
        QVERIFY(given("90.0, 90.0, GPS", 1, 60).empty());
        for (const double speedMps : {0, 1, 5})
            QVERIFY(given("0.0, 0.0, GPS", speedMps, 60).empty());
    }

    void aKrakensStaleReadingIsNotNew()
    {
        for (const bool stampsRequests : {false, true}) {
            QVERIFY(ofKraken([&](double nowS, int) {
                        return krakenLine(stampsRequests ? nowS : 0, 1, 10, {50, -1},
                                          "0, 90.0, Compass");
                    }).empty());
        }
        QVERIFY(
            readKrakenPage(krakenLine(0, 1, 10, {50, -1}, "0, 90.0, Compass").left(900)).empty());
    }
};

SAFET_TEST(InstrumentBearingsTest)
#include "instrument_bearings_test.moc"
