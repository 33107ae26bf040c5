#pragma once

#include "core/chart/coast.h"

#include <QPolygonF>

#include <vector>

class QPainter;

namespace safet::ui {

class Viewport;

/// Draws the bundled coastlines and borders.
class WorldChart
{
public:
    /// Starts loading on another thread when first called, and is null until that is done.
    static const WorldChart *bundled();

    /// Data that is damaged, or of another version, gives an empty chart.
    explicit WorldChart(const QByteArray &packed);

    bool isEmpty() const { return m_shapes.empty(); }
    void draw(QPainter &painter, const Viewport &view) const;

private:
    struct Vertex
    {
        float x, y;
    };

    /// A few consecutive vertices. One out of sight, or too small to see, is drawn as one line.
    struct Stretch
    {
        std::size_t first, last;
        QRectF bounds;
    };

    struct Shape
    {
        CoastKind kind;
        QRectF bounds;
        std::vector<Stretch> stretches;
    };

    void addShape(CoastKind kind, std::size_t first);
    QPolygonF outline(const Shape &shape, const Viewport &view, double shiftDeg) const;

    std::vector<Vertex> m_vertices;
    std::vector<Shape> m_shapes;
};

} // namespace safet::ui
