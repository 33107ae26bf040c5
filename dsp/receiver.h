#pragma once

#include "core/events/events.h"
#include "dsp/detector.h"

#include <memory>
#include <vector>

namespace safet::dsp {

struct ReceiverSettings
{
    /// The middle of the 100 kHz watched for bursts. Training beacons use other bands.
    double burstCenterHz = 406.05e6;
    std::vector<double> homerHz = {121.65e6, 121.5e6};
    bool firstGeneration = true;
    bool secondGeneration = true;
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
    std::vector<std::unique_ptr<Detector>> m_detectors;
    const Detector *m_secondGeneration = nullptr;
    bool m_secondGenerationPaused = false;
};

} // namespace safet::dsp
