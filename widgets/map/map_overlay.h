#pragma once

#include <QList>
#include <QRectF>

class QColor;
class QPainter;

namespace safet {
class Beacon;
struct Casualty;
struct Position;
class Situation;
} // namespace safet

namespace safet::ui {

class Viewport;

QPointF mercator(const Position &position);

/// Plots the casualties, the other beacons, their tracks and the own position, over the chart and
/// over tiles alike.
class MapOverlay
{
public:
    /// Labels keep out of `covered`.
    MapOverlay(QPainter &painter, const Viewport &view, const Situation &situation,
               QList<QRectF> covered);

    void draw();

private:
    struct Mark
    {
        const Beacon *beacon;     ///< Null for one who is aboard.
        const Casualty *casualty; ///< Null for a bystander.
        QPointF place;
        bool isTarget;
    };

    /// Empty unless there are several casualties.
    QString numberOf(const Mark &mark) const;
    QString labelOf(const Mark &mark) const;
    void drawTrack(const Beacon &beacon);
    void drawUncertainty(const Position &position, const QColor &colour);
    void drawMarker(const Mark &mark);
    void drawLabel(const Mark &mark);
    void drawOwnPosition();

    QPainter &m_painter;
    const Viewport &m_view;
    const Situation &m_situation;
    QList<QRectF> m_covered;
};

} // namespace safet::ui
