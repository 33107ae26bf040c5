#pragma once

#include "core/situation/homer_channels.h"
#include "widgets/controls/plot.h"

namespace safet::ui {

/// The homer's level over the last minutes, for homing with a directional antenna.
class LevelPlot : public Plot
{
    Q_OBJECT

public:
    LevelPlot();

    void setLevels(const std::deque<LevelPoint> &levels, double nowS);
    /// Shows the time axis, and more time.
    void setDetailed(bool detailed);
};

} // namespace safet::ui
