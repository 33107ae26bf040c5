#pragma once

#include "app/platform/system_clock.h"
#include "app/reception/reception.h"
#include "dsp/source/radio/clock.h"

#include <memory>

namespace safet::app {

/// The machine around a Station. Tests put their own in its place.
struct Host
{
    QString root = "/"; ///< Where /sys and /proc lie.
    std::function<ClockReading()> clock = [] { return readSystemClock(); };
    std::function<std::shared_ptr<dsp::Clock>()> radioClock = [] {
        return std::make_shared<dsp::SteadyClock>();
    };
    /// If set, it stands in for the radios.
    std::function<std::unique_ptr<Reception>(EventSink)> radios;
};

} // namespace safet::app
