#pragma once

#include "core/message/bits.h"

#include <span>
#include <vector>

namespace safet::dsp {

/// Tells the bursts of a beacon that has been read from any other's, by bits too weak to read.
class IdentityMatch
{
public:
    /// Takes the frame that was read last, of either generation.
    void expect(const Bits &frame);
    const Bits &frame() const { return m_frame; }

    /// `llr` is ln P(1) / P(0), from bit 1 on. `known` may hold this beacon too.
    /// It learns from each burst, whoever sent it.
    bool isOwn(std::span<const float> llr, double startS,
               std::span<const IdentityMatch *const> known);

private:
    struct Span
    {
        int first = 1;
        int last = 0;
    };

    /// A frame that the beacon may send from where it is now.
    struct Place
    {
        Bits frame;
        double odds = 0;
    };

    /// Against any bits at all.
    struct Odds
    {
        double own = 0;
        double other = 0;
    };

    static double oddsOf(std::span<const float> llr, const Bits &frame, Span span);
    double checkOdds(std::span<const float> llr) const;
    double ownOdds(std::span<const float> llr) const;
    Odds weigh(std::span<const float> llr, std::span<const IdentityMatch *const> known) const;

    Bits m_frame;
    Span m_id;
    Span m_country;
    Span m_maker;
    Span m_number;
    Span m_position;
    Span m_check;
    std::vector<Place> m_places;
    std::vector<float> m_earlier; ///< The soft bits of the latest bursts, added up.
    double m_earlierS = -1;
};

} // namespace safet::dsp
