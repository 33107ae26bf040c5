#pragma once

#include "core/search/roster.h"
#include "core/search/steering.h"

#include <map>

namespace safet {

/// One job, from its first casualty, alert or bearing until it is finished. It follows from its
/// steps alone, so that playing the stored ones again gives the same search. Before it has begun it
/// only lists the beacons that it hears. Its memory is bounded.
class Search
{
public:
    /// With nothing heard or done for this long, it is closed.
    static constexpr double idleS = 24 * 3600;

    explicit Search(SearchKind kind = SearchKind::Real) : m_kind(kind) {}

    /// The run gives the time of day.
    Beacon::Change add(const Transmission &heard, const Run &run);
    void add(const HeardEvent &heard);
    void add(const BearingEvent &bearing);
    void add(const OwnPoint &point);
    /// After one that ends it, this is the next search, which has not begun.
    void apply(const Action &action);
    /// A homer was heard then.
    void noteActivity(double offsetS);
    /// More time than its offsets show may have passed since `offsetS`: a clock was unset.
    void noteUnknownGap(double offsetS);

    SearchKind kind() const { return m_kind; }
    bool hasBegun() const { return m_beganS.has_value(); }
    const std::optional<double> &beganS() const { return m_beganS; }
    /// In the history, from 1. It is 0 until it has begun.
    qint64 id() const { return m_id; }
    void setId(qint64 id) { m_id = id; }
    bool isIdleAt(double nowS) const { return m_activeS && nowS - *m_activeS >= idleS; }
    /// False for a moment before a restart across which a clock was unset.
    bool isTimeKnown(double offsetS) const
    {
        return !m_unknownUntilS || offsetS > *m_unknownUntilS;
    }

    const Roster &roster() const { return m_roster; }
    std::span<const Casualty> casualties() const { return m_roster.casualties(); }
    int count(Casualty::State state) const;
    /// Null unless exactly one is sought.
    const Casualty *onlySought() const;
    /// The bearings and the alert that are nobody's. They are spent by a recovery or a
    /// cancellation, since they may have led to that casualty.
    const Leads &unclaimed() const { return m_unclaimed; }
    /// How fast the operator said that its beacons may move.
    std::optional<double> driftKn() const { return m_unclaimed.driftKn(); }
    const std::deque<OwnPoint> &ownTrack() const { return m_ownTrack; }
    /// Of a beacon that is aboard, from this search or the one before. Otherwise null.
    const Recovery *recoveryOf(const std::string &id) const;

    /// A casualty's or a bystander's. Empty while there is nobody to steer to.
    const std::string &targetId() const { return m_steering.targetId(); }
    bool targetIsChosen() const { return m_steering.isChosen(); }
    /// Null if the target is no casualty.
    const Casualty *target() const { return m_roster.casualty(targetId()); }
    /// Null if the target has not been heard.
    const Beacon *targetBeacon() const { return m_roster.beacon(targetId()); }

private:
    Casualty &enlist(const std::string &id, double nowS);
    void strikeOff(const Casualty &casualty);
    void updateState(const std::string &id, bool wasVerified);
    void doubtBearings(const Casualty &another, double sinceS);
    void applyToCasualty(const Action &action, Casualty &casualty);
    void setAlert(const Action &action);
    std::vector<BearingEvent> takeBearing(const std::string &id);
    void seekAgain(Casualty &casualty, double sinceS);
    void finish(double nowS);
    void noteStep(double offsetS);
    void review(double nowS);

    SearchKind m_kind;
    qint64 m_id = 0;
    std::optional<double> m_beganS;
    std::optional<double> m_activeS;
    std::optional<double> m_unknownUntilS;
    Roster m_roster;
    Leads m_unclaimed;
    std::deque<OwnPoint> m_ownTrack;
    std::map<std::string, Recovery> m_stillAboard; ///< From the search before.
    Steering m_steering;
    /// As it was before the last recovery, to undo that.
    std::pair<std::string, Steering> m_beforeRecovery;
};

} // namespace safet
