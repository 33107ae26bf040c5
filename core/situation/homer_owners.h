#pragma once

#include "core/events/events.h"

#include <map>

namespace safet {

/// Tells whose each counted homer on one frequency is: a homer pauses around its own beacon's
/// burst. It goes by the events' times alone, and bursts and gaps may come in any order.
class HomerOwners
{
public:
    void add(const HomerCount &count);
    void add(const HomerGap &gap);
    /// Takes a 406 MHz burst, read or only heard, and ignores any other event.
    void addBurst(const Event &event);
    /// No gap can be seen from then until the next count.
    void loseSight(double offsetS);
    /// The homers have been heard until then. Weighs the evidence anew.
    void advanceTo(double offsetS);

    /// Its beacon's hex id. Empty unless the evidence is clear.
    std::string ownerOf(int number) const;

private:
    struct Span
    {
        double fromS = 0;
        double untilS = 0;
    };
    struct Homer
    {
        std::vector<Span> watched;
        std::vector<Span> gaps;
        std::string owner;
    };
    /// How one beacon's bursts lie to one homer's gaps.
    struct Fit
    {
        int inside = 0;
        int outside = 0;
        double chance = 1; ///< That a stranger's burst lies inside a gap.

        bool isClear() const;
        bool isPossible() const { return inside > 2 * outside; }
    };

    Fit fitOf(const Homer &homer, const std::vector<Span> &bursts) const;
    std::string clearOwnerOf(const Homer &homer) const;

    std::map<int, Homer> m_homers;
    std::map<std::string, std::vector<Span>> m_bursts;
    double m_nowS = 0;
};

} // namespace safet
