#include "tests/app/window/case_rig.h"
#include "tests/support/program.h"
#include "tests/support/sample_events.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/bench/bench_plot.h"

#include <QJsonArray>
#include <QStandardPaths>

using namespace safet;
using namespace safet::test;

/// The beacon check from samples, to the screen and to a PDF.
class BenchTest : public QObject
{
    Q_OBJECT

    static QString textIn(const QString &pdf)
    {
        QProcess reader;
        reader.start("pdftotext", {"-layout", pdf, "-"});
        return resultOf(reader).output.simplified();
    }

    static void replayToItsEnd(CaseRig &rig, const QString &path)
    {
        app::SourceChoice source;
        source.kind = Origin::Replay;
        source.file = path;
        source.speed = 0;
        rig.station.start(source);
        QTRY_VERIFY_WITH_TIMEOUT(rig.station.status().finished, programPatienceMs);
        tap(*rig.window, "benchButton");
    }

    QTemporaryDir m_folder;
    const QString m_bursts = m_folder.filePath("bursts.sigmf-meta");
    const QString m_homer = m_folder.filePath("homer.sigmf-meta");

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed");
        QCOMPARE(runSafet({"simulate", m_bursts, "--message", challengeHex.data(), "--count", "2",
                           "--period", "3", "--level", "80"})
                     .status,
                 0);
        QCOMPARE(runSafet({"simulate", m_homer, "--homer", "keyed", "--on", "4"}).status, 0);
    }

    void theScreenChecksEachBurstAndSavesThem()
    {
        CaseRig rig;
        const QWidget &window = *rig.window;
        rig.changeSettings([](app::Settings &settings) { settings.clockTolerancePpm = 1; });
        replayToItsEnd(rig, m_bursts);
        QCOMPARE(textOf(window, "benchHeading"), "2/2 · 2E1C010002FFBFF · 80 dB-Hz");
        QCOMPARE(textOf(window, "benchTally"), "Pass: 20 · Fail: 3 · Cannot tell: 5");
        QCOMPARE(rowText(*shown<ui::RecordTable>(window), 4),
                 "Preamble\n160.0 ± 0.3 ms\n158.4 to 161.6 ms\nPASS");
        QVERIFY(!shown<ui::BenchPlot>(window)->isEmpty());
        tap(window, "Earlier burst");
        QCOMPARE(textOf(window, "benchTally"), "Pass: 20 · Fail: 0 · Cannot tell: 8");

        rig.chooseFromMenu("fileMenu", "Save the beacon check");
        rig.choosePath(m_folder.filePath("check"));
        QVERIFY(textIn(m_folder.filePath("check.pdf"))
                    .contains("Mean period 3.00 ± 0.01 s 48.5 to 51.5 s FAIL"));
    }

    void theScreenPlotsAHomersSweep()
    {
        CaseRig rig;
        replayToItsEnd(rig, m_homer);
        QCOMPARE(textOf(*rig.window, "benchHeading"), "Homer 121.650 MHz");
        QVERIFY(!shown<ui::BenchPlot>(*rig.window)->isEmpty());
    }

    void scanWritesAReport()
    {
        const QString path = m_folder.filePath("report.pdf");
        QCOMPARE(runSafet({"scan", m_bursts, m_homer, "--report", path}).status, 0);
        const QString text = textIn(path);
        QCOMPARE(text.count("This is no type approval"), 2);
        for (const char *words : {"REPLAY", "2E1C010002FFBFF", "Every burst", "radio clock unsure",
                                  "Bit rate 400.00", "Sweep rate 3.00 ± 0.03 Hz 2 to 4 Hz PASS"})
            QVERIFY2(text.contains(words), words);
    }

    void scanPrintsTheVerdicts()
    {
        QVERIFY(runSafet({"scan", m_bursts, "--json"}).objects("check").isEmpty());
        const auto checks = runSafet({"scan", m_bursts, m_homer, "--json", "--check", "--position",
                                      "38.999 N 76.841 W"})
                                .objects("check");
        QCOMPARE(checks.size(), 2);
        QCOMPARE(checks[0]["hex_id"].toString(), "2E1C010002FFBFF");
        QCOMPARE(checks[0]["verdict"].toString(), "fail");
        QMap<QString, QJsonValue> rows;
        for (const QJsonValue row : checks[0]["rows"].toArray())
            rows[row["key"].toString()] = row;
        QCOMPARE(rows["position_error"]["verdict"].toString(), "pass");
        QCOMPARE(rows["channel"]["reason"].toString(), "clock");
        QCOMPARE(rows["period_mean"]["low"].toDouble(), 48.5);
        QCOMPARE(qRound(rows["period_mean"]["value"].toDouble()), 3);
        QCOMPARE(runSafet({"scan", m_bursts, "--check", "--position", "north"}).status, 2);
    }

    void scanRefusesAReportThatItCannotOrMustNotWrite()
    {
        const ProgramResult result =
            runSafet({"scan", m_bursts, "--report", m_folder.filePath("no/x.pdf")});
        QCOMPARE(result.status, 1);
        QVERIFY(result.errors.contains("no/x.pdf"));
        QCOMPARE(runSafet({"scan", m_bursts, "--report", m_bursts}).status, 2);
    }
};

SAFET_TEST(BenchTest)
#include "bench_test.moc"
