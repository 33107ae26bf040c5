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
    Q_DECLARE_TR_FUNCTIONS(ChartTiles)

public:
    /// Throws as MbTiles does.
    explicit ChartTiles(const QString &path) : m_file(path) {}

    const MbTiles &file() const { return m_file; }
    void draw(QPainter &painter, const Viewport &view);
    /// Why the last view lacked the chart, or part of it. Empty if it only lay elsewhere.
    const QString &warning() const { return m_warning; }

private:
    /// Returns whether there was any.
    bool drawLevel(QPainter &painter, const Viewport &view, int zoom);
    std::optional<QImage> tile(int zoom, int x, int y);

    MbTiles m_file;
    /// Absent where the chart has none; a null image where it cannot be read. The cost is in bytes.
    QCache<quint64, std::optional<QImage>> m_tiles{24 << 20};
    QString m_warning;
};

} // namespace safet::ui
