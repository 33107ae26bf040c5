#include "widgets/map/graticule.h"

#include "widgets/map/viewport.h"
#include "widgets/style/theme.h"
#include "widgets/style/ticks.h"

#include <QPainter>
#include <QRegularExpression>

#include <cmath>

namespace safet::ui {
namespace {

/// A step that is round in the format that its lines are labelled in.
double gridStepDeg(double leastDeg, CoordinateFormat format)
{
    const auto sexagesimal = [](double least) {
        return least > 30 ? 60 : least > 20 ? 30 : roundStep(least);
    };
    if (leastDeg > 60)
        return leastDeg > 90 ? 180 : 90;
    if (leastDeg > 0.5)
        return sexagesimal(std::max(1.0, leastDeg));
    if (format == CoordinateFormat::Degrees)
        return roundStep(leastDeg);
    if (format == CoordinateFormat::DegreesMinutes || leastDeg * 60 > 0.5)
        return sexagesimal(
                   std::max(leastDeg * 60, format == CoordinateFormat::DegreesMinutes ? 0.0 : 1.0))
             / 60;
    return sexagesimal(std::max(1.0, leastDeg * 3600)) / 3600;
}

/// The usual form of a coordinate, without its trailing zeros.
QString gridLabel(QString coordinate)
{
    static const QRegularExpression fraction("(\\.\\d*[1-9])0+(?!\\d)|\\.0+(?!\\d)");
    static const QRegularExpression emptyParts("(?<=[°′])(00[′″])+(?= )");
    return coordinate.replace(fraction, "\\1").remove(emptyParts);
}

} // namespace

void drawGraticule(QPainter &painter, const Viewport &view, CoordinateFormat format)
{
    const QRectF sight = view.visible();
    const QSizeF size = view.size();
    const double southDeg = latitudeOf(sight.bottom());
    const double northDeg = latitudeOf(sight.top());
    QColor faint = colours().dim;
    faint.setAlpha(70);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setFont(fontOf(11));

    const double eastStep = gridStepDeg(px(95) / view.pixelsPerDegree(), format);
    double freeFromX = 0;
    for (const double longitude : ticksBetween(sight.left(), sight.right(), eastStep)) {
        const double x = view.toScreen({longitude, 0}).x();
        painter.setPen(faint);
        painter.drawLine(QLineF(x, 0, x, size.height()));
        const QString text = gridLabel(formatLongitude(longitudeNear(longitude, 0), format));
        const QRectF box({x + 1, 0}, tagSize(painter, text));
        if (box.left() >= freeFromX && box.right() < size.width()) {
            drawTag(painter, box, text, colours().dim);
            freeFromX = box.right() + px(4);
        }
    }
    const double northStep = gridStepDeg((northDeg - southDeg) * px(60) / size.height(), format);
    for (const double latitude : ticksBetween(southDeg, northDeg, northStep)) {
        const double y = view.toScreen(mercator(latitude, 0)).y();
        painter.setPen(faint);
        painter.drawLine(QLineF(0, y, size.width(), y));
        const QString text = gridLabel(formatLatitude(latitude, format));
        if (y > px(16) && y < size.height() - px(40))
            drawTag(painter, {{0, y + 1}, tagSize(painter, text)}, text, colours().dim);
    }
}

void drawScaleBar(QPainter &painter, const Viewport &view, DistanceUnit unit)
{
    const double leastM = view.metresPerPixel() * px(40);
    const bool miles = unit == DistanceUnit::NauticalMiles;
    const bool inMetres = leastM <= (miles ? 100 : 500);
    const double unitM = inMetres ? 1 : miles ? metresPerNauticalMile : 1000;
    const double count = roundStep(leastM / unitM);
    const QString text = QString("%1 %2").arg(count).arg(inMetres ? "m" : miles ? "NM" : "km");

    const double left = px(6);
    const double right = left + count * unitM / view.metresPerPixel();
    const double y = view.size().height() - px(6);
    painter.setFont(fontOf(11, Face::Bold));
    drawTag(painter, {{left + px(3), y - px(17)}, tagSize(painter, text)}, text, colours().ink);
    painter.setPen(QPen(colours().ink, px(2), Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.drawPolyline(QPolygonF({{left, y - px(6)}, {left, y}, {right, y}, {right, y - px(6)}}));
}

QSizeF tagSize(const QPainter &painter, const QString &text)
{
    return painter.fontMetrics().size(0, text) + QSize(px(6), 0);
}

void drawTag(QPainter &painter, const QRectF &box, const QString &text, const QColor &ink)
{
    QColor patch = colours().panel;
    patch.setAlpha(190);
    painter.fillRect(box, patch);
    painter.setPen(ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace safet::ui
