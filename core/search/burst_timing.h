#pragma once

#include "core/search/burst_schedule.h"

#include <deque>

namespace safet {

/// The rhythm of one beacon's bursts since it was switched on, or came into range. It is that of
/// the standard's schedule, or else a period of the beacon's own, which its last intervals show.
class BurstTiming
{
public:
    explicit BurstTiming(const Message &message);

    void add(double offsetS);
    /// Whether a steady period, once known, rules out a burst so soon.
    bool isTooEarly(double offsetS) const;

    /// Those sent between the first and the last one heard.
    int missedCount() const;
    /// 0 while one is due; absent once three in a row have failed to come.
    std::optional<double> nextInS(double nowS) const;
    /// How long it takes for three to fail to come.
    double silentAfterS() const;

private:
    bool keepsSchedule() const { return m_schedule && !m_ownTimer; }
    double periodS() const;
    int periodsIn(double intervalS) const;

    std::optional<BurstSchedule> m_schedule;
    int m_irregularIntervals = 0; ///< In a row, by the schedule.
    bool m_ownTimer = false;      ///< As a simulator has.
    double m_standardPeriodS;
    std::optional<double> m_lastS;
    std::deque<double> m_intervalsS;
    int m_missedEarlier = 0;
};

} // namespace safet
