#include "dsp/burst/iq/iq_receiver.h"
#include "dsp/source/recording/recording.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/test_registry.h"
#include "tests/trials/bench_trials.h"

using namespace safet;
using namespace safet::test;

class BurstMeterTest : public QObject
{
    Q_OBJECT

    static BurstMeasurements measure(const BenchBeacon &beacon, const BenchRadio &radio = {})
    {
        const std::vector<BurstEvent> events = hear(beacon, radio);
        return events.size() == 1 ? events.front().measured : BurstMeasurements();
    }

    /// The figures that are missing, or further off than a test house's would be.
    static QString faultsOf(const BenchBeacon &beacon, const BenchRadio &radio = {})
    {
        const BurstMeasurements measured = measure(beacon, radio);
        QStringList faults;
        for (const BenchFigure &figure : benchFigures()) {
            const double value = (measured.*figure.member).value_or(NAN);
            const double truth = (beacon.truth().*figure.member).value_or(NAN);
            if (!(std::abs(value - truth) <= figure.accuracy)
                || !(measured.uncertainty.*figure.member))
                faults << QString("%1 is %2, not %3").arg(figure.name).arg(value).arg(truth);
        }
        return faults.join("; ");
    }

    static BurstMeasurements measureRecording(const QString &name, double rateHz)
    {
        dsp::FileOptions options;
        options.rateHz = rateHz;
        const auto file =
            dsp::openRecording(sharedPath("recordings/" + name).toStdString(), options);
        BurstMeasurements measured;
        dsp::IqBurstReceiver receiver(
            406.05e6, [&](const Event &event) { measured = std::get<BurstEvent>(event).measured; });
        while (const auto block = file->read())
            receiver.process(*block);
        receiver.finish();
        return measured;
    }

private slots:
    void meetsATestHousesAccuracy()
    {
        Dice dice(6);
        for (int i = 0; i < 24; ++i) {
            const BenchRadio radio{.rateHz = i % 2 == 0 ? 96e3 : 250e3,
                                   .offsetHz = dice.between(-9e3, 9e3),
                                   .filtered = true,
                                   .leadS = dice.between(0.1, 0.2),
                                   .seed = dice.bits()};
            QCOMPARE(faultsOf(randomBenchBeacon(dice), radio), "");
        }
    }

    void readsEdgesFromNinetyPercentOfEachLevel()
    {
        // A straight edge of 200 µs in all has 180 of them between the marks.
        const auto measured =
            measure({.edges = EdgeKind::Linear, .riseS = 180e-6, .fallS = 90e-6}, {.cn0DbHz = 90});
        SAFET_NEAR(measured.riseUs.value_or(0), 180, 4);
        SAFET_NEAR(measured.fallUs.value_or(0), 90, 4);
    }

    void longerFirstHalvesDoNotCancel()
    {
        // By 9 % of a bit.
        SAFET_NEAR(measure({.lateMiddleS = 112e-6}).symmetry.value_or(0), 0.09, 0.01);
        QCOMPARE(faultsOf({.lateFallS = 50e-6, .lateMiddleS = -40e-6}), "");
    }

    void measuresTheStepInFrequency()
    {
        const BurstMeasurements measured = measure({.driftHzPerS = 20}, {.cn0DbHz = 80});
        SAFET_NEAR(measured.frequencyStepHz.value_or(0), 2, 0.05);
    }

    void takesWhatSimulatorsSend()
    {
        QCOMPARE(faultsOf({.riseS = 0, .fallS = 0}), "");
        QCOMPARE(faultsOf({.positiveRad = 1.65, .negativeRad = -1.65}), "");
        QCOMPARE(faultsOf({.positiveRad = 1.65, .negativeRad = -1.65, .riseS = 0, .fallS = 0}), "");
        QCOMPARE(faultsOf({.positiveRad = 1.57, .negativeRad = -1.57}), "");
        QCOMPARE(faultsOf({.preambleS = 0.5, .trailingS = 0.1}), "");
        QCOMPARE(faultsOf({.preambleS = 0.05}), "");
        QCOMPARE(faultsOf({.driftHzPerS = 150}), "");
        QCOMPARE(faultsOf({.frame = Bits::fromHex("FFFE2F4E3FF6155669AC86E79580")}), "");
        QCOMPARE(faultsOf({}, {.cn0DbHz = std::nullopt}), "");
        QCOMPARE(faultsOf({.bitRate = 400}, {.rateHz = 40e3, .cn0DbHz = std::nullopt, .leadS = 0}),
                 "");
    }

    void keepsTheBeaconsSenseInAMirroredInput()
    {
        const BenchBeacon beacon{.positiveRad = 1.2, .negativeRad = -1, .riseS = 80e-6};
        QCOMPARE(faultsOf(beacon, {.mirrored = true}), "");
        QVERIFY(measure(beacon, {.mirrored = true}).inverted);
        QVERIFY(!measure(beacon).inverted);
    }

