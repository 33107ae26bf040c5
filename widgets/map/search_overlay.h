#pragma once

#include <QList>
#include <QRectF>

class QPainter;

namespace safet {
class Situation;
}

namespace safet::ui {

class Viewport;

/// The own track, the bearings, the regions and the alerts. None has a beacon's filled marker.
/// Returns what its labels cover.
QList<QRectF> drawSearch(QPainter &painter, const Viewport &view, const Situation &situation);

} // namespace safet::ui
