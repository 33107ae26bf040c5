#pragma once

#include "app/window/window_actions.h"
#include "widgets/live/source_bar.h"

namespace safet::app {

/// Keeps the banner true to the Station's input, and gives its buttons their work.
void feedSourceBar(ui::SourceBar &bar, Station &station, WindowActions &actions);

} // namespace safet::app
