// Adds the log-likelihood ratios of bursts that look alike, newest first, until a field is sure.
// The sum only proposes a word. The new burst must bear it out alone, against the words that a
// moved position or a neighbouring serial number would give, and no older one may contradict it.

#include "dsp/burst/decode/repeats.h"

#include <algorithm>
#include <cmath>

namespace safet::dsp {
namespace {

constexpr double repeatMemoryS = 600;
constexpr std::size_t mostRemembered = 200;
constexpr std::size_t mostCombined = 8;
/// Nearer in time, it is the same burst found twice.
constexpr double shortestRepeatS = 0.4;
/// A beacon and a cheap radio warm up by about this much between bursts.
constexpr double repeatReachHz = 400;

/// Below this a burst cannot tell a word from its neighbours often enough to bear it out.
constexpr double weakestRepeatDbHz = 24.5;
/// The word's least share of the likelihood in an older burst alone.
constexpr double leastOldSupport = 1e-6;
/// The same for a position. The sum of two positions can favour a third that neither burst holds.
constexpr double leastOldPositionSupport = 3e-3;
/// Half of the doubt that a trusted field may have is for the sum.
constexpr double combinedDoubt = trustedDoubt / 2;
/// The odds of a change that may remain. An identity seldom changes. A position may change with
/// every burst, and mostly by the one bit that is hardest to notice.
constexpr double identityChangeOdds = 5e-3;
constexpr double positionChangeOdds = 5e-4;

/// Whether the two are likelier to be the same bits than unrelated ones.
bool lookAlike(std::span<const float> a, std::span<const float> b)
{
    double logOdds = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        logOdds += oddsOfSame(a[i], b[i]);
    return logOdds > 0;
}

double supportFor(const Word &word, const ProtectedField &field, const HeardBurst &burst)
{
    const std::vector<float> llr = field.ratiosIn(burst.frame);
    return probabilityOf(llr, word) / field.judge(llr).total;
}

/// The odds that the burst carries another word than `word`, if it may have changed. A quarter of
/// the changes are taken to be of one data bit, a quarter of two, and the rest of about five.
double changeOdds(const Word &word, const ProtectedField &field, const HeardBurst &burst)
{
    const double bits = field.decoder().dataBits();
    const double pairs = bits * (bits - 1) / 2;
    const double fives = pairs * (bits - 2) * (bits - 3) * (bits - 4) / 60;
    const auto [oneBit, twoBits] = field.decoder().neighbourOdds(field.ratiosIn(burst.frame), word);
    return 0.25 * oneBit / bits + 0.25 * twoBits / pairs
         + 0.5 / supportFor(word, field, burst) / fives;
}

bool isNear(const HeardBurst &old, const HeardBurst &burst, double reachHz)
{
    return std::abs(old.frequencyHz.value_or(0) - burst.frequencyHz.value_or(0)) < reachHz;
}

bool mayRepeat(const HeardBurst &old, const HeardBurst &burst)
{
    const double ageS = burst.dataStartS - old.dataStartS;
    return ageS > shortestRepeatS && ageS < repeatMemoryS
        && old.frame.selfTest == burst.frame.selfTest && isNear(old, burst, repeatReachHz)
        && lookAlike(ProtectedField::first().ratiosIn(old.frame),
                     ProtectedField::first().ratiosIn(burst.frame));
}

bool canCombine(const HeardBurst &burst)
{
    return burst.frequencyHz && burst.cn0DbHz.value_or(0) >= weakestRepeatDbHz;
}

} // namespace

void Repeats::remember(const HeardBurst &burst)
{
    if (!canCombine(burst))
        return;
    // Counted twice, a burst would look surer than it is.
    const auto twin = std::ranges::find_if(m_bursts, [&](const HeardBurst &old) {
        return std::abs(old.dataStartS - burst.dataStartS) < shortestRepeatS
            && isNear(old, burst, repeatReachHz);
    });
    if (twin == m_bursts.end())
        m_bursts.push_front(burst);
    else if (burst.power > twin->power)
        *twin = burst;
    if (m_bursts.size() > mostRemembered)
        m_bursts.pop_back();
}

std::optional<Repeats::Combined> Repeats::combine(const HeardBurst &burst,
                                                  const ProtectedField &field,
                                                  const std::optional<Word> &identity) const
{
    if (!canCombine(burst))
        return std::nullopt;
    const std::vector<float> own = field.ratiosIn(burst.frame);
    std::vector<float> sum = own;
    std::vector<const HeardBurst *> members;
    for (const HeardBurst &old : m_bursts) {
        if (members.size() + 1 == mostCombined)
            break;
        const std::vector<float> llr = field.ratiosIn(old.frame);
        if (!mayRepeat(old, burst) || !lookAlike(own, llr)
            || (identity && supportFor(*identity, ProtectedField::first(), old) < leastOldSupport))
            continue;
        members.push_back(&old);
        std::ranges::transform(sum, llr, sum.begin(), std::plus());

        const ProtectedField::Verdict verdict = field.judge(sum);
        const auto agrees = [&](const HeardBurst *member) {
            return supportFor(verdict.word, field, *member)
                >= (identity ? leastOldPositionSupport : leastOldSupport);
        };
        if (verdict.doubt() < combinedDoubt
            && changeOdds(verdict.word, field, burst)
                   < (identity ? positionChangeOdds : identityChangeOdds)
            && std::ranges::all_of(members, agrees))
            return Combined{verdict.word, static_cast<int>(members.size()) + 1};
    }
    return std::nullopt;
}

} // namespace safet::dsp
