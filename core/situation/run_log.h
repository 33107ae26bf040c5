#pragma once

#include "core/search/run.h"
#include "core/situation/homer_log.h"

namespace safet {

/// All that one run heard: what the exports are written from.
struct RunLog
{
    Run run;
    std::vector<BurstEvent> bursts;
    std::vector<HomerEpisode> episodes;
    std::vector<AisEvent> ais{};          ///< Beacons' only.
    std::vector<BearingEvent> bearings{}; ///< Without those that were removed.
    std::vector<CrossFix> estimates{};    ///< The last of each owner.
    std::vector<Action> recoveries{};     ///< Without those that were undone.
    std::vector<OwnPoint> ownTrack{};

    /// Puts it in its list, if it has one.
    void add(const Event &event);
    /// The bursts and the AIS messages, as they were reported.
    std::vector<const Transmission *> messages() const;
    bool isEmpty() const
    {
        return bursts.empty() && ais.empty() && episodes.empty() && bearings.empty()
            && estimates.empty() && recoveries.empty() && ownTrack.size() < 2;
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
