#pragma once

// Positions as people write them, in English, French and Spanish. See docs/typing.md.

#include "core/navigation/units.h"
#include "core/typed/reading.h"

#include <vector>

namespace safet {

/// What a header, a title or another column says: 1 for north or east, -1 for south or west.
struct Hemispheres
{
    int north = 0;
    int east = 0;
};

/// A latitude and a longitude, UTM or MGRS.
Reading<Place> readPosition(const QString &text, Hemispheres named = {});
Reading<double> readLatitude(const QString &text, Hemispheres named = {});
Reading<double> readLongitude(const QString &text, Hemispheres named = {});
/// A latitude and a longitude that are given apart.
Reading<Place> readPosition(const QString &latitude, const QString &longitude, Hemispheres named);

struct FoundPosition
{
    qsizetype start = 0;
    qsizetype end = 0;    ///< Just past it.
    Reading<Place> place; ///< A cause, if it is clearly meant as a position but cannot be read.
};

/// The positions in running text, in their order. A latitude and its longitude may have labels,
/// and may stand on two lines.
std::vector<FoundPosition> findPositions(const QString &line);

/// Whether a sign or a hemisphere has probably been mistyped in one of the two.
bool liesAContinentFrom(const Place &place, const Place &other);

/// Empty unless `place` lies a continent from `other`, which `otherName` names in translated words,
/// such as "the boat". Then one or two whole sentences: "It lies 6102 NM from the boat. Is the
/// longitude west?"
QString farPlaceQuestion(const Place &place, const Place &other, const QString &otherName,
                         DistanceUnit unit = DistanceUnit::NauticalMiles);

} // namespace safet
