#include "dsp/schedule/band_schedule.h"
#include "dsp/schedule/burst_forecast.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

#include <algorithm>

using namespace safet;
using namespace safet::dsp;

namespace {

struct ScheduleScript
{
    double retuneS = 0.024;
    std::function<Activity(double)> activity = [](double) { return Activity::None; };
    std::optional<TimeSpan> window = std::nullopt;
};

/// The times spent away from the burst band in 30 s, retunes included.
std::vector<TimeSpan> absencesUnder(const ScheduleScript &script)
{
    BandSchedule schedule;
    schedule.noteRetune(script.retuneS);
    schedule.noteArrival(Band::Burst, 0);
    std::vector<TimeSpan> absences;
    for (double nowS = 0; nowS < 30;) {
        nowS += 0.008;
        schedule.noteActivity(script.activity(nowS), nowS);
        const bool ahead = script.window && script.window->untilS > nowS;
        if (schedule.choose({nowS, nowS, ahead ? script.window : std::nullopt}) == Band::Burst)
            continue;
        const double leftS = nowS;
        schedule.noteArrival(Band::Homer, nowS += script.retuneS);
        while (schedule.choose({nowS, leftS, {}}) == Band::Homer)
            nowS += 0.001;
        schedule.noteArrival(Band::Burst, nowS += script.retuneS);
        absences.push_back({leftS, nowS});
    }
    return absences;
}

double timeAwayIn(const std::vector<TimeSpan> &absences, const TimeSpan &span)
{
    double sumS = 0;
    for (const TimeSpan &away : absences)
        sumS +=
            std::max(0.0, std::min(away.untilS, span.untilS) - std::max(away.fromS, span.fromS));
    return sumS;
}

BurstForecast forecastAfter(const std::vector<double> &startsS, const Message &message = {})
{
    BurstForecast forecast;
    for (const double startS : startsS) {
        BurstEvent burst;
        burst.offsetS = startS;
        burst.message = message;
        forecast.note(burst);
    }
    return forecast;
}

bool expectsBurstAt(const BurstForecast &forecast, double startS)
{
    const auto kept = [&](double timeS) {
        const auto window = forecast.nextWindow(timeS);
        return window && window->holds(timeS);
    };
    return kept(startS - 0.1) && kept(startS + 0.25) && kept(startS + 0.6);
}

} // namespace

class BandScheduleTest : public QObject
{
    Q_OBJECT

private slots:
    void aLookFitsIntoTheBareCarrier()
    {
        const auto absences = absencesUnder({});
        for (const TimeSpan &away : absences)
            QVERIFY(away.untilS - away.fromS < 0.145);
        SAFET_NEAR(timeAwayIn(absences, {0, 30}) / 30, 0.6, 0.05);
    }

    void aDonglesLookEndsWithinTheFifteenOnes()
    {
        const auto absences = absencesUnder({.retuneS = 0.056});
        for (const TimeSpan &away : absences)
            SAFET_NEAR(away.untilS - away.fromS, 0.185, 0.002);
        QVERIFY(absences.size() > 100);
    }

    void aSlowRadioLooksSeldom()
    {
        const auto absences = absencesUnder({.retuneS = 0.084});
        double exposedS = 0;
        for (const TimeSpan &away : absences)
            exposedS += away.fromS > 2 ? away.untilS - away.fromS - 0.192 : 0;
        QVERIFY(absences.size() > 15);
        QVERIFY(exposedS / 28 < 0.04);
    }

    void aGlimpseHoldsForAWholeBurst_data()
    {
        QTest::addColumn<bool>("spread");
        QTest::addColumn<double>("lengthS");
        QTest::newRow("first generation") << false << 0.53;
        QTest::newRow("second generation") << true << 1.0;
    }

    void aGlimpseHoldsForAWholeBurst()
    {
        QFETCH(bool, spread);
        QFETCH(double, lengthS);
        double seenS = 0;
        const auto absences = absencesUnder({.activity = [&](double nowS) {
            if (nowS < 10 || seenS > 0)
                return Activity::None;
            seenS = nowS;
            return spread ? Activity::Spread : Activity::Carrier;
        }});
        QCOMPARE(timeAwayIn(absences, {seenS, seenS + lengthS}), 0.0);
        QVERIFY(timeAwayIn(absences, {seenS, seenS + lengthS + 0.2}) > 0);
    }

    void endlessActivityDoesNotShutOutTheHomer()
    {
        const auto absences = absencesUnder({.activity = [](double) { return Activity::Carrier; }});
        SAFET_NEAR(timeAwayIn(absences, {0, 30}) / 30, 0.2, 0.04);
    }

    void aKnownBeaconsWindowIsKept()
    {
        const TimeSpan window{10, 16.8};
        const auto absences = absencesUnder({.window = window});
        QCOMPARE(timeAwayIn(absences, window), 0.0);
        QVERIFY(timeAwayIn(absences, {window.untilS, window.untilS + 0.2}) > 0);
    }

    void windowsThatRunTogetherStillLeaveTheHomerSome()
    {
        const auto absences = absencesUnder({.window = TimeSpan{1, 30}});
        QVERIFY(timeAwayIn(absences, {1, 11}) > 0.7);
        QVERIFY(timeAwayIn(absences, {1, 30}) < 3.5);
    }

    void oneBurstForetellsEveryUsualPeriod()
    {
        const BurstForecast forecast = forecastAfter({100});
        for (const double periodS : {5.0, 47.5, 50.0, 52.5, 53.0, 60.0})
            QVERIFY(expectsBurstAt(forecast, 100 + periodS));
        QVERIFY(!expectsBurstAt(forecast, 130));
        QVERIFY(!forecast.nextWindow(170));
    }

    void aFixedPeriodNarrowsTheWindowAndOutlastsMisses()
    {
        const BurstForecast forecast = forecastAfter({0, 53, 159});
        QVERIFY(expectsBurstAt(forecast, 212));
        QVERIFY(expectsBurstAt(forecast, 265));
        QVERIFY(!expectsBurstAt(forecast, 209));
    }

    void aRandomPeriodKeepsTheWholeWindow()
    {
        // Also after two equal intervals, and after a missed burst.
        for (const std::vector<double> &startsS : {std::vector{0.0, 50.0, 100.0}, {2.0, 100.0}}) {
            QVERIFY(expectsBurstAt(forecastAfter(startsS), 147.5));
            QVERIFY(expectsBurstAt(forecastAfter(startsS), 152.5));
        }
    }

    void aTrackingEltIsFollowedThroughItsStages()
    {
        Message message;
        message.distressTracking = true;
        for (const double nextS : {20.0, 24.8})
            QVERIFY(expectsBurstAt(forecastAfter({0, 5, 10, 15}, message), nextS));
        for (const double nextS : {47.0, 50.0})
            QVERIFY(expectsBurstAt(forecastAfter({0, 10, 20}, message), nextS));
    }

    void aSelfTestIsNotWaitedFor()
    {
        Message message;
        message.purpose = Purpose::SelfTest;
        QVERIFY(!forecastAfter({0}, message).nextWindow(0));
    }
};

SAFET_TEST(BandScheduleTest)

#include "band_schedule_test.moc"
