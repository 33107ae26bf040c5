#include "app/reception/pipeline.h"
#include "app/reception/playback.h"
#include "dsp/simulate/pool.h"
#include "dsp/source/recording/recording.h"
#include "tests/support/near.h"
#include "tests/support/recording_files.h"
#include "tests/support/test_registry.h"

#include <QElapsedTimer>

#include <mutex>

#include <unistd.h>

using namespace safet;
using namespace safet::app;

class PlaybackTest : public QObject
{
    Q_OBJECT

    static constexpr int patienceMs = 300000;

    std::mutex m_mutex;
    std::vector<Event> m_events;

    std::unique_ptr<Playback> play(std::unique_ptr<dsp::SeekableSource> source, double speed)
    {
        m_events.clear();
        return std::make_unique<Playback>(std::move(source), PlaybackOptions{"test", speed, {}},
                                          [this](const Event &event) {
                                              const std::scoped_lock lock(m_mutex);
                                              m_events.push_back(event);
                                          });
    }

    template <class Kind>
    std::vector<Kind> heard()
    {
        const std::scoped_lock lock(m_mutex);
        std::vector<Kind> found;
        for (const Event &event : m_events) {
            if (const auto *wanted = std::get_if<Kind>(&event))
                found.push_back(*wanted);
        }
        return found;
    }

private slots:
    void theDemoBeginsWithinFiveSeconds()
    {
        const auto playback = play(std::make_unique<dsp::PoolSource>(), 10);
        playback->pipeline().setAudioEnabled(true);
        const double untilS = playback->status().nowS + 6;
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().nowS > untilS, patienceMs);
        QCOMPARE_LT(heard<HomerEvent>().at(0).reportedS, 5);
        QCOMPARE_LT(heard<BurstEvent>().at(0).reportedS, 5);
        QCOMPARE(playback->lengthS().value_or(0), 600);
        for (const Band band : {Band::Burst, Band::Homer}) {
            QVERIFY(playback->status().bands[band].listening);
            QCOMPARE_GE(std::ssize(playback->pipeline().takeSpectra(band)), 55);
        }
        const std::vector<float> sound = playback->pipeline().takeAudio();
        QCOMPARE_LE(std::ssize(sound), Pipeline::audioRateHz / 2);
        QVERIFY(std::ranges::any_of(sound, [](float value) { return value > 0.05F; }));
    }

    void seekingMakesTheHomerUnknownAndRepeatsBursts()
    {
        const auto playback = play(std::make_unique<dsp::PoolSource>(), 10);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().nowS > 6, patienceMs);
        playback->seek(590);
        playback->setSpeed(0);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().finished, patienceMs);
        SAFET_NEAR(playback->status().nowS, 600, 1e-6);
        const auto homers = heard<HomerEvent>();
        QCOMPARE(homers.size(), 2);
        QCOMPARE(homers[1].state, HomerState::Unknown);

        const std::size_t before = heard<BurstEvent>().size();
        playback->seek(2);
        QVERIFY(!playback->status().finished);
        QTRY_VERIFY_WITH_TIMEOUT(heard<BurstEvent>().size() > before, patienceMs);
        SAFET_NEAR(heard<BurstEvent>().at(before).offsetS, heard<BurstEvent>().at(0).offsetS,
                   0.002);
    }

    void aPauseStopsTheClock()
    {
        const auto playback = play(std::make_unique<dsp::PoolSource>(), 20);
        QTRY_VERIFY_WITH_TIMEOUT(!heard<HomerEvent>().empty(), patienceMs);
        playback->setPaused(true);
        QVERIFY(playback->isPaused());
        const double pausedS = playback->status().nowS;
        QTest::qWait(400);
        SAFET_NEAR(playback->status().nowS, pausedS, 0.03);
        QVERIFY(playback->status().bands[Band::Homer].listening);
        playback->setPaused(false);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().nowS > pausedS + 5, patienceMs);
        QCOMPARE(heard<HomerEvent>().size(), 1);
    }

    void itNeverRunsAheadOfItsSpeed()
    {
        QElapsedTimer timer;
        timer.start();
        const auto playback = play(std::make_unique<dsp::PoolSource>(), 2);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().nowS > 0.5, patienceMs);
        const double nowS = playback->status().nowS;
        QCOMPARE_LE(nowS, 2 * timer.elapsed() / 1e3 + 0.05);
    }

    void spectraThatNobodyTakesAreDropped()
    {
        const auto playback = play(std::make_unique<dsp::PoolSource>(), 1);
        playback->seek(570);
        playback->setSpeed(0);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().finished, patienceMs);
        const auto rows = playback->pipeline().takeSpectra(Band::Homer);
        QCOMPARE(rows.size(), Pipeline::spectraKept);
        SAFET_NEAR(rows.back().startS, 599.9, 1e-6);
        QVERIFY(playback->pipeline().takeSpectra(Band::Homer).empty());
    }

    void aDamagedRecordingEndsWithItsError()
    {
        const test::Folder folder;
        const QString path = folder.write(
            "a_406025kHz_IQ.wav", test::wavFile(test::turningTone(48000), 48000).left(96044));
        const auto playback = play(dsp::openRecording(path.toStdString()), 0);
        QTRY_VERIFY_WITH_TIMEOUT(playback->status().finished, patienceMs);
        const ReceptionStatus status = playback->status();
        QVERIFY(QString::fromStdString(status.error.value_or("").english()).contains("truncated"));
        SAFET_NEAR(status.nowS, 0.5, 1e-9);
        QVERIFY(status.bands[Band::Burst].listening);
        QVERIFY(!status.bands[Band::Homer].listening);
        QCOMPARE(status.bands[Band::Homer].detail.english(), "test does not hold this band");
    }

    void aSilentPipeDoesNotKeepItFromStopping()
    {
        std::array<int, 2> ends{};
        QCOMPARE(pipe(ends.data()), 0);
        const QByteArray bytes = test::packed(test::turningTone(4000), "i16") + 'x';
        QCOMPARE(write(ends[1], bytes.data(), bytes.size()), bytes.size());
        auto playback =
            play(dsp::openRecording("/dev/fd/" + std::to_string(ends[0]), {"cs16", 16e3, {}}), 0);
        QVERIFY(!playback->lengthS());
        QTRY_COMPARE_WITH_TIMEOUT(playback->status().nowS, 0.25, patienceMs);
        QVERIFY(!playback->status().finished);
        playback.reset();
        close(ends[0]);
        close(ends[1]);
    }
};

SAFET_TEST(PlaybackTest)
#include "playback_test.moc"
