#pragma once

#include "core/history/database.h"
#include "core/search/run.h"

#include <memory>

namespace safet {

// Each gives a database of the current schema, or throws HistoryError and leaves the file as it is.

std::unique_ptr<Database> openForReading(const QString &path, SearchKind presentKind);
std::unique_ptr<Database> openForWriting(const QString &path, SearchKind presentKind);
std::unique_ptr<Database> openInMemory();

} // namespace safet
