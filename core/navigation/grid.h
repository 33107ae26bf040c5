#pragma once

// The grids that ground teams use. UTM is written with the letter of its band of latitude.

#include <QGeoCoordinate>

namespace safet {

QString formatUtm(const QGeoCoordinate &coordinate);  ///< 18S 340561 4318271
QString formatMgrs(const QGeoCoordinate &coordinate); ///< 18S UJ 40561 18271

} // namespace safet
