#pragma once

#include "core/events/search_events.h"

#include <span>

namespace safet {

/// A raft's, before the wind and with the tide.
constexpr double usualDriftKn = 0.8;

/// Where the beacon probably was when the newest bearing was taken. Those without a place are left
/// out. Unless `driftKn` says how fast it may move, it lies still on land and drifts at sea.
CrossFix crossBearings(std::span<const BearingEvent> bearings, std::optional<double> driftKn = {});

} // namespace safet
