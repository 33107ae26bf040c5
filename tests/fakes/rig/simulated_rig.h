#pragma once

#include "dsp/source/radio/radio_reader.h"
#include "tests/fakes/radio/simulated_radio.h"

namespace safet::test {

/// Live reception from one radio, on simulated time and on one thread. Only the clock, the radio
/// and the threads are not the product's own.
class SimulatedRig : private dsp::Detector
{
public:
    SimulatedRig(const dsp::Air &air, const RadioModel &model, const dsp::RadioOptions &options,
                 const EventSink &sink);
    ~SimulatedRig() override;

    dsp::RadioHub &hub() { return *m_hub; }
    double nowS() const;

    /// A reader that meets a Hung radio never gets any further, even when the radio is well again.
    void setHealth(RadioHealth health);

    /// Sees every block on its way to the receiver, and keeps it back by returning false.
    void setGate(std::function<bool(const dsp::SampleBlock &)> gate) { m_gate = std::move(gate); }

    void runUntil(double timeS);
    void holdUpReader(double durationS);
    /// What each read costs the reader from now on, beyond its waiting.
    void slowDownReader(double readS) { m_readS = readS; }
    void holdUpWorker(double durationS) { m_nextDeliveryS = nowS() + durationS; }

private:
    class World;

    void process(const dsp::SampleBlock &block) override;
    void advanceTo(double nowS) override { m_receiver.advanceTo(nowS); }
    void loseBand(Band band, double nowS) override { m_receiver.loseBand(band, nowS); }
    void finish() override { m_receiver.finish(); }

    std::shared_ptr<World> m_world;
    std::shared_ptr<dsp::RadioHub> m_hub;
    EventSink m_sink;
    dsp::Receiver m_receiver;
    std::unique_ptr<dsp::RadioReader> m_reader;
    std::function<bool(const dsp::SampleBlock &)> m_gate;
    PerBand<std::optional<std::int64_t>> m_skipped; ///< Of the present stretch.
    bool m_readerHangs = false;
    double m_readS = 0;
    double m_nextDeliveryS = 0;
};

/// A radio of 64 kS/s on the pool's two frequencies. It is as much work for the schedule as a wide
/// one, and a sixteenth of the samples.
RadioModel narrowRadio(double retuneS = RadioModel().retuneS);
dsp::RadioOptions narrowOptions();

bool isHomerBand(const dsp::SampleBlock &block);

/// Long runs spare the burst receiver the noise between bursts. The schedule hears all of it.
bool isNearBurst(const dsp::SampleBlock &block, double burstStartS);

} // namespace safet::test
