#pragma once

#include <QGeoCoordinate>
#include <QStringList>

namespace safet {

/// What a rescue centre's message holds. It may give several positions, of which one is right.
struct AlertText
{
    struct Position
    {
        QGeoCoordinate coordinate;
        QString label; ///< The words before it, such as DOPPLER A.
    };

    QStringList hexIds;
    QList<Position> positions; ///< A confirmed one first.
};

AlertText readAlert(const QString &text);

} // namespace safet
