#pragma once

#include "core/events/search_events.h"

#include <deque>
#include <vector>

namespace safet {

/// What a rescue centre has passed on.
struct Alert
{
    double offsetS = 0; ///< When it was entered.
    std::string hexId;  ///< May be empty.
    std::optional<Place> place;

    /// A centre may give only the first 15 characters of a second-generation id.
    bool matches(const std::string &id) const { return !hexId.empty() && id.starts_with(hexId); }
};

/// What is known of a beacon's place apart from its own messages. Its memory is bounded.
class Search
{
public:
    void add(const BearingEvent &bearing);
    void add(const OwnPoint &point);
    void removeBearing(const std::string &id);
    /// With neither an id nor a place, there is none.
    void setAlert(const Alert &alert);
    void forgetBefore(double offsetS);
    /// The own track stays.
    void startAfresh();

    /// In the order in which they came.
    const std::vector<BearingEvent> &bearings() const { return m_bearings; }
    const CrossFix &crossFix() const;
    const std::optional<Alert> &alert() const { return m_alert; }
    const std::deque<OwnPoint> &ownTrack() const { return m_ownTrack; }

private:
    std::vector<BearingEvent> m_bearings;
    mutable std::optional<CrossFix> m_crossFix; ///< Worked out when it is asked for.
    std::optional<Alert> m_alert;
    std::deque<OwnPoint> m_ownTrack;
};

} // namespace safet
