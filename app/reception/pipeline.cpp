#include "app/reception/pipeline.h"

#include <algorithm>
#include <utility>

namespace safet::app {

Pipeline::Pipeline(const dsp::ReceiverSettings &settings, EventSink sink)
    : m_settings(settings), m_sink(std::move(sink)), m_recorder(settings)
{
    for (const Band band : allBands)
        m_spectra[band].emplace(band, settings);
    startReceiver();
}

void Pipeline::startReceiver()
{
    m_receiver = std::make_unique<dsp::Receiver>(m_settings, [this](const Event &event) {
        note(event);
        m_sink(event);
    });
}

void Pipeline::note(const Event &event)
{
    if (const auto *burst = std::get_if<BurstEvent>(&event)) {
        m_recorder.keep(*burst);
    } else if (const auto *homer = std::get_if<HomerEvent>(&event)) {
        if (homer->state == HomerState::Present || homer->state == HomerState::Carrier
            || homer->cover)
            m_heard[homer->reading.channelHz] = *homer;
        else
            m_heard.erase(homer->reading.channelHz);
    } else if (const auto *update = std::get_if<HomerUpdate>(&event)) {
        const auto found = m_heard.find(update->reading.channelHz);
        if (found == m_heard.end())
            return;
        found->second.offsetS = update->offsetS;
        found->second.reading = update->reading;
        if (update->carrierGone)
            m_heard.erase(found);
    }
}

/// A homer before a bare carrier; with neither, the first watched frequency that is in reach.
double Pipeline::frequencyToPlay(const dsp::Tuning &tuning) const
{
    std::optional<double> heardHz;
    for (const auto &[channel, event] : m_heard) {
        if (!heardHz || event.state == HomerState::Present)
            heardHz = event.reading.frequencyHz;
    }
    const std::vector<double> &homersHz = m_settings.frequenciesHz[Band::Homer];
    const auto watched = std::ranges::find_if(homersHz, [&](double homerHz) {
        return std::abs(homerHz - tuning.centerHz.value_or(0)) < tuning.rateHz / 2;
    });
    return heardHz.value_or(watched == homersHz.end() ? 0 : *watched);
}

void Pipeline::process(const dsp::SampleBlock &block)
{
    if (block.samples.empty())
        return;
    m_nowS = std::max(m_nowS, block.endS());
    m_recorder.process(block);
    m_receiver->process(block);
    if (!m_spectraPaused) {
        for (auto &band : m_spectra)
            band->spectrometer.process(block);
    }
    if (m_audioEnabled)
        m_audio.add(m_demodulator.process(block, frequencyToPlay(block.tuning)));
}

void Pipeline::advanceTo(double nowS)
{
    m_receiver->advanceTo(nowS);
    for (auto &band : m_spectra)
        band->spectrometer.advanceTo(nowS);
}

void Pipeline::finish()
{
    m_receiver->finish();
    for (auto &band : m_spectra)
        band->spectrometer.finish();
    m_recorder.finish();
}

void Pipeline::restart()
{
    finish();
    for (const auto &[channel, event] : std::exchange(m_heard, {}))
        m_sink(HomerEvent{event.offsetS, m_nowS, HomerState::Unknown, event.reading});
    m_nowS = 0;
    startReceiver();
}

void Pipeline::shed(Shedding shedding)
{
    m_spectraPaused = shedding >= Shedding::Spectra;
    m_receiver->setSecondGenerationPaused(shedding >= Shedding::SecondGeneration);
}

} // namespace safet::app
