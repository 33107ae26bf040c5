#include "dsp/simulate/beacon.h"
#include "dsp/simulate/pool.h"
#include "tests/support/near.h"
#include "tests/support/speech.h"
#include "tests/support/test_registry.h"
#include "tests/trials/crowd_trials.h"

using namespace safet;
using namespace safet::test;

/// A homer under something stronger, and several on one frequency.
class HomerCrowdTest : public QObject
{
    Q_OBJECT

    using enum HomerState;

    static void addNoiseCover(HomerRig &rig, double fromS, double untilS)
    {
        std::ranges::find(coverKinds(), std::string_view("Noise"), &CoverKind::name)
            ->add(rig, {orionHz, 80, fromS, untilS}, 1);
    }

private slots:
    void aCoveredHomerNeverCeases()
    {
        SAFET_NEEDS_SPEECH();
        for (const CoverKind &kind : coverKinds()) {
            for (const bool shared : {false, true}) {
                const CoverTally tally = tallyCovers(kind, 2, shared);
                QVERIFY2(tally.falselyCeased == 0 && tally.goneOn == 2 && tally.ceasedAfter == 2,
                         kind.name);
            }
        }
    }

    void itIsUnknownUntilTheCoverLifts()
    {
        for (const bool stops : {false, true}) {
            HomerRig rig;
            rig.add(dsp::HomerSignal{.carrier = {.cn0DbHz = 45, .stopS = stops ? 12.0 : 99.0}});
            addNoiseCover(rig, 5, 20);
            rig.listenUntil(25);
            QCOMPARE(rig.states(), (std::vector{Present, Unknown, stops ? Ceased : Present}));
            QCOMPARE(rig.events[1].cover, Cover::Noise);
            QVERIFY(rig.events[2].reportedS > (stops ? 23 : 20) && rig.events[2].resumed == !stops);
        }
    }

    void twoToFourAreCounted()
    {
        for (const CrowdKind &kind :
             {CrowdKind{.homers = 2}, CrowdKind{}, CrowdKind{.spanHz = 500}}) {
            const CrowdTally tally = tallyCrowds(kind, 8);
            QVERIFY(tally.right >= 7 && tally.tooMany == 0 && tally.falselyCeased == 0);
            QVERIFY(tally.pausesTimed >= tally.pauses - 2);
        }
    }

    void eachHasItsOwnCarrierSweepAndLevel()
    {
        HomerRig rig;
        rig.add(dsp::HomerSignal{.carrier = {orionHz - 150, 60}, .rateHz = 2.5});
        rig.add(
            dsp::HomerSignal{.carrier = {orionHz, 48}, .fromHz = 500, .toHz = 1300, .rateHz = 3.5});
        rig.listenUntil(8);
        const std::vector<CountedHomer> &homers = rig.counts.back().homers;
        QCOMPARE(homers.size(), 2U);
        SAFET_NEAR(*homers[0].reading.frequencyHz, orionHz - 150, 10);
        SAFET_NEAR(*homers[1].reading.frequencyHz, orionHz, 10);
        SAFET_NEAR(*homers[0].reading.levelDbfs - *homers[1].reading.levelDbfs, 12, 2.5);
        SAFET_NEAR(homers[1].reading.sweep->rateHz, 3.5, 0.1);
        QCOMPARE(homers[1].reading.sweep->direction, SweepDirection::Up);
        QCOMPARE(rig.ownLevels.back().number, homers[1].number);
        SAFET_NEAR(rig.ownLevels.back().cn0DbHz, 48, 4);
    }

    void noneStopsUnderACoverOrInABreak()
    {
        HomerRig rig;
        rig.add(dsp::HomerSignal{.carrier = {orionHz - 700, 50}, .rateHz = 2.5});
        rig.add(dsp::HomerSignal{.carrier = {orionHz + 200, 45}});
        addNoiseCover(rig, 8, 18);
        rig.listenUntil(25);
        rig.skipUntil(29);
        rig.listenUntil(36);
        for (const HomerCount &count : rig.counts)
            QVERIFY(count.offsetS < 5 || count.homers.size() == 2);
        QVERIFY(rig.counts.back().offsetS > 29);
    }

    void oneNeverCountsAsTwo()
    {
        SAFET_NEEDS_SPEECH();
        for (unsigned seed = 0; seed < 42; ++seed)
            QVERIFY2(mostCountedOfOne(seed) == 1, qPrintable(QString::number(seed)));
    }

    void aSharedRadioGivesNoCount()
    {
        HomerRig rig;
        rig.add(dsp::HomerSignal{.carrier = {orionHz - 4000, 60}, .rateHz = 2.5});
        rig.add(dsp::HomerSignal{.carrier = {orionHz + 4000, 50}});
        rig.shareRadioUntil(10);
        QVERIFY(rig.first(Present) && rig.counts.empty());
    }

    void burstsAreNoCarrier()
    {
        for (int seed = 0; seed < 20; ++seed) {
            HomerRig rig(seed);
            rig.tuning = {48'000, {}};
            dsp::BurstSignal burst;
            rig.airCenterHz = burst.frequencyHz + rig.between(-5000, 5000);
            burst.frame = Bits::fromHex(dsp::PoolRun::message);
            burst.cn0DbHz = 32 + 3 * seed;
            for (const double startS : {1, 4}) {
                burst.startS = startS;
                rig.air.add(std::make_shared<dsp::BurstEmitter>(burst));
            }
            rig.listenUntil(7);
            QVERIFY2(rig.events.empty(), qPrintable(QString::number(seed)));
        }
    }

    void aClippedHomerIsOnItsOwnFrequency()
    {
        for (int seed = 0; seed < 15; ++seed) {
            HomerRig rig(seed);
            rig.tuning = {64'000, orionHz - rig.between(0, 4000)};
            dsp::HomerSignal homer = rig.placed(dsp::homerKinds().at(seed % 5).signal, 90);
            homer.carrier.frequencyHz = *rig.tuning.centerHz + rig.between(500, 3000);
            rig.clipAfter(rig.between(2, 30) / dsp::Air::amplitudeFor(90));
            rig.add(homer);
            rig.listenUntil(12);
            SAFET_NEAR(*rig.events.at(0).reading.frequencyHz, homer.carrier.frequencyHz, 500);
            SAFET_NEAR(*rig.updates.back().reading.frequencyHz, homer.carrier.frequencyHz, 100);
        }
    }
};

SAFET_TEST(HomerCrowdTest)
#include "crowd_test.moc"
