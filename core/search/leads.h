#pragma once

#include "core/events/search_events.h"

#include <functional>
#include <limits>
#include <vector>

namespace safet {

/// What a rescue centre has passed on.
struct Alert
{
    double offsetS = 0; ///< When it was entered.
    std::string hexId;  ///< Empty in the search's own.
    std::optional<Place> place;
    std::optional<double> errorM{}; ///< Of the place, if stated.
    std::optional<double> ageS{};   ///< Of the place when it was entered, if that is known.
};

/// What is known of a beacon's place apart from its own messages. Its memory is bounded.
class Leads
{
public:
    void add(const BearingEvent &bearing);
    /// Removes these, and returns them.
    std::vector<BearingEvent> take(const std::function<bool(const BearingEvent &)> &which);
    void setAlert(const std::optional<Alert> &alert) { m_alert = alert; }
    /// What is no newer than this is kept, but leads nowhere.
    void setSpentUntil(double offsetS);
    /// With none, land or sea decides.
    void setDriftKn(std::optional<double> knots);

    /// In the order in which they were given.
    const std::vector<BearingEvent> &bearings() const { return m_bearings; }
    const std::optional<Alert> &alert() const { return m_alert; }
    std::optional<double> driftKn() const { return m_driftKn; }
    bool isSpent(double offsetS) const { return offsetS <= m_spentUntilS; }
    bool isEmpty() const { return m_bearings.empty() && !m_alert; }
    /// Of the newest bearing or alert.
    double latestS() const;
    /// Unless it is spent.
    std::optional<Place> alertedPlace() const
    {
        return m_alert && !isSpent(m_alert->offsetS) ? m_alert->place : std::nullopt;
    }
    /// Of the bearings that are not spent.
    const CrossFix &crossFix() const;

private:
    std::vector<BearingEvent> m_bearings;
    std::optional<Alert> m_alert;
    double m_spentUntilS = -std::numeric_limits<double>::infinity();
    std::optional<double> m_driftKn;
    mutable std::optional<CrossFix> m_crossFix; ///< Worked out when it is asked for.
};

} // namespace safet
