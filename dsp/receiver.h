#pragma once

#include "core/events/events.h"
#include "dsp/burst/narrower.h"
#include "dsp/detector.h"

#include <map>
#include <memory>
#include <vector>

namespace safet::dsp {

struct ReceiverSettings
{
    /// What is watched. Training beacons use other frequencies.
    PerBand<std::vector<double>> frequenciesHz = usualFrequenciesHz();
    bool firstGeneration = true;
    bool secondGeneration = true;

    bool operator==(const ReceiverSettings &) const = default;
};

/// All the detectors behind one face: the same code for a radio, a replay and a scan.
class Receiver : public Detector
{
public:
    Receiver(const ReceiverSettings &settings, const EventSink &sink);

    void process(const SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void loseBand(Band band, double nowS) override;
    void finish() override;

    /// It costs more than all the rest, so a computer that is too slow goes without it.
    void setSecondGenerationPaused(bool paused) { m_secondGenerationPaused = paused; }

private:
    void addDetectors(DetectorKind kind, const std::vector<double> &watchedHz,
                      const EventSink &sink);

    struct Entry
    {
        DetectorKind kind;
        std::unique_ptr<Detector> detector;
        std::optional<double> burstBandHz{}; ///< If it takes that band narrowed.
    };

    std::vector<Entry> m_detectors;
    std::map<double, Narrower> m_narrowers;
    bool m_secondGenerationPaused = false;
};

} // namespace safet::dsp
