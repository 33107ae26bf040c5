#include "widgets/search/rose_view.h"

#include "widgets/style/theme.h"

#include <QPainter>
#include <QtMath>

namespace safet::ui {
namespace {

constexpr int roseRings = 3;
constexpr double roseRingDb = 10;

} // namespace

void RoseView::setRose(std::vector<RosePoint> rose, std::optional<double> headingDeg,
                       std::optional<double> bearingDeg)
{
    m_rose = std::move(rose);
    m_headingDeg = headingDeg;
    m_bearingDeg = bearingDeg;
    update();
}

void RoseView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    const double radius = std::min(width(), height()) / 2.0 - px(16);
    const auto at = [&](double degrees, double share) {
        return radius * share
             * QPointF(std::sin(qDegreesToRadians(degrees)), -std::cos(qDegreesToRadians(degrees)));
    };
    painter.setPen(colours().line);
    for (int ring = 1; ring <= roseRings; ++ring)
        painter.drawEllipse(QPointF(), radius * ring / roseRings, radius * ring / roseRings);
    painter.setPen(colours().dim);
    painter.setFont(fontOf(12, Face::Bold));
    //: North, east, south and west
    const QString points = tr("NESW");
    for (int i = 0; i < points.size(); ++i) {
        const QPointF half(px(10), px(10));
        const QPointF place = at(90 * i, 1 + px(9) / radius);
        painter.drawText(QRectF(place - half, place + half), Qt::AlignCenter, points.mid(i, 1));
    }

    const double peakDb =
        m_rose.empty() ? 0 : std::ranges::max(m_rose, {}, &RosePoint::levelDb).levelDb.value_or(0);
    QPolygonF dots;
    for (const RosePoint &point : m_rose) {
        if (point.levelDb && point.sure)
            dots << at(point.headingDeg,
                       std::max(0.0, 1 + (*point.levelDb - peakDb) / (roseRings * roseRingDb)));
    }
    painter.setPen(QPen(colours().accent, px(4), Qt::SolidLine, Qt::RoundCap));
    painter.drawPoints(dots);
    if (m_headingDeg) {
        painter.setPen(QPen(colours().ink, 1, Qt::DashLine));
        painter.drawLine(QPointF(), at(*m_headingDeg, 1));
    }
    if (m_bearingDeg) {
        painter.setPen(QPen(colours().caution, px(3), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawLine(QPointF(), at(*m_bearingDeg, 1));
        painter.drawPolyline(QPolygonF(
            {at(*m_bearingDeg - 7, 0.85), at(*m_bearingDeg, 1), at(*m_bearingDeg + 7, 0.85)}));
    }
}

} // namespace safet::ui
