#pragma once

#include "core/events/causes.h"
#include "dsp/source/recording/sample_format.h"
#include "dsp/source/recording/utc_time.h"

#include <vector>

namespace safet::dsp {

/// Headers and metadata files beyond this are refused.
constexpr std::size_t largestHeaderBytes = 16 << 20;

/// From this frame on, a recording has another tuning, or a gap lies before it.
struct Capture
{
    std::uint64_t firstFrame = 0;
    std::optional<double> centerHz;
    std::optional<UtcTime> time;
    std::optional<std::uint64_t> streamIndex; ///< Counting the frames that were not recorded.
};

enum class Content { Iq, Audio };

/// What a header, a metadata file or a name says of a recording.
struct Layout
{
    std::string container{};
    std::optional<SampleFormat> format{};
    std::optional<Content> content{};
    std::optional<double> rateHz{};
    std::optional<double> centerHz{};
    std::optional<UtcTime> start{};
    bool simulated = false;
    Cause fault{}; ///< Why it does not say what it should.

    std::uint64_t dataOffset = 0;
    std::optional<std::uint64_t> dataBytes{}; ///< Absent: up to the end.
    std::uint64_t trailingBytes = 0;
    std::vector<Capture> captures{};
};

} // namespace safet::dsp
