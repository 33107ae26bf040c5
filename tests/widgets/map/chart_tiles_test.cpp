#include "tests/support/chart_file.h"
#include "tests/support/test_registry.h"
#include "widgets/map/chart_tiles.h"
#include "widgets/map/viewport.h"

#include <QPainter>
#include <QTemporaryDir>
#include <QTest>

using namespace safet;

class ChartTilesTest : public QObject
{
    Q_OBJECT

    /// Of a view so wide, in the north-west of the world.
    static QString warningOf(ui::ChartTiles &chart, double spanM)
    {
        ui::Viewport view;
        view.resize({400, 400});
        view.fit({ui::mercator(50, -90)}, spanM);
        QImage image(400, 400, QImage::Format_RGB32);
        QPainter painter(&image);
        chart.draw(painter, view);
        return chart.warning();
    }

private slots:
    void aChartThatCannotBeSeenSaysWhy()
    {
        const QTemporaryDir folder;
        test::writeChart(folder.filePath("coarse"));
        test::writeChart(folder.filePath("fine"), "png", "UPDATE images SET zoom = 14");
        test::writeChart(folder.filePath("cut"), "png",
                         "UPDATE images SET tile_data = substr(tile_data, 1, 20)");
        ui::ChartTiles coarse(folder.filePath("coarse"));
        QVERIFY(warningOf(coarse, 1e3).contains("zoom out"));
        QCOMPARE(warningOf(coarse, 1e6), "");
        ui::ChartTiles fine(folder.filePath("fine"));
        QVERIFY(warningOf(fine, 1e6).contains("zoom in"));
        ui::ChartTiles cut(folder.filePath("cut"));
        QVERIFY(warningOf(cut, 1e6).contains("cannot be read"));
    }
};

SAFET_TEST(ChartTilesTest)
#include "chart_tiles_test.moc"
