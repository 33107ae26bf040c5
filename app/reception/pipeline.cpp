#include "app/reception/pipeline.h"

#include "app/reception/newest_values.h"
#include "app/reception/recorder/recorder.h"
#include "dsp/channel/am_audio.h"
#include "dsp/channel/spectrum.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>

namespace safet::app {

struct BandSpectra
{
    BandSpectra(Band band, const dsp::ReceiverSettings &settings)
        : spectrometer(band, settings, [this](const dsp::SpectrumRow &row) {
              rows.add({&row, 1});
          })
    {}

    NewestValues<dsp::SpectrumRow> rows{Pipeline::spectraKept};
    dsp::Spectrometer spectrometer;
};

struct Pipeline::Parts
{
    Parts(const dsp::ReceiverSettings &receiverSettings, EventSink eventSink)
        : settings(receiverSettings),
          sink(std::move(eventSink)),
          recorder(settings),
          spectra{BandSpectra(Band::Burst, settings), BandSpectra(Band::Homer, settings)}
    {
        startReceiver();
    }

    void startReceiver()
    {
        receiver = std::make_unique<dsp::Receiver>(settings, [this](const Event &event) {
            std::visit([this](const auto &happened) { note(happened); }, event);
            sink(event);
        });
    }

    void note(const BurstEvent &burst) { recorder.keep(burst); }
    void note(const RadioEvent & /*event*/) {}

    void note(const HomerEvent &event)
    {
        if (event.state == HomerState::Present || event.state == HomerState::Carrier)
            heard[event.reading.channelHz] = event;
        else
            heard.erase(event.reading.channelHz);
    }

    void note(const HomerUpdate &update)
    {
        const auto found = heard.find(update.reading.channelHz);
        if (found == heard.end())
            return;
        found->second.offsetS = update.offsetS;
        found->second.reading = update.reading;
        if (update.carrierGone)
            heard.erase(found);
    }

    /// A homer before a bare carrier; with neither, the first watched frequency that is in reach.
    double frequencyToPlay(const dsp::Tuning &tuning) const
    {
        std::optional<double> heardHz;
        for (const auto &[channel, event] : heard) {
            if (!heardHz || event.state == HomerState::Present)
                heardHz = event.reading.frequencyHz;
        }
        const auto watched = std::ranges::find_if(settings.homerHz, [&](double homerHz) {
            return std::abs(homerHz - tuning.centerHz.value_or(0)) < tuning.rateHz / 2;
        });
        return heardHz.value_or(watched == settings.homerHz.end() ? 0 : *watched);
    }

    dsp::ReceiverSettings settings;
    EventSink sink;
    Recorder recorder;
    std::unique_ptr<dsp::Receiver> receiver;
    double nowS = 0;
    /// By watched frequency; offsetS is when it was last heard.
    std::map<std::optional<double>, HomerEvent> heard;
    std::array<BandSpectra, 2> spectra;
    bool spectraPaused = false;
    std::atomic<bool> audioEnabled = false;
    dsp::AmAudio demodulator{audioRateHz};
    NewestValues<float> audio{audioRateHz / 2};
};

Pipeline::Pipeline(const dsp::ReceiverSettings &settings, EventSink sink)
    : m_parts(std::make_unique<Parts>(settings, std::move(sink)))
{}

Pipeline::~Pipeline() = default;

void Pipeline::process(const dsp::SampleBlock &block)
{
    if (block.samples.empty())
        return;
    Parts &parts = *m_parts;
    parts.nowS = std::max(parts.nowS, block.endS());
    parts.recorder.process(block);
    parts.receiver->process(block);
    if (!parts.spectraPaused) {
        for (BandSpectra &band : parts.spectra)
            band.spectrometer.process(block);
    }
    if (parts.audioEnabled)
        parts.audio.add(parts.demodulator.process(block, parts.frequencyToPlay(block.tuning)));
}

void Pipeline::advanceTo(double nowS)
{
    m_parts->receiver->advanceTo(nowS);
    for (BandSpectra &band : m_parts->spectra)
        band.spectrometer.advanceTo(nowS);
}

void Pipeline::loseBand(Band band, double nowS)
{
    m_parts->receiver->loseBand(band, nowS);
}

void Pipeline::finish()
{
    m_parts->receiver->finish();
    for (BandSpectra &band : m_parts->spectra)
        band.spectrometer.finish();
    m_parts->recorder.finish();
}

void Pipeline::restart()
{
    finish();
    Parts &parts = *m_parts;
    for (auto &[channel, event] : parts.heard) {
        event.state = HomerState::Unknown;
        event.reportedS = parts.nowS;
        event.resumed = false;
        parts.sink(event);
    }
    parts.heard.clear();
    parts.nowS = 0;
    parts.startReceiver();
}

void Pipeline::shed(dsp::Shedding shedding)
{
    m_parts->spectraPaused = shedding >= dsp::Shedding::Spectra;
    m_parts->receiver->setSecondGenerationPaused(shedding >= dsp::Shedding::SecondGeneration);
}

std::vector<dsp::SpectrumRow> Pipeline::takeSpectra(Band band)
{
    return m_parts->spectra.at(static_cast<std::size_t>(band)).rows.take();
}

void Pipeline::setAudioEnabled(bool enabled)
{
    m_parts->audioEnabled = enabled;
}

std::vector<float> Pipeline::takeAudio()
{
    return m_parts->audio.take();
}

void Pipeline::setRecorder(const RecorderSettings &settings)
{
    m_parts->recorder.setSettings(settings);
}

void Pipeline::record(std::optional<Band> band)
{
    m_parts->recorder.record(band);
}

RecorderStatus Pipeline::recorderStatus() const
{
    return m_parts->recorder.status();
}

} // namespace safet::app
