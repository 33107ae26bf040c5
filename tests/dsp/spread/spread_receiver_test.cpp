#include "dsp/source/recording/recording.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"
#include "tests/trials/spread_trials.h"

using namespace safet;
using dsp::spread::Code;
using test::SpreadScene;

namespace {

dsp::SpreadSignal offAirBurst(double cn0DbHz)
{
    return {.frame = frameOfHex(test::secondGenerationHex),
            .startS = 0.4,
            .frequencyHz = 406.0533e6,
            .cn0DbHz = cn0DbHz};
}

std::vector<BurstEvent> receiveAlone(const dsp::SpreadSignal &burst)
{
    SpreadScene scene(1);
    scene.add(burst);
    return scene.receive();
}

std::string firstChips(Code code, int arm)
{
    Bits chips(64);
    for (int chip = 0; chip < chips.size(); ++chip)
        chips.set(chip + 1, dsp::spread::chipsOf(code)[2 * chip + arm] < 0);
    return chips.toHex();
}

} // namespace

class SpreadReceiverTest : public QObject
{
    Q_OBJECT

private slots:
    void codesBeginAsInTheStandard()
    {
        QCOMPARE(firstChips(Code::Normal, 0), "80000108421284A1");
        QCOMPARE(firstChips(Code::Normal, 1), "3F8358BAD030F231");
        QCOMPARE(firstChips(Code::SelfTest, 0), "0F934A4D4CF3028D");
        QCOMPARE(firstChips(Code::SelfTest, 1), "14973DC716CDE124");
    }

    void simulatedShapesHaveTheStatedPower()
    {
        using enum dsp::ChipShape;
        for (const dsp::ChipShape shape : {HalfSine, RootRaisedCosine, Square}) {
            dsp::SpreadSignal burst = offAirBurst(100);
            burst.shape = shape;
            std::vector<dsp::Sample> samples(20000);
            dsp::SpreadEmitter(burst).addTo(samples, {0.6, 250e3, 406.05e6});
            double power = 0;
            for (const dsp::Sample sample : samples)
                power += std::norm(sample) / samples.size();
            SAFET_NEAR(power, 1, 0.01);
        }
    }

