#include "core/check/checks.h"
#include "tests/core/check/row_lookup.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

/// What is told from many bursts.
class SeriesCheckTest : public QObject
{
    Q_OBJECT

    using Bursts = std::vector<BurstEvent>;

    static Message eltDt(bool operatorCode = false)
    {
        Bits frame = Bits::fromHex(challengeHex);
        frame.setField(37, 40, 0b1001);
        frame.setField(113, 114, operatorCode ? 0 : 3);
        return readFrame(frame, Integrity::Full);
    }

    static Message sentAs(Purpose purpose)
    {
        Message message = eltDt();
        message.purpose = purpose;
        return message;
    }

    /// Intervals that cover their range evenly, out of order.
    static void add(Bursts &bursts, const Message &message, int count, double shortestS,
                    double longestS)
    {
        if (bursts.empty())
            bursts.push_back(sampleBurst(100, message));
        for (int i = 0; i < count; ++i) {
            const double intervalS =
                std::lerp(shortestS, longestS, (i * 7 % count) / std::max(1.0, count - 1.0));
            bursts.push_back(sampleBurst(bursts.back().offsetS + intervalS, message));
            bursts.back().cn0DbHz = 70;
        }
    }

    static CheckRows periodsOf(int count, double shortestS, double longestS,
                               const Message &message = decodeHex(challengeHex))
    {
        Bursts bursts;
        add(bursts, message, count, shortestS, longestS);
        return checkPeriod(bursts, 1);
    }

    /// By figure 2.1 of T.001.
    static Bursts codedFlight(double codeAfterS)
    {
        Bursts bursts;
        add(bursts, eltDt(), 23, 4.9, 4.9);
        add(bursts, eltDt(), 18, 9.9, 9.9);
        for (int round = 0; round < 3; ++round)
            add(bursts, eltDt(), 18, 27.1, 29.9);
        for (int i = 1; i < 24; i += 4)
            bursts[i].message = eltDt(true);
        for (const int i : {24, 30, 36, 57, 87})
            bursts.push_back(
                sampleBurst(bursts[i].offsetS + (i < 42 ? 5 : codeAfterS), eltDt(true)));
        std::ranges::sort(bursts, {}, &BurstEvent::offsetS);
        return bursts;
    }

private slots:
    void thePeriodMustFillItsRange()
    {
        QCOMPARE(overallVerdict(periodsOf(18, 47.6, 52.4)), Verdict::Pass);
        // The GME MT403's type approval.
        QCOMPARE(failedKeys(periodsOf(18, 48.313, 52.4)), "period_min");
        QCOMPARE(failedKeys(periodsOf(18, 50, 50)), "period_min period_max period_spread");
        QCOMPARE(failedKeys(periodsOf(2, 53, 53)), "period_min period_max period_mean");
        for (const CheckRow &row : periodsOf(17, 48.313, 52.4))
            QCOMPARE(row.doubt, Doubt::FewBursts);
    }

    void aMissedBurstIsNoLongPeriod()
    {
        Bursts bursts;
        for (const double timeS : {0, 48, 100, 200, 250})
            bursts.push_back(sampleBurst(timeS));
        const CheckRows rows = checkPeriod(bursts, 1);
        QCOMPARE(rowOf(rows, "period_min").value, "48.00 ± 0.01 s");
        QCOMPARE(rowOf(rows, "period_max").value, "52.00 ± 0.01 s");
        QCOMPARE(rowOf(rows, "period_spread").value, "2.00 ± 0.01 s");
        QCOMPARE(failedKeys(rows), "");
    }

    void anEltDtIsHeldToEachStage()
    {
        QCOMPARE(overallVerdict(periodsOf(18, 27.1, 29.9, eltDt())), Verdict::Pass);
        QCOMPARE(failedKeys(periodsOf(18, 27.3, 29.9, eltDt())), "period_min");
        QCOMPARE(failedKeys(periodsOf(18, 115.1, 124, eltDt())), "period_max");
        QCOMPARE(failedKeys(periodsOf(30, 4.9, 4.9, eltDt())), "period_count");

        Bursts bursts;
        add(bursts, eltDt(), 23, 4.9, 5.1);
        add(bursts, eltDt(), 18, 9.9, 9.9);
        QCOMPARE(failedKeys(checkPeriod(bursts, 1)), "period_max_at_5");
    }

