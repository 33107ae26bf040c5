#include "core/export/export.h"
#include "core/export/json.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/xml_outline.h"

#include <QTemporaryDir>
#include <QTest>

#include <sys/stat.h>

using namespace safet;
using namespace safet::test;

class ExportTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static RunLog logOf(const Run &run, const std::vector<Event> &events)
    {
        RunLogBuilder builder(run);
        for (const Event &event : events)
            builder.add(event);
        return builder.log();
    }

    static RunLog busyLog(const Run &run = sampleRun())
    {
        BurstEvent blank = sampleBurst(215);
        blank.message.position.reset();
        return logOf(run, {sampleHomer(1, HomerState::Present), sampleBurst(3),
                           burstFrom(56, 39, -76.8, Integrity::Identity),
                           burstFrom(109, 10, 10, Integrity::None), burstFrom(162, 39, -76.8),
                           blank, sampleBurst(230, decodeHex(secondGenerationHex)),
                           sampleHomer(421, HomerState::Ceased)});
    }

    QByteArray exported(const std::vector<RunLog> &logs, ExportFormat format)
    {
        exportRuns(logs, m_folder.filePath("out"), format);
        return contentsOf(m_folder.filePath("out"));
    }

private slots:
    void kmlHasAFolderPerBeacon()
    {
        QLocale::setDefault(QLocale::French);
        const XmlOutline kml(exported({busyLog()}, ExportFormat::Kml));
        QLocale::setDefault(QLocale::c());
        QVERIFY(kml.wellFormed());

        const QStringList folders = kml.texts("kml/Document/Folder/name");
        QCOMPARE(folders.size(), 3);
        QCOMPARE(folders[0], "2E1C010002FFBFF United States (368)");
        QCOMPARE(folders[1].section(' ', 0, 0).size(), 23);
        QCOMPARE(kml.texts("Point/coordinates").size(), 5);
        QCOMPARE(kml.texts("Point/coordinates").first(), "-76.841111,38.998889,0");
        QCOMPARE(kml.texts("TimeStamp/when").first(), "2025-06-03T14:00:03.000Z");
        QCOMPARE(kml.texts("TimeSpan/end"), {"2025-06-03T14:07:01.000Z"});

        const QStringList names = kml.texts("Placemark/name");
        QVERIFY(names[1].contains("coarse"));
        QVERIFY(names[2].startsWith("UNVERIFIED TEST"));
        QVERIFY(names[4].contains("no position"));
        const QString notice = kml.texts("Placemark/description").first();
        for (const char *part :
             {"United States (368)", "2E1C010002FFBFF", "38.99889° N", "2025-06-03 14:00:03 UTC"})
            QVERIFY2(notice.contains(part), part);
    }

    void trackHoldsOnlyTrustedFinePositions()
    {
        QCOMPARE(
            XmlOutline(exported({busyLog()}, ExportFormat::Kml)).texts("LineString/coordinates"),
            {"-76.841111,38.998889,0 -76.800000,39.000000,0"});
        const XmlOutline gpx(exported({busyLog()}, ExportFormat::Gpx));
        QVERIFY(gpx.wellFormed());
        QCOMPARE(gpx.texts("gpx/wpt/@lat").size(), 5);
        QCOMPARE(gpx.texts("trkpt/@lon").mid(0, 2), (QStringList{"-76.841111", "-76.800000"}));
        QCOMPARE(gpx.texts("trkpt/time").at(1), "2025-06-03T14:02:42.000Z");
    }

    void simulationAndExercisesAreMarked()
    {
        for (const auto &[kind, mark, origin] : {std::tuple(SearchKind::Demo, "DEMO", ",demo,"),
                                                 {SearchKind::Exercise, "EXERCISE", ",live,"}}) {
            const std::vector logs{busyLog(sampleRun(kind)), busyLog(sampleRun(kind))};
            const XmlOutline kml(exported(logs, ExportFormat::Kml));
            const XmlOutline gpx(exported(logs, ExportFormat::Gpx));
            QCOMPARE(kml.texts("Document/Folder/name").size(), 2);
            for (const QString &name :
                 kml.texts("Folder/name") + kml.texts("Placemark/name") + gpx.texts("name"))
                QVERIFY2(name.startsWith(mark), qPrintable(name));
            const QByteArray word = QByteArray(mark).toLower();
            QCOMPARE(exported(logs, ExportFormat::Csv).count(origin), 14);
            QCOMPARE(exported(logs, ExportFormat::Csv).count(',' + word + "\r\n"), 14);
            QVERIFY(exportFileName(sampleRun(kind)).endsWith(word + ".kml"));
        }
    }

    void textIsEscapedAndUnknownTimesAreLeftOut()
    {
        Run run;
        run.kind = SearchKind::Replay;
        run.source = "a<b>&\x01]]>.wav";
        const XmlOutline kml(exported({busyLog(run)}, ExportFormat::Kml));
        QVERIFY(kml.wellFormed());
        QCOMPARE(kml.texts("Document/name"), {"SAFE-T: REPLAY a<b>&]]>.wav"});
        QVERIFY(kml.texts("description").first().contains("a&lt;b&gt;&amp;"));
        QVERIFY(kml.texts("when").isEmpty());
        const XmlOutline gpx(exported({busyLog(run)}, ExportFormat::Gpx));
        QVERIFY(gpx.wellFormed());
        QVERIFY(gpx.texts("time").isEmpty());
        QVERIFY(toJson(sampleBurst(3), run).value("time").isNull());
    }

    void csvHasARowForEachBurstAndEpisode()
    {
        const QStringList lines = QString(exported({busyLog()}, ExportFormat::Csv)).split("\r\n");
        QCOMPARE(lines.size(), 1 + 7 + 1);
        const auto cell = [&](int line, const char *name) {
            return lines[line].split(',').at(lines[0].split(',').indexOf(name));
        };
        QCOMPARE(cell(1, "state"), "ceased");
        QCOMPARE(cell(1, "duration_s"), "420");
        QCOMPARE(cell(2, "hex_id"), "2E1C010002FFBFF");
        QCOMPARE(cell(2, "time"), "2025-06-03T14:00:03.000Z");
        QVERIFY(lines[2].contains(",38.998889,-76.841111,fine,"));
        QVERIFY(lines[2].contains(",406025012.5,48.5,"));
        QVERIFY(lines[7].contains(secondGenerationHex.data()));
    }

    void csvKeepsFormulasText()
    {
        for (const std::string sign : {"=", "+", "-", "@", " ="}) {
            BurstEvent burst = sampleBurst(3);
            burst.message.identity = sign + "A1,\"B\"";
            const QByteArray csv = exported({logOf(sampleRun(), {burst})}, ExportFormat::Csv);
            QVERIFY2(csv.contains((",\"'" + sign + "A1,\"\"B\"\"\",").c_str()), csv);
        }
    }

    void jsonHasTheFixedNames()
    {
        const QJsonObject burst = toJson(sampleBurst(3), sampleRun());
        const QJsonObject expected{{"type", "burst"},
                                   {"time", "2025-06-03T14:00:03.000Z"},
                                   {"offset_s", 3},
                                   {"reported_s", 3.75},
                                   {"frequency_hz", 406025012.5},
                                   {"cn0_dbhz", 48.5},
                                   {"message", challengeHex.data()},
                                   {"generation", 1},
                                   {"hex_id", "2E1C010002FFBFF"},
                                   {"integrity", "full"},
                                   {"corrected_bits", 0},
                                   {"purpose", "test"},
                                   {"country_code", 368},
                                   {"country", "United States"},
                                   {"latitude", 38.998889},
                                   {"longitude", -76.841111},
                                   {"position_quality", "fine"},
                                   {"bursts_combined", 1}};
        for (const QString &name : expected.keys())
            QCOMPARE(burst[name], expected[name]);
        QCOMPARE(burst["measured"]["bit_rate"], 400.25);
        QVERIFY(burst["measured"]["rise_us"].isNull());
        QCOMPARE(toJson(sampleHomer(1, HomerState::Carrier), Run()).value("state"), "carrier");
        const QJsonObject radio = toJson(RadioEvent{1, 1, RadioState::Lost, {}, "gone"}, Run());
        QCOMPARE(radio["state"], "lost");
        QCOMPARE(radio["detail"], "gone");
    }

    void failedWriteLeavesTheOldFile()
    {
        const QString path = m_folder.filePath("kept.kml");
        QVERIFY(putFile(path, "old"));
        const auto exportToFullDisk = [&] {
            const FullDisk fullDisk;
            exportRuns({busyLog()}, path, ExportFormat::Kml);
        };
        QVERIFY_THROWS_EXCEPTION(ExportError, exportToFullDisk());
        QCOMPARE(contentsOf(path), "old");
    }

    void refusesWhatIsNotAFile()
    {
        const QString pipe = m_folder.filePath("pipe.kml");
        QCOMPARE(::mkfifo(qPrintable(pipe), 0600), 0);
        for (const QString &path : {pipe, m_folder.path(), m_folder.filePath("none/a.kml")})
            QVERIFY_THROWS_EXCEPTION(ExportError, exportRuns({}, path, ExportFormat::Kml));
        QVERIFY(!QFileInfo(pipe).isFile());
    }
};

SAFET_TEST(ExportTest)
#include "export_test.moc"
