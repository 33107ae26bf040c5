#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "widgets/sound/alerts.h"
#include "widgets/sound/speaker.h"

#include <QTest>

#include <set>

using namespace safet;
using namespace safet::test;
using ui::Cue;

class SoundTest : public QObject
{
    Q_OBJECT

    /// Too faint to be heard on a machine that has a loudspeaker.
    static constexpr double whisper = 1e-4;

private slots:
    void cuesDifferAndNeitherClipNorClick()
    {
        std::set<std::size_t> lengths;
        for (const Cue cue :
             {Cue::Distress, Cue::Cancellation, Cue::HomerStarted, Cue::HomerCeased, Cue::Test,
              Cue::FirstPosition, Cue::Silent, Cue::Burst, Cue::Trouble}) {
            const std::vector<float> samples = ui::samplesOf(cue);
            const float peak = std::ranges::max(samples);
            QVERIFY(peak > 0.5F && peak < 1);
            QVERIFY(std::abs(samples.front()) < 0.02F && std::abs(samples.back()) < 0.02F);
            QVERIFY(lengths.insert(samples.size() / 100).second);
        }
    }

    void eachEventHasItsCueUnlessMuted()
    {
        Situation situation;
        ui::Speaker speaker;
        speaker.setVolume(whisper);
        const ui::Alerts alerts(situation, speaker);
        std::vector<Cue> heard;
        connect(&speaker, &ui::Speaker::played, [&](Cue cue) { heard.push_back(cue); });
        situation.apply(sweepingHomer(1, HomerState::Present));
        situation.apply(inDistress(sampleBurst(3)));
        situation.apply(inDistress(sampleBurst(56)));
        situation.apply(sweepingHomer(60, HomerState::Ceased));
        speaker.setVolume(0);
        situation.apply(sweepingHomer(90, HomerState::Present));
        QCOMPARE(heard, std::vector({Cue::HomerStarted, Cue::Burst, Cue::Distress, Cue::Burst,
                                     Cue::HomerCeased}));
    }

    void aDeviceThatHangsHoldsUpNeitherSoundsNorTheEnd()
    {
        std::promise<void> release;
        const auto asked = std::make_shared<std::promise<std::thread::id>>();
        std::future<std::thread::id> asker = asked->get_future();
        {
            ui::Speaker speaker([asked, released = release.get_future().share()] {
                asked->set_value(std::this_thread::get_id());
                released.wait();
                return false;
            });
            speaker.play(Cue::Burst);
            QVERIFY(asker.get() != std::this_thread::get_id());
            speaker.play(Cue::Distress);
            speaker.stream(std::vector<float>(100));
            speaker.setTone(440);
        }
        release.set_value();
        QTRY_COMPARE(asked.use_count(), 1);
    }

    void aTestBeaconsNoticesSoundOnce()
    {
        Situation situation;
        ui::Speaker speaker;
        speaker.setVolume(whisper);
        const ui::Alerts alerts(situation, speaker, std::chrono::milliseconds(5));
        std::vector<Cue> heard;
        connect(&speaker, &ui::Speaker::played, [&](Cue cue) { heard.push_back(cue); });
        BurstEvent unplaced = sampleBurst(3);
        unplaced.message.position.reset();
        situation.apply(unplaced);
        situation.apply(sampleBurst(56));
        situation.advanceTo(400);
        QTest::qWait(50);
        QCOMPARE(heard,
                 std::vector({Cue::Burst, Cue::Test, Cue::Burst, Cue::FirstPosition, Cue::Silent}));
    }

    void distressSoundsUntilAcknowledged()
    {
        Situation situation;
        ui::Speaker speaker;
        speaker.setVolume(whisper);
        const ui::Alerts alerts(situation, speaker, std::chrono::milliseconds(5));
        situation.apply(inDistress(sampleBurst(3)));
        situation.apply(sweepingHomer(4, HomerState::Present));
        std::vector<Cue> heard;
        connect(&speaker, &ui::Speaker::played, [&](Cue cue) { heard.push_back(cue); });
        QTRY_VERIFY(heard.size() >= 2);
        QCOMPARE(heard.back(), Cue::Distress);
        while (!situation.notices().empty())
            situation.acknowledge(situation.notices().front().id);
        heard.clear();
        QTest::qWait(50);
        QVERIFY(heard.empty());
    }
};

SAFET_TEST(SoundTest)
#include "sound_test.moc"
