#pragma once

#include "core/events/events.h"
#include "core/search/track.h"

#include <QCommandLineOption>

namespace safet::app {

QCommandLineOption jsonOption();
QCommandLineOption allOption();

/// One flushed line on standard output, as text or JSON.
/// The run gives the time, the demo or replay mark and, for a recording, its name.
void printEvent(const Event &event, const Run &run, const std::optional<FixAge> &fixAge, bool json);

} // namespace safet::app
