#pragma once

#include "core/situation/homer_log.h"
#include "core/situation/run.h"

namespace safet {

/// All that one run heard: what the exports are written from.
struct RunLog
{
    Run run;
    std::vector<BurstEvent> bursts;
    std::vector<HomerEpisode> episodes;
    std::vector<BearingEvent> bearings{}; ///< Without those that were removed.
    CrossFix crossFix{};                  ///< The last.
    std::vector<OwnPoint> ownTrack{};

    bool isEmpty() const
    {
        return bursts.empty() && episodes.empty() && bearings.empty() && ownTrack.size() < 2;
    }
};

/// Collects a RunLog from events that are not stored, such as those of a scan.
class RunLogBuilder
{
public:
    explicit RunLogBuilder(const Run &run);

    void add(const Event &event);
    const RunLog &log() const { return m_log; }

private:
    RunLog m_log;
    HomerLog m_homers;
};

} // namespace safet
