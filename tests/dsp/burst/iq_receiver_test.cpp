#include "core/message/bch.h"
#include "dsp/simulate/interference.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"
#include "tests/trials/burst_trials.h"

using namespace safet;
using namespace safet::test;

class IqReceiverTest : public QObject
{
    Q_OBJECT

    static constexpr const char *example = "FFFE2F970E00800127299B1E21F600657969";

    static dsp::BurstSignal exampleBurst(double cn0DbHz = 50)
    {
        dsp::BurstSignal burst;
        burst.frame = Bits::fromHex(example);
        burst.startS = 0.25;
        burst.cn0DbHz = cn0DbHz;
        return burst;
    }

    static std::vector<BurstEvent> receive(const dsp::BurstSignal &burst,
                                           const dsp::Tuning &tuning = {48e3, 406.03e6})
    {
        BurstScene scene(1);
        scene.tuning = tuning;
        scene.add(burst);
        return scene.receive();
    }

private slots:
    void aStrongBurstWhoseSyncWasMissedMakesNoOtherBeacon()
    {
        const Departure late{"late", [](dsp::BurstSignal &burst, BurstScene &scene) {
                                 comeBackAt(burst, scene, 18);
                             }};
        QCOMPARE(tallyDeparture(late, 80, 100, 5).wrong, 0);
    }

    void takesAnyRate_data()
    {
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("centerHz");
        QTest::newRow("16 kS/s") << 16e3 << 406.031e6;
        QTest::newRow("44.1 kS/s") << 44.1e3 << 406.01e6;
        QTest::newRow("192 kS/s, band partly outside") << 192e3 << 405.95e6;
        QTest::newRow("250 kS/s") << 250e3 << 406.025e6;
        QTest::newRow("2.083 MS/s") << 2083333.0 << 406.8e6;
        QTest::newRow("10 MS/s") << 10e6 << 403e6;
    }

