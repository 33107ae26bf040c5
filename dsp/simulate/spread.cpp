// Offset QPSK as C/S T.018 sections 2.2 and 2.3.3 describe it: a pulse every half chip, on I and
// on Q in turn.

#include "dsp/simulate/spread.h"

#include "dsp/simulate/carrier.h"

namespace safet::dsp {
namespace {

/// A chip's pulse as a table over half chips from its peak, with half of the signal's power.
class ChipPulse
{
public:
    ChipPulse(int reach, double (*shape)(double chips)) : m_reach(reach)
    {
        for (int step = 0; step <= reach * stepsPerHalfChip; ++step)
            m_values.push_back(shape((step + 0.5) / stepsPerHalfChip / 2));
    }

    int reach() const { return m_reach; }
    float at(double halfChips) const
    {
        return m_values[static_cast<int>(std::abs(halfChips) * stepsPerHalfChip)];
    }

private:
    static constexpr int stepsPerHalfChip = 1024;

    int m_reach;
    std::vector<float> m_values;
};

double rootRaisedCosine(double chips)
{
    constexpr double rollOff = 0.8;
    const double angle = std::numbers::pi * chips;
    const double ratio = 4 * rollOff * chips;
    return (std::sin(angle * (1 - rollOff)) + ratio * std::cos(angle * (1 + rollOff)))
         / (angle * (1 - ratio * ratio)) / std::numbers::sqrt2;
}

const ChipPulse &pulseOf(ChipShape shape)
{
    static const std::array pulses{
        ChipPulse(1, [](double chips) { return std::cos(std::numbers::pi * chips); }),
        ChipPulse(6, rootRaisedCosine),
        ChipPulse(1, [](double) { return 1 / std::numbers::sqrt2; })};
    return pulses.at(static_cast<std::size_t>(shape));
}

} // namespace

SpreadEmitter::SpreadEmitter(const SpreadSignal &signal) : m_signal(signal)
{
    for (int bit = 0; bit < spread::burstBits; ++bit) {
        const int messageBit = bit - spread::preambleBits + 1;
        m_levels[bit] = messageBit >= 1 && signal.frame.at(messageBit) ? -1 : 1;
        m_levels[bit] *= 1 + (bit / 2 % 2 == 0 ? signal.bitRipple : -signal.bitRipple);
    }
}

void SpreadEmitter::addTo(std::span<Sample> samples, const AirWindow &window) const
{
    const ChipPulse &pulse = pulseOf(m_signal.shape);
    const std::span<const float> chips = spread::chipsOf(m_signal.code);
    const auto envelopeAt = [&](double timeS) {
        // Pulse 0 peaks half a chip after the start.
        const double place = (timeS - m_signal.startS) * 2 * m_signal.chipRateHz - 1;
        std::array<float, 2> arms{};
        for (int arm = 0; arm < 2; ++arm) {
            const double own = place - arm * 2 * m_signal.qLateChips;
            const auto before = static_cast<int>(std::floor(own));
            const int first = std::max(before + 1 - pulse.reach(), 0);
            const int last = std::min(before + pulse.reach(), spread::burstSamples - 1);
            for (int i = first + (first + arm) % 2; i <= last; i += 2)
                arms[arm] +=
                    m_levels[i / spread::pairSamples * 2 + arm] * chips[i] * pulse.at(own - i);
        }
        return m_signal.swapped ? Sample(arms[1], arms[0]) : Sample(arms[0], arms[1]);
    };
    const CarrierSignal carrier{m_signal.frequencyHz, m_signal.cn0DbHz,     m_signal.startS,
                                m_signal.endS(),      m_signal.driftHzPerS, m_signal.phaseRad,
                                m_signal.fading};
    addCarrier(samples, window, carrier, [&](double fromS, double, int) {
        return [&, fromS](int i) { return envelopeAt(fromS + i / window.rateHz); };
    });
}

} // namespace safet::dsp
