#include "tests/support/homer_rig.h"
#include "tests/support/homer_sounds.h"
#include "tests/support/near.h"
#include "tests/support/speech.h"
#include "tests/support/test_registry.h"
#include "tests/trials/homer_nuisances.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

/// One radio for both bands gives the homer only short looks.
class HomerLooksTest : public QObject
{
    Q_OBJECT

private slots:
    void presentAndCeasedInTime_data()
    {
        QTest::addColumn<double>("lookS");
        QTest::addColumn<double>("everyS");
        QTest::addColumn<double>("presentS");
        QTest::addColumn<double>("ceasedS");
        QTest::newRow("100 of 170 ms") << 0.1 << 0.17 << 2.0 << 4.0;
        QTest::newRow("80 of 280 ms") << 0.08 << 0.28 << 2.0 << 4.6;
        QTest::newRow("25 of 170 ms") << 0.025 << 0.17 << 2.5 << 4.8;
        QTest::newRow("68 of 275 ms") << 0.068 << 0.275 << 3.0 << 4.0;
        QTest::newRow("80 of 1,200 ms") << 0.08 << 1.2 << 10.0 << 7.5;
    }
    void presentAndCeasedInTime()
    {
        QFETCH(double, lookS);
        QFETCH(double, everyS);
        QFETCH(double, presentS);
        QFETCH(double, ceasedS);
        int seed = 0;
        for (const HomerKind &kind : homerKinds()) {
            HomerRig rig(++seed);
            HomerSignal homer = rig.placed(kind.signal, 45);
            homer.carrier.stopS = homer.carrier.startS + presentS + 3;
            rig.add(homer);
            rig.lookUntil(homer.carrier.stopS + ceasedS, lookS, everyS);
            QVERIFY2(rig.states() == (std::vector{HomerState::Present, HomerState::Ceased}),
                     kind.name.data());
            QVERIFY2(rig.events[0].reportedS <= homer.carrier.startS + presentS, kind.name.data());
            SAFET_NEAR(rig.events[1].offsetS, homer.carrier.stopS, 2 * everyS);
        }
    }

    void threeLooksAnnounceItAndMoreMeasureIt()
    {
        int early = 0;
        int measured = 0;
        for (int seed = 1; seed <= 20; ++seed) {
            HomerRig rig(seed);
            rig.add(HomerSignal{.carrier = {orionHz + rig.between(-8e3, 8e3), 45},
                                .rateHz = 3,
                                .pauses = {{0.4, 1}}});
            rig.lookUntil(1.6, 0.09, 0.22);
            early += rig.events.size() == 1 && !rig.events[0].reading.sweep
                          && rig.events[0].offsetS < 0.05
                       ? 1
                       : 0;

            rig.lookUntil(4, 0.09, 0.22);
            QCOMPARE(rig.states(), std::vector{HomerState::Present});
            measured +=
                std::abs(rig.updates.back().reading.sweep.value_or(Sweep()).rateHz - 3) < 0.05 ? 1
                                                                                               : 0;
        }
        QVERIFY(early >= 17 && measured >= 18);
    }

    void aGatedHomerResumesBeforeItIsMeasuredAgain()
    {
        HomerRig rig;
        rig.add(HomerSignal{.carrier = {.cn0DbHz = 45}, .pauses = {{4, 12}}});
        rig.lookUntil(19, 0.09, 0.22);
        QCOMPARE(rig.states(),
                 (std::vector{HomerState::Present, HomerState::Ceased, HomerState::Present}));
        QVERIFY(rig.events[2].resumed);
    }

    void theFirstWordsOfATransmissionAreNoHomer()
    {
        SAFET_NEEDS_SPEECH();
        const std::vector<float> talk = speech(30);
        constexpr auto length = static_cast<int>(1.5 * speechRateHz);
        for (int from = 0; from + length <= std::ssize(talk); from += length) {
            HomerRig rig(from + 1);
            rig.add(CarrierSignal{.cn0DbHz = rig.between(40, 70)},
                    {{talk.begin() + from, talk.begin() + from + length}, speechRateHz},
                    AudioEmitter::Am{});
            rig.lookUntil(1.5, 0.09, 0.22);
            QVERIFY(rig.events.empty());
        }
    }

    void aVoiceThatLinesUpByChanceIsNoHomer_data()
    {
        QTest::addColumn<int>("spell");
        QTest::addColumn<int>("looksSeed");
        QTest::addColumn<double>("untilS");
        QTest::newRow("in a dozen looks") << 27 << 27 << 5.0;
        QTest::newRow("in its few loud tones") << 83 << 1083 << 54.0;
        QTest::newRow("about a ripple beside its carrier") << 114 << 2114 << 54.0;
    }
    void aVoiceThatLinesUpByChanceIsNoHomer()
    {
        SAFET_NEEDS_SPEECH();
        QFETCH(int, spell);
        QFETCH(int, looksSeed);
        QFETCH(double, untilS);
        HomerRig talker(spell);
        addAmSpeech(talker, spell);
        HomerRig rig(looksSeed);
        rig.air = talker.air;
        rig.shareRadioUntil(untilS);
        QVERIFY(rig.first(HomerState::Carrier));
        QVERIFY(!rig.first(HomerState::Present));
    }

    void looksInStepWithTheSweepTellItFromTwoNotes()
    {
        HomerRig sweep;
        sweep.add(HomerSignal{.carrier = {.cn0DbHz = 45}, .rateHz = 1 / 0.34, .sweepPhase = 0.2});
        sweep.lookUntil(2, 0.025, 0.17);
        QCOMPARE(sweep.states(), std::vector{HomerState::Present});

        for (int seed = 1; seed <= 7; ++seed) {
            HomerRig notes(seed);
            notes.add(CarrierSignal{.cn0DbHz = 45}, repeatedNotes(2, 1 / 0.34), AudioEmitter::Am{});
            notes.lookUntil(10, 0.025, 0.17);
            QCOMPARE(notes.states(), std::vector{HomerState::Carrier});
        }
    }

    void theSlowestLegalSweepIsFoundInTime()
    {
        for (int seed = 1; seed <= 8; ++seed) {
            HomerRig rig(seed);
            const HomerSignal homer = rig.placed({.fromHz = 1300, .toHz = 600, .rateHz = 2}, 45);
            rig.add(homer);
            rig.lookUntil(homer.carrier.startS + 1.5, 0.09, 0.22);
            QCOMPARE(rig.states(), std::vector{HomerState::Present});
        }
    }

    void holesAroundBurstsDoNotEndIt()
    {
        HomerRig rig;
        rig.add(HomerSignal{.carrier = {.cn0DbHz = 45, .fading = {0.4, 20}},
                            .pauses = {{4, 2}, {15, 2}}});
        for (const double holeS : {1.0, 4.0, 7.5}) {
            rig.lookUntil(rig.nowS + 5, 0.1, 0.24);
            rig.skipUntil(rig.nowS + holeS);
        }
        rig.lookUntil(rig.nowS + 5, 0.1, 0.24);
        QCOMPARE(rig.states(), std::vector{HomerState::Present});
    }
};

SAFET_TEST(HomerLooksTest)
#include "looks_test.moc"