    void takesAnyRate()
    {
        QFETCH(double, rateHz);
        QFETCH(double, centerHz);
        const auto events = receive(exampleBurst(), {rateHz, centerHz});
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message.hex, example);
        SAFET_NEAR(events[0].offsetS, 0.25, 0.001);
        SAFET_NEAR(events[0].frequencyHz.value_or(0), 406.025e6, 1);
        SAFET_NEAR(events[0].cn0DbHz.value_or(0), 50, 1);
    }

    void givesAnOffsetWhereTheCentreIsUnknown()
    {
        dsp::BurstSignal burst = exampleBurst();
        burst.frequencyHz = 406.05e6 + 90e3;
        const auto events = receive(burst, {1e6, std::nullopt});
        QCOMPARE(events.size(), 1U);
        SAFET_NEAR(events[0].frequencyHz.value_or(0), 90e3, 1);
    }

    void ignoresAnotherBand()
    {
        dsp::BurstSignal burst = exampleBurst();
        burst.frequencyHz = 121.65e6;
        QVERIFY(receive(burst, {48e3, 121.64e6}).empty());
    }

    void showsAClearFrameWithBadBchAsUnverified()
    {
        Dice dice(1);
        for (int trial = 0; trial < 60; ++trial) {
            dsp::BurstSignal burst = exampleBurst();
            burst.frame = randomFrame(dice);
            burst.frame.setField(86, 106, trial % 2 == 0 ? 0 : dice.bits());
            const auto events = receive(burst);
            QCOMPARE(events.size(), 1U);
            QCOMPARE(events[0].message.integrity, Integrity::None);
            QCOMPARE(events[0].message.hex, burst.frame.toHex());
        }
    }

    void trustsOnlyTheIdentityWhenBch2IsBad()
    {
        Dice dice(2);
        for (int trial = 0; trial < 30; ++trial) {
            dsp::BurstSignal burst = exampleBurst();
            burst.frame.setField(133, 144, burst.frame.field(133, 144) ^ (1 + dice.bits() % 4095));
            const auto events = receive(burst);
            QCOMPARE(events.size(), 1U);
            QCOMPARE(events[0].message.integrity, Integrity::Identity);
        }
    }

    void trustsOnlyTheIdentityOfALongFrameCutShort()
    {
        dsp::BurstSignal burst = exampleBurst();
        burst.frame = burst.frame.slice(1, 112);
        const auto events = receive(burst);
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message.integrity, Integrity::Identity);
        QCOMPARE(events[0].message.hex, burst.frame.toHex());
    }

    void reportsABurstThatEndsWithTheInput()
    {
        BurstScene scene(1);
        scene.blockSize = 128;
        scene.add(exampleBurst());
        scene.durationS = exampleBurst().endS();
        const auto events = scene.receive();
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message.integrity, Integrity::Full);
        SAFET_NEAR(events[0].reportedS, scene.durationS, 0.002);
    }

    void takesNoFarSidebandForAStrongBurst()
    {
        test::Dice dice(9);
        dsp::BurstSignal burst = test::randomBurst(dice, 90);
        burst.startS = 0.8;
        burst.frequencyHz = 406.04e6;
        for (int away = 20; away < 30; ++away) {
            test::BurstScene scene(away);
            scene.add(burst);
            const double blipHz = burst.frequencyHz + away * burst.bitRate;
            scene.air.add(
                std::make_shared<dsp::CarrierEmitter>(dsp::CarrierSignal{blipHz, 35, 0.5, 0.65}));
            const std::vector<BurstEvent> events = scene.receive();
            QCOMPARE(events.size(), 1U);
            SAFET_NEAR(events[0].frequencyHz.value_or(0), burst.frequencyHz, 5);
        }
    }

    void reportsEachOfQuickRepeats()
    {
        BurstScene scene(1);
        for (int i = 0; i < 6; ++i) {
            dsp::BurstSignal burst = exampleBurst(i % 2 == 0 ? 80 : 45);
            burst.startS += 0.9 * i;
            scene.add(burst);
        }
        QCOMPARE(scene.receive().size(), 6U);
    }

    void readsEveryBurstOfABenchGenerator_data()
    {
        QTest::addColumn<double>("periodS");
        QTest::addColumn<double>("cn0DbHz");
        QTest::addColumn<double>("otherApartHz");
        QTest::addColumn<double>("otherOverDb");
        QTest::newRow("weak") << 0.6 << 33.0 << 0.0 << 0.0;
        QTest::newRow("middling") << 0.6 << 45.0 << 0.0 << 0.0;
        QTest::newRow("strong") << 0.6 << 80.0 << 0.0 << 0.0;
        QTest::newRow("slower") << 0.75 << 60.0 << 0.0 << 0.0;
        QTest::newRow("weak, on two channels") << 0.6 << 33.0 << 3e3 << 0.0;
        QTest::newRow("unequal, and close") << 0.6 << 70.0 << 120.0 << 10.0;
    }

    void readsEveryBurstOfABenchGenerator()
    {
        QFETCH(double, periodS);
        QFETCH(double, cn0DbHz);
        QFETCH(double, otherApartHz);
        QFETCH(double, otherOverDb);
        Dice dice(4);
        std::array beacons{exampleBurst(cn0DbHz), exampleBurst(cn0DbHz + otherOverDb)};
        beacons[1].frequencyHz += otherApartHz;
        if (otherApartHz != 0)
            beacons[1].frame = randomFrame(dice);
        BurstScene scene(1);
        scene.tuning = {16e3, 406.027e6};
        std::vector<dsp::BurstSignal> sent;
        for (int i = 0; i < 50; ++i) {
            sent.push_back(beacons[i % 2]);
            sent.back().startS += periodS * i;
            sent.back().phaseRad = i * i;
            scene.add(sent.back());
        }
        const auto events = scene.receive();
        QCOMPARE(events.size(), sent.size());
        for (std::size_t i = 0; i < sent.size(); ++i) {
            QCOMPARE(events[i].message.hex, sent[i].frame.toHex());
            SAFET_NEAR(events[i].offsetS, sent[i].startS, 0.003);
        }
    }

    void scrapsBetweenGapsHideNoBurst()
    {
        dsp::BurstSignal burst = exampleBurst();
        burst.startS = 3;
        BurstScene scene(1);
        scene.blockSize = 256;
        scene.add(burst);
        scene.radio = [](std::span<dsp::Sample>, double timeS) {
            return timeS > 2.99 || std::fmod(timeS, 0.3) < 0.004;
        };
        const auto events = scene.receive();
        QCOMPARE(events.size(), 1U);
        SAFET_NEAR(events[0].offsetS, 3, 0.001);
    }

    void keepsTimeAcrossALongGap()
    {
        BurstScene scene(1);
        dsp::BurstSignal burst = exampleBurst();
        scene.add(burst);
        burst.startS = 6;
        scene.add(burst);
        scene.radio = [](std::span<dsp::Sample>, double timeS) {
            return timeS < 0.8 || timeS > 5.5;
        };
        const auto events = scene.receive();
        QCOMPARE(events.size(), 2U);
        SAFET_NEAR(events[1].offsetS, 6, 0.001);
    }

    void givesTheSameEventsForAnyBlocks()
    {
        const auto inBlocksOf = [](std::size_t blockSize) {
            Dice dice(3);
            BurstScene scene(1);
            scene.tuning = {250e3, 406.07e6};
            scene.add(randomBurst(dice, 32));
            scene.add(randomBurst(dice, 60));
            // Rendered once, since the simulator's rounding depends on the block.
            std::vector<dsp::Sample> all(800'000);
            scene.air.render(all, {0, 250e3, 406.07e6});
            scene.blockSize = blockSize;
            scene.radio = [&all](std::span<dsp::Sample> samples, double timeS) {
                std::copy_n(all.begin() + std::lround(timeS * 250e3), samples.size(),
                            samples.begin());
                return true;
            };
            scene.durationS = 2;
            return scene.receive();
        };
        const auto whole = inBlocksOf(500'000);
        QCOMPARE(whole.size(), 2U);
        for (const std::size_t blockSize : {7, 1000, 4099, 65536})
            QVERIFY(inBlocksOf(blockSize) == whole);
    }
};

SAFET_TEST(IqReceiverTest)
#include "iq_receiver_test.moc"