    void measuresANarrowInputButNotItsFilter()
    {
        BenchRadio radio{.rateHz = 16e3, .offsetHz = 500, .filtered = true};
        // Wherever the burst begins and ends among the impulse blanker's spans.
        for (radio.leadS = 0.1; radio.leadS < 0.108; radio.leadS += 0.0004)
            QCOMPARE(faultsOf({.bitRate = 400}, radio), "");
        const auto sharp = measure({.riseS = 20e-6, .fallS = 20e-6}, radio);
        QVERIFY(sharp.tooNarrow);
        QVERIFY(!sharp.riseUs && !sharp.fallUs);
        SAFET_NEAR(sharp.positiveRad.value_or(0), 1.1, 0.04);
    }

    void givesNoLengthToABurstThatWasCutOff()
    {
        const auto measured = measure({}, {.cn0DbHz = 100, .leadS = -0.06});
        QVERIFY(measured.cutOff);
        QVERIFY(!measured.preambleMs && !measured.durationMs);
        SAFET_NEAR(measured.riseUs.value_or(0), 150, 25);
    }

    void takesNoFadeForTheEnd()
    {
        Dice dice(2);
        dsp::BurstSignal burst = randomBurst(dice, 75);
        burst.fading = {3, 19, 1};
        BurstScene scene(1);
        scene.add(burst);
        const std::vector<BurstEvent> events = scene.receive();
        QCOMPARE(events.size(), 1U);
        QVERIFY(!events[0].measured.uncertainty.durationMs);
    }

    void knowsHowUnsureAWeakBurstIs()
    {
        for (const double cn0DbHz : {33, 37, 42, 50, 58}) {
            const BenchBeacon beacon{.positiveRad = 1.2, .negativeRad = -0.95};
            const auto measured = measure(beacon, {.rateHz = 48e3, .cn0DbHz = cn0DbHz});
            QVERIFY(measured.deviationRad);
            for (const BenchFigure &figure : benchFigures()) {
                if (const auto uncertainty = measured.uncertainty.*figure.member)
                    SAFET_NEAR((measured.*figure.member).value_or(NAN),
                               (beacon.truth().*figure.member).value_or(NAN), *uncertainty);
            }
            QCOMPARE(measured.traces.phaseRad.values.empty(), cn0DbHz < 55);
        }
    }

    void tracesThePhaseAndTheSpectrum()
    {
        const BurstTraces traces =
            measure({.spurHz = 20e3, .spurDbc = -30}, {.cn0DbHz = 90}).traces;
        const auto valueAt = [](const Trace &trace, double place) {
            return trace.values.at(std::lround((place - trace.first) / trace.step));
        };
        SAFET_NEAR(valueAt(traces.phaseRad, -1e-3), 0, 0.06);
        SAFET_NEAR(valueAt(traces.phaseRad, 0.6e-3), 1.1, 0.06);
        SAFET_NEAR(valueAt(traces.phaseRad, 1.9e-3), -1.1, 0.06);
        SAFET_NEAR(valueAt(traces.spectrumDbc, 20e3), -30, 0.5);
        // The first line of a square wave of 1.1 rad: 2 / pi * sin(1.1).
        SAFET_NEAR(valueAt(traces.spectrumDbc, -400), -4.9, 1);
        QVERIFY(valueAt(traces.spectrumDbc, -30e3) < traces.noiseDbc + 3);
    }

    void isTheSameInAnyBlocks()
    {
        const auto whole = measure({}, {.blockSize = 1 << 20});
        QVERIFY(whole.riseUs);
        QVERIFY(measure({}, {.blockSize = 777}) == whole);
    }

    void measuresOtherPeoplesRecordings()
    {
        SAFET_NEEDS_SHARED();
        const auto generated = measureRecording("generated-40000sps.cf32", 40e3);
        SAFET_NEAR(generated.bitRate.value_or(0), 400, 0.1);
        SAFET_NEAR(generated.preambleMs.value_or(0), 160, 1);
        SAFET_NEAR(generated.durationMs.value_or(0), 520, 1);
        SAFET_NEAR(generated.positiveRad.value_or(0), 1.1, 0.04);

        // One beacon, heard twice through a satellite.
        const auto first = measureRecording("orbit-5.cf32", 37.5e3);
        const auto second = measureRecording("orbit-6.cf32", 37.5e3);
        SAFET_NEAR(first.deviationRad.value_or(0), 1.1, 0.2);
        SAFET_NEAR(first.deviationRad.value_or(0), second.deviationRad.value_or(0), 0.04);
        SAFET_NEAR(first.bitRate.value_or(0), second.bitRate.value_or(1), 0.1);
        QVERIFY(!second.preambleMs && !first.riseUs);
    }
};

SAFET_TEST(BurstMeterTest)
#include "burst_meter_test.moc"
