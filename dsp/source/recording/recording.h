#pragma once

#include "dsp/source/recording/utc_time.h"
#include "dsp/source/seekable_source.h"

#include <memory>
#include <vector>

namespace safet::dsp {

/// Each overrides what the file or its name says.
struct FileOptions
{
    std::optional<std::string> format; ///< One of formatNames().
    std::optional<double> rateHz;
    std::optional<double> centerHz;
};

/// cu8, cs8, cs16, cf32 and audio.
const std::vector<std::string> &formatNames();

constexpr double lowestRateHz = 8e3;
constexpr double highestRateHz = 64e6;

/// The file may be sound, but it opens only with more FileOptions.
class MissingOption : public SourceError
{
public:
    MissingOption(const Cause &why, bool format, bool rate)
        : SourceError(why), needsFormat(format), needsRate(rate)
    {}

    bool needsFormat;
    bool needsRate;
};

struct RecordingInfo
{
    std::string format; ///< In words, such as "SigMF, cs16".
    Tuning tuning;      ///< At the start.
    std::optional<UtcTime> start;
    bool simulated = false; ///< The file says that it is not from the air.
};

/// A file or a pipe, read in constant memory.
class Recording : public SeekableSource
{
public:
    virtual const RecordingInfo &info() const = 0;
};

/// `-` is standard input. Throws SourceError or MissingOption; their texts begin with the path.
std::unique_ptr<Recording> openRecording(const std::string &path, const FileOptions &options = {});

} // namespace safet::dsp
