#include "dsp/receiver.h"

#include "dsp/burst/audio/audio_receiver.h"
#include "dsp/burst/iq/iq_receiver.h"
#include "dsp/burst/spread/spread_receiver.h"
#include "dsp/homer/homer_detector.h"

namespace safet::dsp {

Receiver::Receiver(const ReceiverSettings &settings, const EventSink &sink)
{
    if (settings.firstGeneration) {
        m_detectors.push_back(std::make_unique<IqBurstReceiver>(settings.burstCenterHz, sink));
        m_detectors.push_back(std::make_unique<AudioBurstReceiver>(sink));
    }
    m_detectors.push_back(std::make_unique<HomerDetector>(settings.homerHz, sink));
    if (settings.secondGeneration) {
        m_detectors.push_back(std::make_unique<SpreadReceiver>(settings.burstCenterHz, sink));
        m_secondGeneration = m_detectors.back().get();
    }
}

void Receiver::process(const SampleBlock &block)
{
    for (const auto &detector : m_detectors) {
        if (!m_secondGenerationPaused || detector.get() != m_secondGeneration)
            detector->process(block);
    }
}

void Receiver::advanceTo(double nowS)
{
    for (const auto &detector : m_detectors)
        detector->advanceTo(nowS);
}

void Receiver::loseBand(Band band, double nowS)
{
    for (const auto &detector : m_detectors)
        detector->loseBand(band, nowS);
}

void Receiver::finish()
{
    for (const auto &detector : m_detectors)
        detector->finish();
}

} // namespace safet::dsp
