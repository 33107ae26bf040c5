#pragma once

#include <QCoreApplication>
#include <QSqlDatabase>

#include <optional>

namespace safet {

/// A chart of raster tiles in an MBTiles file. Opening it reads next to nothing of it.
class MbTiles
{
    Q_DECLARE_TR_FUNCTIONS(MbTiles)

public:
    /// Throws std::runtime_error, which names the file and what is wrong with it.
    explicit MbTiles(const QString &path);
    ~MbTiles();
    MbTiles(const MbTiles &) = delete;
    MbTiles &operator=(const MbTiles &) = delete;

    /// As plain text.
    const QString &attribution() const { return m_attribution; }
    /// A PNG, JPEG or WebP; empty if there is none. `y` counts from the north.
    QByteArray tile(int zoom, int x, int y);
    /// The lowest and the highest zoom level of its tiles.
    std::pair<int, int> zoomLevels();
    const QString &path() const { return m_path; }
    /// Why a tile could not be read, as when its stick has been pulled. Otherwise empty.
    const QString &fault() const { return m_fault; }

private:
    /// Returns what is wrong, or nothing.
    QString inspect();
    QVariant value(const QString &sql, int column = 0);
    void close();

    QString m_path;
    QSqlDatabase m_database;
    QString m_attribution;
    QString m_fault;
    std::optional<std::pair<int, int>> m_zoomLevels;
};

} // namespace safet
