#pragma once

#include "app/reception/recorder/recorder_status.h"
#include "dsp/channel/spectrum_row.h"
#include "dsp/receiver.h"
#include "dsp/source/reception_status.h"

namespace safet::app {

/// What a worker thread feeds its blocks to: the detectors, and the spectra, sound and recordings
/// that are made from the same samples.
class Pipeline : public dsp::Detector
{
public:
    static constexpr int audioRateHz = 16000;
    static constexpr std::size_t spectraKept = 256;

    Pipeline(const dsp::ReceiverSettings &settings, EventSink sink);
    ~Pipeline() override;

    // For the one worker thread.

    void process(const dsp::SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void loseBand(Band band, double nowS) override;
    void finish() override;
    /// The input jumps: a homer that was heard becomes unknown, and the detectors start afresh.
    void restart();
    void shed(dsp::Shedding shedding);

    // For any thread. None waits for the detectors or the disk.

    /// The rows since the last call, oldest first; the last spectraKept if there were more.
    std::vector<dsp::SpectrumRow> takeSpectra(Band band);

    /// The homer as an AM radio plays it, mono, within ±1. It is made only while enabled, and what
    /// is not taken within half a second is dropped.
    void setAudioEnabled(bool enabled);
    std::vector<float> takeAudio();

    void setRecorder(const RecorderSettings &settings);
    /// Records one band to SigMF in the recordings folder, or with none stops.
    void record(std::optional<Band> band);
    RecorderStatus recorderStatus() const;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace safet::app