    void readsTheThirdPartyRecording()
    {
        SAFET_NEEDS_SHARED();
        const auto recording = dsp::openRecording(
            test::sharedPath("recordings/second-generation-iq.wav").toStdString());
        std::vector<BurstEvent> events;
        dsp::Receiver receiver({}, [&](const Event &event) {
            if (const auto *burst = std::get_if<BurstEvent>(&event))
                events.push_back(*burst);
        });
        while (const auto block = recording->read())
            receiver.process(*block);
        receiver.finish();
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message,
                 decodeHex("00801D325BA17C546BCAD5A942668A69A00FFFF1000F56826006F1D777358E0"));
        SAFET_NEAR(events[0].offsetS, 0, 1e-4);
        SAFET_NEAR(events[0].frequencyHz.value_or(1e9), 0, 1);
    }

    void reportsTheBurstAsItWasSent()
    {
        const std::vector<BurstEvent> events = receiveAlone(offAirBurst(40));
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message, decodeHex(test::secondGenerationHex));
        SAFET_NEAR(events[0].offsetS, 0.4, 1e-5);
        SAFET_NEAR(events[0].frequencyHz.value_or(0), 406.0533e6, 1);
    }

    void readsEveryBurstFrom38DbHzUp()
    {
        for (const double level : {38, 50, 85}) {
            const test::BurstTally tally = test::tallySpread(level, 12, std::lround(level));
            QCOMPARE(tally.full, tally.sent);
            QCOMPARE(tally.wrong, 0);
            SAFET_NEAR(tally.worstFrequencyHz, 0, 1);
            SAFET_NEAR(tally.worstCn0Db, 0, 1);
            SAFET_NEAR(tally.worstDelayS, 0.2, 0.2);
        }
    }

    void readsNineInTenAtTheGroundStationsLevel()
    {
        const test::BurstTally tally = test::tallySpread(30.5, 50, 1);
        QVERIFY2(tally.full >= 45, qPrintable(QString::number(tally.full)));
        QCOMPARE(tally.wrong, 0);
    }

    void theSearchWakesForAWeakBurstAfterSteadyNoise()
    {
        const test::BurstTally tally = test::tallySpread(30.5, 30, 1, &test::afterSteadyNoise);
        QVERIFY(tally.full >= 27);
        QCOMPARE(tally.wrong, 0);
        QVERIFY(tally.worstDelayS < 0.15);
    }

    void nothingIsWrongBelowTheThreshold() { QCOMPARE(test::tallySpread(28.5, 30, 2).wrong, 0); }

    void survivesEachDeparture()
    {
        for (const test::SpreadDeparture &departure : test::spreadDepartures()) {
            const test::BurstTally tally = test::tallySpread(50, 3, 3, &departure);
            QVERIFY2(tally.full == tally.sent && tally.wrong == 0, departure.name);
        }
    }

    void separatesTwoBeaconsThatOverlap()
    {
        test::Dice dice(4);
        SpreadScene scene(4);
        scene.add(test::randomSpread(dice, 40));
        scene.add(test::randomSpread(dice, 44));
        QCOMPARE(scene.receive().size(), 2U);
    }

    void findsABurstOnceAtTheSeamOfTwoSearches()
    {
        // The second search begins at sample 48,064.
        for (const int sample : {48058, 48063, 48064, 48065, 48070}) {
            dsp::SpreadSignal burst = offAirBurst(80);
            burst.startS = (sample - 1) / dsp::spread::sampleRateHz;
            const std::vector<BurstEvent> events = receiveAlone(burst);
            QCOMPARE(events.size(), 1U);
            SAFET_NEAR(events[0].offsetS, burst.startS, 1e-5);
        }
    }

    void theCutIntoBlocksChangesNothing()
    {
        const auto receiveIn = [](std::size_t blockSize) {
            dsp::SpreadSignal burst = offAirBurst(33);
            SpreadScene scene(5);
            scene.add(burst);
            scene.durationS = 1.75;
            std::vector<dsp::Sample> samples(224000);
            scene.air.render(samples, {0, scene.tuning.rateHz, 406.05e6});
            scene.blockSize = blockSize;
            scene.radio = [&, at = samples.begin()](std::span<dsp::Sample> block, double) mutable {
                std::copy_n(std::exchange(at, at + std::ssize(block)), block.size(), block.begin());
                return true;
            };
            return scene.receive();
        };
        const std::vector<BurstEvent> whole = receiveIn(224000);
        QCOMPARE(whole.size(), 1U);
        QVERIFY(receiveIn(7) == whole);
        QVERIFY(receiveIn(1000) == whole);
    }

    void aGapEndsTheStretchAndReportsItsBurst()
    {
        SpreadScene scene(6);
        scene.add(offAirBurst(45));
        std::vector<dsp::Sample> samples(180000);
        scene.air.render(samples, {0, scene.tuning.rateHz, 406.05e6});
        int rows = 0;
        dsp::Receiver receiver(scene.settings, [&](const Event &) { ++rows; });
        receiver.process({samples, scene.tuning});
        QCOMPARE(rows, 0);
        receiver.advanceTo(1.5);
        QCOMPARE(rows, 1);
        receiver.finish();
        QCOMPARE(rows, 1);
    }

    void aBurstWithAHoleInItMakesNoRow()
    {
        SpreadScene scene(7);
        scene.add(offAirBurst(60));
        scene.durationS = 2;
        scene.radio = [](std::span<dsp::Sample> samples, double timeS) {
            if (timeS > 0.9 && timeS < 1.2)
                std::ranges::fill(samples, dsp::Sample());
            return true;
        };
        QVERIFY(scene.receive().empty());
    }

    void aClearFrameWithoutValidBchIsUnverified()
    {
        dsp::SpreadSignal burst = offAirBurst(50);
        burst.swapped = true;
        burst.frame.setField(203, 250, 0);
        for (const Bits &frame : {burst.frame, Bits(250)}) {
            burst.frame = frame;
            const std::vector<BurstEvent> events = receiveAlone(burst);
            QCOMPARE(events.size(), 1U);
            QCOMPARE(events[0].message.integrity, Integrity::None);
            QCOMPARE(events[0].message.hex, frame.toHex());
        }
        burst.cn0DbHz = 31;
        QVERIFY(receiveAlone(burst).empty());
    }

    void correctsBitsThatWereSentWrong()
    {
        dsp::SpreadSignal burst = offAirBurst(55);
        for (const int bit : {1, 60, 99, 142, 200, 250})
            burst.frame.flip(bit);
        const std::vector<BurstEvent> events = receiveAlone(burst);
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events[0].message.hex, test::secondGenerationHex);
        QCOMPARE(events[0].message.correctedBits, 6);
    }

    void neitherGenerationMakesARowOfTheOther()
    {
        test::Dice dice(8);
        for (const double level : {50, 65, 80, 100}) {
            for (const int generation : {1, 2}) {
                SpreadScene scene(dice.bits());
                scene.settings = {};
                if (generation == 1)
                    scene.add(test::randomBurst(dice, level));
                else
                    scene.add(test::randomSpread(dice, level));
                const std::vector<BurstEvent> events = scene.receive();
                QCOMPARE(events.size(), 1U);
                QCOMPARE(events[0].message.generation, generation);
            }
        }
    }

    void nothingElseMakesARow()
    {
        for (const test::Nuisance &nuisance : test::nuisances())
            QVERIFY2(test::spreadRowsFrom(nuisance, 8) == 0, nuisance.name);
        QCOMPARE(test::spreadRowsFrom(test::firstGenerationNuisance(), 16), 0);
    }
};

SAFET_TEST(SpreadReceiverTest)
#include "spread_receiver_test.moc"
