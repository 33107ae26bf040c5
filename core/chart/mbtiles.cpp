#include "core/chart/mbtiles.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSqlError>
#include <QSqlQuery>
#include <QUrl>
#include <QUuid>

namespace safet {
namespace {

/// A file this small may be read through for each tile.
constexpr qint64 mostUnindexedBytes = 20 << 20;

QString tileQuery(int zoom, int column, int row)
{
    return QString("SELECT tile_data FROM tiles WHERE zoom_level = %1 AND tile_column = %2 AND "
                   "tile_row = %3")
        .arg(zoom)
        .arg(column)
        .arg(row);
}

bool isPicture(const QByteArray &bytes)
{
    return bytes.startsWith("\x89PNG") || bytes.startsWith("\xFF\xD8") || bytes.mid(8, 4) == "WEBP";
}

} // namespace

MbTiles::MbTiles(const QString &path)
    : m_path(path), m_database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString()))
{
    // Immutable, so that nothing is written beside it, and a read-only stick will do.
    m_database.setDatabaseName(
        QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toString(QUrl::FullyEncoded)
        + "?immutable=1");
    m_database.setConnectOptions("QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI");
    if (const QString complaint = inspect(); !complaint.isEmpty()) {
        close();
        throw std::runtime_error(complaint.toStdString());
    }
}

MbTiles::~MbTiles()
{
    close();
}

QString MbTiles::inspect()
{
    static const QRegularExpression tags("<[^>]*>");
    if (!QFileInfo(m_path).isFile() || !m_database.open())
        return tr("The chart %1 cannot be opened.").arg(m_path);
    const QByteArray first = value("SELECT tile_data FROM tiles LIMIT 1").toByteArray();
    if (!m_fault.isEmpty())
        return m_fault;
    const QString plan = value("EXPLAIN QUERY PLAN " + tileQuery(0, 0, 0), 3).toString();
    const QString format = value("SELECT value FROM metadata WHERE name = 'format'").toString();
    m_attribution = value("SELECT value FROM metadata WHERE name = 'attribution'")
                        .toString()
                        .remove(tags)
                        .replace("&copy;", "©")
                        .replace("&amp;", "&")
                        .simplified()
                        .left(160);
    // The tiles can do without it.
    m_fault.clear();
    if (format == "pbf" || first.startsWith("\x1F\x8B"))
        return tr("The chart %1 has vector tiles. Only raster charts can be shown.").arg(m_path);
    if (!isPicture(first))
        return tr("The chart %1 has no PNG, JPEG or WebP tiles.").arg(m_path);
    if (plan.startsWith("SCAN") && QFileInfo(m_path).size() > mostUnindexedBytes)
        return tr("The chart %1 has no index of its tiles.").arg(m_path);
    return {};
}

QByteArray MbTiles::tile(int zoom, int x, int y)
{
    return value(tileQuery(zoom, x, (1 << zoom) - 1 - y)).toByteArray();
}

std::pair<int, int> MbTiles::zoomLevels()
{
    // The metadata's minzoom and maxzoom are optional, and often wrong.
    const QString first("SELECT zoom_level FROM tiles ORDER BY zoom_level %1 LIMIT 1");
    if (!m_zoomLevels)
        m_zoomLevels = {value(first.arg("ASC")).toInt(), value(first.arg("DESC")).toInt()};
    return *m_zoomLevels;
}

QVariant MbTiles::value(const QString &sql, int column)
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (query.exec(sql) && query.next())
        return query.value(column);
    if (query.lastError().isValid())
        m_fault = tr("The chart %1 is damaged, or no MBTiles file: %2")
                      .arg(m_path, query.lastError().databaseText());
    return {};
}

void MbTiles::close()
{
    const QString name = m_database.connectionName();
    m_database = {};
    QSqlDatabase::removeDatabase(name);
}

} // namespace safet
