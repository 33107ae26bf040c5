#pragma once

#include "core/search/search.h"

namespace safet {

/// Whether a recovered beacon's latest message shows that it is not in the boat, or that it was
/// switched on anew where nobody can tell. `boat` is where that is now.
bool isHeardElsewhere(const Search &search, const Beacon &beacon, const Beacon::Change &change,
                      const std::optional<Place> &boat);

} // namespace safet
