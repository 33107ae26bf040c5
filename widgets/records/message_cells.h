#pragma once

#include "core/message/message.h"
#include "core/navigation/units.h"
#include "widgets/records/record_model.h"

namespace safet::ui {

// A message reads the same in every table.

/// Its purpose over its integrity.
CellLines kindCell(const Message &message);
/// Its hex id over its country.
CellLines beaconCell(const Message &message);
CellLines positionCell(const Message &message, const Units &units);

} // namespace safet::ui
