#include "widgets/map/chart_tiles.h"

#include "widgets/map/viewport.h"

#include <QPainter>

#include <cmath>

namespace safet::ui {
namespace {

constexpr double chartTilePx = 256;
constexpr int mostEnlargedLevels = 8;
/// Each takes four times as many tiles.
constexpr int mostShrunkLevels = 2;

} // namespace

void ChartTiles::draw(QPainter &painter, const Viewport &view)
{
    const int zoom = std::max(0, qRound(std::log2(view.pixelsPerDegree() * 360 / chartTilePx)));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setRenderHint(QPainter::Antialiasing, false);
    m_warning.clear();
    for (int finer = 0; finer <= mostShrunkLevels; ++finer) {
        if (drawLevel(painter, view, zoom + finer))
            return;
    }
    const auto [lowest, highest] = m_file.zoomLevels();
    if (lowest > zoom + mostShrunkLevels)
        m_warning = tr("The chart %1 has only finer tiles: zoom in to see it.").arg(m_file.path());
    else if (highest < zoom - mostEnlargedLevels)
        m_warning =
            tr("The chart %1 has only coarser tiles: zoom out to see it.").arg(m_file.path());
}

bool ChartTiles::drawLevel(QPainter &painter, const Viewport &view, int zoom)
{
    const int count = 1 << zoom;
    const double tileDeg = 360.0 / count;
    const auto indexAt = [&](double degrees) {
        return static_cast<int>(std::floor((degrees + 180) / tileDeg));
    };
    const auto cornerOf = [&](int x, int y) {
        return QPointF(view.toScreen({x * tileDeg - 180, y * tileDeg - 180}).toPoint());
    };
    const QRectF sight = view.visible();
    bool any = false;
    for (int y = std::max(0, indexAt(sight.top()));
         y <= std::min(count - 1, indexAt(sight.bottom())); ++y) {
        for (int x = indexAt(sight.left()); x <= indexAt(sight.right()); ++x) {
            for (int up = 0; up <= std::min(zoom, mostEnlargedLevels); ++up) {
                const int column = x & (count - 1);
                const std::optional<QImage> found = tile(zoom - up, column >> up, y >> up);
                if (found && found->isNull())
                    m_warning = tr("The chart %1 has tiles that cannot be read: they are damaged, "
                                   "or Qt lacks their image format.")
                                    .arg(m_file.path());
                if (!found || found->isNull())
                    continue;
                const QImage &image = *found;
                const int parts = 1 << up;
                const QSizeF part = QSizeF(image.size()) / parts;
                painter.drawImage(
                    QRectF(cornerOf(x, y), cornerOf(x + 1, y + 1)), image,
                    QRectF({column % parts * part.width(), y % parts * part.height()}, part));
                any = true;
                break;
            }
        }
    }
    return any;
}

std::optional<QImage> ChartTiles::tile(int zoom, int x, int y)
{
    constexpr qsizetype entryBytes = 1000;
    const quint64 key = static_cast<quint64>(zoom) << 56 | static_cast<quint64>(x) << 28 | y;
    if (const std::optional<QImage> *cached = m_tiles.object(key))
        return *cached;
    const QByteArray bytes = m_file.tile(zoom, x, y);
    std::optional<QImage> image;
    if (!bytes.isEmpty())
        image = QImage::fromData(bytes);
    m_tiles.insert(key, new std::optional<QImage>(image),
                   entryBytes + (image ? image->sizeInBytes() : 0));
    return image;
}

} // namespace safet::ui