    void aCrashOrACombinedEltBreaksNoRule()
    {
        for (const auto &[shortestS, longestS] : {std::pair{4.9, 4.9}, {47.6, 52.4}}) {
            Bursts bursts;
            add(bursts, eltDt(), 18, 27.1, 29.9);
            add(bursts, eltDt(), 1, 17, 17);
            add(bursts, eltDt(), 18, shortestS, longestS);
            QCOMPARE(failedKeys(checkPeriod(bursts, 1)), "");
        }
        QCOMPARE(overallVerdict(periodsOf(18, 47.6, 52.4, eltDt())), Verdict::Pass);
    }

    void theOperatorCodeKeepsItsSchedule()
    {
        const Bursts lawful = codedFlight(15);
        QCOMPARE(overallVerdict(checkPeriod(lawful, 1)), Verdict::Pass);
        for (std::size_t count = 1; count <= lawful.size(); ++count) {
            QCOMPARE(failedKeys(checkPeriod(BurstSeries(lawful).first(count), 1)), "");
            QCOMPARE(failedKeys(checkPeriod(BurstSeries(lawful).last(count), 1)), "");
            Bursts missing = lawful;
            missing.erase(missing.begin() + count - 1);
            QVERIFY2(failedKeys(checkPeriod(missing, 1)).isEmpty(),
                     qPrintable(QString::number(count)));
        }
        QCOMPARE(failedKeys(checkPeriod(codedFlight(13), 1)), "operator_code");
        Bursts shifted = lawful;
        std::swap(shifted[5].message, shifted[6].message);
        QCOMPARE(failedKeys(checkPeriod(shifted, 1)), "operator_code");
    }

    void aSelfTestIsOneBurst()
    {
        Bursts bursts{sampleBurst(100, sentAs(Purpose::SelfTest))};
        QCOMPARE(overallVerdict(checkSelfTests(bursts, 110)), Verdict::CannotTell);
        QCOMPARE(overallVerdict(checkSelfTests(bursts, 160)), Verdict::Pass);
        add(bursts, sentAs(Purpose::SelfTest), 1, 50, 50);
        QCOMPARE(overallVerdict(checkSelfTests(bursts, 160)), Verdict::Fail);
    }

    void cancellationsAreTenAtTenSeconds()
    {
        const auto check = [](int count, double longestS, double untilS = 1000) {
            Bursts bursts{sampleBurst(100, eltDt())};
            add(bursts, sentAs(Purpose::Cancellation), count, 10, longestS);
            return checkCancellations(bursts, untilS, 1);
        };
        QCOMPARE(overallVerdict(check(10, 10.4)), Verdict::Pass);
        QCOMPARE(failedKeys(check(10, 10.7)), "cancellation_spacing");
        QCOMPARE(failedKeys(check(9, 10)), "cancellation_count");
        QCOMPARE(failedKeys(check(11, 10)), "cancellation_count");
        QCOMPARE(overallVerdict(check(9, 10, 195)), Verdict::CannotTell);
    }

    void stabilityNeedsAGoodClock()
    {
        const auto check = [](double slopeHzPerMinute, double jumpHz, double stepHz,
                              double clockPpm = 1e-4) {
            Bursts bursts;
            for (int i = 0; i < 18; ++i) {
                BurstEvent &burst = bursts.emplace_back(sampleBurst(50 * i));
                burst.frequencyHz =
                    406.025e6 + slopeHzPerMinute * burst.offsetS / 60 + i % 2 * jumpHz;
                burst.measured.frequencyStepHz = stepHz;
                burst.measured.uncertainty.frequencyStepHz = 0.05;
            }
            return checkStability(bursts, clockPpm);
        };
        QCOMPARE(overallVerdict(check(0.2, 1, 0.5)), Verdict::Pass);
        QCOMPARE(failedKeys(check(0.6, 0, 0)), "medium_term_slope");
        QCOMPARE(failedKeys(check(0, 3, 0)), "medium_term_residual");
        QCOMPARE(failedKeys(check(0, 0, 1.5)), "short_term");
        for (const CheckRow &row : check(0, 0, 0, 0.5))
            QCOMPARE(row.doubt, Doubt::Clock);
    }
};

SAFET_TEST(SeriesCheckTest)
#include "series_check_test.moc"
