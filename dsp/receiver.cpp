#include "dsp/receiver.h"

#include "dsp/ais/ais_receiver.h"
#include "dsp/burst/audio/audio_receiver.h"
#include "dsp/burst/iq/iq_receiver.h"
#include "dsp/burst/spread/spread_receiver.h"
#include "dsp/homer/homer_detector.h"

#include <algorithm>

namespace safet::dsp {
namespace {

/// The searches around two frequencies may overlap, and then both find a burst.
EventSink withoutRepeats(const EventSink &sink)
{
    constexpr double sameBurstS = 0.2;
    constexpr double rememberedS = 5;
    return [sink, recent = std::make_shared<std::vector<Transmission>>()](const Event &event) {
        if (const Transmission *burst = transmissionIn(event)) {
            const auto apartS = [&](const Transmission &old) {
                return std::abs(old.offsetS - burst->offsetS);
            };
            std::erase_if(*recent,
                          [&](const Transmission &old) { return apartS(old) > rememberedS; });
            if (std::ranges::any_of(*recent, [&](const Transmission &old) {
                    return apartS(old) < sameBurstS
                        && old.message.sender() == burst->message.sender()
                        && old.message.ais.value_or(AisDetails()).type
                               == burst->message.ais.value_or(AisDetails()).type;
                }))
                return;
            recent->push_back(*burst);
        }
        sink(event);
    };
}

} // namespace

Receiver::Receiver(const ReceiverSettings &settings, const EventSink &sink)
{
    for (const Band band : allBands) {
        const std::vector<double> &watchedHz = settings.frequenciesHz[band];
        const EventSink once = watchedHz.size() > 1 ? withoutRepeats(sink) : sink;
        for (const DetectorKind kind : infoOf(band).detectors) {
            const bool off = kind == DetectorKind::SecondGeneration
                               ? !settings.secondGeneration
                               : band == Band::Burst && !settings.firstGeneration;
            if (!off)
                addDetectors(kind, watchedHz, once);
        }
    }
}

void Receiver::addDetectors(DetectorKind kind, const std::vector<double> &watchedHz,
                            const EventSink &sink)
{
    switch (kind) {
    case DetectorKind::FirstGeneration:
        for (const double hz : watchedHz)
            m_detectors.push_back({kind, std::make_unique<IqBurstReceiver>(hz, sink), hz});
        break;
    case DetectorKind::FirstGenerationAudio:
        m_detectors.push_back({kind, std::make_unique<AudioBurstReceiver>(sink)});
        break;
    case DetectorKind::Ais:
        m_detectors.push_back({kind, std::make_unique<AisReceiver>(watchedHz, sink)});
        break;
    case DetectorKind::Homer:
        m_detectors.push_back({kind, std::make_unique<HomerDetector>(watchedHz, sink)});
        break;
    case DetectorKind::SecondGeneration:
        for (const double hz : watchedHz)
            m_detectors.push_back({kind, std::make_unique<SpreadReceiver>(hz, sink), hz});
        break;
    }
}

void Receiver::process(const SampleBlock &block)
{
    std::map<double, SampleBlock> narrowed;
    for (const auto &[kind, detector, bandHz] : m_detectors) {
        if (m_secondGenerationPaused && kind == DetectorKind::SecondGeneration)
            continue;
        if (bandHz && !narrowed.contains(*bandHz))
            narrowed[*bandHz] =
                m_narrowers.try_emplace(*bandHz, *bandHz).first->second.narrow(block);
        detector->process(bandHz ? narrowed[*bandHz] : block);
    }
}

void Receiver::advanceTo(double nowS)
{
    for (const Entry &entry : m_detectors)
        entry.detector->advanceTo(nowS);
}

void Receiver::loseBand(Band band, double nowS)
{
    for (const Entry &entry : m_detectors)
        entry.detector->loseBand(band, nowS);
}

void Receiver::finish()
{
    for (const Entry &entry : m_detectors)
        entry.detector->finish();
}

} // namespace safet::dsp
