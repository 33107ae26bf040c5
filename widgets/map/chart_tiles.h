#pragma once

#include "core/chart/mbtiles.h"

#include <QCache>
#include <QImage>

class QPainter;

namespace safet::ui {

class Viewport;

/// Draws an MBTiles chart. Where a tile is missing, a coarser one is enlarged.
class ChartTiles
{
public:
    /// Throws as MbTiles does.
    explicit ChartTiles(const QString &path) : m_file(path) {}

    const MbTiles &file() const { return m_file; }
    void draw(QPainter &painter, const Viewport &view);

private:
    /// Returns whether there was any.
    bool drawLevel(QPainter &painter, const Viewport &view, int zoom);
    QImage tile(int zoom, int x, int y);

    MbTiles m_file;
    QCache<quint64, QImage> m_tiles{24 << 20}; ///< In bytes.
};

} // namespace safet::ui
