// Each channel is tried a step at a time, wherever its power stands above the noise. A beacon's
// message that the CRC leaves in doubt is believed only if another one says just the same.

#include "dsp/ais/ais_receiver.h"

#include "core/message/ais/reader.h"
#include "dsp/ais/demodulator.h"
#include "dsp/ais/discriminator.h"
#include "dsp/channel/downconverter.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace safet::dsp {
namespace {

using ais::Demodulator;

constexpr double iqPassbandHz = 14e3;
constexpr double audioPassbandHz = 6.5e3;
constexpr double leastAudioRateHz = 16e3;
/// A channel is taken if this much of it, to either side, is in the input.
constexpr double leastHalfBandHz = 5e3;

/// A burst of 41 dB-Hz. The floor is the least of many slots' power, and so a little low.
constexpr double leastPowerRatio = 1.32;
constexpr double floorRiseAStep = 1.0008;
/// At the start, and among ships that leave no slot free, the floor is no guide.
constexpr int blindStepsAtStart = 12;
constexpr int blindStepsAfterFrame = 2;

constexpr double sureChanceWrong = 1e-5;
constexpr double mostChanceWrong = 0.1;
/// The train before counts too.
constexpr double confirmedWithinS = 80;
constexpr std::size_t mostRemembered = 200;
constexpr double aisStretchEndedS = 0.3;

} // namespace

class AisReceiver::Channel
{
public:
    Channel(AisReceiver &receiver, const Tuning &tuning, double shiftHz)
        : m_receiver(receiver),
          m_tuning(tuning),
          m_shiftHz(shiftHz),
          m_converter({tuning.rateHz, shiftHz, ais::channelRateHz,
                       std::min(isAudio() ? audioPassbandHz : iqPassbandHz, 0.45 * tuning.rateHz)})
    {}

    void begin(double startS)
    {
        m_samples.assign(Demodulator::lead + Demodulator::step, {});
        m_at = 0;
        m_atS = startS - m_samples.size() / ais::channelRateHz;
        m_blindSteps = blindStepsAtStart;
    }

    void take(std::span<const Sample> input)
    {
        append(m_samples, m_converter.process(input));
        search(std::numeric_limits<double>::infinity());
    }

    void end(double endS)
    {
        append(m_samples, m_converter.flush());
        m_samples.resize(m_samples.size() + Demodulator::inputSize - Demodulator::slot / 2);
        search(endS);
    }

private:
    bool isAudio() const { return m_tuning.kind != SampleKind::Iq; }

    void search(double endS)
    {
        while (m_at + Demodulator::inputSize <= m_samples.size()) {
            const std::span<const Sample> input =
                std::span(m_samples).subspan(m_at, Demodulator::inputSize);
            const std::optional<ais::Reading> reading =
                isAudio() ? readAudio(input) : readIq(input, endS);
            std::size_t passed = Demodulator::step;
            if (reading) {
                report(*reading, input, std::min(endS, m_atS + input.size() / ais::channelRateHz));
                passed = static_cast<std::size_t>(reading->start)
                       + reading->frame.length * ais::samplesPerBit - Demodulator::lead;
                m_blindSteps = blindStepsAfterFrame;
            }
            m_at += passed;
            m_atS += passed / ais::channelRateHz;
        }
        if (m_at > 4 * Demodulator::inputSize && m_at <= m_samples.size())
            m_samples.erase(m_samples.begin(), m_samples.begin() + std::exchange(m_at, 0));
    }

    static double powerOf(std::span<const Sample> samples)
    {
        const auto *values = reinterpret_cast<const float *>(samples.data());
        float sum = 0;
#pragma omp simd reduction(+ : sum)
        for (std::size_t i = 0; i < 2 * samples.size(); ++i)
            sum += values[i] * values[i];
        return sum / samples.size();
    }

    std::optional<ais::Reading> readIq(std::span<const Sample> input, double endS)
    {
        const std::span<const Sample> slot = input.subspan(Demodulator::lead, Demodulator::slot);
        const double power = powerOf(slot);
        // The padding at a stretch's ends is no noise.
        if (slot.front() != Sample()
            && m_atS + (Demodulator::lead + Demodulator::slot) / ais::channelRateHz < endS)
            m_floor = std::min(power, m_floor * floorRiseAStep + 1e-30);
        const bool blind = m_blindSteps > 0;
        m_blindSteps -= blind ? 1 : 0;
        return blind || power > leastPowerRatio * m_floor ? m_demodulator.read(input)
                                                          : std::nullopt;
    }

    std::optional<ais::Reading> readAudio(std::span<const Sample> input)
    {
        std::optional<ais::Reading> reading;
        for (int side = 0; side < (m_tuning.kind == SampleKind::StereoAudio ? 2 : 1) && !reading;
             ++side) {
            m_audio.resize(input.size());
            std::ranges::transform(input, m_audio.begin(), [side](Sample sample) {
                return side == 0 ? sample.real() : sample.imag();
            });
            reading = ais::readFrequencies(m_audio, Demodulator::lead,
                                           Demodulator::lead + Demodulator::step);
        }
        return reading;
    }

