#include "dsp/receiver.h"

#include "dsp/burst/audio/audio_receiver.h"
#include "dsp/burst/iq/iq_receiver.h"
#include "dsp/burst/spread/spread_receiver.h"
#include "dsp/homer/homer_detector.h"

namespace safet::dsp {
namespace {

/// Null if the settings switch it off.
std::unique_ptr<Detector> makeDetector(DetectorKind kind, const std::vector<double> &watchedHz,
                                       const ReceiverSettings &settings, const EventSink &sink)
{
    using enum DetectorKind;
    if (kind == FirstGeneration && settings.firstGeneration)
        return std::make_unique<IqBurstReceiver>(watchedHz.at(0), sink);
    if (kind == FirstGenerationAudio && settings.firstGeneration)
        return std::make_unique<AudioBurstReceiver>(sink);
    if (kind == SecondGeneration && settings.secondGeneration)
        return std::make_unique<SpreadReceiver>(watchedHz.at(0), sink);
    return kind == Homer ? std::make_unique<HomerDetector>(watchedHz, sink) : nullptr;
}

} // namespace

Receiver::Receiver(const ReceiverSettings &settings, const EventSink &sink)
{
    for (const Band band : allBands) {
        for (const DetectorKind kind : infoOf(band).detectors) {
            if (auto detector = makeDetector(kind, settings.frequenciesHz[band], settings, sink))
                m_detectors[kind] = std::move(detector);
        }
    }
}

void Receiver::process(const SampleBlock &block)
{
    for (const auto &[kind, detector] : m_detectors) {
        if (!m_secondGenerationPaused || kind != DetectorKind::SecondGeneration)
            detector->process(block);
    }
}

void Receiver::advanceTo(double nowS)
{
    for (const auto &[kind, detector] : m_detectors)
        detector->advanceTo(nowS);
}

void Receiver::loseBand(Band band, double nowS)
{
    for (const auto &[kind, detector] : m_detectors)
        detector->loseBand(band, nowS);
}

void Receiver::finish()
{
    for (const auto &[kind, detector] : m_detectors)
        detector->finish();
}

} // namespace safet::dsp
