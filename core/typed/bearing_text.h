#pragma once

// Bearings as people write them, in English, French and Spanish. See docs/typing.md.

#include "core/typed/reading.h"

namespace safet {

enum class North { True, Magnetic };

struct TypedBearing
{
    double degrees = 0;               ///< From 0 to 360.
    std::optional<North> north{};     ///< If it says.
    std::optional<double> doubtDeg{}; ///< As in 045 ± 10.
};

Reading<TypedBearing> readBearing(const QString &text);
/// How far off a bearing may be, in degrees: 10, ±10°.
Reading<double> readDoubt(const QString &text);
/// A word alone: T, true, vrai, mag, magnético.
Reading<North> readNorth(const QString &text);

} // namespace safet
