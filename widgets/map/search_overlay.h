#pragma once

#include <QList>
#include <QRectF>

class QPainter;

namespace safet {
class Search;
}

namespace safet::ui {

class Viewport;

/// The own track, the bearings, the region and the alert. None has a beacon's filled marker.
/// Returns what its labels cover.
QList<QRectF> drawSearch(QPainter &painter, const Viewport &view, const Search &search);

} // namespace safet::ui
