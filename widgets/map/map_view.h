#pragma once

#include "widgets/map/chart_tiles.h"
#include "widgets/map/viewport.h"

#include <QPixmap>
#include <QWidget>

#include <optional>

namespace safet {
class Situation;
}

namespace safet::ui {

struct Palette;

/// The map: the bundled chart, grid, scale and beacons, moved by drag, pinch and wheel. It keeps
/// the beacons and the own position in sight until the operator moves it.
class MapView : public QWidget
{
    Q_OBJECT

public:
    explicit MapView(const Situation &situation);

    const Viewport &viewport() const { return m_view; }
    void zoom(double factor);
    void follow();
    bool isFollowing() const { return m_following; }

    /// With an attribution, it leaves out the chart and lets the tiles under it show through.
    void setOverTiles(const std::optional<QString> &attribution);
    /// Lies over the bundled chart. Null for none.
    void setChart(std::unique_ptr<ChartTiles> tiles);
    const ChartTiles *chart() const { return m_tiles.get(); }

signals:
    void moved();
    /// With the casualty or other beacon under the finger, or an empty id.
    void tapped(const std::string &id);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void refit(bool always);
    void movedByHand();
    void drawChart(QPainter &painter);
    void drawAttribution(QPainter &painter, const QString &attribution) const;
    std::string idAt(QPointF place) const;

    const Situation &m_situation;
    Viewport m_view;
    bool m_following = true;
    std::optional<QString> m_attribution;
    QPointF m_grip;
    bool m_dragging = false;

    std::unique_ptr<ChartTiles> m_tiles;
    QPixmap m_chart;
    Viewport m_chartView;
    const Palette *m_chartColours = nullptr;
};

} // namespace safet::ui
