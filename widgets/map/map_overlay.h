#pragma once

#include <QList>
#include <QRectF>

class QColor;
class QPainter;

namespace safet {
class Beacon;
struct Position;
} // namespace safet

namespace safet {
class Situation;
}

namespace safet::ui {

class Viewport;

QPointF mercator(const Position &position);

/// Plots the beacons, their tracks and the own position, over the chart and over tiles alike.
class MapOverlay
{
public:
    /// Labels keep out of `covered`.
    MapOverlay(QPainter &painter, const Viewport &view, const Situation &situation,
               QList<QRectF> covered);

    void draw();

private:
    void drawTrack(const Beacon &beacon);
    void drawUncertainty(const Position &position, const QColor &colour);
    void drawMarker(const Beacon &beacon, QPointF place);
    void drawLabel(const Beacon &beacon, QPointF place);
    void drawOwnPosition();

    QPainter &m_painter;
    const Viewport &m_view;
    const Situation &m_situation;
    QList<QRectF> m_covered;
};

} // namespace safet::ui
