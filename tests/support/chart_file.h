#pragma once

#include <QBuffer>
#include <QImage>
#include <QSqlDatabase>
#include <QSqlQuery>

namespace safet::test {

/// An MBTiles file with one tile of zoom level 1: the north-west quarter of the world, in magenta.
/// Its tiles are a view, as most makers have them. `change` is a last SQL statement.
inline void writeChart(const QString &path, const QString &format = "png",
                       const QString &change = "SELECT 1")
{
    QImage image(256, 256, QImage::Format_RGB32);
    image.fill(Qt::magenta);
    QBuffer png;
    image.save(&png, "PNG");
    {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "chart");
        database.setDatabaseName(path);
        database.open();
        const QString view =
            "CREATE VIEW tiles AS SELECT zoom zoom_level, 0 tile_column, 1 tile_row, "
            "tile_data FROM images";
        for (const QString &statement : QStringList{
                 "CREATE TABLE metadata (name, value)",
                 "INSERT INTO metadata VALUES ('format', '" + format
                     + "'), ('attribution', '<a>Survey</a>')",
                 "CREATE TABLE images (id PRIMARY KEY, zoom, tile_data)",
                 "INSERT INTO images VALUES (7, 1, x'" + png.data().toHex() + "')", view, change})
            QSqlQuery(database).exec(statement);
    }
    QSqlDatabase::removeDatabase("chart");
}

} // namespace safet::test
