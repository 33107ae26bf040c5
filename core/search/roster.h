#pragma once

#include "core/search/casualty.h"

#include <span>

namespace safet {

/// Who is who: a search's casualties, and the other beacons that it has heard. Its memory is
/// bounded.
class Roster
{
public:
    /// Gives a message to its beacon, and makes one of two beacons if it ties them.
    Beacon::Change add(const Transmission &heard, const Run &run);
    /// The casualty with this id. If there is none it gets the next number, and that beacon.
    Casualty &enlist(const std::string &id, double nowS);
    /// It was no casualty after all.
    void strikeOff(const Casualty &casualty);
    void addBystander(const Beacon &beacon) { m_bystanders.push_back(beacon); }
    void noteUnknownGap();

    /// By their numbers.
    std::span<const Casualty> casualties() const { return m_casualties; }
    /// Self-tests, system beacons and others that nobody seeks, in the order first heard.
    std::span<const Beacon> bystanders() const { return m_bystanders; }
    /// The casualties', and then those.
    std::vector<const Beacon *> beacons() const;

    /// By any of its ids.
    const Casualty *casualty(const std::string &id) const;
    Casualty *casualty(const std::string &id);
    const Beacon *beacon(const std::string &id) const;
    Beacon *beacon(const std::string &id);
    /// One that may be the same: it is near, and only the one or only the other is heard by AIS.
    const Beacon *nearTo(const Beacon &beacon) const;
    /// Also by those that were forgotten for lack of room.
    int missedCount() const;

private:
    /// Returns the other, as it was.
    std::optional<Beacon> joinTied(const Beacon &beacon);
    void giveToAlert(const std::string &id);
    /// Gives all that the other owned, but its beacon, to the casualty of this beacon.
    void merge(const std::string &id, const Casualty &other);
    /// With its casualty.
    void drop(const std::string &id);
    void forgetOne();

    std::vector<Casualty> m_casualties;
    std::vector<Beacon> m_bystanders;
    int m_missedByForgotten = 0;
};

} // namespace safet
