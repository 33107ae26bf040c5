// Another beacon nearby may send the same format and position, so only the id tells them apart, and
// in the first generation BCH-1. One burst cannot tell ids that are much alike. But a sender goes
// on sending, so a burst is also weighed together with those before it. Odds are natural
// logarithms.

#include "dsp/burst/decode/identity_match.h"

#include "core/message/bch.h"
#include "core/message/first_generation/reader.h"
#include "dsp/burst/soft_frame.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace safet::dsp {
namespace {

/// By how much the beacon must beat one that differs in one, two or all of its country, maker and
/// number. At 22 dB-Hz it does so by about 7, 11 and 14, or 4, 9 and 14 in the second generation.
constexpr std::array leastLead{-1.4, 2.0, 5.0};
constexpr double leastLeadOverKnown = 2;
/// For the sender of the bursts before to have sent this one too.
constexpr double sameSenderOdds = 1.2;
constexpr float shareRemembered = 0.8F;
constexpr double sameBurstS = 0.1;
constexpr float surestFaintBit = 10;

constexpr int cellReach = 2;
constexpr double nextCellCost = 1.5;

double either(double a, double b)
{
    return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

} // namespace

void IdentityMatch::expect(const Bits &frame)
{
    m_frame = frame;
    if (frame.size() > longFrameBits) { // T.018 table 3.1
        m_id = {1, 40};
        m_maker = {1, 16};
        m_number = {17, 30};
        m_country = {31, 40};
        m_earlier.resize(m_id.last);
    } else {
        m_position = {safet::t001::firstCoarseBit(frame), bch1.lastDataBit()};
        m_check = {bch1.lastDataBit() + 1, bch1.lastBit()};
        m_id = {bch1.firstBit, m_position.first - 1};
        m_country = {27, 36};
        m_maker = {41, 50}; // Or the first digits of a ship's or an aircraft's number.
        m_number = {51, m_id.last};
        m_earlier.resize(longFrameBits);
        m_places.clear();
        for (const auto &[moved, steps] : safet::t001::framesAround(frame, cellReach))
            m_places.push_back({moved, -nextCellCost * steps});
    }
}

double IdentityMatch::oddsOf(std::span<const float> llr, const Bits &frame, Span span)
{
    double odds = 0;
    for (int bit = span.first; bit <= span.last; ++bit)
        odds += std::numbers::ln2 - either(0, frame.at(bit) ? -llr[bit - 1] : llr[bit - 1]);
    return odds;
}

/// BCH-1 changes with the coarse position, so it counts only as far as that is known.
double IdentityMatch::checkOdds(std::span<const float> llr) const
{
    if (m_places.empty())
        return 0;
    // A PDF-2 that is as it was shows that the beacon has not moved.
    const double stayed = either(0, oddsOf(llr, m_frame, {m_check.last + 1, m_frame.size()}));
    // It may be anywhere, as after its first fix.
    double placed = 0;
    double checked = 0;
    for (const Place &place : m_places) {
        const double odds =
            (place.odds == 0 ? stayed : place.odds) + oddsOf(llr, place.frame, m_position);
        placed = either(placed, odds);
        checked = either(checked, odds + oddsOf(llr, place.frame, m_check));
    }
    return checked - placed;
}

double IdentityMatch::ownOdds(std::span<const float> llr) const
{
    return oddsOf(llr, m_frame, m_id) + checkOdds(llr);
}

IdentityMatch::Odds IdentityMatch::weigh(std::span<const float> llr,
                                         std::span<const IdentityMatch *const> known) const
{
    const double id = oddsOf(llr, m_frame, m_id);
    const double country = oddsOf(llr, m_frame, m_country);
    const double maker = oddsOf(llr, m_frame, m_maker);
    const double number = oddsOf(llr, m_frame, m_number);
    double other = leastLead[2] + either(0, id - country - maker - number) - std::numbers::ln2;
    for (const double differing : {country + maker, country + number, maker + number})
        other = either(other, leastLead[1] + id - differing);
    for (const double differing : {country, maker})
        other = either(other, leastLead[0] + id - differing);
    for (const IdentityMatch *beacon : known) {
        if (beacon != this)
            other = either(other, leastLeadOverKnown + beacon->ownOdds(llr));
    }
    return {ownOdds(llr), other};
}

bool IdentityMatch::isOwn(std::span<const float> llr, double startS,
                          std::span<const IdentityMatch *const> known)
{
    if (std::abs(startS - m_earlierS) < sameBurstS)
        return false;
    std::vector<float> latest(m_earlier.size());
    std::vector<float> both(m_earlier.size());
    for (std::size_t i = 0; i < latest.size(); ++i) {
        latest[i] = std::clamp(llr[i], -surestFaintBit, surestFaintBit);
        both[i] = latest[i] + m_earlier[i];
    }
    const Odds before = weigh(m_earlier, known);
    double same = sameSenderOdds - either(before.own, before.other);
    for (const Span span : {m_id, m_check}) {
        for (int bit = span.first; bit <= span.last; ++bit)
            same += oddsOfSame(latest[bit - 1], m_earlier[bit - 1]);
    }
    const Odds alone = weigh(latest, known);
    const Odds together = weigh(both, known);
    for (std::size_t i = 0; i < both.size(); ++i)
        m_earlier[i] = shareRemembered * both[i];
    m_earlierS = startS;
    return either(alone.own, same + together.own) > either(alone.other, same + together.other);
}

} // namespace safet::dsp
