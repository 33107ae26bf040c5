#include "core/check/check_result.h"
#include "core/check/mask.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class CheckTest : public QObject
{
    Q_OBJECT

    static BurstEvent soundBurst(double offsetS = 0)
    {
        BurstEvent burst = sampleBurst(offsetS);
        static_cast<BurstFigures &>(burst.measured) = {400.2, 160, 520, 1.1, 1.1,
                                                       -1.1,  150, 140, 0.01};
        burst.measured.uncertainty = {0.02, 0.3, 0.5, 0.01, 0.01, 0.01, 5, 5, 0.003};
        burst.measured.traces.spectrumDbc = {-30e3, 100, std::vector<float>(601, -50)};
        burst.measured.traces.noiseDbc = -55;
        return burst;
    }

    static CheckRow rowOf(const CheckRows &rows, const QString &key)
    {
        const auto found = std::ranges::find(rows, key, &CheckRow::key);
        return found == rows.end() ? CheckRow() : *found;
    }

    static std::vector<BurstEvent> burstsAt(std::initializer_list<double> timesS)
    {
        std::vector<BurstEvent> bursts;
        std::ranges::transform(timesS, std::back_inserter(bursts), soundBurst);
        return bursts;
    }

private slots:
    void aSoundBeaconPassesWithAGoodClock()
    {
        QCOMPARE(overallVerdict(checkBurst(soundBurst(), 1)), Verdict::Pass);
        QCOMPARE(rowOf(checkBurst(soundBurst(), defaultClockPpm), "channel").doubt, Doubt::Clock);
    }

    void aValueNearItsLimitNeitherPassesNorFails()
    {
        BurstEvent burst = soundBurst();
        for (const auto &[preambleMs, verdict] : {std::pair{157.8, Verdict::Fail},
                                                  {158.3, Verdict::CannotTell},
                                                  {158.6, Verdict::CannotTell},
                                                  {158.8, Verdict::Pass},
                                                  {162.0, Verdict::Fail}}) {
            burst.measured.preambleMs = preambleMs;
            QCOMPARE(rowOf(checkBurst(burst, 1), "preamble").verdict, verdict);
        }
    }

    void anEltDtHasTighterLimits()
    {
        BurstEvent burst = soundBurst();
        burst.measured.bitRate = 401;
        burst.measured.riseUs = 200;
        QCOMPARE(overallVerdict(checkBurst(burst, 1)), Verdict::Pass);
        Bits frame = Bits::fromHex(challengeHex);
        frame.setField(37, 40, 0b1001);
        burst.message = readFrame(frame, Integrity::Full);
        QCOMPARE(rowOf(checkBurst(burst, 1), "bit_rate").verdict, Verdict::Fail);
        QCOMPARE(rowOf(checkBurst(burst, 1), "rise").verdict, Verdict::Fail);
    }

    void whatWasNotMeasuredIsNotJudged()
    {
        BurstEvent weak = sampleBurst(0);
        weak.measured.bitRate = 410;
        QCOMPARE(rowOf(checkBurst(weak, 1), "bit_rate").doubt, Doubt::Weak);
        weak.measured.tooNarrow = true;
        QCOMPARE(rowOf(checkBurst(weak, 1), "rise").doubt, Doubt::Narrow);
        weak.frequencyHz = 1200;
        QCOMPARE(rowOf(checkBurst(weak, 1), "frequency").doubt, Doubt::NoCentre);
        weak.frequencyHz.reset();
        QCOMPARE(rowOf(checkBurst(weak, 1), "symmetry").doubt, Doubt::Audio);
    }

    void aSpurOverTheMaskFailsButNoiseDoesNot()
    {
        BurstEvent burst = soundBurst();
        burst.measured.traces.spectrumDbc.values.at(450) = -30; // At 15 kHz, where it is -35.
        QCOMPARE(rowOf(checkBurst(burst, 1), "mask").verdict, Verdict::Fail);
        burst.measured.traces.noiseDbc = -30;
        QCOMPARE(rowOf(checkBurst(burst, 1), "mask").verdict, Verdict::CannotTell);
    }

    void aMissedBurstIsNoLongPeriod()
    {
        const std::vector<BurstEvent> bursts = burstsAt({0, 48, 100, 200, 250});
        const CheckRows rows = checkPeriod(bursts.back(), bursts, 1);
        QCOMPARE(rowOf(rows, "period_min").value, "48.00 ± 0.01 s");
        QCOMPARE(rowOf(rows, "period_max").value, "52.00 ± 0.01 s");
        QCOMPARE(rowOf(rows, "period_mean").verdict, Verdict::Pass);
        QCOMPARE(rowOf(rows, "period_spread").value, "≈ 2.00 s");

        const std::vector<BurstEvent> pool = burstsAt({0, 53, 106});
        QCOMPARE(rowOf(checkPeriod(pool.back(), pool, 1), "period_mean").verdict, Verdict::Fail);
    }

    void aReportShowsTheBurstThatFails()
    {
        RunLog log{sampleRun(), burstsAt({0, 50, 100}), {}};
        log.bursts[1].measured.symmetry = 0.08;
        log.bursts[2].cn0DbHz = 90;
        const std::vector<BeaconResult> beacons = checkBeacons(log, 1);
        QCOMPARE(beacons.size(), 1U);
        QCOMPARE(rowOf(beacons[0].shown.rows, "symmetry").verdict, Verdict::Fail);
        QCOMPARE(rowOf(beacons[0].shown.rows, "period_mean").verdict, Verdict::Pass);
    }

    void aHomerIsHeldToIcaosLimits()
    {
        HomerEpisode episode{.lastHeardS = 60, .reading = sweepingHomer(0, {}).reading};
        episode.reading.cn0DbHz = 60;
        episode.reading.sweep = Sweep{400, 1400, 3, SweepDirection::Down, 0.36};
        QCOMPARE(overallVerdict(checkHomer(episode, 1)), Verdict::Pass);
        episode.reading.sweep = Sweep{900, 1400, 4.5, SweepDirection::UpAndDown, 0.25};
        for (const char *key : {"sweep_range", "sweep_rate", "sweep_direction", "modulation_duty"})
            QCOMPARE(rowOf(checkHomer(episode, 1), key).verdict, Verdict::Fail);
        episode.reading.gating = Gating{32, 61};
        QCOMPARE(rowOf(checkHomer(episode, 1), "on_off_duty").value, "34 %: 32.0 s on, 61.0 s off");
    }
};

SAFET_TEST(CheckTest)
#include "check_test.moc"
