#include "widgets/map/viewport.h"

#include <QList>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace safet::ui {
namespace {

constexpr double mercatorLimitDeg = 85.0511;
constexpr double metresPerDegree = 111'195;
/// Zoom level 18 of a tile map: half a metre a pixel.
constexpr double mostPixelsPerDegree = 256.0 * (1 << 18) / 360;

} // namespace

QPointF mercator(double latitudeDeg, double longitudeDeg)
{
    const double latitude = std::clamp(latitudeDeg, -mercatorLimitDeg, mercatorLimitDeg);
    return {longitudeDeg, -qRadiansToDegrees(std::atanh(std::sin(qDegreesToRadians(latitude))))};
}

double latitudeOf(double mercatorY)
{
    return qRadiansToDegrees(std::atan(std::sinh(qDegreesToRadians(-mercatorY))));
}

double longitudeNear(double longitudeDeg, double nearDeg)
{
    return nearDeg + std::remainder(longitudeDeg - nearDeg, 360);
}

double Viewport::metresPerPixel() const
{
    return metresPerDegree * std::cos(qDegreesToRadians(latitudeOf(m_centre.y())))
         / m_pixelsPerDegree;
}

QRectF Viewport::visible() const
{
    QRectF area({}, m_size / m_pixelsPerDegree);
    area.moveCenter(m_centre);
    return area;
}

QPointF Viewport::toScreen(QPointF world) const
{
    return (world - m_centre) * m_pixelsPerDegree + QRectF({}, m_size).center();
}

QPointF Viewport::toScreenNearest(QPointF world) const
{
    return toScreen({longitudeNear(world.x(), m_centre.x()), world.y()});
}

void Viewport::resize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
    keepOnWorld();
}

void Viewport::pan(QPointF pixels)
{
    m_centre -= pixels / m_pixelsPerDegree;
    keepOnWorld();
}

void Viewport::zoom(double factor, QPointF anchor)
{
    const QPointF fromMiddle = anchor - QRectF({}, m_size).center();
    const QPointF place = m_centre + fromMiddle / m_pixelsPerDegree;
    m_pixelsPerDegree *= factor;
    keepOnWorld();
    m_centre = place - fromMiddle / m_pixelsPerDegree;
    keepOnWorld();
}

void Viewport::fit(const QList<QPointF> &points, double leastSpanM)
{
    if (points.isEmpty()) {
        const QSizeF size = m_size;
        *this = {};
        resize(size);
        return;
    }
    QList<double> xs;
    for (const QPointF &point : points)
        xs << longitudeNear(point.x(), 0);
    std::ranges::sort(xs);
    // The view leaves out the widest stretch of longitude that holds no point.
    double west = xs.first();
    double width = xs.last() - west;
    for (qsizetype i = 1; i < xs.size(); ++i) {
        if (const double around = 360 - (xs[i] - xs[i - 1]); around < width) {
            west = xs[i];
            width = around;
        }
    }
    const auto [top, bottom] = std::ranges::minmax(points, {}, &QPointF::y);
    m_centre = {west + width / 2, (top.y() + bottom.y()) / 2};

    constexpr double share = 0.55; // The rest is for labels and buttons.
    m_pixelsPerDegree = 1;
    const double leastDeg = leastSpanM / metresPerPixel();
    m_pixelsPerDegree =
        std::min(m_size.width() / std::max(width / share, leastDeg),
                 m_size.height() / std::max((bottom.y() - top.y()) / share, leastDeg));
    keepOnWorld();
}

void Viewport::keepOnWorld()
{
    m_pixelsPerDegree = std::clamp(
        m_pixelsPerDegree, std::max(m_size.width(), m_size.height()) / 360, mostPixelsPerDegree);
    const double reach = std::max(0.0, 180 - m_size.height() / 2 / m_pixelsPerDegree);
    m_centre = {longitudeNear(m_centre.x(), 0), std::clamp(m_centre.y(), -reach, reach)};
}

} // namespace safet::ui
