#include "core/situation/situation.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/map/map_panel.h"
#include "widgets/map/map_view.h"

#include <QDir>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTemporaryDir>

using namespace safet;
using namespace safet::test;

class TilesTest : public QObject
{
    Q_OBJECT

    /// North-west, north-east, south-west and south-east of `corner`.
    static QColor quarterColour(int quarter)
    {
        return std::array<QColor, 4>{0xff00ff, 0x00ffff, 0xffff00, 0x00ff00}.at(quarter);
    }

    /// Around 66.5° N 90° E, where four tiles meet at every zoom level from 2 up.
    static void makeTiles(const QDir &folder)
    {
        for (int zoom = 7; zoom <= 9; ++zoom) {
            const QPoint corner(3 << (zoom - 2), 1 << (zoom - 2));
            for (int i = 0; i < 16; ++i) {
                const QPoint step(i % 4 - 2, i / 4 - 2);
                QImage tile(256, 256, QImage::Format_RGB32);
                tile.fill(quarterColour((step.x() < 0 ? 0 : 1) + (step.y() < 0 ? 0 : 2)));
                const QString column = QString("%1/%2").arg(zoom).arg(corner.x() + step.x());
                folder.mkpath(column);
                tile.save(folder.filePath(column + QString("/%1.png").arg(corner.y() + step.y())));
            }
        }
    }

    static bool quartersMeetAtTheCorner(ui::MapPanel &part)
    {
        const QImage image = part.grab().toImage();
        const QPoint corner =
            part.view().viewport().toScreen({90, -90}).toPoint() + part.view().pos();
        for (int quarter = 0; quarter < 4; ++quarter) {
            const QPoint aside(quarter % 2 == 0 ? -5 : 5, quarter < 2 ? -5 : 5);
            if (image.pixelColor(corner + aside) != quarterColour(quarter))
                return false;
        }
        return true;
    }

private slots:
    void tilesLieUnderTheSameMapAndNeedNoNetwork()
    {
        if (!ui::TileLayer::isAvailable())
            QSKIP("this Qt has no Qt Location");
        // Any request for a server would end here, and go no further.
        QTcpServer trap;
        QVERIFY(trap.listen(QHostAddress::LocalHost));
        QNetworkProxy::setApplicationProxy(
            {QNetworkProxy::HttpProxy, "127.0.0.1", trap.serverPort()});
        const auto restore = qScopeGuard([] { QNetworkProxy::setApplicationProxy({}); });
        const QTemporaryDir folder(QDir::temp().filePath("my tiles-XXXXXX"));
        makeTiles(folder.path());

        Situation situation;
        auto *part = new ui::MapPanel(situation);
        Stage stage(part);
        situation.apply(inDistress(burstFrom(0, 66.4, 89.6)));
        part->setTiles({QUrl::fromLocalFile(folder.path()), "Tiles made by the test"});
        QVERIFY(!part->tilesFailed());
        QTRY_VERIFY_WITH_TIMEOUT(quartersMeetAtTheCorner(*part), 30'000);
        const QPoint beacon = part->view().viewport().toScreen(ui::mercator(66.4, 89.6)).toPoint();
        QCOMPARE(part->grab().toImage().pixelColor(beacon + QPoint(9, 0)), ui::colours().alarm);

        stage.resize(640, 480);
        part->setEnlarged(true);
        QTRY_VERIFY_WITH_TIMEOUT(part->height() == 480 && quartersMeetAtTheCorner(*part), 30'000);
        tap(stage, "Tiles");
        QVERIFY(!quartersMeetAtTheCorner(*part));
        QVERIFY(!trap.hasPendingConnections());
    }

    void chartStandsInWithoutQtLocation()
    {
        if (ui::TileLayer::isAvailable())
            QSKIP("this Qt has Qt Location");
        Situation situation;
        ui::MapPanel part(situation);
        QVERIFY(!part.tilesFailed());
        part.setTiles({QUrl::fromLocalFile(QDir::tempPath()), {}});
        QVERIFY(part.tilesFailed());
    }
};

SAFET_TEST(TilesTest)
#include "tiles_test.moc"
