#pragma once

#include "core/events/events.h"

#include <vector>

namespace safet {

/// A homer on one frequency, from first heard to last heard. The pauses of a gated homer lie
/// within one episode.
struct HomerEpisode
{
    int number = 0; ///< From 1, within its run.
    /// Present while it lasts, then Ceased, or Unknown if listening stopped first or it is covered.
    HomerState state = HomerState::Present;
    double firstHeardS = 0;
    double announcedS = 0;
    double lastHeardS = 0;
    bool intermittent = false;
    HomerReading reading;           ///< The latest value of each measurement.
    std::vector<TonePoint> tones{}; ///< Its last sweeps. Not stored.
    bool withdrawn = false;         ///< It turned out to be no homer.
    /// With Unknown, what covers it now. With Ceased, what covered it when it stopped.
    std::optional<Cover> cover{};

    bool isOpen() const { return state == HomerState::Present || isCovered(); }
    bool isCovered() const { return state == HomerState::Unknown && cover; }
    double durationS() const { return lastHeardS - firstHeardS; }

    bool operator==(const HomerEpisode &) const = default;
};

/// Folds the detector's events into episodes. It keeps the latest one of each frequency.
class HomerLog
{
public:
    /// The episode that the event began or changed, if any.
    std::optional<HomerEpisode> apply(const Event &event);

    const std::vector<HomerEpisode> &latest() const { return m_latest; }

private:
    HomerEpisode *latestOn(const std::optional<double> &channelHz);
    HomerEpisode *begin(const HomerEvent &event);
    HomerEpisode *end(const HomerEvent &event);
    HomerEpisode *extend(const HomerUpdate &update);

    std::vector<HomerEpisode> m_latest;
    int m_count = 0;
};

} // namespace safet
