#include "dsp/source/recording/sigmf_writer.h"
#include "tests/dsp/recording/reading.h"
#include "tests/support/near.h"
#include "tests/support/test_registry.h"

using namespace safet::dsp;
using namespace safet::test;

class SigmfTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    Samples m_tone = turningTone(4000);

    /// JSON is written with single quotes here.
    QString writeMeta(const QByteArray &global, const QByteArray &captures = "")
    {
        QByteArray text = "{'annotations': [{'core:sample_start': 5, 'x': [[1]]}], 'global': {"
                        + global + "}, 'captures': [" + captures + "]}";
        return m_folder.write("a.sigmf-meta", text.replace('\'', '"'));
    }

    static constexpr const char *floats = "'core:datatype': 'cf32_le', 'core:sample_rate': 1e4";

private slots:
    void init() { m_folder.write("a.sigmf-data", packed(m_tone, "f32")); }

    void everyComplexDatatype_data()
    {
        QTest::addColumn<QByteArray>("type");
        for (const QByteArray type : {"f32", "f64", "i32", "i16", "u32", "u16"}) {
            for (const char *order : {"_le", "_be"})
                QTest::newRow((type + order).constData()) << type + order;
        }
        for (const QByteArray type : {"i8", "u8"})
            QTest::newRow(type.constData()) << type;
    }

    void everyComplexDatatype()
    {
        QFETCH(QByteArray, type);
        m_folder.write("a.sigmf-data", packed(m_tone, type));
        writeMeta("'core:datatype': 'c" + type + "', 'core:sample_rate': 37500.5",
                  "{'core:sample_start': 0, 'core:frequency': 406025000, "
                  "'core:datetime': '2025-06-04T15:30:07.123456789Z'}");
        for (const char *name : {"a.sigmf-meta", "a.sigmf-data", "a"}) {
            const Reading reading = readAll(m_folder.path(name));
            QCOMPARE(reading.error, "");
            QVERIFY(reading.info.tuning == (Tuning{37500.5, 406025e3}));
            QCOMPARE(reading.start(), "2025-06-04T15:30:07.123457Z");
            QCOMPARE_LT(reading.distanceTo(m_tone), type.endsWith('8') ? 0.012 : 1e-4);
        }
    }

    void capturesGiveRetuningAndGaps()
    {
        const QString path = writeMeta(floats, R"(
            {'core:sample_start': 0, 'core:frequency': 406e6, 'core:datetime': '2025-06-04T17:00:00+02:00'},
            {'core:sample_start': 500, 'core:frequency': 406e6},
            {'core:sample_start': 1000, 'core:frequency': 121e6},
            {'core:sample_start': 2000, 'core:global_index': 12000},
            {'core:sample_start': 3000, 'core:frequency': 406e6, 'core:datetime': '2025-06-04T15:01:00Z'})");
        const Reading reading = readAll(path);
        QCOMPARE(reading.distanceTo(m_tone), 0);
        QList<double> found;
        for (const SampleBlock &block : reading.stretches)
            found << std::round(block.startS() * 1e3) << block.tuning.centerHz.value_or(0);
        QCOMPARE(found, (QList<double>{0, 406e6, 100, 121e6, 1200, 121e6, 60000, 406e6}));

        const auto recording = openRecording(path.toStdString());
        SAFET_NEAR(recording->lengthS().value_or(0), 60.1, 1e-9);
        recording->seek(30);
        SAFET_NEAR(recording->read().value_or(SampleBlock()).startS(), 60, 1e-9);
    }

    void thousandsOfCapturesThatContinueAreOneStretch()
    {
        m_folder.write("a.sigmf-data", packed(turningTone(14000), "f32"));
        QByteArrayList captures;
        for (int i = 0; i < 14000; ++i) {
            captures << "{'core:sample_start': " + QByteArray::number(i)
                            + (i == 13000 ? ", 'core:frequency': 121e6}" : "}");
        }
        const Reading reading = readAll(writeMeta(floats, captures.join(',')));
        QCOMPARE(reading.error, "");
        QCOMPARE(reading.stretches.size(), 2);
        SAFET_NEAR(reading.stretches[1].startS(), 1.3, 1e-9);
    }

    void nonConformingDataset()
    {
        m_folder.write("b.bin", "header" + packed(m_tone, "f32") + "its trailer");
        const QString path =
            writeMeta(floats + QByteArray(", 'core:dataset': 'b.bin', 'core:trailing_bytes': 11"),
                      "{'core:sample_start': 0, 'core:header_bytes': 6}");
        QCOMPARE(readAll(path).distanceTo(m_tone), 0);
    }

    void metadataAsEditorsSaveIt()
    {
        writeMeta(floats + QByteArray(", 'core:author': 'Ren\xE9'"));
        const QString text = QString::fromLatin1(m_folder.read("a.sigmf-meta"));
        const QByteArray wide(reinterpret_cast<const char *>(text.utf16()), 2 * text.size());
        for (const QByteArray &saved :
             {text.toLatin1(), "\xEF\xBB\xBF" + text.toUtf8(), "\xFF\xFE" + wide})
            QCOMPARE(readAll(m_folder.write("a.sigmf-meta", saved)).distanceTo(m_tone), 0);
    }

    void faultsAreNamed_data()
    {
        QTest::addColumn<QByteArray>("global");
        const QByteArray rate = ", 'core:sample_rate': 1e4";
        const QByteArray sound = floats;
        QTest::newRow("no core:sample_rate; give --rate") << QByteArray("'core:datatype': 'cu8'");
        QTest::newRow("no core:datatype; give --format") << rate.mid(1);
        QTest::newRow("\"cf16_le\" is none of SigMF's") << "'core:datatype': 'cf16_le'" + rate;
        QTest::newRow("real samples (ri16_le), not IQ") << "'core:datatype': 'ri16_le'" + rate;
        QTest::newRow("several channels") << sound + ", 'core:num_channels': 2";
        QTest::newRow("core:sample_rate in its SigMF metadata is not a number")
            << QByteArray("'core:sample_rate': []");
        QTest::newRow("outside the limits") << sound + "0";
        QTest::newRow("not valid JSON: parse error at line 1") << sound + "}}";
        QTest::newRow("nested too deeply") << "'x': " + QByteArray(100000, '[');
        QTest::newRow("beyond the limit of 16 MB") << sound + QByteArray(17 << 20, ' ');
        QTest::newRow("only a file's name") << sound + ", 'core:dataset': '../b'";
        QTest::newRow("its samples, c.bin: no such file") << sound + ", 'core:dataset': 'c.bin'";
    }

    void faultsAreNamed()
    {
        QFETCH(QByteArray, global);
        SAFET_SAYS(readAll(writeMeta(global)).error, QTest::currentDataTag());
    }

    void dataWithoutMetadataNeedsOptions()
    {
        const QString path = m_folder.write("alone.sigmf-data", packed(m_tone, "f32"));
        SAFET_SAYS(readAll(path).error, "no .sigmf-meta file lies beside it; give --format");
        QCOMPARE(readAll(path, {"cf32", 1e4, {}}).distanceTo(m_tone), 0);
        m_folder.write("alone.sigmf-meta", "{");
        SAFET_SAYS(readAll(path).error, "not valid JSON");
        QCOMPARE(readAll(path, {"cf32", 1e4, {}}).distanceTo(m_tone), 0);
    }

    void whatIsWrittenIsReadBack()
    {
        for (const char *format : {"cu8", "cs8", "cs16", "cf32"}) {
            SigmfWriter writer(m_folder.path("w.sigmf-data").toStdString(),
                               {1e4, formatNamed(format).value_or(SampleFormat()), "",
                                parseIsoTime("2025-06-04T15:00:00Z"), true});
            const std::span<const Sample> tone = m_tone;
            writer.write({tone.first(1000), {1e4, 406e6}, 5, 0});
            QVERIFY(m_folder.read("w.sigmf-meta").contains("core:sample_rate"));
            writer.write({tone.subspan(1000, 1000), {1e4, 406e6}, 5, 1000});
            writer.write({tone.subspan(2000), {1e4, 406e6}, 7, 0});
            writer.close();

            const Reading reading = readAll(m_folder.path("w.sigmf-meta"));
            QCOMPARE_LT(reading.distanceTo(m_tone), 0.006);
            QVERIFY(reading.info.simulated);
            QCOMPARE(reading.start(), "2025-06-04T15:00:05.000000Z");
            QCOMPARE(reading.stretches.size(), 2);
            SAFET_NEAR(reading.stretches[1].startS(), 2, 1e-9);
        }
    }
};

SAFET_TEST(SigmfTest)
#include "sigmf_test.moc"
