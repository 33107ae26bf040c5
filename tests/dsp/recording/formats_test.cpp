#include "tests/dsp/recording/reading.h"
#include "tests/support/test_registry.h"

#include <QScopeGuard>

#include <ctime>

using namespace safet::dsp;
using namespace safet::test;

class RecordingFormatsTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    Samples m_tone = turningTone(4000);

    void expectTone(const Reading &reading, double rateHz, double centerHz) const
    {
        QCOMPARE(reading.error, "");
        QCOMPARE(reading.warnings, "");
        QCOMPARE(reading.info.tuning.kind, SampleKind::Iq);
        QCOMPARE(reading.info.tuning.rateHz, rateHz);
        QCOMPARE(reading.info.tuning.centerHz.value_or(0), centerHz);
        QCOMPARE_LT(reading.distanceTo(m_tone), 0.012);
    }

    static QByteArray auxiChunk()
    {
        QByteArray body;
        for (const int word : {2025, 6, 3, 4, 15, 30, 7, 250, 0, 0, 0, 0, 0, 0, 0, 0})
            body += littleEndianBytes(word, 2);
        return riffChunk("auxi", body + littleEndianBytes(406025000, 4) + QByteArray(128, 0));
    }

private slots:
    void namesGiveRateCentreAndTime_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("centerHz");
        QTest::addColumn<QString>("start");
        const QString utc = "2025-06-04T15:30:07.000000Z";
        const QString local = "2025-06-04T13:30:07.000000Z";
        const QByteArray floats = packed(m_tone, "f32");
        const QByteArray wav = wavFile(m_tone, 48000);
        QTest::newRow("gqrx_20250604_153007_406025000_1800000_fc.raw")
            << floats << 1.8e6 << 406025e3 << utc;
        QTest::newRow("baseband_406050000Hz_15-30-07_04-06-2025.wav")
            << wav << 48e3 << 406050e3 << local;
        QTest::newRow("SDRSharp_20250604_153007Z_406025000Hz_IQ.wav")
            << wav << 48e3 << 406025e3 << utc;
        QTest::newRow("SDRSharp_20250604_153007Z_121650kHz_IQ.wav")
            << wav << 48e3 << 121650e3 << utc;
        QTest::newRow("HackRF_20250604_153007Z_406025kHz_IQ.wav")
            << wav << 48e3 << 406025e3 << local;
        QTest::newRow("g001_406.025M_250k.cu8") << packed(m_tone, "u8") << 250e3 << 406025e3 << "";
        QTest::newRow("g001_406.025M_250k (1).cu8")
            << packed(m_tone, "u8") << 250e3 << 406025e3 << "";
        QTest::newRow("gqrx_20250604_153007_406025000_1800000_fc - Copy (2).raw")
            << floats << 1.8e6 << 406025e3 << utc;
        QTest::newRow("plb-f4.060250e+08-s2.500000e+05-t20250604153007.cfile")
            << floats << 250e3 << 406025e3 << local;
        QTest::newRow("plb-40000sps.cf32") << floats << 40e3 << 0.0 << "";
        QTest::newRow("PLB 406.025MHz 1.024Msps.CFILE") << floats << 1024e3 << 406025e3 << "";
        QTest::newRow("250ksps.Cs8") << packed(m_tone, "i8") << 250e3 << 0.0 << "";
        QTest::newRow("48kHz_406025kHz_48ksps.CS16")
            << packed(m_tone, "i16") << 48e3 << 406025e3 << "";
        QTest::newRow("soundcard_16000Hz.wav") << wavFile(m_tone, 16000) << 16e3 << 0.0 << "";
    }

    void namesGiveRateCentreAndTime()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(double, rateHz);
        QFETCH(double, centerHz);
        const QByteArray zone = qgetenv("TZ");
        const auto restoreZone = qScopeGuard([&] {
            zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
            tzset();
        });
        qputenv("TZ", "CEST-2");
        const Reading reading = readAll(m_folder.write(QTest::currentDataTag(), bytes));
        expectTone(reading, rateHz, centerHz);
        QTEST(reading.start(), "start");
    }

    void optionsOverrideTheFile()
    {
        const QString path = m_folder.write("g002_121.5M_250k.cu8", packed(m_tone, "i16"));
        expectTone(readAll(path, {"cs16", 96e3, 406e6}), 96e3, 406e6);
        const QString wav = m_folder.write("x_1kHz_IQ.wav", wavFile(m_tone, 48000));
        expectTone(readAll(wav, {{}, 96e3, 406e6}), 96e3, 406e6);
        QCOMPARE(readAll(wav, {"audio", {}, {}}).info.tuning.kind, SampleKind::StereoAudio);
    }

    void wavOfEveryDepth_data()
    {
        QTest::addColumn<int>("tag");
        for (const char *type : {"u8", "i16", "i24", "i32", "f32", "f64"})
            QTest::newRow(type) << (type[0] == 'f' ? 3 : 1);
    }

    void wavOfEveryDepth()
    {
        QFETCH(int, tag);
        const QByteArray type = QTest::currentDataTag();
        const int bits = type.mid(1).toInt();
        const QByteArray rest = riffChunk("junk", "odd") + riffChunk("data", packed(m_tone, type))
                              + riffChunk("LIST", "INFO and no samples");
        const QByteArray plain = wavFormatChunk(250000, 2, bits, tag);
        expectTone(readAll(m_folder.write("a.wav", riffFile(plain + rest))), 250e3, 0);

        const QByteArray extensible = wavFormatChunk(250000, 2, bits, 0xFFFE).mid(8)
                                    + QByteArray(8, 0) + littleEndianBytes(tag, 2)
                                    + QByteArray(14, 0);
        expectTone(readAll(m_folder.write("a.wav", riffFile(riffChunk("fmt ", extensible) + rest))),
                   250e3, 0);
    }

    void wavWhoseSizesWereNeverFilledIn()
    {
        for (const quint64 size : {0U, 400U, 0x7FFFF000U, 0xFFFFFFFFU}) {
            QByteArray bytes = wavFile(m_tone, 250000);
            bytes.replace(4, 4, littleEndianBytes(size, 4));
            bytes.replace(40, 4, littleEndianBytes(size, 4));
            expectTone(readAll(m_folder.write("crashed.wav", bytes)), 250e3, 0);
        }
    }

    void rf64()
    {
        const QByteArray data = packed(m_tone, "i16");
        const QByteArray unknown = littleEndianBytes(0xFFFFFFFF, 4);
        for (const bool crashed : {false, true}) {
            const QByteArray sizes = QByteArray(8, 0)
                                   + littleEndianBytes(crashed ? 0 : data.size(), 8)
                                   + QByteArray(12, 0);
            const QByteArray bytes = "RF64" + unknown + "WAVE" + riffChunk("ds64", sizes)
                                   + wavFormatChunk(2000000, 2, 16) + "data" + unknown + data
                                   + (crashed ? QByteArray() : riffChunk("LIST", "INFO"));
            expectTone(readAll(m_folder.write("long.wav", bytes)), 2e6, 0);
        }
    }

    void auxiGivesCentreAndTime()
    {
        const QByteArray bytes = riffFile(wavFormatChunk(48000, 2, 16) + auxiChunk()
                                          + riffChunk("data", packed(m_tone, "i16")));
        const Reading reading = readAll(m_folder.write("auxi.wav", bytes));
        expectTone(reading, 48e3, 406025e3);
        QCOMPARE(reading.start(), "2025-06-04T15:30:07.250000Z");
        QCOMPARE(readAll(m_folder.write("rec_2025-06-04T13_30_07_240.wav", bytes)).start(),
                 "2025-06-04T13:30:07.240000Z");
    }

    void sdrangel()
    {
        // The checksums are zlib's.
        const QByteArray tuning = littleEndianBytes(96000, 4) + littleEndianBytes(406050000, 8);
        const QByteArray older = tuning + littleEndianBytes(1749051007, 8)
                               + littleEndianBytes(16, 8) + littleEndianBytes(0xC04459FC, 4);
        const QByteArray newer = tuning + littleEndianBytes(1749051007250, 8)
                               + littleEndianBytes(24, 8) + littleEndianBytes(0x715A491E, 4);
        Reading reading = readAll(m_folder.write("a.sdriq", older + packed(m_tone, "i16")));
        expectTone(reading, 96e3, 406050e3);
        QCOMPARE(reading.start(), "2025-06-04T15:30:07.000000Z");

        Samples low = m_tone;
        for (Sample &sample : low)
            sample /= 256;
        QByteArray bytes = newer + packed(low, "i32");
        reading = readAll(m_folder.write("a.SDRIQ", bytes));
        expectTone(reading, 96e3, 406050e3);
        QCOMPARE(reading.start(), "2025-06-04T15:30:07.250000Z");

        bytes[1] = 1;
        SAFET_SAYS(readAll(m_folder.write("a.sdriq", bytes)).error, "wrong checksum; give --rate");
        expectTone(readAll(m_folder.path("a.sdriq"), {{}, 96e3, {}}), 96e3, 0);
    }

    void portapack()
    {
        const QString text = "center_frequency=406025000\r\nsample_rate=500000\r\nlatitude=1.5\r\n";
        m_folder.write("BBD_0001.TXT", text.toUtf8());
        expectTone(readAll(m_folder.write("BBD_0001.C16", packed(m_tone, "i16"))), 500e3, 406025e3);

        const QString eight = m_folder.write("bbd_0002.c8", packed(m_tone, "i8"));
        SAFET_SAYS(readAll(eight).error, "no .TXT file lies beside it; give --rate");
        const QByteArray wide(reinterpret_cast<const char *>(text.utf16()), 2 * text.size());
        for (const QByteArray &saved : {"\xEF\xBB\xBF" + text.toUtf8(), "\xFF\xFE" + wide, wide}) {
            m_folder.write("bbd_0002.txt", saved);
            expectTone(readAll(eight), 500e3, 406025e3);
        }
        m_folder.write("bbd_0002.txt", "sample_rate=500,000\n");
        SAFET_SAYS(readAll(eight).error, "sample_rate in its .TXT file is not a plain number");
    }

    void soundWithoutAHeader()
    {
        const QString path = m_folder.write("rtl_fm.raw", packed({{0.5F, -0.25F}}, "i16"));
        const Reading reading = readAll(path, {"audio", 24e3, {}});
        QCOMPARE(reading.info.tuning.kind, SampleKind::MonoAudio);
        QCOMPARE(reading.distanceTo({0.5F, -0.25F}), 0);
    }

    void seeks()
    {
        const auto recording =
            openRecording(m_folder.write("8000sps.cf32", packed(m_tone, "f32")).toStdString());
        QCOMPARE(recording->lengthS().value_or(0), 0.5);
        recording->seek(9);
        QVERIFY(!recording->read());
        recording->seek(1003 / 8e3);
        const SampleBlock block = recording->read().value_or(SampleBlock());
        QVERIFY(block.startsStretch());
        QCOMPARE(block.startS(), 1003 / 8e3);
        QCOMPARE(block.samples.front(), m_tone[1003]);
    }
};

SAFET_TEST(RecordingFormatsTest)
#include "formats_test.moc"
