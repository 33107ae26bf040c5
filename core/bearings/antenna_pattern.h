#pragma once

#include <optional>
#include <span>

namespace safet {

/// The homer's level while the antenna pointed one way.
struct RosePoint
{
    double offsetS = 0;
    double headingDeg = 0;         ///< It goes on beyond 360, so that the turns can be counted.
    std::optional<double> levelDb; ///< Absent where something else was heard.
    bool sure = true;              ///< If not, it is so faint that the homer may have paused.
};

struct PatternAxis
{
    double bearingDeg = 0;
    double errorDeg = 0; ///< One standard deviation.
};

/// From more than one whole turn. Absent unless the turns agree that one side is louder.
std::optional<PatternAxis> axisOf(std::span<const RosePoint> rose);

} // namespace safet
