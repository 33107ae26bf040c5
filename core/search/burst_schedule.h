#pragma once

#include "core/message/message.h"

namespace safet {

/// Follows a beacon that slows down as it ages: an ELT(DT), or any of the second generation.
///
/// Nobody knows how many bursts it had sent before the first was heard. So each place in the
/// standards' schedules is tried, and the one wins that explains the intervals with least surprise.
class BurstSchedule
{
public:
    /// Absent for a beacon with one steady period.
    static std::optional<BurstSchedule> of(const Message &message);

    /// Returns whether the interval is just what the schedule had next.
    bool add(double intervalS);

    int missedCount() const { return m_places[best()].missed; }
    /// From the last burst heard to the one that is `ahead` of it, as most likely.
    double dueAfterS(int ahead) const;
    /// The same, at the latest that is as likely.
    double latestAfterS(int ahead) const;

    /// One burst of a schedule, and the interval after it.
    struct Slot
    {
        double shortestS;
        double longestS;
        std::size_t next;
        std::optional<std::size_t> nextStage{}; ///< Where that begins.
        bool opensSchedule = false;
    };

private:
    /// The best explanation by which the last burst was this slot's.
    struct Place
    {
        double surprise = 0;
        int missed = 0;
        bool regular = false;
    };

    explicit BurstSchedule(const std::vector<Slot> &table) : m_slots(&table), m_places(table.size())
    {}

    std::size_t best() const;
    double walkS(std::size_t slot, int ahead) const;

    const std::vector<Slot> *m_slots;
    std::vector<Place> m_places;
};

} // namespace safet
