#include "dsp/source/recording/recording.h"
#include "tests/support/homer_rig.h"
#include "tests/support/homer_sounds.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/speech.h"
#include "tests/support/test_registry.h"
#include "tests/trials/homer_nuisances.h"

#include <QTest>

using namespace safet;
using namespace safet::test;

class HomerEdgeTest : public QObject
{
    Q_OBJECT

    static void hearAt(double offsetHz, double cn0DbHz, const dsp::HomerKind &kind, HomerRig &rig)
    {
        dsp::HomerSignal homer = kind.signal;
        homer.carrier = {orionHz + offsetHz, cn0DbHz, 0.5};
        rig.tuning = {96000, orionHz - std::copysign(17e3, offsetHz)};
        rig.add(homer);
        rig.listenUntil(5);
    }

private slots:
    void aHomerAtTheEdgeReadsTrue()
    {
        for (const dsp::HomerKind &kind : std::span(dsp::homerKinds()).first(6)) {
            for (const double offsetHz : {12e3, -12.5e3}) {
                HomerRig rig;
                hearAt(offsetHz, 55, kind, rig);
                QCOMPARE(rig.states(), std::vector{HomerState::Present});
                SAFET_NEAR(*rig.updates.back().reading.frequencyHz, orionHz + offsetHz, 150);
                SAFET_NEAR(*rig.updates.back().reading.cn0DbHz, 55, 1.5);
            }
        }
    }

    void nothingIsReportedFromBeyond()
    {
        for (const dsp::HomerKind &kind : dsp::homerKinds()) {
            for (const auto &[offsetHz, cn0DbHz] :
                 {std::pair(14e3, 45), {15e3, 60}, {-18e3, 60}, {-18e3, 85}, {24e3, 60}}) {
                for (const double moreHz : {0, -250, 350}) {
                    HomerRig rig;
                    hearAt(offsetHz + moreHz, cn0DbHz, kind, rig);
                    QVERIFY2(rig.events.empty(), kind.name.data());
                }
            }
        }
    }

    void aVoiceBeyondDoesNotHideIt()
    {
        SAFET_NEEDS_SPEECH();
        HomerRig rig;
        rig.add({orionHz + 16'667, 65}, {speech(5), speechRateHz}, dsp::AudioEmitter::Am{});
        hearAt(10e3, 35, dsp::homerKinds().front(), rig);
        QCOMPARE(rig.states(), std::vector{HomerState::Present});
        QVERIFY(rig.events[0].reportedS < 2);
    }

    void aWeatherBalloonIsNoHomer()
    {
        SAFET_NEEDS_SHARED();
        HomerRig rig;
        const auto recording =
            dsp::openRecording(sharedPath("cases/data-frames.wav").toStdString(), {});
        while (const auto block = recording->read())
            rig.detector.process(*block);
        QVERIFY(rig.events.empty());
    }

    void framesOfDataAreNoHomer()
    {
        for (unsigned seed = 0; seed < 16; ++seed) {
            HomerRig rig(seed);
            rig.add({orionHz, 60}, dataFrames(6, seed), dsp::AudioEmitter::Am{});
            rig.listenUntil(6);
            QVERIFY(!rig.first(HomerState::Present));
        }
    }

    void aFaintCourseThroughStrongDataIsNoHomer()
    {
        // Each of these holds one that is smooth, and adds up over a few frames.
        for (const unsigned spell : {9, 24, 45, 60, 89, 96}) {
            for (const bool shared : {false, true}) {
                HomerRig rig(spell);
                addDataFrames(rig, spell);
                shared ? rig.shareRadioUntil(36) : rig.listenUntil(36);
                QVERIFY2(!rig.first(HomerState::Present), qPrintable(QString::number(spell)));
            }
        }
    }

    void wideFmIsNotWithdrawnForItsHarmonics()
    {
        const auto fm = std::ranges::find(dsp::homerKinds(), "fm", &dsp::HomerKind::name);
        for (const auto &[cn0DbHz, run] : {std::pair(70, 19), {70, 61}, {55, 89}, {36, 187}}) {
            HomerRig rig(1000 * cn0DbHz + run);
            dsp::HomerSignal homer = rig.placed(fm->signal, cn0DbHz);
            homer.rateHz = rig.between(2, 4);
            homer.pauses = {{11, 2}};
            rig.add(homer);
            rig.listenUntil(22);
            QCOMPARE(rig.states(), std::vector{HomerState::Present});
        }
    }

    void whatIsNotBorneOutIsWithdrawn()
    {
        // Two sweeps, and then only the start of each, with loud noise between.
        dsp::Audio sound =
            soundOf(25, [](double timeS) { return 1400 - 900 * std::fmod(3 * timeS, 1); });
        std::mt19937 random(1);
        for (auto i = static_cast<std::size_t>(0.8 * sound.rateHz); i < sound.samples.size(); ++i) {
            if (std::fmod(3 * i / sound.rateHz, 1) > 0.3)
                sound.samples[i] = random() / 0x1p31F - 1;
        }
        HomerRig rig;
        rig.add({orionHz, 60}, sound, dsp::AudioEmitter::Am{});
        rig.listenUntil(24);
        QVERIFY(rig.first(HomerState::Present) && !rig.first(HomerState::Ceased));
        QVERIFY(rig.first(HomerState::Unknown) && rig.first(HomerState::Unknown)->withdrawn);
        QCOMPARE(std::ranges::count(rig.states(), HomerState::Present), 1);
    }
};

SAFET_TEST(HomerEdgeTest)
#include "homer_edge_test.moc"
