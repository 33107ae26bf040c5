#include "core/check/check_result.h"
#include "core/message/bch.h"
#include "tests/core/check/row_lookup.h"
#include "tests/support/near.h"
#include "tests/support/sample_events.h"
#include "tests/support/test_registry.h"
#include "tests/trials/bench_trials.h"
#include "tests/trials/spread_trials.h"

using namespace safet;
using namespace safet::test;

/// A beacon with one fault, from its samples to the verdicts.
class FaultyBeaconTest : public QObject
{
    Q_OBJECT

    static CheckRows rowsOf(const std::vector<BurstEvent> &heard,
                            SearchKind kind = SearchKind::Replay)
    {
        return heard.size() == 1 ? checkBurst(heard[0], sampleRun(kind), {0})
                                 : CheckRows{{"unread", {}, {}, {}, Verdict::Fail}};
    }

    static QString faultsWith(const std::function<void(Bits &)> &change, int bits = longFrameBits)
    {
        BenchBeacon beacon;
        change(beacon.frame);
        beacon.frame = beacon.frame.slice(1, bits);
        return failedKeys(rowsOf(hear(beacon, {.rateHz = 64e3})));
    }

    static CheckRows spreadRows(const std::function<void(dsp::SpreadSignal &)> &change)
    {
        dsp::SpreadSignal burst{
            .frame = frameOfHex(secondGenerationHex), .startS = 0.3, .cn0DbHz = 75};
        change(burst);
        SpreadScene scene(1);
        scene.tuning = {250e3, 406.045e6};
        scene.add(burst);
        return rowsOf(scene.receive());
    }

private slots:
    void aWrongBitFailsThoughTheReceiverMendsIt()
    {
        QCOMPARE(faultsWith([](Bits &) {}), "");
        for (const auto &[bit, key] :
             {std::pair{3, "bit_sync"}, {20, "frame_sync"}, {90, "bch1"}, {140, "bch2"}})
            QCOMPARE(faultsWith([bit = bit](Bits &frame) { frame.flip(bit); }), key);
        QCOMPARE(faultsWith([](Bits &frame) { frame.setField(86, 106, 0); }), "bch1");
        QCOMPARE(faultsWith([](Bits &frame) { frame.setField(133, 144, 0); }), "bch2");
    }

    void wrongFieldsFailUnderARightCode()
    {
        const auto sealed = [](int first, int last, std::uint64_t value) {
            return faultsWith([=](Bits &frame) {
                frame.setField(first, last, value);
                sealFrame(frame);
            });
        };
        QCOMPARE(sealed(107, 110, 0b1100), "fixed_bits");
        QCOMPARE(sealed(66, 74, 91 * 4), "position");
        QCOMPARE(sealed(65, 74, 0x1FF), "position");
        QVERIFY(sealed(25, 25, 0).contains("format"));
        QCOMPARE(faultsWith([](Bits &) {}, shortFrameBits), "format");
        QCOMPARE(faultsWith([](Bits &frame) { sealFrame(frame, true); }, shortFrameBits), "");
    }

    void onlyARadioCanFailTheModulationsSense()
    {
        const std::vector<BurstEvent> heard = hear({}, {.rateHz = 64e3, .mirrored = true});
        QCOMPARE(rowOf(rowsOf(heard), "polarity").doubt, Doubt::Swapped);
        QCOMPARE(failedKeys(rowsOf(heard, SearchKind::Real)), "polarity");
    }

    void aSlowPowerRiseFails()
    {
        QCOMPARE(failedKeys(rowsOf(hear({.powerRampS = 8e-3}, {}))), "power_rise");
    }

    void thePositionIsHeldToOwn()
    {
        const Message message = decodeHex(challengeHex);
        QCOMPARE(overallVerdict(checkPosition(message, {39.002, -76.841})), Verdict::Pass);
        QCOMPARE(overallVerdict(checkPosition(message, {39.005, -76.841})), Verdict::Fail);
        QCOMPARE(checkPosition(message, {}).at(0).doubt, Doubt::NoOwnPosition);
    }

    void aSteadyCarrierPassesForStable()
    {
        std::vector<BurstEvent> bursts;
        for (std::uint64_t i = 0; i < 18; ++i) {
            Dice dice(i);
            bursts.push_back(
                hear({.frame = randomFrame(dice), .positiveRad = 1.15}, {.rateHz = 48e3, .seed = i})
                    .at(0));
            bursts.back().offsetS = 50 * i;
            bursts.back().message = decodeHex(challengeHex);
        }
        const CheckRows rows = checkStability(bursts, 0);
        QCOMPARE(overallVerdict(rows), Verdict::Pass);
        for (const CheckRow &row : rows)
            SAFET_NEAR(row.figures.value.value_or(NAN), 0, row.figures.uncertainty.value_or(0));
    }

    void aSoundSecondGenerationBurstPasses()
    {
        for (const auto shape : {dsp::ChipShape::HalfSine, dsp::ChipShape::RootRaisedCosine}) {
            for (const CheckRow &row :
                 spreadRows([&](dsp::SpreadSignal &burst) { burst.shape = shape; }))
                QVERIFY2(row.verdict == Verdict::Pass || row.key == "position_error",
                         qPrintable(row.key + ' ' + row.value));
        }
    }

    void eachSecondGenerationFaultFails()
    {
        using Signal = dsp::SpreadSignal;
        QCOMPARE(failedKeys(spreadRows([](Signal &burst) { burst.chipRateHz += 1; })), "chip_rate");
        QCOMPARE(failedKeys(spreadRows([](Signal &burst) { burst.qLateChips = 0.02; })),
                 "iq_offset");
        QCOMPARE(failedKeys(spreadRows([](Signal &burst) { burst.bitRipple = 0.04; })), "evm");
        QCOMPARE(
            failedKeys(spreadRows([](Signal &burst) { burst.shape = dsp::ChipShape::Square; })),
            "mask");
        QVERIFY(
            failedKeys(spreadRows([](Signal &burst) { burst.frame.flip(240); })).contains("bch"));
    }
};

SAFET_TEST(FaultyBeaconTest)
#include "faulty_beacon_test.moc"
