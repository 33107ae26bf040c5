#include "core/situation/situation.h"
#include "tests/support/near.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/map/map_panel.h"
#include "widgets/map/map_view.h"
#include "widgets/map/world_chart.h"

#include <QPainter>

using namespace safet;
using namespace safet::test;

class MapTest : public QObject
{
    Q_OBJECT

    static QImage chartAround(double latitudeDeg, double longitudeDeg, double spanM)
    {
        ui::Viewport view;
        view.resize({200, 200});
        view.fit({ui::mercator(latitudeDeg, longitudeDeg)}, spanM);
        QImage image(200, 200, QImage::Format_RGB32);
        image.fill(ui::colours().water);
        QPainter painter(&image);
        ui::WorldChart::bundled()->draw(painter, view);
        return image;
    }

private slots:
    void initTestCase() { QTRY_VERIFY_WITH_TIMEOUT(ui::WorldChart::bundled(), 60'000); }

    void tellsLandFromWater_data()
    {
        QTest::addColumn<double>("latitude");
        QTest::addColumn<double>("longitude");
        QTest::addColumn<bool>("land");
        QTest::newRow("the pool") << 38.99889 << -76.84111 << true;
        QTest::newRow("Chesapeake Bay") << 38.0 << -76.15 << false;
        QTest::newRow("off San Diego") << 32.5 << -117.6 << false;
        QTest::newRow("Caspian Sea") << 42.0 << 50.5 << false;
        QTest::newRow("Chukotka, on the antimeridian") << 67.0 << 180.0 << true;
        QTest::newRow("Chukotka, east of it") << 66.8 << -175.5 << true;
        QTest::newRow("Wrangel Island, west of it") << 71.15 << 179.5 << true;
        QTest::newRow("Pacific, on it") << 20.0 << -180.0 << false;
        QTest::newRow("Norwegian Sea, level with Chukotka") << 66.5 << 0.0 << false;
        QTest::newRow("Antarctica") << -80.0 << 60.0 << true;
    }

    void tellsLandFromWater()
    {
        QFETCH(double, latitude);
        QFETCH(double, longitude);
        QFETCH(bool, land);
        for (const double spanM : {100.0, 5e3, 200e3}) {
            QCOMPARE(chartAround(latitude, longitude, spanM).pixelColor(100, 100),
                     land ? ui::colours().land : ui::colours().water);
        }
    }

    void damagedChartIsEmpty()
    {
        QVERIFY(!ui::WorldChart::bundled()->isEmpty());
        QVERIFY(ui::WorldChart(qCompress(QByteArray("\x04\x00\x04\x02\x02", 5))).isEmpty());
    }

    void fitsTheShortWayRound()
    {
        ui::Viewport view;
        view.resize({400, 300});
        const QPointF west = ui::mercator(-17, 179.9);
        const QPointF east = ui::mercator(-17, -179.9);
        view.fit({west, east}, 1000);
        SAFET_NEAR(std::abs(view.centre().x()), 180, 1e-9);
        SAFET_NEAR(view.toScreenNearest(west).x(), 90, 1);
        SAFET_NEAR(view.toScreenNearest(east).x(), 310, 1);
        // 0.2 degrees of longitude at 17 degrees south are 21.27 km.
        SAFET_NEAR(220 * view.metresPerPixel(), 21'270, 50);
    }

    void zoomKeepsItsAnchor()
    {
        ui::Viewport view;
        view.resize({400, 300});
        const QPointF place = ui::mercator(60, 5);
        view.fit({place}, 50e3);
        view.pan({70, -40});
        const QPointF before = view.toScreenNearest(place);
        view.zoom(3, before);
        SAFET_NEAR(QLineF(view.toScreenNearest(place), before).length(), 0, 1e-6);
    }

    void trackCrossesTheAntimeridian()
    {
        Situation situation;
        auto *map = new ui::MapView(situation);
        const Stage stage(map);
        situation.apply(inDistress(burstFrom(0, 20, 179.8)));
        situation.apply(inDistress(burstFrom(50, 20, -179.8)));
        const QImage image = map->grab().toImage();
        const auto trackAt = [&](double longitudeDeg) {
            const QPoint place =
                map->viewport().toScreenNearest(ui::mercator(20, longitudeDeg)).toPoint();
            return image.pixelColor(place) == ui::colours().alarm;
        };
        QVERIFY(trackAt(179.9));
        QVERIFY(trackAt(-179.95));
        QVERIFY(!trackAt(179.5));
        QVERIFY(!trackAt(-179.5));
    }

    void followsUntilMovedByHand()
    {
        Situation situation;
        auto *part = new ui::MapPanel(situation);
        const Stage stage(part);
        const ui::Viewport &view = part->view().viewport();
        situation.apply(sampleBurst(0));
        SAFET_NEAR(view.centre().x(), -76.84111, 1e-4);

        const double scale = view.pixelsPerDegree();
        tap(stage, "zoomIn");
        QCOMPARE(view.pixelsPerDegree(), 2 * scale);
        QTest::mousePress(&part->view(), Qt::LeftButton, {}, {200, 200});
        QTest::mouseMove(&part->view(), {300, 200});
        QTest::mouseRelease(&part->view(), Qt::LeftButton, {}, {300, 200});
        situation.apply(burstFrom(50, 39, -70));
        SAFET_NEAR(view.centre().x(), -76.84111 - 50 / scale, 1e-4);

        tap(stage, "follow");
        SAFET_NEAR(view.centre().x(), -70, 1e-3);
    }

    void tapChoosesTheBeaconToSteerTo()
    {
        Situation situation;
        auto *part = new ui::MapPanel(situation);
        const Stage stage(part);
        part->setEnlarged(true);
        situation.apply(secondGenerationBurst(0));
        situation.apply(burstFrom(1, 39, -76));
        tapAt(part->view(), part->view().viewport().toScreen(ui::mercator(39, -76)).toPoint());
        QCOMPARE(situation.search().target(), &situation.search().casualties().back());
    }
};

SAFET_TEST(MapTest)
#include "map_test.moc"
