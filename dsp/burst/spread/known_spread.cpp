// With the frequency nearly known, the preamble and the id can be matched coherently. All the bits
// that do not change then confirm it, and the id alone must tell it from another beacon.

#include "dsp/burst/spread/known_spread.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace safet::dsp::spread {
namespace {

/// T.018 table 3.1: the id and its flags, the first bits of each coordinate, and the vessel's id.
constexpr std::array<std::pair<int, int>, 3> steadyBits{{{1, 54}, {67, 78}, {91, 154}}};
constexpr int idBits = 40;
constexpr int openingPairs = (preambleBits + idBits + 2) / 2;

/// Three of the longest periods.
constexpr double expectedForS = 400;
constexpr double frequencyStepHz = 1.8;
constexpr double leastReachHz = 4;
constexpr double driftHzPerS = 1;
constexpr double mostReachHz = 50;
/// Such a beacon will be read again, unless it has been away for a period.
constexpr double readAgainDbHz = 45;
constexpr double longestPeriodS = 130;

/// Over the noise. At 22 dB-Hz the opening gives 31, and all steady bits 75.
constexpr float leastOpeningEnergy = 17;
constexpr float leastSteadyEnergy = 30;

} // namespace

void KnownSpread::note(const BurstEvent &event, const DespreadBurst &burst)
{
    m_offsetHz = burst.offsetHz;
    m_lengthSamples = burst.samples;
    heardS = event.offsetS;
    m_cn0DbHz = event.cn0DbHz.value_or(0);
    const Bits frame = frameOfHex(event.message.hex);
    identity.expect(frame);
    std::fill_n(m_expected.begin(), preambleBits, 1.0F);
    for (const auto &[first, last] : steadyBits) {
        for (int bit = first; bit <= last; ++bit)
            m_expected[preambleBits + bit - 1] = frame.at(bit) ? -1 : 1;
    }
    // Q leads or lags, as I and Q are swapped or not.
    float lead = 0;
    for (int bit = 0; bit < burstBits; bit += 2)
        lead += (burst.symbols[bit + 1] * std::conj(burst.symbols[bit]) * m_expected[bit]
                 * m_expected[bit + 1])
                    .imag();
    for (int bit = 1; bit < burstBits; bit += 2)
        m_expected[bit] *= Sample(0, lead < 0 ? -1 : 1);

    const std::span<const float> chips = chipsOf(Code::Normal);
    std::vector<Sample> opening(openingPairs * pairSamples);
    for (int i = 0; i < std::ssize(opening); ++i)
        opening[i] = chips[i] * m_expected[i / pairSamples * 2 + i % 2];
    m_opening = Correlator().patternOf(opening);
}

bool KnownSpread::isExpected(double nowS) const
{
    return nowS > heardS - shortestPeriodS && nowS < heardS + expectedForS;
}

void KnownSpread::search(CodeSearch &search, double timeS)
{
    const double sinceS = timeS - heardS;
    if (sinceS < shortestPeriodS / 2)
        return;
    const bool strong = m_cn0DbHz > readAgainDbHz && sinceS < longestPeriodS;
    const double reachHz =
        std::min(leastReachHz + driftHzPerS * sinceS, strong ? 2 * leastReachHz : mostReachHz);
    const auto steps = static_cast<int>(reachHz / frequencyStepHz);
    Candidate best;
    for (int step = -steps; step <= steps; ++step) {
        const Candidate found = search.match(m_opening, m_offsetHz + step * frequencyStepHz);
        best = found.score > best.score ? found : best;
    }
    if (best.score > leastOpeningEnergy)
        m_faint.push_back(best);
}

std::optional<Candidate> KnownSpread::takeBefore(std::int64_t start)
{
    if (m_faint.empty() || m_faint.front().start >= start)
        return std::nullopt;
    const Candidate first = m_faint.front();
    m_faint.pop_front();
    return first;
}

std::optional<HeardEvent> KnownSpread::confirm(const Candidate &candidate, double timeS,
                                               const ChipStream &stream, Despreader &despreader,
                                               const std::vector<KnownSpread> &known)
{
    if (timeS < heardS + shortestPeriodS)
        return std::nullopt;
    constexpr double fineStepHz = 0.25;
    const auto count = static_cast<float>(burstBits - std::ranges::count(m_expected, Sample()));
    Symbols matched{};
    Sample gain;
    double errorHz = 0;
    for (const Symbols &symbols : despreader.despreadKnown(stream, candidate, m_lengthSamples)) {
        for (int step = -8; step <= 8; ++step) {
            const Sample turn(
                std::polar(1.0, -2 * std::numbers::pi * step * fineStepHz / burstBits));
            Symbols turned;
            Sample phasor = 1;
            Sample mean;
            for (int bit = 0; bit < burstBits; ++bit, phasor *= turn)
                mean += (turned[bit] = symbols[bit] * phasor * std::conj(m_expected[bit])) / count;
            if (std::norm(mean) > std::norm(gain))
                std::tie(matched, gain, errorHz) = std::tuple(turned, mean, step * fineStepHz);
        }
    }
    if (std::norm(gain) * count < leastSteadyEnergy)
        return std::nullopt;
    // By the gain without the id, which any beacon would give.
    const std::span<const Sample> id = std::span(matched).subspan(preambleBits, idBits);
    const Sample common = (gain * count - std::reduce(id.begin(), id.end())) / (count - idBits);
    std::array<float, idBits> llr{};
    for (int i = 0; i < idBits; ++i)
        llr[i] = (identity.frame().at(i + 1) ? 4 : -4) * (id[i] * std::conj(common)).real();
    if (!identity.isOwn(llr, timeS, identitiesOf(known)))
        return std::nullopt;
    heardS = timeS;
    m_offsetHz = candidate.offsetHz + errorHz;
    m_cn0DbHz = 10 * std::log10(std::norm(gain) * burstBits / ChipStream::efficiencyAt(m_offsetHz));
    return HeardEvent{timeS, timeS, hexId, m_offsetHz, m_cn0DbHz};
}

} // namespace safet::dsp::spread
