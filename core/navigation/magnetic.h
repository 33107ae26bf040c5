#pragma once

#include "core/events/search_events.h"

#include <QDate>

namespace safet {

/// How far east of true north a compass points, by the World Magnetic Model.
double variationDeg(const Place &place, QDate date);
/// From then on its error grows by some tenths of a degree a year.
bool magneticModelExpired(QDate date);

} // namespace safet