    void report(const ais::Reading &reading, std::span<const Sample> input, double nowS)
    {
        constexpr double openingS = 40 / ais::bitRate;
        constexpr double floorBandHz = 0.8 * ais::channelRateHz;
        AisEvent heard;
        heard.offsetS = std::max(0.0, m_atS + reading.start / ais::channelRateHz - openingS);
        heard.reportedS = nowS;
        const double channelHz = m_tuning.centerHz.value_or(0) + m_shiftHz;
        if (!isAudio()) {
            heard.frequencyHz = channelHz + reading.offsetHz;
            const double power = powerOf(input.subspan(static_cast<std::size_t>(reading.start),
                                                       reading.frame.length * ais::samplesPerBit));
            if (power > leastPowerRatio * m_floor && power < 1e10 * m_floor)
                heard.cn0DbHz =
                    10
                    * std::log10((power / m_floor - 1.08) * std::min(floorBandHz, m_tuning.rateHz));
        }
        const bool upper = m_tuning.centerHz ? channelHz > safet::ais::channelAHz : m_shiftHz > 0;
        heard.message =
            safet::ais::readPacket({reading.frame.payload, upper && !isAudio() ? 'B' : 'A'});
        heard.message.correctedBits = reading.corrected;
        m_receiver.report(heard, reading.chanceWrong);
    }

    AisReceiver &m_receiver;
    Tuning m_tuning;
    double m_shiftHz;
    Downconverter m_converter;
    Demodulator m_demodulator;
    std::vector<Sample> m_samples;
    std::vector<float> m_audio;
    std::size_t m_at = 0;
    double m_atS = 0;
    double m_floor = std::numeric_limits<double>::max() / 2;
    int m_blindSteps = 0;
};

AisReceiver::AisReceiver(std::vector<double> channelsHz, EventSink sink)
    : m_channelsHz(std::move(channelsHz)), m_sink(std::move(sink))
{}

AisReceiver::~AisReceiver() = default;

std::vector<double> AisReceiver::shiftsFor(const Tuning &tuning) const
{
    constexpr double apartHz = (safet::ais::channelBHz - safet::ais::channelAHz) / 2;
    if (tuning.kind != SampleKind::Iq)
        return tuning.rateHz >= leastAudioRateHz ? std::vector{0.0} : std::vector<double>();
    std::vector<double> shiftsHz{0, -apartHz, apartHz};
    if (tuning.centerHz) {
        shiftsHz = m_channelsHz;
        for (double &shiftHz : shiftsHz)
            shiftHz -= *tuning.centerHz;
    }
    std::erase_if(shiftsHz, [&](double shiftHz) {
        return std::abs(shiftHz) + leastHalfBandHz > tuning.rateHz / 2;
    });
    return shiftsHz;
}

void AisReceiver::process(const SampleBlock &block)
{
    if (block.samples.empty() || (block.tuning != m_tuning && shiftsFor(block.tuning).empty()))
        return;
    if (!m_next || !block.follows(*m_next)) {
        finish();
        if (std::exchange(m_tuning, block.tuning) != block.tuning) {
            m_channels.clear();
            for (const double shiftHz : shiftsFor(m_tuning))
                m_channels.push_back(std::make_unique<Channel>(*this, m_tuning, shiftHz));
        }
        for (const auto &channel : m_channels)
            channel->begin(block.startS());
    }
    m_next = {{}, block.tuning, block.originS, block.firstIndex + std::ssize(block.samples)};
    for (const auto &channel : m_channels)
        channel->take(block.samples);
}

void AisReceiver::advanceTo(double nowS)
{
    if (m_next && nowS > m_next->startS() + aisStretchEndedS)
        finish();
}

void AisReceiver::finish()
{
    if (const std::optional<SampleBlock> next = std::exchange(m_next, std::nullopt)) {
        for (const auto &channel : m_channels)
            channel->end(next->startS());
    }
}

void AisReceiver::report(const AisEvent &heard, double chanceWrong)
{
    const Message &message = heard.message;
    if (!heard.isFromBeacon()) {
        // As any receiver does, it passes on a ship whose CRC was right as it came.
        if (chanceWrong < sureChanceWrong || message.correctedBits == 0)
            m_sink(heard);
        return;
    }
    if (chanceWrong > mostChanceWrong)
        return;
    const bool confirmed = std::ranges::any_of(m_recent, [&](const AisEvent &old) {
        const double apartS = std::abs(heard.offsetS - old.offsetS);
        // A radio's mirror image of the same burst is no second witness.
        return apartS > 0.02 && apartS < confirmedWithinS
            && safet::ais::saysTheSame(old.message, message);
    });
    if (m_recent.size() == mostRemembered)
        m_recent.pop_front();
    m_recent.push_back(heard);
    if (confirmed || chanceWrong < sureChanceWrong)
        m_sink(heard);
}

} // namespace safet::dsp
