#pragma once

#include "app/reception/newest_values.h"
#include "app/reception/recorder/recorder.h"
#include "core/events/reception_status.h"
#include "dsp/channel/am_audio.h"
#include "dsp/channel/spectrum.h"

#include <atomic>

namespace safet::app {

/// What a worker thread hands its blocks to: the detectors, and the spectra, sound and recordings
/// that are made from the same samples.
class Pipeline : public dsp::Detector
{
public:
    static constexpr int audioRateHz = 16000;
    static constexpr std::size_t spectraKept = 256;

    Pipeline(const dsp::ReceiverSettings &settings, EventSink sink);

    // For the one worker thread.

    void process(const dsp::SampleBlock &block) override;
    void advanceTo(double nowS) override;
    void loseBand(Band band, double nowS) override { m_receiver->loseBand(band, nowS); }
    void finish() override;
    /// The input jumps: a homer that was heard becomes unknown, and the detectors start afresh.
    void restart();
    void shed(Shedding shedding);

    // For any thread. None waits for the detectors or the disk.

    /// The rows since the last call, oldest first; the last spectraKept if there were more.
    std::vector<dsp::SpectrumRow> takeSpectra(Band band) { return m_spectra[band]->rows.take(); }

    /// The homer as an AM radio plays it, mono, within ±1. It is made only while enabled, and what
    /// is not taken within half a second is dropped.
    void setAudioEnabled(bool enabled) { m_audioEnabled = enabled; }
    std::vector<float> takeAudio() { return m_audio.take(); }

    Recorder &recorder() { return m_recorder; }

private:
    struct Spectra
    {
        Spectra(Band band, const dsp::ReceiverSettings &settings)
            : spectrometer(band, settings, [this](const dsp::SpectrumRow &row) {
                  rows.add({&row, 1});
              })
        {}

        NewestValues<dsp::SpectrumRow> rows{spectraKept};
        dsp::Spectrometer spectrometer;
    };

    void startReceiver();
    void note(const Event &event);
    double frequencyToPlay(const dsp::Tuning &tuning) const;

    dsp::ReceiverSettings m_settings;
    EventSink m_sink;
    Recorder m_recorder;
    std::unique_ptr<dsp::Receiver> m_receiver;
    double m_nowS = 0;
    /// By watched frequency; offsetS is when it was last heard.
    std::map<std::optional<double>, HomerEvent> m_heard;

    PerBand<std::optional<Spectra>> m_spectra;
    bool m_spectraPaused = false;

    std::atomic<bool> m_audioEnabled = false;
    dsp::AmAudio m_demodulator{audioRateHz};
    NewestValues<float> m_audio{audioRateHz / 2};
};

} // namespace safet::app
