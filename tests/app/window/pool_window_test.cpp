#include "tests/app/window/case_rig.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "tests/support/xml_outline.h"
#include "widgets/controls/readout.h"
#include "widgets/live/waterfall.h"
#include "widgets/map/map_view.h"

using namespace safet;
using namespace safet::test;

/// The pool run from samples, through the real receiver, to the screen and a KML file.
class PoolWindowTest : public QObject
{
    Q_OBJECT

    static void checkLive(const QWidget &window)
    {
        QVERIFY(textOf(window, "banner").startsWith("DEMO"));
        QCOMPARE(textOf(window, "homerState"), "CEASED");
        QCOMPARE(textOf(window, "country"), "United States (368)");
        QCOMPARE(textOf(window, "hexId"), "2E1C010002FFBFF");
        QCOMPARE(textOf(window, "position"), "38.99889° N 76.84111° W");
        QCOMPARE(shown<ui::Readout>(window, "burstCount")->value(), "7");
        const auto *table = shown<ui::RecordTable>(window, "burstTable");
        QCOMPARE(table->model()->rowCount(), 7);
        for (int row = 0; row < 7; ++row)
            QVERIFY(rowText(*table, row).contains("2E1C010002FFBFF\n38.99889° N 76.84111° W"));
        QCOMPARE(shown<ui::Readout>(window, "range")->value(), "1.95 NM");
        QVERIFY(shown<ui::Waterfall>(window));
        QVERIFY(
            shown<ui::MapView>(window)->viewport().visible().contains(ui::mercator(39, -76.84)));
    }

private slots:
    void showsAndExportsTheRun()
    {
        app::SourceChoice demo;
        demo.kind = Origin::Demo;
        demo.speed = 0;
        CaseRig rig(demo);
        const QWidget &window = *rig.window;
        QTRY_VERIFY_WITH_TIMEOUT(rig.station.status().finished, programPatienceMs);
        checkLive(window);
        const Run &run = rig.station.situation().run();
        QTRY_COMPARE(textOf(window, "clock"), run.timeAt(600).toString("HH:mm:ss"));
        for (const char *notice :
             {"Homer 121.650 MHz ceased", "TEST", "Homer 121.650 MHz started", "SILENT"}) {
            QVERIFY2(textOf(window, "noticeText").startsWith(notice), notice);
            acknowledge(window);
        }

        tap(window, "summaryButton");
        const QString firstHomer = shown<ui::Readout>(window, "firstHomer")->value();
        QVERIFY2(firstHomer.endsWith(" s") && firstHomer.chopped(2).toDouble() < 10,
                 qPrintable(firstHomer));
        QCOMPARE(shown<ui::Readout>(window, "burstsReceived")->value(), "7");
        QCOMPARE(shown<ui::Readout>(window, "burstsMissed")->value(), "0");
        tap(window, "benchButton");
        // The challenge's 53 s is no lawful period, and frequencies need a known clock.
        QCOMPARE(textOf(window, "benchTally"), "Pass: 18 · Fail: 3 · Cannot tell: 7");
        tap(window, "historyButton");
        tap(window, "Homer");
        const auto *events = shown<ui::RecordTable>(window, "eventTable");
        QCOMPARE(events->model()->rowCount(), 2);
        QVERIFY(rowText(*events, 0).contains("CEASED") && rowText(*events, 1).contains("PRESENT"));

        rig.chooseFromMenu("fileMenu", "Export KML");
        rig.choosePath(rig.root.filePath("pool"));
        QCOMPARE(textOf(window, "noticeText"), "Saved " + rig.root.filePath("pool.kml"));
        const XmlOutline kml(contentsOf(rig.root.filePath("pool.kml")));
        QVERIFY(kml.wellFormed());
        QCOMPARE(kml.texts("Point/coordinates").filter("-76.84111").filter("38.9988").size(), 7);
    }
};

SAFET_TEST(PoolWindowTest)
#include "pool_window_test.moc"
