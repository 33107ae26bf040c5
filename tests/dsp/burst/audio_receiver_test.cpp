#include "dsp/channel/downconverter.h"
#include "dsp/receiver.h"
#include "tests/support/near.h"
#include "tests/support/speech.h"
#include "tests/support/test_registry.h"
#include "tests/trials/burst_trials.h"

#include <numbers>

using namespace safet;

class AudioReceiverTest : public QObject
{
    Q_OBJECT

    static constexpr double audioRateHz = 24e3;

    struct Scanner
    {
        double lowPassHz = 0;  ///< De-emphasis.
        double highPassHz = 0; ///< Twice, as against sub-audible tones.
        float limit = 100;
    };

    /// An FM receiver 12 kHz wide with its squelch open.
    static std::vector<dsp::Sample> listen(const dsp::BurstSignal &burst, const Scanner &scanner,
                                           std::uint64_t seed)
    {
        dsp::Air air(seed);
        air.add(std::make_shared<dsp::BurstEmitter>(burst));
        std::vector<dsp::Sample> iq(18'000);
        air.render(iq, {0, audioRateHz / 2, burst.frequencyHz + 700});
        dsp::Downconverter converter({audioRateHz / 2, 0, audioRateHz, 5e3});
        const auto wide = converter.process(iq);

        const auto rateOf = [](double hz) {
            return 1 - std::exp(-2 * std::numbers::pi * hz / audioRateHz);
        };
        std::vector<dsp::Sample> audio;
        double low = 0;
        std::array<double, 2> bass{};
        for (std::size_t i = 1; i < wide.size(); ++i) {
            double value = std::arg(wide[i] * std::conj(wide[i - 1]));
            if (scanner.lowPassHz > 0)
                value = low += rateOf(scanner.lowPassHz) * (value - low);
            for (double &held : bass)
                value -= held += rateOf(scanner.highPassHz) * (value - held);
            audio.emplace_back(
                std::clamp(static_cast<float>(value), -scanner.limit, scanner.limit));
        }
        return audio;
    }

    static std::vector<BurstEvent> receive(std::span<const dsp::Sample> audio,
                                           const dsp::Tuning &tuning)
    {
        std::vector<BurstEvent> events;
        dsp::Receiver receiver({}, [&](const Event &event) {
            if (const auto *burst = std::get_if<BurstEvent>(&event))
                events.push_back(*burst);
        });
        receiver.process({audio, tuning});
        receiver.finish();
        return events;
    }

private slots:
    void readsEveryBurstOfABenchGenerator()
    {
        test::Dice dice(1);
        std::vector<dsp::Sample> audio;
        for (int i = 0; i < 50; ++i) {
            dsp::BurstSignal burst = test::randomBurst(dice, 60);
            burst.startS = 0.04;
            dsp::append(audio, std::span<const dsp::Sample>(listen(burst, {}, i))
                                   .first(std::lround(0.6 * audioRateHz)));
        }
        QCOMPARE(receive(audio, {audioRateHz, std::nullopt, dsp::SampleKind::MonoAudio}).size(),
                 50U);
    }

    void readsAScanner_data()
    {
        QTest::addColumn<double>("lowPassHz");
        QTest::addColumn<double>("highPassHz");
        QTest::addColumn<float>("limit");
        QTest::newRow("discriminator") << 0.0 << 0.0 << 100.0F;
        QTest::newRow("clipped discriminator") << 0.0 << 20.0 << 0.3F;
        QTest::newRow("de-emphasis") << 212.0 << 20.0 << 100.0F;
        QTest::newRow("drooping") << 212.0 << 300.0 << 100.0F;
        QTest::newRow("drooping and clipped") << 212.0 << 300.0 << 0.02F;
    }

    void readsAScanner()
    {
        QFETCH(double, lowPassHz);
        QFETCH(double, highPassHz);
        QFETCH(float, limit);
        test::Dice dice(1);
        for (int trial = 0; trial < 20; ++trial) {
            const dsp::BurstSignal burst = test::randomBurst(dice, 55);
            const auto events = receive(listen(burst, {lowPassHz, highPassHz, limit}, trial),
                                        {audioRateHz, std::nullopt, dsp::SampleKind::MonoAudio});
            QCOMPARE(events.size(), 1U);
            QCOMPARE(events[0].message.hex.c_str(), burst.frame.toHex().c_str());
            QCOMPARE(events[0].message.integrity, Integrity::Full);
            SAFET_NEAR(events[0].offsetS, burst.startS, 0.005);
            SAFET_NEAR(events[0].reportedS, burst.endS(), 1);
        }
    }

    void reportsStereoOnce()
    {
        test::Dice dice(2);
        const dsp::BurstSignal burst = test::randomBurst(dice, 60);
        for (const dsp::Sample sides : {dsp::Sample(1, 1), {0, 1}, {1, -1}}) {
            auto audio = listen(burst, {}, 1);
            for (dsp::Sample &sample : audio)
                sample *= sides;
            QCOMPARE(
                receive(audio, {audioRateHz, std::nullopt, dsp::SampleKind::StereoAudio}).size(),
                1U);
        }
    }

    void saysNothingWrongOfWeakBursts()
    {
        test::Dice dice(3);
        test::BurstTally tally;
        for (int trial = 0; trial < 100; ++trial) {
            const dsp::BurstSignal burst = test::randomBurst(dice, dice.between(43, 50));
            tally.count(burst, receive(listen(burst, {}, trial),
                                       {audioRateHz, std::nullopt, dsp::SampleKind::MonoAudio}));
        }
        QCOMPARE(tally.wrong, 0);
        QCOMPARE_GT(tally.full, 20);
    }

    void makesNoRowOfSpeech()
    {
        SAFET_NEEDS_SPEECH();
        const std::vector<float> speech = test::speech(60);
        const std::vector<dsp::Sample> audio(speech.begin(), speech.end());
        QVERIFY(
            receive(audio, {test::speechRateHz, std::nullopt, dsp::SampleKind::MonoAudio}).empty());
    }
};

SAFET_TEST(AudioReceiverTest)
#include "audio_receiver_test.moc"
