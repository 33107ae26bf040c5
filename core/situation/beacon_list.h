#pragma once

#include "core/situation/beacon.h"

namespace safet {

/// The beacons that have been heard, and the one to steer to. Its memory is bounded.
class BeaconList
{
public:
    Beacon::Change add(const BurstEvent &burst, const Run &run);
    void add(const HeardEvent &heard);
    /// By the operator. With an empty id, the choice is automatic again.
    void choose(const std::string &hexId, double nowS);
    /// Of beacons with an equal claim, the one whose id begins so is the target.
    void prefer(const std::string &hexId, double nowS);
    /// Forgets what was last heard before `offsetS`.
    void forgetBefore(double offsetS, double nowS);
    void noteUnknownGap();

    /// In the order first heard.
    const std::vector<Beacon> &all() const { return m_beacons; }
    /// By its hex id or its MMSI.
    const Beacon *find(const std::string &hexId) const;
    /// One that may be the same: it is near, and only the one or only the other is heard by AIS.
    const Beacon *nearTo(const Beacon &beacon) const;
    /// Null only while there is no beacon.
    const Beacon *target() const { return find(m_targetId); }
    bool isChosen() const { return m_chosen; }
    /// Also by those that were forgotten for lack of room.
    int missedCount() const;

private:
    Beacon *findToChange(const std::string &hexId);
    /// Makes one of it and another, if their messages say so. Returns what the other's purpose was.
    std::optional<Purpose> joinTied(const Beacon &beacon);
    void forgetOne();
    void reviewTarget(double nowS);

    std::vector<Beacon> m_beacons;
    std::string m_targetId;
    std::string m_preferredId;
    bool m_chosen = false;
    int m_missedByForgotten = 0;
};

} // namespace safet
