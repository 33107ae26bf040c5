// Audio keeps no carrier to wait for, so every hop is searched for the sync.

#include "dsp/burst/audio/audio_receiver.h"

#include "dsp/burst/audio/audio_demodulator.h"

#include <algorithm>

namespace safet::dsp {
namespace {

constexpr double audioPassHz = 3000;
constexpr int audioHop = 3200;
/// Before a hop's first sample, for the filters to settle; after its last, for the slowest frame.
constexpr int audioLead = 800;
constexpr int audioTrail = 3400;
constexpr int audioWindow = audioLead + audioHop + audioTrail;
/// The search overlaps the next hop's, so that rival alignments are always seen together.
constexpr int audioOverlap = 200;
constexpr double audioKeepS = audioWindow / burstRateHz;

} // namespace

AudioBurstReceiver::AudioBurstReceiver(EventSink sink)
    : m_stereo(audioWindow), m_channel(audioWindow), m_reporter(std::move(sink))
{}

void AudioBurstReceiver::process(const SampleBlock &block)
{
    if (block.tuning.kind == SampleKind::Iq || block.samples.empty())
        return;
    if (!m_timeline || block.tuning != m_tuning || !m_timeline->canTake(block)) {
        finish();
        m_tuning = block.tuning;
        // With no shift the filters are real, and keep left and right apart.
        const Downconverter::Design channel{m_tuning.rateHz, 0, burstRateHz,
                                            std::min(audioPassHz, 0.4 * m_tuning.rateHz)};
        m_timeline.emplace(Timeline::Layout{channel, audioHop, audioKeepS, audioKeepS},
                           block.startS(), [this](std::span<Sample>) { onHop(); });
    }
    m_timeline->append(block);
}

void AudioBurstReceiver::advanceTo(double nowS)
{
    if (m_timeline)
        m_timeline->advanceTo(nowS);
}

void AudioBurstReceiver::finish()
{
    if (m_timeline)
        m_timeline->finish();
    m_timeline.reset();
    m_reporter.forget();
}

void AudioBurstReceiver::onHop()
{
    const std::int64_t first = m_timeline->end() - audioWindow;
    m_timeline->samples().copy(first, m_stereo);
    std::vector<DecodedBurst> bursts;
    for (int side = 0; side < (m_tuning.kind == SampleKind::StereoAudio ? 2 : 1); ++side) {
        std::ranges::transform(m_stereo, m_channel.begin(), [side](Sample both) {
            return side == 0 ? both.real() : both.imag();
        });
        const auto burst = m_decoder.decode(demodulateAudio(m_channel, audioLead - audioOverlap,
                                                            audioLead + audioHop + audioOverlap,
                                                            m_timeline->timeOf(first)));
        // Past the overlap's middle, the next hop has the better view.
        if (burst
            && burst->heard.dataStartS
                   < m_timeline->timeOf(first + audioLead + audioHop + audioOverlap / 4))
            bursts.push_back(*burst);
    }
    std::ranges::stable_sort(bursts, std::greater(), &DecodedBurst::integrity);
    for (const DecodedBurst &burst : bursts) {
        if (m_reporter.isNew(burst))
            m_reporter.report(burst, BurstReporter::eventOf(burst, m_timeline->nowS()));
    }
}

} // namespace safet::dsp
