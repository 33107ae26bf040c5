// Two bit clocks of one rate are fitted, one to each side of a break. The gap lies where neither
// reads sound bits, and its length is what the frame lacks. What is in doubt is erased, so that the
// decoder knows it.

#include "dsp/burst/iq/gap_mender.h"

#include "dsp/channel/vectorised.h"

#include <algorithm>

namespace safet::dsp {
namespace {

constexpr int firstSample = Baseband::lineIndex - 800;
constexpr int slotCount = 250;
constexpr double lowestBitRate = 395;
constexpr double bitRateStep = 0.16;
constexpr int bitRateCount = 64;
constexpr int longestGap = 32;
constexpr int mostErasedBits = 8;
/// The ones that open the sync can be done without.
constexpr int spareBits = 8;

constexpr float leastSoundShare = 0.72F;
constexpr float mostSoundTurnRad = 0.4F;
constexpr float leastStepShare = 0.45F;

using Phases = std::array<float, samplesPerBit>;

/// For a bit that begins at each sample: the carrier's phasor, by that bit alone.
std::vector<Sample> phasorsOf(const BitFilter &filter)
{
    std::vector<Sample> phasors(firstSample + (slotCount + 6) * samplesPerBit);
    for (std::size_t i = firstSample - samplesPerBit; i < phasors.size(); ++i) {
        const Sample mean(filter.mean(i, i + samplesPerBit));
        const Sample data = filter.steps()[i] * Sample(0, -1);
        const float sign = (data * std::conj(mean)).real() < 0 ? -1 : 1;
        phasors[i] = mean * std::cos(float{t001::deviationRad})
                   + data * sign * std::sin(float{t001::deviationRad});
    }
    return phasors;
}

struct Clocks
{
    BitClock before;
    BitClock after;
    float score = 0;
};

SAFET_VECTORISED Clocks fitClocks(std::span<const Sample> phasors)
{
    std::vector<float> fits(phasors.size());
    for (std::size_t i = firstSample; i < fits.size(); ++i)
        fits[i] = (phasors[i] * std::conj(phasors[i - samplesPerBit])).real();
    Clocks best;
    std::vector<Phases> sums(slotCount + 1);
    for (int rate = 0; rate < bitRateCount; ++rate) {
        const BitClock clock{firstSample, burstRateHz / (lowestBitRate + rate * bitRateStep)};
        for (int slot = 0; slot < slotCount; ++slot) {
            const float *own = &fits[std::lrint(clock.at(slot))];
            for (int i = 0; i < samplesPerBit; ++i)
                sums[slot + 1][i] = sums[slot][i] + own[i];
        }
        for (int slot = 0; slot + 2 < slotCount; ++slot) {
            Phases rest;
            float before = 0;
            float after = 0;
#pragma omp simd reduction(max : before, after)
            for (int i = 0; i < samplesPerBit; ++i) {
                rest[i] = sums[slotCount][i] - sums[slot + 2][i];
                before = before > sums[slot][i] ? before : sums[slot][i];
                after = after > rest[i] ? after : rest[i];
            }
            if (before + after <= best.score)
                continue;
            const auto clockOf = [&](const Phases &scores) {
                return BitClock{clock.start + (std::ranges::max_element(scores) - scores.begin()),
                                clock.period};
            };
            best = {clockOf(sums[slot]), clockOf(rest), before + after};
        }
    }
    return best;
}

/// The bits that one clock reads, from one end of the burst towards the other.
class Side
{
public:
    Side(const BitFilter &filter, std::span<const Sample> phasors, const BitClock &clock, int way,
         float amplitude)
        : m_phasors(phasors), m_clock(clock), m_way(way), m_outer(way > 0 ? 0 : slotCount - 1)
    {
        const auto isData = [&](int slot) {
            return std::abs(filter.step(clock, slot)) > leastStepShare * amplitude;
        };
        while (holds(m_outer + way) && !(isData(m_outer) && isData(m_outer + way)))
            m_outer += way;
        for (m_unsound = m_outer + way; holds(m_unsound) && isData(m_unsound); m_unsound += way) {
            const Sample turn = at(m_unsound) * std::conj(at(m_unsound - way));
            if (std::abs(at(m_unsound)) < leastSoundShare * amplitude
                || std::abs(std::arg(turn)) > mostSoundTurnRad)
                break;
            m_turn += way > 0 ? turn : std::conj(turn);
        }
    }

