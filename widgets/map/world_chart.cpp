#include "widgets/map/world_chart.h"

#include "widgets/map/viewport.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <future>

namespace safet::ui {
namespace {

constexpr std::size_t verticesPerStretch = 24;
constexpr double finestDetailPx = 1.2;

WorldChart readBundledChart()
{
    return WorldChart(bundledCoast());
}

double longerSide(const QRectF &box)
{
    return std::max(box.width(), box.height());
}

/// Leaves out the edges along which the source cuts land in two at the antimeridian.
void drawShore(QPainter &painter, const QPolygonF &points, double cutX)
{
    const auto onCut = [&](qsizetype i) { return std::abs(points[i].x() - cutX) < 0.01; };
    qsizetype first = 0;
    for (qsizetype i = 1; i <= points.size(); ++i) {
        if (i == points.size() || (onCut(i - 1) && onCut(i))) {
            painter.drawPolyline(&points[first], static_cast<int>(i - first));
            first = i;
        }
    }
}

} // namespace

const WorldChart *WorldChart::bundled()
{
    static const std::shared_future<WorldChart> chart =
        std::async(std::launch::async, readBundledChart);
    return chart.wait_for(std::chrono::seconds(0)) == std::future_status::ready ? &chart.get()
                                                                                : nullptr;
}

WorldChart::WorldChart(const QByteArray &packed)
{
    readCoast(packed, [this](CoastKind kind, std::span<const Place> places) {
        const std::size_t first = m_vertices.size();
        for (const Place &place : places) {
            const QPointF world = mercator(place.latitudeDeg, place.longitudeDeg);
            m_vertices.push_back({static_cast<float>(world.x()), static_cast<float>(world.y())});
        }
        addShape(kind, first);
    });
}

void WorldChart::addShape(CoastKind kind, std::size_t first)
{
    Shape shape{kind, {}, {}};
    for (; first + 1 < m_vertices.size(); first += verticesPerStretch) {
        const std::size_t last = std::min(first + verticesPerStretch, m_vertices.size() - 1);
        Vertex low = m_vertices[first];
        Vertex high = low;
        for (std::size_t i = first; i <= last; ++i) {
            low = {std::min(low.x, m_vertices[i].x), std::min(low.y, m_vertices[i].y)};
            high = {std::max(high.x, m_vertices[i].x), std::max(high.y, m_vertices[i].y)};
        }
        // A box without height, as of a border along a parallel, would intersect nothing.
        constexpr double rim = 1e-4;
        const QRectF bounds(QPointF(low.x - rim, low.y - rim), QPointF(high.x + rim, high.y + rim));
        shape.stretches.push_back({first, last, bounds});
        shape.bounds |= bounds;
    }
    m_shapes.push_back(std::move(shape));
}

QPolygonF WorldChart::outline(const Shape &shape, const Viewport &view, double shiftDeg) const
{
    const QRectF sight = view.visible().translated(-shiftDeg, 0);
    const double finestDeg = finestDetailPx / view.pixelsPerDegree();
    QPolygonF points;
    const auto add = [&](std::size_t index) {
        const QPointF point = view.toScreen({m_vertices[index].x + shiftDeg, m_vertices[index].y});
        if (points.isEmpty() || (point - points.constLast()).manhattanLength() > finestDetailPx)
            points << point;
    };
    for (const Stretch &stretch : shape.stretches) {
        add(stretch.first);
        if (stretch.bounds.intersects(sight) && longerSide(stretch.bounds) > 2 * finestDeg) {
            for (std::size_t i = stretch.first + 1; i < stretch.last; ++i)
                add(i);
        }
    }
    add(shape.stretches.back().last);
    return points;
}

void WorldChart::draw(QPainter &painter, const Viewport &view) const
{
    const QRectF sight = view.visible();
    const double finestDeg = finestDetailPx / view.pixelsPerDegree();
    QColor faint = colours().coast;
    faint.setAlpha(130);
    for (const Shape &shape : m_shapes) {
        if (longerSide(shape.bounds) < finestDeg)
            continue;
        for (const double shiftDeg : {-720.0, -360.0, 0.0, 360.0, 720.0}) {
            if (!shape.bounds.translated(shiftDeg, 0).intersects(sight))
                continue;
            const QPolygonF points = outline(shape, view, shiftDeg);
            if (shape.kind != CoastKind::Border) {
                // The coast's line hides the steps of a fill that is not smoothed, and so is fast.
                painter.setRenderHint(QPainter::Antialiasing, false);
                painter.setPen(Qt::NoPen);
                painter.setBrush(shape.kind == CoastKind::Land ? colours().land : colours().water);
                painter.drawPolygon(points);
            }
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(shape.kind == CoastKind::Border ? faint : colours().coast, 0));
            drawShore(painter, points, view.toScreenNearest({180, 0}).x());
        }
    }
}

} // namespace safet::ui
