#include "core/check/check_result.h"
#include "core/check/mask.h"
#include "tests/core/check/row_lookup.h"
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
        static_cast<BurstFigures &>(burst.measured) = {400.2, 160, 520, 1.1,  1.1,
                                                       -1.1,  150, 140, 0.01, 1};
        burst.measured.uncertainty = {0.02, 0.3, 0.5, 0.01, 0.01, 0.01, 5, 5, 0.003, 0.1};
        burst.measured.traces.spectrumDbc = {-30e3, 100, std::vector<float>(601, -50)};
        burst.measured.traces.noiseDbc = -55;
        return burst;
    }

private slots:
    void aSoundBeaconPassesWithAGoodClock()
    {
        QCOMPARE(overallVerdict(checkSignal(soundBurst(), 1)), Verdict::Pass);
        QCOMPARE(rowOf(checkSignal(soundBurst(), defaultClockPpm), "channel").doubt, Doubt::Clock);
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
            QCOMPARE(rowOf(checkSignal(burst, 1), "preamble").verdict, verdict);
        }
    }

    void anEltDtHasTighterLimits()
    {
        BurstEvent burst = soundBurst();
        burst.measured.bitRate = 401;
        burst.measured.riseUs = 200;
        QCOMPARE(overallVerdict(checkSignal(burst, 1)), Verdict::Pass);
        Bits frame = Bits::fromHex(challengeHex);
        frame.setField(37, 40, 0b1001);
        burst.message = readFrame(frame, Integrity::Full);
        QCOMPARE(rowOf(checkSignal(burst, 1), "bit_rate").verdict, Verdict::Fail);
        QCOMPARE(rowOf(checkSignal(burst, 1), "rise").verdict, Verdict::Fail);
    }

    void whatWasNotMeasuredIsNotJudged()
    {
        BurstEvent weak = sampleBurst(0);
        weak.measured.bitRate = 410;
        QCOMPARE(rowOf(checkSignal(weak, 1), "bit_rate").doubt, Doubt::Weak);
        weak.measured.tooNarrow = true;
        QCOMPARE(rowOf(checkSignal(weak, 1), "rise").doubt, Doubt::Narrow);
        weak.frequencyHz = 1200;
        QCOMPARE(rowOf(checkSignal(weak, 1), "frequency").doubt, Doubt::NoCentre);
        weak.frequencyHz.reset();
        QCOMPARE(rowOf(checkSignal(weak, 1), "symmetry").doubt, Doubt::Audio);
    }

    void aSpurOverTheMaskFailsButNoiseDoesNot()
    {
        BurstEvent burst = soundBurst();
        burst.measured.traces.spectrumDbc.values.at(450) = -30; // At 15 kHz, where it is -35.
        QCOMPARE(rowOf(checkSignal(burst, 1), "mask").verdict, Verdict::Fail);
        burst.measured.traces.noiseDbc = -30;
        QCOMPARE(rowOf(checkSignal(burst, 1), "mask").verdict, Verdict::CannotTell);
    }

    void aReportShowsWhatAnyBurstFails()
    {
        RunLog log{sampleRun(), {soundBurst(0), soundBurst(50), soundBurst(100)}, {}};
        log.bursts[1].measured.symmetry = 0.08;
        log.bursts[0].measured.bitRate = 410;
        log.bursts[2].cn0DbHz = 90;
        const std::vector<BeaconResult> beacons = checkBeacons(log, {1});
        QCOMPARE(beacons.size(), 1U);
        QCOMPARE(failedKeys(beacons[0].shown.rows), "bit_rate symmetry");
        QCOMPARE(rowOf(beacons[0].shown.rows, "period_mean").value, "50.00 ± 0.01 s");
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