    int soundBits() const { return std::abs(m_unsound - m_outer); }
    double outerEdge() const { return m_clock.at(m_way > 0 ? m_outer : m_outer + 1); }
    /// The gap lies no further in than the far edge of the first unsound bit.
    double reach() const { return m_clock.at(m_way > 0 ? m_unsound + 1 : m_unsound); }
    /// Of the carrier in a bit, summed.
    Sample turn() const { return m_turn; }

    /// The carrier's phase at a sample, from the sound bits on this side of it.
    Sample phasorAt(double position, float radPerBit) const
    {
        const auto near = static_cast<int>(std::floor((position - m_clock.start) / m_clock.period));
        Sample sum;
        for (int slot = near - m_way; holds(slot) && std::abs(slot - near) <= 3; slot -= m_way)
            sum += at(slot) * std::polar(1.0F, radPerBit * (near - slot));
        return sum;
    }

private:
    static bool holds(int slot) { return slot >= 0 && slot < slotCount; }
    Sample at(int slot) const { return m_phasors[std::lround(m_clock.at(slot))]; }

    std::span<const Sample> m_phasors;
    BitClock m_clock;
    int m_way;
    int m_outer;
    int m_unsound = 0;
    Sample m_turn;
};

float amplitudeOf(std::span<const Sample> samples)
{
    constexpr int count = shortFrameBits * samplesPerBit;
    float power = 0;
    for (const Sample sample : samples.subspan(Baseband::lineIndex + 800, count))
        power += std::norm(sample) / count;
    return std::sqrt(power);
}

} // namespace

std::optional<Baseband> withGapMended(const Baseband &baseband, const CarrierFit &carrier)
{
    const std::vector<Sample> samples = carrier.removeFrom(baseband.samples);
    const BitFilter filter(samples);
    const std::vector<Sample> phasors = phasorsOf(filter);
    const float amplitude = amplitudeOf(samples);
    const Clocks clocks = fitClocks(phasors);
    const Side before(filter, phasors, clocks.before, 1, amplitude);
    const Side after(filter, phasors, clocks.after, -1, amplitude);

    const auto [from, to] = std::minmax({std::lround(after.reach()), std::lround(before.reach())});
    const double period = clocks.after.period;
    const int frameBits = after.outerEdge() - std::min(before.outerEdge(), after.reach())
                                > (shortFrameBits + 4) * period
                            ? longFrameBits
                            : shortFrameBits;
    if (after.soundBits() >= frameBits)
        return std::nullopt;
    Baseband mended = baseband;
    if (after.soundBits() >= frameBits - spareBits) {
        std::fill_n(mended.samples.begin(), std::lround(after.reach() + period), Sample());
        return mended;
    }
    const long gap = std::lround(frameBits * period - (after.outerEdge() - before.outerEdge()));
    if (before.soundBits() >= frameBits || to - from > mostErasedBits * samplesPerBit || gap < -2
        || gap > longestGap)
        return std::nullopt;

    const float radPerBit = std::arg(before.turn() + after.turn());
    const Sample turn = std::polar(
        1.0F, std::arg(before.phasorAt(from, radPerBit) * std::conj(after.phasorAt(to, radPerBit)))
                  + radPerBit * (to - from + gap) / samplesPerBit);
    mended.offsetHz += carrier.frequencyAt(from);
    mended.samples = samples;
    std::fill(mended.samples.begin() + from, mended.samples.end(), Sample());
    for (long i = to; i + std::max(gap, 0L) < std::ssize(samples); ++i)
        mended.samples[i + gap] = samples[i] * turn;
    return mended;
}

} // namespace safet::dsp
