// Another beacon nearby has the same format and position, so only the id and BCH-1 tell them apart.
// BCH-1 also changes with the coarse position, so the cells around the last one are tried too.
// Odds are natural logarithms.

#include "dsp/burst/decode/identity_check.h"

#include "core/message/bch.h"
#include "core/message/message.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace safet::dsp {
namespace {

/// Against any bits at all. At 22 dB-Hz the id and BCH-1 give 14, give or take 4, and the id 9.
constexpr double leastOdds = 6;
constexpr double leastIdOdds = 4.5;
constexpr double leastIdAndSyncOdds = 9;
/// Of all bits up to BCH-1. Of the many starts that are tried, one may fit the id by chance.
constexpr double leastWholeOdds = 11;
/// From here up, PDF-2 shows that the beacon has not moved.
constexpr double stayedOdds = 3;
/// Against the same message with another country, or another maker.
constexpr double leastOddsOverRelatives = 0.5;
constexpr double nextCellCost = 1.5;
constexpr double leapCost = 3.5;
constexpr int cellReach = 2;

struct Span
{
    int first;
    int last;
};

constexpr int userProtocolBit = 26;
constexpr Span idBits{27, 64};
constexpr Span positionBits{65, 85};
constexpr Span checkBits{86, 106};
constexpr Span countryBits{27, 36};
constexpr Span makerBits{41, 50};

double agreement(const SoftFrame &soft, const Bits &frame, int bit)
{
    constexpr float surestBit = 10;
    return std::clamp(soft.llr[bit - 1], -surestBit, surestBit) * (frame.at(bit) ? 1 : -1);
}

double oddsOf(const SoftFrame &soft, const Bits &frame, Span span)
{
    double odds = 0;
    for (int bit = span.first; bit <= span.last; ++bit)
        odds += std::numbers::ln2 - std::log1p(std::exp(-agreement(soft, frame, bit)));
    return odds;
}

/// Against the mean of all the frames that differ from this one only in these bits.
double oddsOverRelatives(const SoftFrame &soft, const Bits &frame, Span span)
{
    std::array<double, checkBits.last - checkBits.first + 1> checks{};
    for (std::size_t i = 0; i < checks.size(); ++i)
        checks[i] = agreement(soft, frame, checkBits.last - static_cast<int>(i));
    // The code is linear, so each change is another one with one more bit.
    std::vector<std::pair<double, std::uint64_t>> changes{{0, 0}};
    for (int bit = span.first; bit <= span.last; ++bit) {
        Bits change(frame.size());
        change.set(bit, true);
        bch1.writeParity(change);
        const std::uint64_t flipped = change.field(checkBits.first, checkBits.last);
        for (std::size_t i = 0, count = changes.size(); i < count; ++i)
            changes.emplace_back(changes[i].first + agreement(soft, frame, bit),
                                 changes[i].second ^ flipped);
    }
    double sum = 0;
    for (auto [cost, flipped] : std::span(changes).subspan(1)) {
        for (; flipped != 0; flipped &= flipped - 1)
            cost += checks[std::countr_zero(flipped)];
        sum += std::exp(-cost);
    }
    return -std::log(sum / static_cast<double>(changes.size() - 1));
}

struct Guess
{
    Bits frame;
    double cost = 0;
};

/// The longitude ends with the field, and the latitude where the protocol has it.
std::vector<Guess> cellsAround(const Bits &frame, int reach)
{
    constexpr Span moved{59, positionBits.last};
    const std::string hexId = readFrame(frame, Integrity::Identity).hexId;
    const int protocol = static_cast<int>(frame.field(37, 40));
    const bool national = protocol == 8 || protocol == 10 || protocol == 11 || protocol == 15;
    const int longitudeBits = national ? 14 : protocol == 9 || protocol == 13 ? 10 : 11;
    std::vector<Guess> guesses;
    for (int north = -reach; north <= reach; ++north) {
        for (int east = -reach; east <= reach; ++east) {
            Guess guess{frame, nextCellCost * std::sqrt(std::max(std::abs(north), std::abs(east)))};
            const std::uint64_t value =
                frame.field(moved.first, moved.last) + north * (1L << longitudeBits) + east;
            guess.frame.setField(moved.first, moved.last,
                                 value & ((1U << (moved.last - moved.first + 1)) - 1));
            bch1.writeParity(guess.frame);
            if (readFrame(guess.frame, Integrity::Identity).hexId == hexId)
                guesses.push_back(guess);
        }
    }
    return guesses;
}

} // namespace

bool isSameBeacon(const SoftFrame &soft, Bits &frame, bool &positionKnown)
{
    const bool stayed = frame.at(userProtocolBit)
                     || oddsOf(soft, frame, {checkBits.last + 1, frame.size()}) > stayedOdds;
    const auto wholeOdds = [&](const Guess &guess) {
        return oddsOf(soft, guess.frame, {1, checkBits.last}) - guess.cost;
    };
    const Guess best = std::ranges::max(cellsAround(frame, stayed ? 0 : cellReach), {}, wholeOdds);
    const double idOdds = oddsOf(soft, frame, idBits);
    if (wholeOdds(best) >= leastWholeOdds
        && idOdds + oddsOf(soft, best.frame, checkBits) - best.cost >= leastOdds
        && oddsOverRelatives(soft, best.frame, countryBits) >= leastOddsOverRelatives
        && oddsOverRelatives(soft, best.frame, makerBits) >= leastOddsOverRelatives) {
        frame = best.frame;
        return true;
    }
    // It may be somewhere else, as after its first fix. Then only its id is left to go by.
    const double cost = positionKnown ? leapCost : 0;
    const bool leapt = !stayed && oddsOf(soft, frame, positionBits) < 0
                    && idOdds - cost >= leastIdOdds
                    && oddsOf(soft, frame, {1, idBits.last}) - cost >= leastIdAndSyncOdds;
    positionKnown &= !leapt;
    return leapt;
}

} // namespace safet::dsp
