#include "app/reception/pipeline.h"
#include "app/reception/recorder/recording_writer.h"
#include "dsp/simulate/pool.h"
#include "dsp/source/recording/recording.h"
#include "tests/support/near.h"
#include "tests/support/recording_files.h"
#include "tests/support/test_registry.h"

#include <QDir>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace safet;
using namespace safet::app;

class RecorderTest : public QObject
{
    Q_OBJECT

    static constexpr int patienceMs = 120000;
    static constexpr dsp::Tuning radio{512e3, 406.15e6};

    std::unique_ptr<test::Folder> m_folder;
    RecorderSettings m_settings;
    std::vector<BurstEvent> m_bursts;

    EventSink collectBursts()
    {
        m_bursts.clear();
        return [this](const Event &event) {
            if (const auto *burst = std::get_if<BurstEvent>(&event))
                m_bursts.push_back(*burst);
        };
    }

    /// One stretch of the pool run, whose first burst starts at 3 s.
    template <class Consumer>
    static void feed(Consumer &consumer, double fromS, double toS)
    {
        dsp::Air air = dsp::poolAir();
        std::vector<dsp::Sample> samples(10240);
        dsp::SampleBlock block{samples, radio, fromS, 0};
        for (; block.startS() < toS - 1e-6; block.firstIndex += std::ssize(samples)) {
            air.render(samples, {block.startS(), radio.rateHz, radio.centerHz.value_or(0)});
            consumer.process(block);
        }
    }

    QStringList recordings() const
    {
        return QDir(m_folder->path("recordings")).entryList({"*.sigmf-meta"});
    }

    /// Leaves what it holds in m_bursts.
    std::unique_ptr<dsp::Recording> scan(const QString &name)
    {
        auto recording = dsp::openRecording(m_folder->path("recordings/" + name).toStdString());
        dsp::Receiver receiver({}, collectBursts());
        while (const auto block = recording->read())
            receiver.process(*block);
        receiver.finish();
        return recording;
    }

    static QString warningIn(const RecorderStatus &status)
    {
        return QString::fromStdString(status.warning.english());
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<test::Folder>();
        m_settings = {.folder = m_folder->path("recordings").toStdString(),
                      .inputStart = dsp::parseIsoTime("2025-06-04T15:30:00Z")};
    }

    void aRecordedBandKeepsItsTimesAndGaps()
    {
        Pipeline pipeline({}, collectBursts());
        pipeline.recorder().setSettings(m_settings);
        pipeline.recorder().record(Band::Burst);
        QVERIFY(pipeline.recorder().status().recording == Band::Burst);
        feed(pipeline, 1, 1.5);
        feed(pipeline, 2.5, 4);
        pipeline.finish();
        QTRY_VERIFY_WITH_TIMEOUT(!pipeline.recorder().status().recording, patienceMs);
        SAFET_NEAR(pipeline.recorder().status().recordedS, 2, 1e-4);
        QCOMPARE(recordings(), QStringList("406_20250604T153001Z.sigmf-meta"));

        const auto recording = scan(recordings().first());
        QVERIFY(recording->info().tuning == (dsp::Tuning{160e3, 406.05e6}));
        QVERIFY(recording->info().start == dsp::parseIsoTime("2025-06-04T15:30:01Z"));
        QCOMPARE(m_bursts.size(), 1);
        SAFET_NEAR(m_bursts[0].offsetS, 2, 0.005);
        SAFET_NEAR(m_bursts[0].frequencyHz.value_or(0), 406.025e6, 5);
    }

    void theSecondAroundABurstIsKept()
    {
        m_settings.keepBursts = m_settings.simulated = true;
        Pipeline pipeline({}, collectBursts());
        pipeline.recorder().setSettings(m_settings);
        feed(pipeline, 2, 5);
        QTRY_COMPARE_WITH_TIMEOUT(pipeline.recorder().status().burstsKept, 1, patienceMs);
        QVERIFY(recordings().value(0).endsWith("Z_2E1C010002FFBFF.sigmf-meta"));

        const auto recording = scan(recordings().first());
        SAFET_NEAR(recording->lengthS().value_or(0), 1, 1e-3);
        QVERIFY(recording->info().simulated);
        QCOMPARE(m_bursts.size(), 1);
        QCOMPARE(m_bursts[0].message.hex, std::string(dsp::PoolRun::message));
    }

    void theOldestBurstsMakeRoom()
    {
        m_settings.keepBursts = true;
        m_settings.quotaBytes = 3'000'000;
        RecordingWriter writer({});
        writer.setSettings(m_settings);
        feed(writer, 0, 4);
        for (const double offsetS : {1, 2, 3}) {
            BurstEvent burst;
            burst.offsetS = offsetS;
            burst.message.hexId = "ID";
            writer.keep(burst);
        }
        QCOMPARE(recordings(), (QStringList{"burst_20250604T153002Z_ID.sigmf-meta",
                                            "burst_20250604T153003Z_ID.sigmf-meta"}));
        QCOMPARE_LE(writer.status().usedBytes, m_settings.quotaBytes);
        QCOMPARE(warningIn(writer.status()), "");
    }

    void aRecordingStopsAtTheQuotaAndIsNeverDeleted()
    {
        m_settings.keepBursts = true;
        m_settings.quotaBytes = 1'000'000;
        RecordingWriter writer({});
        writer.setSettings(m_settings);
        writer.record(Band::Burst);
        feed(writer, 0, 2);
        QVERIFY(!writer.status().recording);
        QVERIFY(warningIn(writer.status()).startsWith("Recording stopped: the quota of 1 MB"));
        writer.keep({});
        QVERIFY(warningIn(writer.status()).startsWith("A burst's signal was not kept: the quota"));
        QCOMPARE(recordings().size(), 1);
        SAFET_NEAR(scan(recordings().first())->lengthS().value_or(0), 0.77, 0.02);
    }

    void aFailingDiskIsAWarningAndReceptionGoesOn()
    {
        m_settings.folder = m_folder->write("a file", "").toStdString() + "/recordings";
        m_settings.keepBursts = true;
        Pipeline pipeline({}, collectBursts());
        pipeline.recorder().setSettings(m_settings);
        pipeline.recorder().record(Band::Burst);
        feed(pipeline, 2.5, 5);
        QCOMPARE(m_bursts.size(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(warningIn(pipeline.recorder().status()).contains("cannot make"),
                                 patienceMs);
        QVERIFY(!pipeline.recorder().status().recording);
    }

    void aStalledDiskDoesNotStallReception()
    {
        // Opening a named pipe waits, as a stalled disk does, until its other end is opened.
        QVERIFY(QDir().mkpath(m_folder->path("recordings")));
        const QByteArray stall =
            m_folder->path("recordings/406_20250604T153000Z.sigmf-meta.new").toLocal8Bit();
        QCOMPARE(mkfifo(stall.constData(), 0600), 0);
        auto pipeline = std::make_unique<Pipeline>(dsp::ReceiverSettings(), collectBursts());
        pipeline->recorder().setSettings(m_settings);
        pipeline->recorder().record(Band::Burst);
        feed(*pipeline, 0, 9);
        const QString warning = warningIn(pipeline->recorder().status());

        const int reader = open(stall.constData(), O_RDONLY | O_NONBLOCK);
        pipeline.reset();
        close(reader);
        QCOMPARE(m_bursts.size(), 1);
        QVERIFY(warning.contains("too slow"));
    }
};

SAFET_TEST(RecorderTest)
#include "recorder_test.moc"
