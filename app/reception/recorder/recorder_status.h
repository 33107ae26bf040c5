#pragma once

#include "core/events/causes.h"
#include "core/events/events.h"
#include "dsp/source/recording/utc_time.h"

#include <cstdint>

namespace safet::app {

struct RecorderSettings
{
    std::string folder;      ///< Made when first needed. Nothing is written while it is empty.
    bool keepBursts = false; ///< Keep the signal around each burst.
    /// For all that the folder holds. The oldest bursts make room; a band's recording never does.
    std::uint64_t quotaBytes = 1'000'000'000;
    std::optional<dsp::UtcTime> inputStart; ///< When the events' clock read 0.
    bool simulated = false;
};

struct RecorderStatus
{
    std::optional<Band> recording;
    std::string file; ///< The band's recording that is being written, or was last.
    double recordedS = 0;
    int burstsKept = 0;
    std::uint64_t usedBytes = 0;
    Cause warning; ///< Why something was not kept.
};

} // namespace safet::app
