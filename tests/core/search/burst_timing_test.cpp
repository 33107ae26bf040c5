#include "core/search/burst_timing.h"
#include "tests/support/dice.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::test;

class BurstTimingTest : public QObject
{
    Q_OBJECT

    struct Stage
    {
        int intervals;
        double shortestS;
        double longestS;
    };

    struct Schedule
    {
        const char *name;
        int generation;
        bool tracking;
        std::vector<Stage> stages;
    };

    /// From the standards' text.
    static std::vector<Schedule> schedules()
    {
        const Stage five{23, 4.8, 5};
        const Stage ten{18, 9.8, 10};
        return {
            {"T.001 2.2.1", 1, false, {{60, 47.5, 52.5}}},
            {"ELT(DT)", 1, true, {five, ten, {70, 27, 30}}},
            {"ELT(DT) that crashes",
             1,
             true,
             {five, ten, {9, 27, 30}, {1, 11, 12}, five, ten, {53, 27, 30}, {20, 115, 125}}},
            {"ELT(DT) as an automatic ELT", 1, true, {{40, 47.5, 52.5}}},
            {"T.018", 2, false, {{5, 4.8, 5}, {59, 25, 35}, {30, 115, 125}}},
            {"T.018 with two-way messages", 2, false, {{5, 4.8, 5}, {119, 25, 35}, {20, 115, 125}}},
            {"T.018 ELT(DT)", 2, true, {five, ten, {70, 27, 30}}},
            {"simulator", 2, false, {{20, 50, 50}}}};
    }

    static std::vector<double> timesOf(const Schedule &schedule, Dice &dice)
    {
        std::vector<double> timesS{0};
        for (const Stage &stage : schedule.stages) {
            for (int i = 0; i < stage.intervals; ++i)
                timesS.push_back(timesS.back() + dice.between(stage.shortestS, stage.longestS));
        }
        return timesS;
    }

    static BurstTiming cadenceOf(const Schedule &schedule)
    {
        Message message;
        message.generation = schedule.generation;
        message.distressTracking = schedule.tracking;
        return BurstTiming(message);
    }

private slots:
    void noneIsMissedWhereverListeningBegins()
    {
        Dice dice(1);
        for (const Schedule &schedule : schedules()) {
            const std::vector<double> timesS = timesOf(schedule, dice);
            for (std::size_t first = 0; first + 6 < timesS.size(); first += 11) {
                BurstTiming cadence = cadenceOf(schedule);
                for (std::size_t i = first; i < timesS.size(); ++i) {
                    QVERIFY2(i == first || timesS[i] - timesS[i - 1] < cadence.silentAfterS(),
                             schedule.name);
                    cadence.add(timesS[i]);
                }
                QVERIFY2(cadence.missedCount() == 0, schedule.name);
                const Stage &last = schedule.stages.back();
                const double nextS = cadence.nextInS(timesS.back()).value_or(0);
                QVERIFY2(nextS >= last.shortestS - 0.01 && nextS <= last.longestS + 0.01,
                         schedule.name);
            }
        }
    }

    void lostBurstsAreCountedInEveryStage()
    {
        Dice dice(2);
        for (const Schedule &schedule : schedules()) {
            const std::vector<double> timesS = timesOf(schedule, dice);
            BurstTiming cadence = cadenceOf(schedule);
            int lost = 0;
            for (std::size_t i = 0; i < timesS.size(); ++i) {
                if (i % 13 == 8 && i + 1 < timesS.size())
                    ++lost;
                else
                    cadence.add(timesS[i]);
            }
            QCOMPARE(QString("%1: %2").arg(schedule.name).arg(cadence.missedCount()),
                     QString("%1: %2").arg(schedule.name).arg(lost));
        }
    }

    void countdownKnowsWhenTheBeaconSlows()
    {
        Dice dice(3);
        const Schedule schedule = schedules().at(1);
        const std::vector<double> timesS = timesOf(schedule, dice);
        BurstTiming cadence = cadenceOf(schedule);
        cadence.add(0);
        for (std::size_t i = 1; i + 1 < timesS.size(); ++i) {
            cadence.add(timesS[i]);
            SAFET_NEAR(cadence.nextInS(timesS[i]).value(), timesS[i + 1] - timesS[i], 1.5);
        }
    }
};

SAFET_TEST(BurstTimingTest)
#include "burst_timing_test.moc"
