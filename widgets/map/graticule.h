#pragma once

#include "core/navigation/units.h"

#include <QRectF>

class QPainter;

namespace safet::ui {

class Viewport;

void drawGraticule(QPainter &painter, const Viewport &view, CoordinateFormat format);
void drawScaleBar(QPainter &painter, const Viewport &view, DistanceUnit unit);

/// The room that drawTag needs, in the painter's font.
QSizeF tagSize(const QPainter &painter, const QString &text);
/// Text on a patch that keeps it legible over any map.
void drawTag(QPainter &painter, const QRectF &box, const QString &text, const QColor &ink);

} // namespace safet::ui
