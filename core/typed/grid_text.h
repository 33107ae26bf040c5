#pragma once

#include "core/typed/position_text.h"

namespace safet {

/// The part of readPosition() that reads UTM and MGRS. Absent if the text has the form of neither.
std::optional<Reading<Place>> readGrid(const QString &text, Hemispheres named);

} // namespace safet
