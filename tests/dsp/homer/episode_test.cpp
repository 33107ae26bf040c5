#include "tests/support/homer_rig.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet;
using namespace safet::dsp;
using namespace safet::test;

/// When a homer has ceased, and when it has not.
class HomerEpisodeTest : public QObject
{
    Q_OBJECT

    using enum HomerState;

private slots:
    void ceasedInTimeAndStampedWhenLastHeard()
    {
        for (const double cn0DbHz : {27, 40, 85}) {
            HomerRig rig;
            rig.add(HomerSignal{.carrier = {orionHz - 6000, cn0DbHz, 1, 6}});
            rig.listenUntil(14);
            QCOMPARE(rig.states(), (std::vector{Present, Ceased}));
            SAFET_NEAR(rig.events[1].offsetS, 6, 0.15);
            QVERIFY(rig.events[1].reportedS <= 9.5);
        }
    }

    void noiseAfterItsEndDoesNotProlongIt()
    {
        for (int seed = 1; seed <= 40; ++seed) {
            HomerRig rig(seed);
            rig.add(HomerSignal{.carrier = {.cn0DbHz = 40, .stopS = 3}});
            rig.listenUntil(6.5);
            QCOMPARE(rig.states(), (std::vector{HomerState::Present, HomerState::Ceased}));
            SAFET_NEAR(rig.events[1].offsetS, 3, 0.2);
        }
    }

    void aPauseWavesAndMorseDoNotEndIt()
    {
        for (const double waveHz : {0.15, 0.5, 2.0}) {
            HomerRig rig;
            rig.add(HomerSignal{.carrier = {.cn0DbHz = 40, .fading = {waveHz, 20}},
                                .pauses = {{4, 2}, {12, 2}},
                                .morseAtS = {8, 14}});
            rig.listenUntil(20);
            rig.detector.finish();
            QCOMPARE(rig.states(), std::vector{Present});
            QVERIFY(rig.updates.back().offsetS > 19 && !rig.updates.back().reading.gating);
        }
    }

    void aSweepThatStartsAnewAfterAPauseIsTheSameHomer()
    {
        HomerRig rig;
        rig.add(HomerSignal{.carrier = {orionHz, 27, 0, 5}});
        rig.add(HomerSignal{.carrier = {orionHz + 10, 27, 7}, .sweepPhase = 0.4});
        rig.listenUntil(12);
        QCOMPARE(rig.states(), std::vector{Present});
    }

    void shortGatingIsOneEpisodeWithItsTimes()
    {
        HomerRig rig;
        rig.add(HomerSignal{.gating = Gating{0.84, 1.41}});
        rig.listenUntil(12);
        QCOMPARE(rig.states(), std::vector{Present});
        const Gating gating = rig.updates.back().reading.gating.value_or(Gating());
        SAFET_NEAR(gating.onS, 0.84, 0.04);
        SAFET_NEAR(gating.offS, 1.41, 0.04);
    }

    void longGatingResumesTheEpisode()
    {
        HomerRig rig;
        rig.add(HomerSignal{.gating = Gating{32, 61}});
        rig.listenUntil(96);
        QCOMPARE(rig.states(), (std::vector{Present, Ceased, Present}));
        QVERIFY(!rig.events[0].resumed && rig.events[2].resumed);
        const Gating gating = rig.events[2].reading.gating.value_or(Gating());
        SAFET_NEAR(gating.onS, 32, 0.1);
        SAFET_NEAR(gating.offS, 61, 0.1);
    }

    void anotherHomerIsAnotherEpisode()
    {
        HomerRig rig;
        rig.add(HomerSignal{.carrier = {orionHz, 50, 0, 2}});
        rig.add(HomerSignal{.carrier = {orionHz + 4000, 50, 7}});
        rig.listenUntil(9);
        QCOMPARE(rig.states(), (std::vector{Present, Ceased, Present}));
        QVERIFY(!rig.events[2].resumed);
    }

    void aSpurThatWasThereAllAlongDoesNotReplaceCeased()
    {
        HomerRig rig;
        rig.add(CarrierSignal{orionHz + 7000, 50});
        rig.add(HomerSignal{.carrier = {orionHz, 50, 0, 5}});
        rig.listenUntil(14);
        QCOMPARE(rig.states(), (std::vector{Present, Ceased}));
    }

    void aHomerThatStopsSweepingLeavesACarrier()
    {
        HomerRig rig;
        rig.add(HomerSignal{.carrier = {orionHz, 50, 0, 4}});
        rig.add(CarrierSignal{orionHz, 50, 4});
        rig.listenUntil(9);
        QCOMPARE(rig.states(), (std::vector{Present, Ceased, Carrier}));
        QVERIFY(rig.events[1].reportedS <= 7.5);
    }

    void notListeningIsUnknownAndNeverCeased()
    {
        HomerRig rig;
        rig.add(HomerSignal{});
        rig.listenUntil(2);
        rig.skipUntil(9.5);
        rig.listenUntil(11);
        QCOMPARE(rig.states(), std::vector{Present});
        rig.skipUntil(60);
        QCOMPARE(rig.states(), (std::vector{Present, Unknown}));
        SAFET_NEAR(rig.events[1].offsetS, 11, 0.1);
        SAFET_NEAR(rig.events[1].reportedS, 11 + homer::unknownAfterS, 0.01);
        rig.listenUntil(62);
        QCOMPARE(rig.states(), (std::vector{Present, Unknown, Present}));
    }

    void aRadioTunedElsewhereIsUnknown()
    {
        HomerRig rig;
        rig.add(HomerSignal{});
        rig.listenUntil(2);
        rig.tuning.centerHz = 406.05e6;
        rig.listenUntil(12);
        QCOMPARE(rig.states(), (std::vector{Present, Unknown}));
    }

    void anyCutIntoBlocksGivesTheSameEvents()
    {
        const Tuning tuning{50'000, orionHz + 7000};
        std::vector<Sample> samples(9 * 50'000);
        Air air;
        air.add(std::make_shared<HomerEmitter>(HomerSignal{.carrier = {orionHz, 33, 0.7, 4}}));
        air.render(samples, {0, tuning.rateHz, orionHz + 7000});
        const auto cutInto = [&](double mostSamples) {
            HomerRig rig;
            for (std::int64_t at = 0, count = 0; at < std::ssize(samples); at += count) {
                count =
                    std::min(std::ssize(samples) - at, std::lround(rig.between(1, mostSamples)));
                rig.detector.process({std::span(samples).subspan(at, count), tuning, 0, at});
            }
            rig.detector.finish();
            return std::pair(rig.events, rig.updates);
        };
        const auto whole = cutInto(1e9);
        QCOMPARE(whole.first.size(), 2);
        QVERIFY(cutInto(100) == whole);
        QVERIFY(cutInto(20'000) == whole);
    }
};

SAFET_TEST(HomerEpisodeTest)
#include "episode_test.moc"
