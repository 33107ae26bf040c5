#pragma once

#include "core/events/search_events.h"

#include <span>

namespace safet {

/// Where the beacon probably was when the newest bearing was taken. Those without a place are left
/// out; with no others, there is neither a region nor a direction.
CrossFix crossBearings(std::span<const BearingEvent> bearings);

} // namespace safet
