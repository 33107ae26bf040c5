#pragma once

#include "core/history/database.h"
#include "core/search/run.h"

namespace safet {

/// Takes the tables of schema 1 to schema 2, within the caller's transaction. The same rows always
/// get the same keys. The last live runs are taken for `presentKind` if they do not tell their own.
void groupIntoSearches(Database &database, SearchKind presentKind);

} // namespace safet
