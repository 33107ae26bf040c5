#include "app/station/input.h"

#include "app/reception/playback.h"
#include "app/reception/radio_reception.h"
#include "dsp/simulate/pool.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTimeZone>

namespace safet::app {
namespace {

dsp::ReceiverSettings receiverSettingsOf(const ReceptionSettings &settings)
{
    dsp::ReceiverSettings receiver;
    receiver.burstCenterHz = settings.burstCenterHz;
    receiver.homerHz = settings.homerHz;
    receiver.secondGeneration = settings.secondGeneration;
    return receiver;
}

dsp::RadioControls radioControlsOf(const Settings &settings)
{
    dsp::RadioControls controls;
    controls.ppm = settings.reception.ppm;
    controls.gainDb = settings.reception.gainDb;
    if (settings.pinnedBand != PinnedBand::None)
        controls.pinned = settings.pinnedBand == PinnedBand::Burst ? Band::Burst : Band::Homer;
    controls.biasTee = settings.biasTee;
    return controls;
}

} // namespace

OwnFix demoOwnFix()
{
    OwnFix fix;
    fix.coordinate = {38.98, -76.875};
    fix.typed = true;
    return fix;
}

dsp::RadioOptions radioOptionsOf(const Settings &settings)
{
    dsp::RadioOptions options{
        {}, receiverSettingsOf(settings.reception), radioControlsOf(settings)};
    for (const QString &radio : settings.reception.radios)
        options.radios.push_back(radio.toStdString());
    return options;
}

Input::Input(const SourceChoice &source, const Settings &settings)
    : m_source(source), m_settings(settings)
{
    m_run.kind = source.kind;
    if (source.kind == RunKind::Live) {
        if (!source.radios.isEmpty())
            m_settings.reception.radios = source.radios;
        m_run.source = m_settings.reception.radios.join("; ");
    } else if (source.kind == RunKind::Demo) {
        m_samples = std::make_unique<dsp::PoolSource>(dsp::PoolRun::atThirtyMetres());
        m_run.source = QCoreApplication::translate("Input", "Simulated pool test");
        m_simulated = true;
        // The demo has its own frequencies, whatever the radios are set to watch.
        m_settings.reception = {};
    } else {
        std::unique_ptr<dsp::Recording> recording =
            dsp::openRecording(QFile::encodeName(source.file).toStdString(), source.fileOptions);
        m_run.source = QFileInfo(source.file).fileName();
        m_simulated = recording->info().simulated;
        if (const std::optional<dsp::UtcTime> start = recording->info().start) {
            m_run.start = QDateTime::fromMSecsSinceEpoch(
                std::chrono::round<std::chrono::milliseconds>(start->time_since_epoch()).count(),
                QTimeZone::utc());
        }
        m_samples = std::move(recording);
    }
}

std::unique_ptr<Reception> Input::start(EventSink sink)
{
    const dsp::ReceiverSettings receiver = receiverSettingsOf(m_settings.reception);
    if (m_samples) {
        const PlaybackOptions options{m_run.source.toStdString(), m_source.speed, receiver};
        return std::make_unique<Playback>(std::move(m_samples), options, std::move(sink));
    }
    return std::make_unique<RadioReception>(radioOptionsOf(m_settings), std::move(sink));
}

void applyControls(Reception &reception, const Settings &settings)
{
    if (auto *radios = dynamic_cast<RadioReception *>(&reception))
        radios->setControls(radioControlsOf(settings));
}

bool needsRestart(const Settings &before, const Settings &after)
{
    ReceptionSettings controlled = before.reception;
    controlled.ppm = after.reception.ppm;
    controlled.gainDb = after.reception.gainDb;
    return controlled != after.reception;
}

bool isPaused(const Reception &reception)
{
    const auto *playback = dynamic_cast<const Playback *>(&reception);
    return playback && playback->isPaused();
}

} // namespace safet::app
